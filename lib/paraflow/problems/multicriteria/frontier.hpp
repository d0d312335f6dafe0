/// The whole frontier of a network, of commodities, or of a linear program.
///
/// On a network with two objectives, `parametric_simplex` is the default. It pays one pivot for
/// each change of basis along it. `dichotomic` (Aneja and Nair 1979) solves at the chord between
/// two vertices until all are neighbours, which takes two solves for each vertex. A linear program
/// with two objectives has the same default. `weight_space` is for any number of objectives.
#pragma once

#include <map>
#include <stdexcept>
#include <vector>

#include "paraflow/model/frontier.hpp"
#include "paraflow/problems/multicriteria/frontier_walk.hpp"
#include "paraflow/problems/multicriteria/weighted_sums.hpp"
#include "paraflow/solvers/flow/prepared_network.hpp"

namespace paraflow {

namespace detail {

template <OrderedField T, class Instance, class Search>
FrontierAnswer<T> frontier_by(const Instance& instance, const SolveOptions& options,
                              Search search) {
  validate(instance);
  FrontierAnswer<T> answer = solve_on<T>(options, search, instance);
  to_lowest_terms(answer);
  return answer;
}

template <OrderedField T>
FrontierAnswer<T> network_frontier(const Network<T>& network, SolveOptions options, Proof proof) {
  if (options.method == Method::weight_space || (!options.method && network.costs.size() != 2)) {
    return frontier_by<T>(network, options,
                          [&]<class Working>(FieldRun<Working>& run, const auto& own) {
                            return frontier_of_sum<Working>(run, {&own, 1}, proof);
                          });
  }
  if (network.costs.size() != 2) {
    throw std::invalid_argument("this method needs two costs; expected the method 'weight-space'");
  }
  if (!options.method) {
    options.method = options.has_warm_kernel() ? Method::parametric_simplex : Method::dichotomic;
  }
  if (options.method != Method::parametric_simplex && options.method != Method::dichotomic) {
    throw std::invalid_argument("a frontier has no method " + name_of(*options.method));
  }
  FrontierAnswer<T> answer =
      BasicPreparedNetwork<T>(network, options).solve_with([&](auto& run, auto& solver) {
        return walk_frontier(run, solver, proof);
      });
  to_lowest_terms(answer);
  return answer;
}

/// With the method made explicit.
inline SolveOptions for_program(SolveOptions options, bool can_walk) {
  options.method = can_walk
                       ? choose_method(options, {Method::parametric_simplex, Method::weight_space})
                       : choose_method(options, {Method::weight_space});
  return options;
}

template <OrderedField T>
FrontierAnswer<T> program_frontier(const BasicLinearProgram<T>& program,
                                   const SolveOptions& options, Proof proof);

/// That there is no solution, or no vertex, can hang on digits that were lost before a solver that
/// rounds saw them. So the exact solver must agree, or the status becomes `limit`.
template <OrderedField T>
void confirm_verdict(const BasicLinearProgram<T>& program, const SolveOptions& options,
                     FrontierAnswer<T>& answer) {
  LinearProgram exact = numbers_cast<Exact>(program);
  if (answer.status == Status::infeasible)
    exact.costs = {std::vector<Exact>(exact.variables.size())};
  const SolveOptions limits{.time_limit = options.time_left_after(answer.stats.solve_seconds),
                            .should_stop = options.should_stop};
  const AnswerSummary truth = program_frontier<Exact>(exact, limits, Proof::omit);
  answer.stats.solve_seconds += truth.stats.solve_seconds;
  if (truth.status == answer.status) return;
  const std::string lost = "rounding makes the program look " + name_of(answer.status);
  answer = {{.status = Status::limit,
             .exact = false,
             .reason = truth.status == Status::limit ? truth.reason : lost,
             .stats = answer.stats}};
}

template <OrderedField T>
FrontierAnswer<T> program_frontier(const BasicLinearProgram<T>& program,
                                   const SolveOptions& options, Proof proof) {
  FrontierAnswer<T> answer = frontier_by<T>(
      program, for_program(options, program.costs.size() == 2),
      [&](auto& run, const auto& own) { return frontier_of_program(run, own, proof); });
  if constexpr (is_rational<T>) {
    if (!answer.exact &&
        (answer.status == Status::infeasible || answer.status == Status::unbounded))
      confirm_verdict(program, options, answer);
  }
  return answer;
}

template <OrderedField T>
FrontierAnswer<T> commodity_frontier(const BasicCommodityNetwork<T>& network,
                                     const SolveOptions& options, Proof proof) {
  assume(network.criteria() > 0, "a frontier needs commodities with costs");
  return frontier_by<T>(
      network, for_program(options, network.criteria() == 2 && network.shares_capacity()),
      [&](auto& run, const auto& own) { return frontier_of_commodities(run, own, proof); });
}

/// A basic flow of one unit is a path.
template <OrderedField T>
std::vector<Node> path_of(const Network<T>& network, const std::vector<T>& flow) {
  std::map<Node, Node> next;
  for (ArcId arc = 0; arc < flow.size(); ++arc) {
    if (T(flow[arc] + flow[arc]) > T(1))
      next[network.graph.arcs[arc].tail] = network.graph.arcs[arc].head;
  }
  std::vector<Node> path{
      static_cast<Node>(std::ranges::max_element(network.supply) - network.supply.begin())};
  while (const auto step = next.extract(path.back())) path.push_back(step.mapped());
  return path;
}

extern PARAFLOW_INSTANCE(network_frontier, Exact);
extern PARAFLOW_INSTANCE(program_frontier, Exact);
extern PARAFLOW_INSTANCE(commodity_frontier, Exact);

}  // namespace detail

/// With two objectives, facets come in the order of their λ. Weights and rays are coprime integers,
/// if the numbers are exact fractions.
template <OrderedField T>
FrontierAnswer<T> solve_frontier(const Network<T>& instance, const SolveOptions& options = {},
                                 Proof proof = Proof::include) {
  return detail::in_form(proof, detail::network_frontier(instance, options, proof));
}

/// By the LP kernel. A dual has one entry for each row.
template <OrderedField T>
FrontierAnswer<T> solve_frontier(const BasicLinearProgram<T>& instance,
                                 const SolveOptions& options = {}, Proof proof = Proof::include) {
  return detail::in_form(proof, detail::program_frontier(instance, options, proof));
}

/// Without shared capacities, each weighted problem is one flow problem for each commodity. With
/// them, it goes to the LP kernel. Either way, the certificate is for `as_program(network)`.
template <OrderedField T>
FrontierAnswer<T> solve_frontier(const BasicCommodityNetwork<T>& instance,
                                 const SolveOptions& options = {}, Proof proof = Proof::include) {
  return detail::in_form(proof, detail::commodity_frontier(instance, options, proof));
}

/// For a `path_network` whose costs are not negative. Fills `paths` too, unless the source is the
/// sink, which the network then does not show.
template <OrderedField T>
FrontierAnswer<T> solve_path_frontier(const Network<T>& network, const SolveOptions& options = {},
                                      Proof proof = Proof::include) {
  FrontierAnswer<T> answer = solve_frontier(network, options, Proof::include);
  if (answer.status == Status::optimal && std::ranges::count(network.supply, T(1)) > 0) {
    answer.certificate.value().for_each_solution([&](const std::vector<T>& flow) {
      answer.paths.push_back(detail::path_of(network, flow));
    });
  }
  if (proof == Proof::omit) answer.certificate.reset();
  return detail::in_form(proof, std::move(answer));
}

}  // namespace paraflow
