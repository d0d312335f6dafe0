/// The lexicographically best shares, by divide and conquer on nested cuts (Fujishige 1980).
///
/// A *region* is the nodes between two cuts. Its sinks either share what reaches them in proportion
/// to their weights, or a minimum cut splits it into a richer region and a poorer one. The arcs
/// across that cut are then fixed, so each half is a smaller network of its own. For k distinct
/// ratios that takes 2k - 1 maximum flows, and those at one depth are together as large as one.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "paraflow/model/share.hpp"
#include "paraflow/problems/capacities/max_flows.hpp"

namespace paraflow::detail {

template <OrderedField T>
struct ShareLevels {
  std::vector<T> flow;
  std::map<Node, T> shares;
  std::vector<std::uint32_t> levels;  ///< For each node: its region, counted from the poorest.
};

template <OrderedField T>
class LevelSplitting {
 public:
  /// The network must be able to carry `supply`.
  LevelSplitting(FieldRun<T>& run, const BasicSharingNetwork<T>& network, const T& supply)
      : run_(run),
        network_(network),
        weight_(network.graph.node_count),
        balance_(weight_.size()),
        place_(weight_.size()),
        result_{std::vector<T>(network.graph.arc_count()),
                {},
                std::vector<std::uint32_t>(weight_.size())} {
    for (const auto& [node, weight] : network.sinks) weight_[node] = weight;
    balance_[network.source] = supply;
  }

  ShareLevels<T> split() && {
    Region all{std::vector<Node>(weight_.size()), std::vector<ArcId>(result_.flow.size())};
    std::iota(all.nodes.begin(), all.nodes.end(), Node{0});
    std::iota(all.arcs.begin(), all.arcs.end(), ArcId{0});
    waiting_.push_back(std::move(all));
    while (!waiting_.empty()) {
      const Region region = std::move(waiting_.back());
      waiting_.pop_back();
      work_on(region);
    }
    return std::move(result_);
  }

 private:
  struct Region {
    std::vector<Node> nodes;
    std::vector<ArcId> arcs;  ///< Those with both ends in it.
  };

  [[nodiscard]] bool is_sink(Node node) const { return weight_[node] != T{}; }

  void work_on(const Region& region) {
    T total{};
    T weight{};
    for (const Node node : region.nodes) {
      total += balance_[node];
      weight += weight_[node];
    }
    total = std::max(total, T{});
    const T level = total / weight;
    // Times the weight, whole amounts stay whole.
    const T scale = HasDenominators<Uncounted<T>> ? weight : T(1);
    const auto [network, needed] = at_level(region, level * scale, scale);
    MaxFlowResult<T> found = max_flow(run_, network);
    ++run_.stats.oracle_calls;
    if (run_.options.is_watched())
      run_.trace_row("level|short by", level, T((needed - found.value) / scale));
    if (run_.less(found.value, needed) && divide(region, found.cut)) return;
    for (std::size_t i = 0; i < region.arcs.size(); ++i) {
      if (found.flow[i] != T{}) result_.flow[region.arcs[i]] = found.flow[i] / scale;
    }
    for (const Node node : region.nodes) {
      if (is_sink(node)) result_.shares[node] = level * weight_[node];
      result_.levels[node] = level_count_;
    }
    ++level_count_;
  }

  /// The region with its amounts times `scale`, and the flow that would give each sink its part.
  std::pair<CapacityNetwork<T>, T> at_level(const Region& region, const T& scaled_level,
                                            const T& scale) {
    const auto count = static_cast<Node>(region.nodes.size());
    for (Node i = 0; i < count; ++i) place_[region.nodes[i]] = i;
    CapacityNetwork<T> network{{count + 2, {}}, {}, count, count + 1};
    for (const ArcId arc : region.arcs) {
      const auto [tail, head] = network_.graph.arcs[arc];
      network.graph.arcs.push_back({place_[tail], place_[head]});
      network.capacity.push_back(
          network_.capacity[arc].transform([&](const T& amount) { return T(amount * scale); }));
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

  /// Only rounding can leave a side without a sink, and then the region stays whole.
  bool divide(const Region& region, const std::vector<Node>& cut) {
    const std::vector<bool> inside = marks_of(cut, static_cast<Node>(region.nodes.size() + 2));
    const auto is_rich = [&](Node node) { return inside[place_[node]]; };
    Region richer;
    Region poorer;
    for (const Node node : region.nodes) (is_rich(node) ? richer : poorer).nodes.push_back(node);
    const auto has_sink = [this](const Region& side) {
      return std::ranges::any_of(side.nodes, [this](Node node) { return is_sink(node); });
    };
    if (!has_sink(richer) || !has_sink(poorer)) return false;
    for (const ArcId arc : region.arcs) {
      const auto [tail, head] = network_.graph.arcs[arc];
      if (is_rich(tail) == is_rich(head)) {
        (is_rich(tail) ? richer : poorer).arcs.push_back(arc);
      } else if (is_rich(tail)) {
        result_.flow[arc] = network_.capacity[arc].value();
        balance_[tail] -= result_.flow[arc];
        balance_[head] += result_.flow[arc];
      }
    }
    waiting_.push_back(std::move(richer));
    waiting_.push_back(std::move(poorer));
    return true;
  }

  FieldRun<T>& run_;
  const BasicSharingNetwork<T>& network_;
  std::vector<T> weight_;        ///< Zero for a node that is no sink.
  std::vector<T> balance_;       ///< What the supply and the fixed arcs bring to a node.
  std::vector<Node> place_;      ///< Of a node in the region at hand.
  std::vector<Region> waiting_;  ///< The poorest is last.
  std::uint32_t level_count_ = 0;
  ShareLevels<T> result_;
};

/// Puts the cuts that the levels stand for in their place, if `form` asks for that.
template <OrderedField T>
void apply_form(LevelProof form, BasicSharingAnswer<T>& answer) {
  constexpr std::uint64_t most_listed = 10'000;
  const std::uint64_t listed =
      std::accumulate(answer.levels.begin(), answer.levels.end(), std::uint64_t{0});
  if (form == LevelProof::levels || (form == LevelProof::by_size && listed > most_listed)) return;
  answer.level_cuts.resize(std::ranges::max(answer.levels));
  for (Node node = 0; node < answer.levels.size(); ++node) {
    for (std::uint32_t cut = 0; cut < answer.levels[node]; ++cut)
      answer.level_cuts[cut].push_back(node);
  }
  answer.levels.clear();
}

}  // namespace paraflow::detail
