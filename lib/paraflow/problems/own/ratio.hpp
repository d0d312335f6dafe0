/// The solution of an oracle with the least ratio f1 / f2 (Dinkelbach 1967, Megiddo 1979).
///
/// A solution of negative f1 - λ f2 refutes λ, and its ratio is the root. So this is a threshold.
#pragma once

#include <optional>
#include <stdexcept>
#include <vector>

#include "paraflow/problems/own/oracle.hpp"
#include "paraflow/problems/own/threshold.hpp"

namespace paraflow {

namespace detail {

template <OrderedField T>
class RatioSearch {
 public:
  RatioSearch(const Minimiser<T>& oracle, const SolveOptions& options)
      : replies(oracle, options), takes_unknown_(oracle.takes_unknown) {}

  template <OrderedField Working>
  ThresholdAnswer<Working> run(FieldRun<Working>& run) {
    // The least f2 shows that none is negative. If it is 0, as for an empty set, it has no ratio.
    std::optional<std::size_t> first = replies.ask({T{}, T(1)});
    if (!first) return {{{Status::infeasible}}};
    if (replies.outcomes[*first][1] == T{}) first = replies.ask({T{}, T(-1)});
    const Refuter<T> refuter{[this](const Query<T>& query) { return root_against(query); },
                             keep(first.value()), Sense::maximise, takes_unknown_};
    return settle_threshold(run, refuter);
  }

  Replies<T> replies;
  std::size_t best = 0;

 private:
  std::optional<Bound<T>> root_against(const Query<T>& query) {
    const auto& [constant, slope] = query.numbers.front();
    const std::vector<T> weights{T(1), T(-constant)};
    const std::size_t found =
        (query.sign == nullptr ? replies.ask(weights)
                               : replies.ask(weights, {T{}, T(-slope)}, *query.sign))
            .value();
    // A side test may add to the outcomes, so this is a copy.
    const std::vector<T> outcome = replies.outcomes[found];
    const Linear<T> cost{dot_product(weights, outcome), T(-slope * outcome[1])};
    const Sign sign =
        query.sign == nullptr ? ExactOrder<T>().sign(cost.constant) : (*query.sign)(cost);
    return sign == Sign::negative ? std::optional<Bound<T>>(keep(found)) : std::nullopt;
  }

  /// Returns the ratio of that solution.
  T keep(std::size_t place) {
    const std::vector<T>& outcome = replies.outcomes[place];
    if (outcome[1] <= T{}) {
      throw std::invalid_argument("the oracle has a solution that costs " + point_text(outcome) +
                                  "; for a ratio, expected a positive second cost");
    }
    const T ratio = outcome[0] / outcome[1];
    if (!least_ || ratio < *least_) std::tie(best, least_) = std::pair(place, ratio);
    return ratio;
  }

  bool takes_unknown_;
  std::optional<T> least_;
};

}  // namespace detail

/// The weights that the oracle gets may be negative. No second cost may be, and a solution whose
/// second cost is 0 is left out, unless its first is negative.
template <OrderedField T>
MixAnswer<T> solve_ratio(const Minimiser<T>& oracle, const SolveOptions& options = {}) {
  detail::require_two_costs_of(oracle);
  detail::RatioSearch<T> search(oracle, options);
  const ThresholdAnswer<T> found = solve_on<T>(options, [&](auto& run) { return search.run(run); });
  MixAnswer<T> answer{found, found.value};
  answer.stats.flow_solves = std::exchange(answer.stats.counters["calls"], 0);
  answer.stats += search.replies.take_stats();
  if (!found.value) return answer;
  answer.objectives = search.replies.outcomes[search.best];
  answer.amounts = search.replies.solutions[search.best];
  answer.solutions = {answer.amounts};
  answer.shares = {T(1)};
  answer.weights = {T(1), T(-*found.value)};
  return answer;
}

}  // namespace paraflow
