/// Shortest paths for lengths that are not negative (Dijkstra 1959).
///
/// Needs an additive group and an order. With the Fibonacci heap it makes O(m + n log n)
/// comparisons (Fredman and Tarjan 1984), which is the bound that Katoh assumes.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

#include "paraflow/kernels/node_heap.hpp"
#include "paraflow/kernels/paths.hpp"
#include "paraflow/number/order.hpp"

namespace paraflow {

/// The algorithm one node at a time, for callers that stop early or start from many nodes.
template <LengthGraph G, Order<typename G::Length> O>
class DijkstraSearch {
 public:
  using Length = typename G::Length;

  DijkstraSearch(const G& view, O& order, HeapKind heap = HeapKind::fibonacci)
      : view_(&view),
        order_(&order),
        tree_(view.graph().node_count),
        settled_(view.graph().node_count),
        heap_(NodeHeap::create(heap, view.graph().node_count, [this](Node a, Node b) {
          return is_less(*tree_.distance[a], *tree_.distance[b], *order_);
        })) {}
  DijkstraSearch(const DijkstraSearch&) = delete;
  DijkstraSearch& operator=(const DijkstraSearch&) = delete;
  ~DijkstraSearch() = default;

  void add_source(Node node) { offer(node, Length{}, std::nullopt); }

  /// Settles the nearest node that is not yet settled, if one is within reach.
  std::optional<Node> settle_next() {
    if (unscanned_) scan(*unscanned_);
    unscanned_.reset();
    if (heap_->empty()) return std::nullopt;
    unscanned_ = heap_->pop();
    settled_[*unscanned_] = true;
    return unscanned_;
  }

  [[nodiscard]] const Length& distance(Node settled) const { return *tree_.distance[settled]; }

  /// The tree of the settled nodes.
  PathTree<Length> finish() && {
    for (Node node = 0; node < view_->graph().node_count; ++node) {
      if (settled_[node]) continue;
      tree_.distance[node].reset();
      tree_.last_step[node].reset();
    }
    return std::move(tree_);
  }

 private:
  void scan(Node node) {
    for (const Step step : view_->steps_from(node)) {
      const Node next = step.to(view_->graph());
      if (settled_[next] || !view_->is_open(step)) continue;
      offer(next, view_->length(step) + distance(node), step);
    }
  }

  void offer(Node node, Length distance, std::optional<Step> step) {
    std::optional<Length>& label = tree_.distance[node];
    const bool is_queued = label.has_value();
    if (is_queued && !is_less(distance, *label, *order_)) return;
    label = std::move(distance);
    tree_.last_step[node] = step;
    if (is_queued) {
      heap_->promote(node);
    } else {
      heap_->push(node);
    }
  }

  const G* view_;
  O* order_;
  PathTree<Length> tree_;
  std::vector<bool> settled_;
  std::unique_ptr<NodeHeap> heap_;
  std::optional<Node> unscanned_;  ///< Scanning waits, since the caller may stop at this node.
};

/// The shortest paths from `source` to every node within reach.
template <LengthGraph G, Order<typename G::Length> O>
PathTree<typename G::Length> dijkstra(const G& view, Node source, O& order,
                                      HeapKind heap = HeapKind::fibonacci) {
  DijkstraSearch search(view, order, heap);
  search.add_source(source);
  while (search.settle_next()) {
  }
  return std::move(search).finish();
}

/// Dijkstra as a `RouteFinder`. It stops as soon as no exit can be better.
struct DijkstraRoutes {
  HeapKind heap = HeapKind::fibonacci;

  template <LengthGraph G, class Length = typename G::Length, Order<Length> O>
  Route<Length> operator()(const G& view, Node source, std::span<const Exit<Length>> exits,
                           O& order) const {
    std::size_t cheapest = 0;
    for (std::size_t i = 1; i < exits.size(); ++i) {
      if (is_less(exits[i].toll, exits[cheapest].toll, order)) cheapest = i;
    }
    DijkstraSearch search(view, order, heap);
    search.add_source(source);
    std::optional<Length> horizon;
    std::size_t best = 0;
    while (const auto node = search.settle_next()) {
      const Length& distance = search.distance(*node);
      if (horizon && !is_less(distance, *horizon, order)) {
        Route<Length> route{best, std::move(*horizon), std::move(search).finish()};
        route.tree.distance[*node].reset();
        route.tree.last_step[*node].reset();
        return route;
      }
      if (*node == exits[cheapest].node) return {cheapest, distance, std::move(search).finish()};
      for (std::size_t i = 0; i < exits.size(); ++i) {
        if (exits[i].node != *node) continue;
        Length through = distance + exits[i].toll - exits[cheapest].toll;
        if (horizon && !is_less(through, *horizon, order)) continue;
        horizon = std::move(through);
        best = i;
      }
    }
    if (!horizon) throw std::logic_error("no exit is within reach");
    return {best, std::move(*horizon), std::move(search).finish()};
  }
};

}  // namespace paraflow
