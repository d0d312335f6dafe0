/// All the minimum cuts of a network in which each node needs a level times its weight, by divide
/// and conquer (Fujishige 1980). They are nested.
///
/// A *region* is the nodes between two cuts. It either shares what reaches it in proportion to the
/// weights, or a minimum cut splits it into a richer region and a poorer one. The arcs across that
/// cut are then fixed, so each half is a smaller network of its own. For k distinct levels that
/// takes 2k - 1 maximum flows, and those at one depth are together as large as one.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/model/common/curve.hpp"
#include "paraflow/problems/capacities/max_flows.hpp"

namespace paraflow::detail {

template <OrderedField T>
struct Levels {
  struct Level {
    /// Infinite for a region that has some to spare at all levels of the range, or at none.
    Bound<T> level;
    T total;  ///< What reaches the region.
    T weight;
  };

  std::vector<T> flow;
  std::vector<Level> regions;            ///< From the poorest.
  std::vector<std::uint32_t> region_of;  ///< For each node.
};

template <OrderedField T>
class LevelSplitting {
 public:
  /// A node has its `balance` to give, of any sign. No weight is negative. Only the levels in
  /// `range` are told apart.
  LevelSplitting(FieldRun<T>& run, const Digraph& graph, const std::vector<Bound<T>>& capacity,
                 std::vector<T> balance, std::vector<T> weight, Range<T> range = {})
      : run_(run),
        graph_(graph),
        capacity_(capacity),
        balance_(std::move(balance)),
        weight_(std::move(weight)),
        range_(std::move(range)),
        place_(weight_.size()),
        result_{std::vector<T>(graph.arc_count()), {}, std::vector<std::uint32_t>(weight_.size())} {
  }

  /// The arcs must have both their ends among the nodes.
  Levels<T> split(std::vector<Node> nodes, std::vector<ArcId> arcs) && {
    waiting_.push_back({std::move(nodes), std::move(arcs)});
    while (!waiting_.empty()) {
      const Region region = std::move(waiting_.back());
      waiting_.pop_back();
      if (!region.nodes.empty()) work_on(region);
    }
    return std::move(result_);
  }

 private:
  struct Region {
    std::vector<Node> nodes;
    std::vector<ArcId> arcs;        ///< Those with both ends in it.
    std::optional<Bound<T>> level;  ///< If it is known to be beyond the range, and has its flow.
  };

  void work_on(const Region& region) {
    T total{};
    T weight{};
    for (const Node node : region.nodes) {
      total += balance_[node];
      weight += weight_[node];
    }
    const std::optional<Bound<T>> level =
        region.level ? region.level : try_level(region, total, weight);
    if (!level) return;
    for (const Node node : region.nodes)
      result_.region_of[node] = static_cast<std::uint32_t>(result_.regions.size());
    result_.regions.push_back({*level, std::move(total), std::move(weight)});
  }

  /// Returns the level that the region shares, or else divides it.
  std::optional<Bound<T>> try_level(const Region& region, const T& total, const T& weight) {
    const bool has_weight = weight != T{};
    const T even = has_weight ? T(total / weight) : T{};
    const T level = nearest_in(range_, even);
    // Times the weight, whole amounts stay whole.
    const T scale = HasDenominators<Uncounted<T>> && has_weight ? weight : T(1);
    const auto [network, needed] = at_level(region, level * scale, scale);
    MaxFlowResult<T> found = max_flow(run_, network);
    ++run_.stats.oracle_calls;
    if (run_.options.is_watched())
      run_.trace_row("level|short by", level, T((needed - found.value) / scale));
    Region richer;
    Region poorer;
    if (!has_weight || level < even) richer.level = Bound<T>::infinity();
    if (!has_weight || even < level) poorer.level = Bound<T>::minus_infinity();
    const bool stays_whole = !(richer.level || poorer.level || run_.less(found.value, needed)) ||
                             !divide(region, found.cut, richer, poorer);
    for (std::size_t i = 0; i < region.arcs.size() && (stays_whole || richer.level || poorer.level);
         ++i)
      result_.flow[region.arcs[i]] = found.flow[i] == T{} ? T{} : T(found.flow[i] / scale);
    if (stays_whole) return level;
    waiting_.push_back(std::move(richer));
    waiting_.push_back(std::move(poorer));
    return std::nullopt;
  }

  /// The region with its amounts times `scale`, and the flow that would give each node its part.
  std::pair<CapacityNetwork<T>, T> at_level(const Region& region, const T& scaled_level,
                                            const T& scale) {
    const auto count = static_cast<Node>(region.nodes.size());
    for (Node i = 0; i < count; ++i) place_[region.nodes[i]] = i;
    CapacityNetwork<T> network{{count + 2, {}}, {}, count, count + 1};
    for (const ArcId arc : region.arcs) {
      const auto [tail, head] = graph_.arcs[arc];
      network.graph.arcs.push_back({place_[tail], place_[head]});
      network.capacity.push_back(
          capacity_[arc].transform([&](const T& amount) { return T(amount * scale); }));
    }
    T needed{};
    for (const Node node : region.nodes) {
      const T spare = balance_[node] * scale - scaled_level * weight_[node];
      if (spare == T{}) continue;
      const bool has_spare = spare > T{};
      network.graph.arcs.push_back(has_spare ? Arc{network.source, place_[node]}
                                             : Arc{place_[node], network.sink});
      network.capacity.emplace_back(magnitude(spare));
      if (has_spare) needed += spare;
    }
    return {std::move(network), std::move(needed)};
  }

  /// Only rounding can leave all the nodes on a side whose level is open, and then it fails.
  bool divide(const Region& region, const std::vector<Node>& cut, Region& richer, Region& poorer) {
    const std::vector<bool> inside = marks_of(cut, static_cast<Node>(region.nodes.size() + 2));
    const auto is_rich = [&](Node node) { return inside[place_[node]]; };
    for (const Node node : region.nodes) (is_rich(node) ? richer : poorer).nodes.push_back(node);
    if ((richer.nodes.empty() && !poorer.level) || (poorer.nodes.empty() && !richer.level))
      return false;
    for (const ArcId arc : region.arcs) {
      const auto [tail, head] = graph_.arcs[arc];
      if (is_rich(tail) == is_rich(head)) {
        (is_rich(tail) ? richer : poorer).arcs.push_back(arc);
      } else if (is_rich(tail)) {
        result_.flow[arc] = capacity_[arc].value();
        balance_[tail] -= result_.flow[arc];
        balance_[head] += result_.flow[arc];
      } else {
        result_.flow[arc] = T{};
      }
    }
    return true;
  }

  FieldRun<T>& run_;
  const Digraph& graph_;
  const std::vector<Bound<T>>& capacity_;
  std::vector<T> balance_;  ///< With what the fixed arcs bring.
  std::vector<T> weight_;
  Range<T> range_;
  std::vector<Node> place_;      ///< Of a node in the region at hand.
  std::vector<Region> waiting_;  ///< The poorest is last.
  Levels<T> result_;
};

}  // namespace paraflow::detail
