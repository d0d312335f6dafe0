#include "experiments/harness/plan/solve_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace paraflow::harness::detail {
namespace {

/// Each of `all` with each of `choices` in `field`, or as it is if none of them `applies`.
template <class Field, class Choice>
void expand(std::vector<SolveOptions>& all, Field SolveOptions::*field,
            const std::vector<Choice>& choices, bool (*applies)(const SolveOptions&) = nullptr) {
  std::vector<SolveOptions> product;
  for (const SolveOptions& options : all) {
    if (choices.empty() || (applies != nullptr && !applies(options))) {
      product.push_back(options);
      continue;
    }
    for (const Choice& choice : std::set(choices.begin(), choices.end())) {
      product.emplace_back(options).*field = choice;
    }
  }
  all = std::move(product);
}

/// The flow solver that a spec of format 1 gets unless it names one.
std::optional<FlowSolver> first_default(const Problem& problem, const SolveOptions& options) {
  if (problem.has_max_flow_solver) return FlowSolver::dinic;
  if (!problem.has_flow_solver) return std::nullopt;
  return options.has_warm_kernel() ? FlowSolver::simplex : FlowSolver::orlin;
}

std::vector<SolveOptions> own_ways(const std::vector<std::string>& names, const Grid& grid,
                                   const Problem& problem, const Spec& spec) {
  const std::vector<std::string> offered = problem.methods;
  SolveOptions usual;
  if (!offered.empty() && !problem.chooses_method) usual.set_method(offered.front());
  std::vector<SolveOptions> all;
  for (const std::string& name : names) {
    if (std::ranges::count(offered, name) > 0) {
      all.emplace_back().set_method(name);
    } else if (name == "default") {
      all.push_back(usual);
    }
  }
  if (all.empty()) all.push_back(usual);
  if (std::ranges::count(spec.problems, problem.name, &Program::name) > 0) return all;
  for (SolveOptions& options : all) {
    if (spec.format == 1) options.flow_solver = first_default(problem, options);
  }
  std::vector<FlowSolver> solvers = grid.flow_solvers;
  std::erase_if(solvers, [&](FlowSolver solver) { return !problem.can_run_on(solver); });
  expand(all, &SolveOptions::flow_solver, solvers);
  expand(all, &SolveOptions::number, grid.numbers);
  expand(all, &SolveOptions::tolerance, grid.tolerances,
         [](const SolveOptions& options) { return options.number == NumberKind::floating; });
  if (problem.has_oracle) expand(all, &SolveOptions::oracle, grid.oracles);
  return all;
}

}  // namespace

std::vector<SolveOptions> solve_options_of(const Grid& grid, const Problem& problem,
                                           const Spec& spec) {
  std::vector<std::string> ours;
  std::vector<SolveOptions> others;
  for (const std::string& name : grid.methods) {
    if (std::ranges::count(spec.solvers, name, &Program::name) == 0) {
      ours.push_back(name);
    } else {
      others.emplace_back().own_method = name;
    }
  }
  if (ours.empty() && !others.empty()) return others;
  std::vector<SolveOptions> all = own_ways(ours, grid, problem, spec);
  all.insert(all.end(), others.begin(), others.end());
  return all;
}

Fingerprint key_of(const Run& run) {
  const SolveOptions& options = run.options;
  const Spec& spec = *run.spec;
  Fingerprint key = run.keys.question;
  key.add(fmt::format("{} {} {}", spec.limits.seconds, spec.limits.megabytes, spec.repeat_seconds));
  if (run.own_problem != nullptr) key.add(run.own_problem->content());
  if (run.solver != nullptr) return key.add(run.solver->content());
  key.add(options.method_name());
  // The rows of format 1 name no solver of maximum flows, and are Dinic's.
  const FlowSolver solver = run.problem->flow_solver(options).value_or(FlowSolver::dinic);
  key.add(solver == FlowSolver::dinic ? "" : name_of(solver));
  key.add(name_of(options.number));
  key.add(options.tolerance ? fmt::format("{}", *options.tolerance) : "");
  key.add(name_of(options.oracle));
  return key.add(run.grid->count ? "counted" : "");
}

}  // namespace paraflow::harness::detail
