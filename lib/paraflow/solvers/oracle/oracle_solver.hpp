/// An oracle in the place of a flow kernel.
///
/// To the problems it is a network of parallel arcs, one for each solution, over which one unit
/// must go. An arc is listed once the oracle has found it. So a flow is a share for each solution.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "paraflow/search/megiddo.hpp"
#include "paraflow/solvers/flow/weighted_solver.hpp"
#include "paraflow/solvers/oracle/replies.hpp"

namespace paraflow::detail {

template <OrderedField T>
class OracleSolver final : public WeightedSolver<T> {
 public:
  using Weights = std::vector<T>;

  /// Both must outlive this object.
  OracleSolver(const Minimiser<T>& oracle, const SolveOptions& options)
      : replies(oracle, options), oracle_(oracle), ends_(2, oracle.costs.size()) {
    ends_.supply = {T(1), T(-1)};
  }

  /// Without its arcs.
  [[nodiscard]] const Network<T>& network() const override { return ends_; }

  WeightedResult<T> solve(const Weights& weights, const Weights& ties) override {
    using Details = MinCostResult<T, T>;
    std::optional<std::size_t> best = replies.ask(weights);
    if (!best) return {Status::infeasible, {}, [] { return Details{.cut = {0}}; }};
    if (!ties.empty()) best = break_tie(*best, weights, ties);
    return {Status::optimal, replies.outcomes[*best], [this, best] {
              Details details{.flow = std::vector<T>(replies.outcomes.size())};
              details.flow[*best] = T(1);
              return details;
            }};
  }

  BatchCounts run_at_unknown_lambda(const Weights& constant, const Weights& slope, LazyTest<T> test,
                                    PathScheme /*scheme*/) override {
    run_at_unknown<T>([&](const FieldOf<T>& lambda) { return test(number_cast<T>(lambda)); }, T{},
                      {},
                      [&](MegiddoOrder<T>& order) {
                        replies.ask(constant, slope, [&](const Linear<T>& function) {
                          stop_point();
                          return order.sign(function);
                        });
                      });
    return {};
  }

  void sweep(const Weights& /*constant*/, const Weights& /*slope*/,
             const std::function<void(const Joint<T>&)>& /*visit*/) override {
    throw std::logic_error("an oracle has no pivots");
  }

  /// With the costs made whole, let the outcomes be at most V and have denominators of at most D.
  /// The slope between two is then a ratio of integers up to 2 V D². Amounts from -1 to 1 that are
  /// whole never outgrow the first bound.
  std::optional<Exact> learnt_bound() override {
    if constexpr (is_rational<T>) {
      if (!sizes_) measure_costs();
      auto& [unit, largest, denominator, bound, measured] = *sizes_;
      for (; measured < replies.outcomes.size(); ++measured) {
        CommonDenominator common;
        for (const T& objective : replies.outcomes[measured]) {
          const Exact whole = number_cast<Exact>(objective) * unit;
          largest = std::max(largest, magnitude(whole));
          if constexpr (is_exact<T>) common.include(whole);
        }
        denominator = std::max(denominator, common.value());
        const Exact needed = ceil(2 * largest * denominator * denominator);
        if (bound < needed) bound = 2 * needed;
      }
      return bound;
    } else {
      throw_needs_rationals("bisection");
    }
  }

  Stats take_stats() override { return replies.take_stats(); }

  Replies<T> replies;

 private:
  struct Sizes {
    Exact unit;  ///< It makes the costs whole.
    Exact largest = 1;
    Exact denominator = 1;
    Exact bound;
    std::size_t measured = 0;  ///< So many of the outcomes have gone into these.
  };

  void measure_costs() {
    CommonDenominator common;
    Exact total;
    for (const Weights& column : oracle_.costs) {
      Exact sum;
      for (const Exact& cost : numbers_cast<Exact>(column)) {
        if constexpr (is_exact<T>) common.include(cost);
        sum += magnitude(cost);
      }
      total = std::max(total, sum);
    }
    sizes_ = {.unit = common.value(), .bound = 2 + ceil(2 * total * common.value())};
  }

  /// A solution for `weights` + ε `ties` is right if it is as cheap under `weights` as `plain` is.
  /// If not, ε is too large, and goes below the value at which the two cost the same. So the
  /// function gets only ordinary numbers, as in Katoh's printed side test.
  std::size_t break_tie(std::size_t plain, const Weights& weights, const Weights& ties) {
    for (T epsilon = first_tilt(weights, ties);;) {
      Weights tilted = weights;
      for (std::size_t k = 0; k < ties.size(); ++k) tilted[k] += epsilon * ties[k];
      const std::size_t found = replies.ask(tilted).value();
      const auto excess = [&](const Weights& under) -> T {
        return dot_product(under, replies.outcomes[found]) -
               dot_product(under, replies.outcomes[plain]);
      };
      if (excess(weights) <= T{}) return found;
      const T even = excess(ties) < T{} ? T(excess(weights) / -excess(ties)) : T{};
      if (!(T{} < even && even <= epsilon)) return plain;  // Only rounding can cause this.
      epsilon = even / T(2);
    }
  }

  /// On exact fractions it is small enough for amounts of 0 and 1.
  [[nodiscard]] T first_tilt(const Weights& weights, const Weights& ties) const {
    std::vector<T> main;
    T spread{};
    for (const auto& [weight, tie] : oracle_.weigh(weights, ties)) {
      main.push_back(weight);
      spread += magnitude(tie);
    }
    T gap = largest_magnitude(main) / T(1 << 20);
    if (gap == T{} || spread == T{}) return T(1);
    if constexpr (HasDenominators<T>) {
      if (replies.is_asked_exactly()) gap = number_cast<T>(content_of(numbers_cast<Exact>(main)));
    }
    return gap / (spread + spread);
  }

  const Minimiser<T>& oracle_;
  Network<T> ends_;
  std::optional<Sizes> sizes_;
};

}  // namespace paraflow::detail
