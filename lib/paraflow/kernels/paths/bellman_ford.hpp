/// Shortest paths for lengths of any sign, or a cycle of negative length (Bellman, Ford).
///
/// Needs an additive group and an order. Makes at most n passes over the arcs, so O(nm)
/// comparisons, and no label exceeds nm times the largest length in magnitude.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "paraflow/kernels/paths/paths.hpp"
#include "paraflow/model/common/stop.hpp"
#include "paraflow/number/order.hpp"

namespace paraflow {

template <AdditiveGroup Length>
struct PathsOrCycle {
  PathTree<Length> tree;             ///< Meaningless if there is a cycle.
  std::vector<Step> negative_cycle;  ///< In the order of travel; empty if there is none.
};

/// When to look for a negative cycle. To look often compares no lengths, and may save most passes.
enum class CycleWatch : std::uint8_t { at_end, each_pass };

namespace detail {

/// A node on a cycle of last steps. Such a cycle is negative.
template <AdditiveGroup Length>
std::optional<Node> find_cycle(const PathTree<Length>& tree, const Digraph& graph) {
  std::vector<Node> walk(graph.node_count);  // The last that has come by, counted from 1.
  for (Node start = 0; start < graph.node_count; ++start) {
    Node node = start;
    for (; walk[node] == 0 && tree.last_step[node]; node = tree.last_step[node]->from(graph))
      walk[node] = start + 1;
    if (walk[node] == start + 1) return node;
  }
  return std::nullopt;
}

/// A label that still falls in pass n hangs from a cycle of last steps, at most n steps back.
template <AdditiveGroup Length>
std::vector<Step> cycle_behind(Node node, const PathTree<Length>& tree, const Digraph& graph) {
  for (Node i = 0; i < graph.node_count; ++i) node = tree.last_step[node].value().from(graph);
  std::vector<Step> cycle;
  Node walker = node;
  do {
    cycle.push_back(tree.last_step[walker].value());
    walker = cycle.back().from(graph);
  } while (walker != node);
  std::ranges::reverse(cycle);
  return cycle;
}

}  // namespace detail

/// Distances from the nearest of `sources`, or a negative cycle that they reach.
template <LengthGraph G, Order<typename G::Length> O>
PathsOrCycle<typename G::Length> bellman_ford(const G& view, std::span<const Node> sources,
                                              O& order, CycleWatch watch = CycleWatch::at_end) {
  using Length = typename G::Length;
  const Digraph& graph = view.graph();
  PathTree<Length> tree(graph.node_count);
  std::vector<Node> current(sources.begin(), sources.end());
  std::vector<bool> waiting(graph.node_count);
  for (const Node source : sources) {
    tree.distance[source] = Length{};
    waiting[source] = true;
  }
  std::size_t scans = 0;  // A look at all the nodes waits until it costs no more than these.
  for (Node pass = 0; pass < graph.node_count && !current.empty(); ++pass) {
    std::vector<Node> next_pass;
    stop_point();
    for (const Node node : current) {
      waiting[node] = false;
      for (const Step step : view.steps_from(node)) {
        if (!view.is_open(step)) continue;
        const Node next = step.to(graph);
        Length distance = view.length(step) + *tree.distance[node];
        if (tree.distance[next] && !is_less(distance, *tree.distance[next], order)) continue;
        tree.distance[next] = std::move(distance);
        tree.last_step[next] = step;
        if (!waiting[next]) next_pass.push_back(next);
        waiting[next] = true;
      }
    }
    scans += std::exchange(current, std::move(next_pass)).size();
    if (watch == CycleWatch::at_end || scans < graph.node_count) continue;
    scans = 0;
    if (const std::optional<Node> node = detail::find_cycle(tree, graph)) {
      current = {*node};
      break;
    }
  }
  if (current.empty()) return {std::move(tree), {}};
  std::vector<Step> cycle = detail::cycle_behind(current.front(), tree, graph);
  return {std::move(tree), std::move(cycle)};
}

/// Starts from every node at once. The distances are then potentials under which no open step has
/// a negative reduced length, and any negative cycle is found.
template <LengthGraph G, Order<typename G::Length> O>
PathsOrCycle<typename G::Length> bellman_ford(const G& view, O& order,
                                              CycleWatch watch = CycleWatch::at_end) {
  std::vector<Node> all(view.graph().node_count);
  std::iota(all.begin(), all.end(), Node{0});
  return bellman_ford(view, all, order, watch);
}

}  // namespace paraflow
