/// What the kernels for the least ratio of a cycle share. They need an ordered ring.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

#include "paraflow/model/ratio_cycle.hpp"
#include "paraflow/number/order.hpp"

namespace paraflow::detail {

/// The totals of a cycle, which stand for the λ that is their ratio.
template <OrderedRing T>
struct CycleTotals {
  T cost{};
  T time{};

  /// Of an arc or a path: cost - λ time, multiplied so that it needs no division.
  [[nodiscard]] T length(const T& own_cost, const T& own_time) const {
    return time * own_cost - cost * own_time;
  }
  [[nodiscard]] bool is_unbounded() const { return time == T{} && cost < T{}; }
};

template <OrderedRing T>
CycleTotals<T> totals_of(const BasicTimedGraph<T>& timed, const std::vector<ArcId>& cycle) {
  CycleTotals<T> totals;
  for (const ArcId arc : cycle) {
    totals.cost += timed.cost[arc];
    totals.time += timed.time[arc];
  }
  return totals;
}

/// Its members mean what those of an answer do.
template <OrderedRing T>
struct BestCycle {
  std::vector<ArcId> cycle;
  std::vector<T> potentials;
  std::vector<T> time_potentials;
};

/// What a kernel tells of its work as it goes.
struct CycleProgress {
  std::uint64_t& steps;
  std::function<void(const std::vector<ArcId>&)> on_better_cycle;
};

/// An order that suits the lengths under `totals`.
template <OrderedRing T>
NaturalOrder<T> order_of_lengths(const BasicTimedGraph<T>& timed, const CycleTotals<T>& totals,
                                 Tolerance tolerance) {
  NaturalOrder<T> order = natural_order<T>(tolerance);
  if constexpr (!is_exact<T>) {
    order.cover(totals.time * largest_magnitude(timed.cost));
    order.cover(totals.cost * largest_magnitude(timed.time));
  }
  return order;
}

/// For whole numbers: none in a run of either kernel is larger. A total is a sum of n numbers, and
/// a label is a sum of 2n + m lengths, or of n² costs.
inline Exact cycle_growth(const TimedGraph& timed) {
  const Exact nodes = timed.graph.node_count + 1;
  const Exact length =
      2 * nodes * (largest_magnitude(timed.cost) + 1) * (largest_magnitude(timed.time) + 1);
  return (2 * nodes + timed.graph.arc_count()) * length;
}

}  // namespace paraflow::detail
