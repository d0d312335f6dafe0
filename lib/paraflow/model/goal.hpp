/// `minimax` and `budget` for any number of costs, on networks, commodities and linear programs.
///
/// Both move a point along a line until a solution is as good in every cost (Pascoletti and
/// Serafini 1984): they find the least t for which some outcome is at most base + t · direction.
/// For a program that is maximised, it is the greatest t for which one is at least that.
#pragma once

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <vector>

#include "paraflow/model/common/assume.hpp"
#include "paraflow/model/common/commodities.hpp"
#include "paraflow/model/common/linear_program.hpp"
#include "paraflow/model/common/record.hpp"
#include "paraflow/model/common/verdict.hpp"

namespace paraflow {

template <OrderedField T>
struct CostGoal {
  std::vector<Bound<T>> base;  ///< An infinite one sets no limit.
  std::vector<T> direction;    ///< None is negative.

  static auto fields(auto& self) { return std::tie(self.base, self.direction); }

  /// t is the worst of the αi fi + βi.
  static CostGoal minimax(const std::vector<T>& alpha, const std::vector<T>& beta) {
    detail::assume(alpha.size() == beta.size(), "alpha and beta must have one length");
    CostGoal goal;
    for (std::size_t i = 0; i < alpha.size(); ++i) {
      detail::assume(alpha[i] > T{}, "each value of alpha must be positive");
      goal.base.emplace_back(-beta[i] / alpha[i]);
      goal.direction.push_back(T(1) / alpha[i]);
    }
    return goal;
  }

  /// t is f1, and each later cost has one of the limits.
  static CostGoal budget(const std::vector<T>& limits) {
    CostGoal goal{{T{}}, {T(1)}};
    goal.base.insert(goal.base.end(), limits.begin(), limits.end());
    goal.direction.resize(goal.base.size());
    return goal;
  }

  /// The same goal for costs that are negated if they are maximised. Its t is then negated too.
  [[nodiscard]] CostGoal as_minimised(Sense sense) const {
    CostGoal goal = *this;
    for (Bound<T>& own : goal.base) {
      if (sense == Sense::maximise && own.is_finite()) own = T(-own.value());
    }
    return goal;
  }
};

template <OrderedField T>
void validate(const CostGoal<T>& goal, std::size_t criteria) {
  detail::assume(goal.base.size() == criteria && goal.direction.size() == criteria,
                 "the goal needs one entry for each cost");
  bool moves = false;
  for (std::size_t i = 0; i < criteria; ++i) {
    detail::assume(goal.direction[i] >= T{}, "the direction of a goal must not be negative");
    moves = moves || (goal.direction[i] > T{} && goal.base[i].is_finite());
  }
  detail::assume(moves, "the goal must move the limit of some cost");
}

/// The last variable is t, and the only objective.
inline LinearProgram goal_program(LinearProgram program, const CostGoal<Exact>& goal) {
  SparseVector<Exact> column;
  for (std::size_t i = 0; i < goal.base.size(); ++i) {
    if (!goal.base[i].is_finite()) continue;
    Range<Exact> range;
    (program.sense == Sense::minimise ? range.upper : range.lower) = goal.base[i];
    const std::uint32_t row = program.add_row(range, program.costs[i]);
    if (goal.direction[i] != 0) column.push_back({row, -goal.direction[i]});
  }
  program.costs = {std::vector<Exact>(program.variables.size())};
  program.add_variable({}, std::move(column));
  program.costs[0].back() = 1;
  return program;
}

/// For a linear program, or for `as_program` of commodities. If there are solutions, but none keeps
/// the limits that do not move, it is `infeasible` and has one that passes them least.
template <OrderedField T>
struct GoalAnswer : BasicValueAnswer<T> {
  std::vector<T> objectives;
  std::vector<T> solution;
  std::vector<T> weights;  ///< Under these, `dual` shows that no solution is better.
  std::vector<T> dual;
  std::vector<T> ray;

  static void members(auto& self, auto visit) {
    visit(Part::result, "objectives", self.objectives);
    visit(Part::result, "solution", self.solution);
    visit(Part::certificate, "weights", self.weights);
    visit(Part::certificate, "dual", self.dual);
    visit(Part::certificate, "ray", self.ray);
  }

  static auto fields(auto& self) {
    return std::tuple_cat(
        BasicValueAnswer<T>::fields(self),
        std::tie(self.objectives, self.solution, self.weights, self.dual, self.ray));
  }
};

/// The solution minimises a weighted sum, so none lowers all the costs of positive weight. Each of
/// those is at its limit. That the solution is efficient is not part of the proof.
Verdict verify_goal(const Network<Exact>& network, const CostGoal<Exact>& goal,
                    const FlowAnswer<Exact>& answer);
Verdict verify_goal(const LinearProgram& program, const CostGoal<Exact>& goal,
                    const GoalAnswer<Exact>& answer);
inline Verdict verify_goal(const CommodityNetwork& network, const CostGoal<Exact>& goal,
                           const GoalAnswer<Exact>& answer) {
  validate(network);
  return verify_goal(as_program(network), goal, answer);
}

}  // namespace paraflow
