/// Outcomes of two whole costs, of which none beats another, and the corners between them.
///
/// An outcome *covers* those that are nowhere lower. Whatever the staircase does not cover is at
/// most some corner in both costs.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>

#include "paraflow/number/concepts.hpp"

namespace paraflow::detail {

template <OrderedRing T, std::semiregular Witness>
class Staircase {
 public:
  using Pair = std::array<T, 2>;

  [[nodiscard]] bool covers(const Pair& outcome) const {
    const auto after = other_cost_[0].upper_bound(outcome[0]);
    return after != other_cost_[0].begin() && std::prev(after)->second <= outcome[1];
  }

  /// For an outcome that is not covered.
  void add(const Pair& outcome, Witness witness) {
    auto next = other_cost_[0].lower_bound(outcome[0]);
    for (; next != other_cost_[0].end() && outcome[1] <= next->second;
         next = other_cost_[0].erase(next)) {
      other_cost_[1].erase(next->second);
      witnesses.erase({next->first, next->second});
    }
    for (std::size_t k = 0; k < 2; ++k) other_cost_[k].emplace(outcome[k], outcome[1 - k]);
    witnesses.emplace(outcome, std::move(witness));
  }

  /// Of what is at most `ceiling`: the first corner whose cost `k` is above `done`.
  [[nodiscard]] std::optional<Pair> corner_after(std::size_t k, const T& done, Pair ceiling) const {
    if (ceiling[k] <= done) return std::nullopt;
    const std::map<T, T>& stairs = other_cost_[k];
    auto next = stairs.upper_bound(done + T(1));
    while (next != stairs.end() && ceiling[1 - k] < next->second) ++next;
    if (next != stairs.end()) ceiling[k] = std::min<T>(ceiling[k], next->first - T(1));
    if (next != stairs.begin())
      ceiling[1 - k] = std::min<T>(ceiling[1 - k], std::prev(next)->second - T(1));
    return ceiling;
  }

  std::map<Pair, Witness> witnesses;

 private:
  std::array<std::map<T, T>, 2> other_cost_;  ///< By each of the two costs.
};

}  // namespace paraflow::detail
