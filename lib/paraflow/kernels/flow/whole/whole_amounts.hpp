/// A whole flow between finite bounds. Each change to either can be undone.
#pragma once

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

#include "paraflow/model/common/network.hpp"

namespace paraflow::detail {

template <OrderedRing T>
class WholeAmounts {
 public:
  /// After the network's arcs comes one from each node to an extra root, with the bounds 0.
  WholeAmounts(const Network<T>& network, const std::vector<T>& flow)
      : graph(network.graph), costs(graph.arcs.size() + graph.node_count), arcs_(costs.size()) {
    for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
      costs[arc] = {network.costs[0][arc], network.costs[1][arc]};
      arcs_[arc] = {
          flow[arc],
          {network.upper[arc].value() - flow[arc], flow[arc] - network.lower[arc].value()}};
    }
    for (Node node = 0; node < graph.node_count; ++node)
      graph.arcs.push_back({node, graph.node_count});
  }

  [[nodiscard]] const T& flow(ArcId arc) const { return arcs_[arc].flow; }
  /// Without the extra arcs.
  [[nodiscard]] std::vector<T> flows() const {
    std::vector<T> all(arcs_.size() - graph.node_count);
    for (std::size_t arc = 0; arc < all.size(); ++arc) all[arc] = arcs_[arc].flow;
    return all;
  }
  /// How much more can go that way.
  [[nodiscard]] const T& room(Step step) const { return arcs_[step.arc()].room[step.index() % 2]; }

  void send(Step step, const T& amount) {
    State& state = change(step.arc());
    state.flow += step.is_forward() ? amount : T(-amount);
    state.room[step.index() % 2] -= amount;
    state.room[1 - step.index() % 2] += amount;
  }
  /// Moves a bound inwards, so that no more can go that way.
  void block(Step step) { change(step.arc()).room[step.index() % 2] = T{}; }

  [[nodiscard]] std::size_t mark() const { return trail_.size(); }
  void undo_to(std::size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back())
      arcs_[trail_.back().first] = std::move(trail_.back().second);
  }

  Digraph graph;
  std::vector<std::array<T, 2>> costs;

 private:
  struct State {
    T flow{};
    std::array<T, 2> room{};  ///< Along the arc, and against it.
  };

  State& change(ArcId arc) {
    trail_.emplace_back(arc, arcs_[arc]);
    return arcs_[arc];
  }

  std::vector<State> arcs_;
  std::vector<std::pair<ArcId, State>> trail_;
};

}  // namespace paraflow::detail
