/// Minimum-cost flow, with a certificate.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "paraflow/model/common/assume.hpp"
#include "paraflow/model/mincost.hpp"
#include "paraflow/number/unknown.hpp"
#include "paraflow/problems/flow/answers.hpp"
#include "paraflow/solvers/flow/prepared_network.hpp"

namespace paraflow {

namespace detail {

/// `outcome` is empty if it is not known.
template <OrderedField Number>
FlowAnswer<Number> cheapest_flow_answer(const Network<Number>& network, std::size_t objective,
                                        Status status, MinCostResult<Number, Number> details,
                                        std::vector<Number> outcome) {
  if (status == Status::infeasible) return infeasible_answer(network, std::move(details.cut));
  if (status == Status::unbounded) return unbounded_answer(std::move(details.flow), details.cycle);
  FlowAnswer<Number> answer;
  answer.status = Status::optimal;
  if (!outcome.empty()) answer.value = outcome[objective];
  answer.objectives = std::move(outcome);
  answer.flow = std::move(details.flow);
  answer.certificate.weights.resize(network.costs.size());
  answer.certificate.weights[objective] = Number(1);
  answer.certificate.potentials = std::move(details.potential);
  return answer;
}

template <OrderedField Number>
FlowAnswer<Number> least_cost_flow(WeightedSolver<Number>& solver, std::size_t objective) {
  std::vector<Number> weights(solver.network().costs.size());
  weights[objective] = Number(1);
  const WeightedResult<Number> result = solver.solve(weights);
  return cheapest_flow_answer(solver.network(), objective, result.status, result.witness(),
                              result.outcome);
}

PARAFLOW_PRECOMPILED(least_cost_flow);

template <OrderedField T>
FlowAnswer<T> mincost(BasicPreparedNetwork<T>& network, std::size_t objective) {
  assume(objective < network.network().costs.size(),
         "the network does not have the objective asked for");
  return network.solve_with([&](auto& run, auto& solver) {
    ++run.stats.flow_solves;
    return least_cost_flow(solver, objective);
  });
}

template <OrderedField T>
FlowAnswer<T> solve_once(FieldRun<T>& run, const Network<T>& network, std::size_t objective) {
  ++run.stats.flow_solves;
  const auto solver = seen_as<T>(open_solver<T>(network, run.options), &run.tally);
  FlowAnswer<T> answer = least_cost_flow(*solver, objective);
  run.stats += solver->take_stats();
  return answer;
}

/// Of the kernels, only the simplex never multiplies or rounds, be it a flow or a cost. If both
/// depend on the unknown, the objectives are not linear in it, and the answer has none.
template <OrderedField T>
FlowAnswer<Unknown<T>> solve_once(FieldRun<Unknown<T>>& run, const Network<Unknown<T>>& network,
                                  std::size_t objective) {
  ++run.stats.flow_solves;
  auto result = NetworkSimplex<Unknown<T>>(network).solve(network.costs[objective], run.order);
  const auto is_known = [](const std::vector<Unknown<T>>& numbers) {
    return std::ranges::all_of(numbers, &Unknown<T>::is_known);
  };
  std::vector<Unknown<T>> outcome;
  const Status status = result.status;
  if (status == Status::optimal &&
      (is_known(result.flow) || std::ranges::all_of(network.costs, is_known))) {
    for (const auto& costs : network.costs) outcome.push_back(dot_product(costs, result.flow));
  }
  return cheapest_flow_answer(network, objective, status, std::move(result), std::move(outcome));
}

/// The flows of least cost are those that agree with one of them on each arc whose reduced cost is
/// not zero. So those arcs are fixed for the next cost.
template <OrderedField T>
FlowAnswer<T> lexicographic_flow(FieldRun<T>& run, Network<T> network,
                                 const std::vector<std::size_t>& objectives) {
  FlowAnswer<T> answer = solve_once(run, network, objectives.front());
  std::vector<T> potentials = answer.certificate.potentials;
  for (std::size_t level = 1; level < objectives.size() && answer.status == Status::optimal;
       ++level) {
    const std::vector<T>& costs = network.costs[objectives[level - 1]];
    NaturalOrder<T> order = run.new_order();
    for (const T& cost : costs) order.cover(cost);
    for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
      const auto [tail, head] = network.graph.arcs[arc];
      if (order.compare(costs[arc] + potentials[tail], potentials[head]) == Sign::zero) continue;
      network.lower[arc] = network.upper[arc] = answer.flow[arc];
    }
    FlowAnswer<T> next = solve_once(run, network, objectives[level]);
    if (next.status == Status::infeasible) throw PrecisionError("rounding has lost the flow");
    if (next.status == Status::unbounded) return next;
    answer.flow = std::move(next.flow);
    answer.objectives = std::move(next.objectives);
    potentials =
        answer.certificate.tie_potentials.emplace_back(std::move(next.certificate.potentials));
  }
  return answer;
}

/// The bounds may be any, so the maximum is itself a flow of least cost: only an added arc from the
/// sink back to the source has a cost, of -1. Its potentials part the nodes at a full cut.
template <OrderedField T>
FlowAnswer<T> cheapest_maximum_flow(FieldRun<T>& run, Network<T> network, const MincostGoal& goal) {
  const auto [source, sink] = *goal.terminals;
  Network<T> closed = network;
  closed.costs = {std::vector<T>(network.graph.arcs.size())};
  closed.add_arc({sink, source}, Bound<T>::minus_infinity(), Bound<T>::infinity(), {T(-1)});
  FlowAnswer<T> largest = solve_once(run, closed, 0);
  if (largest.status == Status::infeasible) return largest;
  if (largest.status == Status::unbounded) {
    largest.flow.pop_back();
    largest.certificate.ray.pop_back();
    return largest;
  }
  largest.flow_value = largest.flow.back();
  network.supply[source] = *largest.flow_value;
  network.supply[sink] = -*largest.flow_value;
  FlowAnswer<T> answer = lexicographic_flow(run, std::move(network), goal.objectives);
  if (answer.status == Status::infeasible) throw PrecisionError("rounding has lost the flow");
  answer.flow_value = largest.flow_value;
  const std::vector<T>& potentials = largest.certificate.potentials;
  for (Node node = 0; node < potentials.size() && answer.status == Status::optimal; ++node) {
    if (potentials[node] <= potentials[source]) answer.certificate.cut.push_back(node);
  }
  return answer;
}

template <OrderedField T>
FlowAnswer<T> flow_for_goal(FieldRun<T>& run, const Network<T>& network, const MincostGoal& goal) {
  if (goal.terminals) return cheapest_maximum_flow(run, network, goal);
  if (goal.objectives.size() > 1) return lexicographic_flow(run, network, goal.objectives);
  return solve_once(run, network, goal.objectives.front());
}

PARAFLOW_PRECOMPILED(flow_for_goal);

template <OrderedField T>
FlowAnswer<T> mincost_with_goal(const Network<T>& network, const MincostGoal& goal,
                                const SolveOptions& options) {
  validate(network, goal);
  assume(std::ranges::max(goal.objectives) < network.costs.size(),
         "the network does not have the objective asked for");
  const auto solve = [&](auto& run, const auto& own) { return flow_for_goal(run, own, goal); };
  return solve_on<T>(options, solve, network);
}

extern PARAFLOW_INSTANCE(mincost, Exact);
extern PARAFLOW_INSTANCE(mincost_with_goal, Exact);

}  // namespace detail

/// Minimises the objective with the index `objective`, which counts from 0.
template <OrderedField T>
FlowAnswer<T> solve_mincost(const Network<T>& network, std::size_t objective = 0,
                            const SolveOptions& options = {}) {
  if constexpr (is_unknown<T>) {
    return detail::mincost_with_goal(network, {{objective}}, options);
  } else {
    BasicPreparedNetwork<T> prepared(network, options);
    return detail::mincost(prepared, objective);
  }
}

/// The same, as one of a series of problems on one network.
template <OrderedField T>
FlowAnswer<T> solve_mincost(BasicPreparedNetwork<T>& network, std::size_t objective) {
  return detail::mincost(network, objective);
}

/// With costs that break ties, or among the maximum flows from a source to a sink.
template <OrderedField T>
FlowAnswer<T> solve_mincost(const Network<T>& network, const MincostGoal& goal,
                            const SolveOptions& options = {}) {
  return detail::mincost_with_goal(network, goal, options);
}

}  // namespace paraflow
