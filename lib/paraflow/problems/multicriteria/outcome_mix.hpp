/// The best mix of solutions for a goal, by column generation (Dantzig and Wolfe 1960).
///
/// A small linear program mixes the outcomes that are known. Its duals are weights, under which the
/// oracle either finds an outcome that improves the mix, or proves that none does. With two costs,
/// those are the chords of Newton's method.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "paraflow/model/goal.hpp"
#include "paraflow/problems/multicriteria/weighted_optimum.hpp"
#include "paraflow/run/dispatch.hpp"
#include "paraflow/solvers/lp/guided_simplex.hpp"

namespace paraflow::detail {

template <OrderedField T>
class OutcomeMix {
 public:
  OutcomeMix(FieldRun<T>& run, BasicWeightedOracle<T> oracle, const CostGoal<T>& goal)
      : run_(run), oracle_(std::move(oracle)), goal_(goal), count_(goal.base.size()) {
    for (Bound<T>& limit : goal_.base) {
      if (!limit.is_finite()) limit = Bound<T>::infinity();
    }
  }

  GoalAnswer<T> solve() && {
    if (!find_solution()) return std::move(answer_);
    const std::vector<T> none(count_);
    Stage within{none, goal_.base, none, {T{}, Bound<T>::infinity()}};
    for (std::size_t i = 0; i < count_; ++i) {
      if (goal_.direction[i] > T{}) within.limits[i] = Bound<T>::infinity();
      if (within.limits[i].is_finite()) within.direction[i] = T(1);
    }
    LpResult<T> mix = optimise(within);
    if (run_.less(T{}, mix.solution[0])) {
      answer_.status = Status::infeasible;
      return take(mix);
    }
    mix = optimise({none, goal_.base, goal_.direction, {}});
    answer_.status = mix.status;
    if (mix.status == Status::unbounded) {
      answer_.weights = answer_.dual = {};
      answer_.ray = mixed(mix.ray, &Column::solution);
      answer_.solution = mixed(mix.solution, &Column::solution);
      return std::move(answer_);
    }
    answer_.value = mix.solution[0];
    // A mix that is least under positive weights is efficient.
    if (std::ranges::count(answer_.weights, T{}) > 0) make_efficient(mix);
    return take(mix);
  }

 private:
  using Column = BasicWeightedOptimum<T>;

  /// Minimises t + costs · f, with f at most limits + t · direction.
  struct Stage {
    std::vector<T> costs;
    std::vector<Bound<T>> limits;
    std::vector<T> direction;
    Range<T> level;  ///< Of t.
  };

  Column ask(const std::vector<T>& weights) {
    stop_point();
    ++run_.stats.oracle_calls;
    return oracle_(weights);
  }

  void keep(Column column) {
    for (const T& cost : column.outcome) run_.order.cover(cost);
    column.dual = {};
    columns_.push_back(std::move(column));
  }

  bool find_solution() {
    Column first = ask(std::vector<T>(count_, T(1)));
    if (first.status == Status::unbounded) {
      keep(std::move(first));
      first = ask(std::vector<T>(count_));
    }
    answer_.status = first.status;
    if (first.status == Status::infeasible) {
      answer_.dual = std::move(first.dual);
      return false;
    }
    keep(std::move(first));
    return true;
  }

  /// The variables are t, and then the share of each column. If the optimum depends on the
  /// oracle, this leaves its proof in the answer.
  LpResult<T> optimise(const Stage& stage) {
    BasicLinearProgram<T> program;
    SparseVector<T> of_level;
    for (std::uint32_t i = 0; i < count_; ++i) {
      program.add_row({.upper = stage.limits[i]});
      if (stage.direction[i] != T{}) of_level.push_back({i, -stage.direction[i]});
    }
    program.add_row({T(1), T(1)});
    program.add_variable(stage.level, std::move(of_level));
    GuidedSimplex<T> master(program, run_.options.template tolerance_on<T>(program_tolerance));
    for (std::vector<T> costs{T(1)};;) {
      while (costs.size() <= columns_.size()) {
        const Column& column = columns_[costs.size() - 1];
        master.add_variable({T{}, Bound<T>::infinity()}, entries_of(column));
        costs.push_back(dot_product(stage.costs, column.outcome));
      }
      LpResult<T> mix = master.minimise(costs);
      if (mix.status == Status::infeasible) throw PrecisionError("rounding has lost the mix");
      if (mix.status == Status::unbounded) return mix;
      std::vector<T> weights;
      for (std::size_t i = 0; i < count_; ++i)
        weights.push_back(std::max<T>(stage.costs[i] - mix.duals[i], T{}));
      if (stage.level == Range<T>{}) {
        run_.value_is_at_most(mix.solution[0]);
        run_.trace_row("solutions|value", std::to_string(columns_.size()).c_str(), mix.solution[0]);
      }
      if (largest_magnitude(weights) == T{} || !add_column(weights, mix.duals.back())) return mix;
    }
  }

  /// A ray has no part in the sum of the shares.
  [[nodiscard]] SparseVector<T> entries_of(const Column& column) const {
    SparseVector<T> entries;
    for (std::uint32_t i = 0; i < count_; ++i) {
      if (column.outcome[i] != T{}) entries.push_back({i, column.outcome[i]});
    }
    if (column.status == Status::optimal)
      entries.push_back({static_cast<std::uint32_t>(count_), T(1)});
    return entries;
  }

  /// Looks for an outcome that weighs less than `level`. Exact weights are k times as long as an
  /// outcome, so on `Exact` numbers their leading bits get the first try.
  bool add_column(const std::vector<T>& weights, const T& level) {
    const auto try_at = [&](std::vector<T> trial) {
      answer_.weights = over_one_denominator(std::move(trial)).numerators;
      Column found = ask(answer_.weights);
      if (found.status == Status::infeasible) throw PrecisionError("rounding has lost a solution");
      NaturalOrder<T> order = run_.new_order();
      for (std::size_t i = 0; i < count_; ++i) order.cover(weights[i] * found.outcome[i]);
      const T known = found.status == Status::optimal ? level : T{};
      answer_.dual = std::move(found.dual);
      if (!is_less(dot_product(weights, found.outcome), known, order) || is_known(found))
        return false;
      keep(std::move(found));
      return true;
    };
    if constexpr (std::same_as<T, Exact>) {
      constexpr int bits = 16;
      const std::vector<Exact> whole = over_one_denominator(weights).numerators;
      std::vector<Exact> rough;
      for (const Exact& weight : weights) rough.push_back(leading_bits(weight, bits));
      if (bit_length(largest_magnitude(whole)) > 2 * bits && try_at(std::move(rough))) return true;
    }
    return try_at(weights);
  }

  /// Only rounding can make a known column look better than the mix.
  [[nodiscard]] bool is_known(const Column& found) const {
    return !is_exact<T> && std::ranges::count(columns_, found.outcome, &Column::outcome) > 0;
  }

  /// Lowers the sum of the costs, and raises none. If that has no end, no solution is efficient.
  void make_efficient(LpResult<T>& mix) {
    const std::vector<T> outcome = mixed(mix.solution, &Column::outcome);
    auto proof = std::pair(answer_.weights, answer_.dual);
    LpResult<T> better = optimise({std::vector<T>(count_, T(1)),
                                   {outcome.begin(), outcome.end()},
                                   std::vector<T>(count_),
                                   {T{}, T{}}});
    std::tie(answer_.weights, answer_.dual) = std::move(proof);
    if (better.status == Status::optimal) mix = std::move(better);
  }

  [[nodiscard]] std::vector<T> mixed(const std::vector<T>& variables,
                                     std::vector<T> Column::*part) const {
    const auto [shares, total] =
        over_one_denominator(std::vector<T>(variables.begin() + 1, variables.end()));
    std::vector<T> sum;
    for (std::size_t j = 0; j < shares.size(); ++j) {
      const std::vector<T>& own = columns_[j].*part;
      sum.resize(std::max(sum.size(), own.size()));
      for (std::size_t i = 0; i < own.size() && shares[j] != T{}; ++i) {
        if (own[i] != T{}) sum[i] += shares[j] * own[i];
      }
    }
    for (T& entry : sum) {
      if (entry != T{}) entry = entry / total;
    }
    return sum;
  }

  GoalAnswer<T> take(const LpResult<T>& mix) {
    answer_.objectives = mixed(mix.solution, &Column::outcome);
    answer_.solution = mixed(mix.solution, &Column::solution);
    return std::move(answer_);
  }

  FieldRun<T>& run_;
  BasicWeightedOracle<T> oracle_;
  CostGoal<T> goal_;
  std::size_t count_;
  std::vector<Column> columns_;  ///< Solutions and rays.
  GoalAnswer<T> answer_;
};

}  // namespace paraflow::detail
