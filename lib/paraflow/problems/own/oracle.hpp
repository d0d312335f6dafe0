/// The problems on several costs, for any function that minimises a linear cost.
///
/// Katoh (1987) ends by noting that his method needs no more than that. The searches are the very
/// ones that networks get.
#pragma once

#include <concepts>
#include <memory>
#include <optional>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>

#include "paraflow/problems/bicriteria/budget.hpp"
#include "paraflow/problems/bicriteria/minimax.hpp"
#include "paraflow/problems/bicriteria/nearest.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"
#include "paraflow/problems/multicriteria/goal.hpp"
#include "paraflow/problems/own/own_function.hpp"
#include "paraflow/solvers/oracle/oracle_solver.hpp"

namespace paraflow {

/// `best(weights)` gives a list with an amount for each weight, or an optional one. If it takes
/// lists of any type of number, it can count, run on doubles, and run at the unknown.
template <OrderedField T = Exact>
struct Oracle : Minimiser<T> {
  template <std::invocable<const std::vector<T>&> Best>
  Oracle(Best function, std::vector<std::vector<T>> objectives) {
    constexpr bool is_generic = std::invocable<Best, const std::vector<Unknown<T>>&>;
    const auto ask = [function](const Query<T>& query) {
      return detail::answer_query<is_generic>(
          query, [&](const auto& weights) { return amounts_of(std::optional(function(weights))); });
    };
    static_cast<Minimiser<T>&>(*this) = {ask, std::move(objectives), is_generic};
  }

 private:
  template <std::ranges::range Amounts>
  static std::optional<std::vector<T>> amounts_of(const std::optional<Amounts>& reply) {
    if (!reply) return std::nullopt;
    std::vector<T> amounts;
    for (const std::ranges::range_value_t<Amounts>& amount : *reply) {
      if constexpr (std::integral<std::ranges::range_value_t<Amounts>>) {
        amounts.push_back(number_cast<T>(Exact(amount)));
      } else {
        amounts.push_back(number_cast<T>(amount));
      }
    }
    return amounts;
  }
};

namespace detail {

inline std::vector<Method> mix_methods(bool takes_unknown) {
  return own_methods(methods_for<NetworkOracle<Exact>>(), takes_unknown);
}

template <OrderedField T>
void require_two_costs_of(const Minimiser<T>& oracle) {
  assume(oracle.costs.size() == 2, "this problem needs an oracle with two lists of costs");
}

template <OrderedField T>
MixAnswer<T> mix_of(FlowAnswer<T> flow, const std::vector<std::vector<T>>& solutions) {
  MixAnswer<T> mix{flow, flow.value, flow.enclosure, flow.objectives};
  std::erase_if(mix.stats.counters, [](const auto& counter) { return counter.second == 0; });
  for (std::size_t k = 0; k < flow.flow.size(); ++k) {
    if (flow.flow[k] == T{}) continue;
    mix.amounts.resize(solutions[k].size());
    for (std::size_t i = 0; i < mix.amounts.size(); ++i)
      mix.amounts[i] += flow.flow[k] * solutions[k][i];
    mix.solutions.push_back(solutions[k]);
    mix.shares.push_back(flow.flow[k]);
  }
  for (std::size_t end = 0; mix.enclosure && end < 2; ++end) {
    std::vector<T>& shares = mix.enclosure->edge[end].flow;
    shares = solutions[static_cast<std::size_t>(std::ranges::find(shares, T(1)) - shares.begin())];
  }
  mix.lambda = std::move(flow.lambda);
  mix.weights = std::move(flow.certificate.weights);
  return mix;
}

/// Has `solve` answer on the network of the oracle's solutions.
template <OrderedField T, std::invocable<BasicPreparedNetwork<T>&> Solve>
MixAnswer<T> solve_mix(const Minimiser<T>& oracle, const SolveOptions& options, Solve solve) {
  choose_method(options, mix_methods(oracle.takes_unknown));
  assume(options.oracle == SideTestForm::symbolic, "the printed side test needs a network");
  const auto solver = std::make_shared<OracleSolver<T>>(oracle, options);
  BasicPreparedNetwork<T> network(solver->network(), options);
  network.use_solver(solver);
  FlowAnswer<T> flow = blaming_the_function([&] { return solve(network); });
  // A function that maximises ends the search at once, and it takes another outcome to show that.
  const bool has_one_outcome = flow.status != Status::limit && solver->replies.outcomes.size() == 1;
  for (std::size_t k = 0; k < oracle.costs.size() && has_one_outcome; ++k) {
    std::vector<T> alone(oracle.costs.size());
    alone[k] = T(1);
    solver->replies.ask(alone);
  }
  flow.stats += solver->take_stats();
  return mix_of(std::move(flow), solver->replies.solutions);
}

}  // namespace detail

template <OrderedField T>
MixAnswer<T> solve_minimax(const Minimiser<T>& oracle, const Achievement<T>& goal = {},
                           const SolveOptions& options = {}) {
  detail::require_two_costs_of(oracle);
  return detail::solve_mix(oracle, options,
                           [&](auto& network) { return solve_minimax(network, goal); });
}

/// If no mix is within the limit, the answer is `infeasible` and holds a solution of least f2.
template <OrderedField T>
MixAnswer<T> solve_budget(const Minimiser<T>& oracle, const std::type_identity_t<T>& limit,
                          const SolveOptions& options = {}) {
  detail::require_two_costs_of(oracle);
  return detail::solve_mix(oracle, options,
                           [&](auto& network) { return solve_budget(network, limit); });
}

/// Unless the point is below the frontier or the distance is one-sided, weights may be negative.
template <OrderedField T>
MixAnswer<T> solve_nearest(const Minimiser<T>& oracle, const BasicDistance<T>& distance,
                           const SolveOptions& options = {}, unsigned digits = default_digits) {
  detail::require_two_costs_of(oracle);
  return detail::solve_mix(oracle, options,
                           [&](auto& network) { return solve_nearest(network, distance, digits); });
}

/// `minimax` or `budget` for any number of costs.
template <OrderedField T>
MixAnswer<T> solve_goal(const Minimiser<T>& oracle, const CostGoal<T>& goal,
                        const SolveOptions& options = {}) {
  return detail::solve_mix(oracle, options,
                           [&](auto& network) { return solve_goal(network, goal); });
}

/// For any number of costs. The certificate holds a solution for each vertex.
template <OrderedField T>
FrontierAnswer<T> solve_frontier(const Minimiser<T>& oracle, SolveOptions options = {}) {
  options.method = oracle.costs.size() == 2
                       ? choose_method(options, {Method::dichotomic, Method::weight_space})
                       : choose_method(options, {Method::weight_space});
  const auto solver = std::make_shared<detail::OracleSolver<T>>(oracle, options);
  FrontierAnswer<T> answer;
  if (options.method == Method::dichotomic) {
    BasicPreparedNetwork<T> network(solver->network(), options);
    network.use_solver(solver);
    answer = network.solve_with(
        [](auto& run, auto& own) { return detail::walk_frontier(run, own, Proof::omit); });
    detail::to_lowest_terms(answer);
  } else {
    const auto solve = [&](const std::vector<T>& weights) {
      WeightedResult<T> found = solver->solve(weights, {});
      return BasicWeightedOptimum<T>{found.status, std::move(found.outcome), {}, {}};
    };
    answer = search_weight_space<T>(oracle.costs.size(), solve, options, Proof::omit);
    answer.stats.flow_solves = answer.stats.oracle_calls;
  }
  answer.stats += solver->take_stats();
  std::vector<std::vector<T>>& solutions = answer.certificate.emplace().solutions;
  for (const std::vector<T>& vertex : answer.vertices)
    solutions.push_back(solver->replies.solutions[solver->replies.place_of(vertex)]);
  return answer;
}

}  // namespace paraflow
