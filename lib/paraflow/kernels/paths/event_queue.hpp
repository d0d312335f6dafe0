/// Items that each have a λ at which they are due, or none, and the one that is due first.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/number/linear.hpp"

namespace paraflow::detail {

/// A tournament, so a change takes O(log n) comparisons. A tie goes to the lowest item.
template <OrderedRing T>
class EventQueue {
 public:
  using Item = std::uint32_t;

  explicit EventQueue(std::size_t count)
      : due_(count), winner_(2 * std::bit_ceil(std::max<std::size_t>(count, 1))) {}

  [[nodiscard]] std::optional<Item> first() const { return winner_[1]; }
  [[nodiscard]] const std::optional<Ratio<T>>& due(Item item) const { return due_[item]; }

  void set(Item item, std::optional<Ratio<T>> due) {
    if (!due && !due_[item]) return;
    std::size_t place = winner_.size() / 2 + item;
    winner_[place] = due ? std::optional(item) : std::nullopt;
    due_[item] = std::move(due);
    for (place /= 2; place > 0; place /= 2) {
      const std::optional<Item> left = winner_[2 * place];
      const std::optional<Item> right = winner_[2 * place + 1];
      const std::optional<Item> next =
          !left || (right && *due_[*right] < *due_[*left]) ? right : left;
      if (std::exchange(winner_[place], next) == next && next != item) return;
    }
  }

 private:
  std::vector<std::optional<Ratio<T>>> due_;
  std::vector<std::optional<Item>> winner_;
};

}  // namespace paraflow::detail
