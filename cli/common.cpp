#include "cli/common.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <stdexcept>

namespace paraflow::cli {
namespace {

std::string one_of(const std::vector<std::string>& names) {
  return fmt::format("{} (the first is the default)", fmt::join(names, ", "));
}

std::optional<double> read_tolerance(const Arguments& options) {
  if (!options.has("tolerance")) return std::nullopt;
  if (options.choice<NumberKind>("number") != NumberKind::floating) {
    Arguments::fail("tolerance", "exact numbers have none; expected it with --number double");
  }
  const Exact tolerance = options.number("tolerance");
  if (tolerance < 0 || tolerance >= 1) {
    Arguments::fail("tolerance", "expected a number that is at least 0, and less than 1");
  }
  return number_cast<double>(tolerance);
}

}  // namespace

void print_warning(const std::string& warning) { std::cerr << warning << '\n'; }

std::vector<TextFile> read_files(std::span<const std::string> paths) {
  std::vector<TextFile> files;
  for (const std::string& path : paths) files.push_back(read_text_file(path));
  return files;
}

std::vector<OptionSpec> solver_options(const Problem& problem) {
  std::vector<OptionSpec> options;
  if (!problem.methods.empty()) {
    options.push_back({"method", "NAME",
                       problem.chooses_method
                           ? fmt::format("{} (the default depends on the instance)",
                                         fmt::join(problem.method_names(), ", "))
                           : one_of(problem.method_names())});
  }
  if (problem.has_flow_solver) {
    options.push_back({"flow-solver", "NAME",
                       "auto (the default), simplex, cost-scaling, orlin, or rounding (the default "
                       "under parametric and bisection)"});
  }
  if (problem.has_max_flow_solver) {
    options.push_back(
        {"flow-solver", "NAME", "push-relabel (the default), or dinic (the default on doubles)"});
  }
  if (problem.has_oracle) {
    options.push_back({"oracle", "NAME", "The side test: symbolic (the default), or printed"});
  }
  if (!problem.methods.empty()) {
    options.push_back({"trace", "", "Print each step of the search on standard error"});
  }
  options.push_back({"number", "NAME", one_of(all_names<NumberKind>())});
  options.push_back({"tolerance", "T",
                     "For doubles: the relative gap that counts as none; 0 for plain comparisons"});
  options.push_back({"count", "", "Count the arithmetic operations and the largest bit length"});
  return options;
}

SolveOptions read_solve_options(const Problem& problem, const Arguments& options) {
  std::vector<std::string> flow_solvers;
  for (const auto& [solver, name] : Names<FlowSolver>::table) {
    if (problem.can_run_on(solver)) flow_solvers.emplace_back(name);
  }
  return {
      .method = options.choice<Method>("method", problem.method_names()),
      .flow_solver = options.choice<FlowSolver>("flow-solver", flow_solvers),
      .number = options.choice<NumberKind>("number").value_or(NumberKind::automatic),
      .count = options.flag("count"),
      .oracle = options.choice<Oracle>("oracle").value_or(Oracle::symbolic),
      .trace = options.flag("trace") ? Warn(print_warning) : Warn(),
      .tolerance = read_tolerance(options),
  };
}

const std::string& only_operand(const Invocation& invocation, const std::string& what) {
  if (invocation.operands.size() == 1) return invocation.operands.front();
  throw std::invalid_argument(
      fmt::format("expected one {}, but got {}", what, invocation.operands.size()));
}

}  // namespace paraflow::cli
