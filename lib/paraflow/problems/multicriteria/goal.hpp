/// `minimax` and `budget` for any number of costs: one mix of outcomes, over each kind of oracle.
///
/// The solution is efficient, if any optimal one is.
#pragma once

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "paraflow/model/goal.hpp"
#include "paraflow/problems/multicriteria/outcome_mix.hpp"
#include "paraflow/problems/multicriteria/weighted_sums.hpp"
#include "paraflow/solvers/flow/prepared_network.hpp"

namespace paraflow {

namespace detail {

template <OrderedField T>
void validate(const CostGoal<T>& goal, std::size_t criteria, const SolveOptions& options) {
  validate(goal, criteria);
  assume(options.search_method() == Method::newton && options.own_method.empty(),
         "that method is for two costs on a network or an oracle; expected 'newton'");
}

template <OrderedField T>
GoalAnswer<T> mix_flows(FieldRun<T>& run,
                        const std::vector<std::shared_ptr<WeightedSolver<T>>>& solvers,
                        const CostGoal<T>& goal) {
  const auto oracle = [&](const std::vector<T>& weights) {
    run.stats.flow_solves += solvers.size();
    return solve_each(solvers, weights);
  };
  return OutcomeMix<T>(run, oracle, goal).solve();
}

template <OrderedField T>
FlowAnswer<T> goal_on_network(FieldRun<T>& run, WeightedSolver<T>& solver,
                              const CostGoal<T>& goal) {
  GoalAnswer<T> mix = mix_flows<T>(run, {{std::shared_ptr<void>(), &solver}}, goal);
  if (mix.status == Status::infeasible && mix.weights.empty()) {
    std::vector<Node> cut;
    for (Node node = 0; node < mix.dual.size(); ++node) {
      if (mix.dual[node] != T{}) cut.push_back(node);
    }
    return infeasible_answer(solver.network(), std::move(cut));
  }
  FlowAnswer<T> answer{mix, mix.value, {}, std::move(mix.objectives), std::move(mix.solution)};
  answer.certificate = {std::move(mix.weights), std::move(mix.dual), {}, std::move(mix.ray)};
  return answer;
}

/// The goal and the answer are for costs that are minimised.
template <OrderedField T>
GoalAnswer<T> goal_on_program(FieldRun<T>& run, const BasicLinearProgram<T>& program,
                              const CostGoal<T>& goal) {
  WeightedProgram<T> weighted(program, run.options.template tolerance_on<T>(program_tolerance));
  const auto oracle = [&](const std::vector<T>& weights) {
    const auto task = weighted.task_for(weights);
    return weighted.optimum_of(task, weighted.solver.solve(task), Proof::include);
  };
  GoalAnswer<T> answer = OutcomeMix<T>(run, oracle, goal).solve();
  answer.stats += weighted.solver.stats();
  return answer;
}

template <OrderedField T>
GoalAnswer<T> goal_on_commodities(FieldRun<T>& run, const BasicCommodityNetwork<T>& network,
                                  const CostGoal<T>& goal) {
  if (network.shares_capacity()) return goal_on_program(run, as_program(network), goal);
  std::vector<Network<T>> parts;
  for (std::size_t k = 0; k < network.commodity_count(); ++k) parts.push_back(network.alone(k));
  std::vector<std::shared_ptr<WeightedSolver<T>>> solvers;
  for (const Network<T>& part : parts)
    solvers.push_back(seen_as<T>(open_solver<T>(part, run.options), &run.tally));
  GoalAnswer<T> answer = mix_flows(run, solvers, goal);
  for (const auto& solver : solvers) run.stats += solver->take_stats();
  // The dual of a node's row is the negative of its potential.
  for (T& value : answer.dual) value = -value;
  return answer;
}

PARAFLOW_PRECOMPILED(goal_on_network);
PARAFLOW_PRECOMPILED(goal_on_program);
PARAFLOW_PRECOMPILED(goal_on_commodities);

}  // namespace detail

/// As one of a series of problems on one network.
template <OrderedField T>
FlowAnswer<T> solve_goal(BasicPreparedNetwork<T>& network, const CostGoal<T>& goal) {
  detail::validate(goal, network.network().costs.size(), network.options());
  return network.solve_with([](auto&... all) { return detail::goal_on_network(all...); }, goal);
}

template <OrderedField T>
FlowAnswer<T> solve_goal(const Network<T>& network, const CostGoal<T>& goal,
                         const SolveOptions& options = {}) {
  BasicPreparedNetwork<T> prepared(network, options);
  return solve_goal(prepared, goal);
}

template <OrderedField T>
GoalAnswer<T> solve_goal(const BasicLinearProgram<T>& program, const CostGoal<T>& goal,
                         const SolveOptions& options = {}) {
  validate(program);
  detail::validate(goal, program.costs.size(), options);
  GoalAnswer<T> answer = solve_on<T>(
      options, [](auto& run, const auto&... own) { return detail::goal_on_program(run, own...); },
      program, goal.as_minimised(program.sense));
  if (program.sense == Sense::minimise) return answer;
  if (answer.value) answer.value = -*answer.value;
  for (T& objective : answer.objectives) objective = -objective;
  if (answer.interval) answer.interval = {.low = -answer.interval->high.value()};
  return answer;
}

/// The solution is the flow of each commodity in turn.
template <OrderedField T>
GoalAnswer<T> solve_goal(const BasicCommodityNetwork<T>& network, const CostGoal<T>& goal,
                         const SolveOptions& options = {}) {
  validate(network);
  detail::validate(goal, network.criteria(), options);
  return solve_on<T>(
      options,
      [](auto& run, const auto&... own) { return detail::goal_on_commodities(run, own...); },
      network, goal);
}

}  // namespace paraflow
