/// All that an oracle has said in one solve. Each reply is held against the earlier ones.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "paraflow/model/common/stop.hpp"
#include "paraflow/model/common/trace.hpp"
#include "paraflow/model/oracle.hpp"
#include "paraflow/number/content.hpp"

namespace paraflow::detail {

template <OrderedField T>
std::string point_text(const std::vector<T>& point) {
  std::string text;
  for (const T& value : point) text += (text.empty() ? "(" : ", ") + trace_text(value);
  return text + ')';
}

template <OrderedField T>
class Replies {
 public:
  using Numbers = std::vector<T>;

  /// Both must outlive this object.
  Replies(const Minimiser<T>& oracle, const SolveOptions& options)
      : oracle_(oracle), options_(options) {
    validate(oracle);
  }

  /// The place of a cheapest solution under these weights of the objectives. Empty if there is no
  /// solution. Throws `std::invalid_argument` if the oracle contradicts itself.
  std::optional<std::size_t> ask(const Numbers& weights) {
    Numbers key = in_whole_numbers(weights);
    if (const auto earlier = asked_.find(key); earlier != asked_.end()) return earlier->second;
    const std::optional<std::size_t> found = call({oracle_.weigh(weights), options_, &tally_});
    if (!found) return found;
    for (std::size_t other = 0; other < outcomes.size(); ++other) require_best(*found, key, other);
    asked_.emplace(std::move(key), *found);
    return found;
  }

  /// The same under `constant` + λ* `slope`.
  std::optional<std::size_t> ask(const Numbers& constant, const Numbers& slope,
                                 const SignAtUnknown<T>& sign) {
    return call({oracle_.weigh(constant, slope), options_, &tally_, &sign});
  }

  /// The place of the solution whose outcome is `outcome`, or would be but for rounding.
  [[nodiscard]] std::size_t place_of(const Numbers& outcome) const {
    if (const auto found = places_.find(outcome); found != places_.end()) return found->second;
    return std::ranges::min_element(places_, {},
                                    [&](const auto& entry) {
                                      T gap{};
                                      for (std::size_t k = 0; k < outcome.size(); ++k)
                                        gap += magnitude(T(entry.first[k] - outcome[k]));
                                      return gap;
                                    })
        ->second;
  }

  [[nodiscard]] bool is_asked_exactly() const { return asks_exactly<T>(options_); }

  /// The work since the last call.
  Stats take_stats() {
    Stats stats{.counters = {{"calls", std::exchange(calls_, 0)}}};
    if (options_.count) stats.counts = std::exchange(tally_, {});
    return stats;
  }

  /// One solution for each outcome, in the order in which they came.
  std::vector<Numbers> solutions;
  std::vector<Numbers> outcomes;

 private:
  /// Multiples are then the same question, and the checks are quick.
  static Numbers in_whole_numbers(Numbers weights) {
    if constexpr (HasDenominators<T>) {
      if (largest_magnitude(weights) == T{}) return weights;
      const T content = number_cast<T>(content_of(numbers_cast<Exact>(weights)));
      for (T& weight : weights) weight = weight / content;
    }
    return weights;
  }

  std::optional<std::size_t> call(const Query<T>& query) {
    stop_point();
    ++calls_;
    std::optional<Numbers> amounts = oracle_.best(query);
    if (std::exchange(has_solution_, amounts.has_value()) == !amounts) {
      throw std::invalid_argument(
          "the oracle contradicts itself: it has a solution under some weights, and none under "
          "others");
    }
    if (!amounts) return std::nullopt;
    const auto [entry, is_new] = places_.emplace(oracle_.outcome_of(*amounts), outcomes.size());
    if (is_new) {
      solutions.push_back(*std::move(amounts));
      outcomes.push_back(entry->first);
      for (const auto& [weights, best] : asked_) require_best(best, weights, entry->second);
    }
    return entry->second;
  }

  void require_best(std::size_t best, const Numbers& weights, std::size_t other) const {
    if (!is_asked_exactly()) return;
    if (dot_product(weights, outcomes[best]) <= dot_product(weights, outcomes[other])) return;
    throw std::invalid_argument(
        "the oracle contradicts itself: with the costs weighted by " + point_text(weights) +
        " it chose a solution that costs " + point_text(outcomes[best]) +
        ", but it has a cheaper one, which costs " + point_text(outcomes[other]) +
        (std::ranges::min(weights) < T{} ? "; it must allow for negative weights" : ""));
  }

  const Minimiser<T>& oracle_;
  const SolveOptions& options_;
  std::map<Numbers, std::size_t> places_;  ///< By outcome.
  std::map<Numbers, std::size_t> asked_;   ///< By weights.
  std::optional<bool> has_solution_;
  std::uint64_t calls_ = 0;
  Tally tally_;
};

}  // namespace paraflow::detail
