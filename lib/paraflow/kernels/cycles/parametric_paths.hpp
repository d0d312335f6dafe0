/// The least ratio of a cycle, by parametric shortest paths (Young, Tarjan and Orlin 1991).
///
/// It keeps a tree of shortest paths under the lengths cost - λ time while λ rises. Each node is
/// due at the least λ at which an arc gives it a shorter path. The first such arc that closes a
/// cycle ends the run. With times of 1 there are O(n²) pivots, which look at O(nm) arcs in all.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/kernels/cycles/cycle_ratio.hpp"
#include "paraflow/kernels/paths/bellman_ford.hpp"
#include "paraflow/kernels/paths/event_queue.hpp"

namespace paraflow::detail {

template <OrderedRing T>
class ParametricPaths {
 public:
  ParametricPaths(const BasicTimedGraph<T>& timed, Tolerance tolerance, CycleProgress progress)
      : timed_(timed),
        graph_(timed.graph),
        incidence_(graph_),
        of_costs_(order_of_lengths<T>(timed, {T{}, T(1)}, tolerance)),
        of_times_(order_of_lengths<T>(timed, {T(1), T{}}, tolerance)),
        progress_(std::move(progress)),
        path_(graph_.node_count),
        last_arc_(path_.size()),
        next_arc_(path_.size()),
        queue_(path_.size()) {}

  BestCycle<T> solve() && {
    BestCycle<T> best{start_tree()};
    for (Node node = 0; node < graph_.node_count; ++node) renew(node);
    while (best.cycle.empty() && queue_.first()) best.cycle = pivot(next_arc_[*queue_.first()]);
    const CycleTotals<T> totals = totals_of(timed_, best.cycle);
    if (!best.cycle.empty()) progress_.on_better_cycle(best.cycle);
    if (totals.is_unbounded()) return best;
    for (const auto& [cost, time] : path_) {
      best.potentials.push_back(best.cycle.empty() ? cost : totals.length(cost, time));
      if (best.cycle.empty()) best.time_potentials.push_back(-time);
    }
    return best;
  }

 private:
  /// A path may start anywhere, and for a very low λ the shortest take no time. Returns a negative
  /// cycle of such arcs, if there is one.
  std::vector<ArcId> start_tree() {
    Digraph instant{graph_.node_count, {}};
    std::vector<T> costs;
    std::vector<ArcId> ids;
    for (ArcId arc = 0; arc < graph_.arc_count(); ++arc) {
      if (timed_.time[arc] != T{}) continue;
      instant.arcs.push_back(graph_.arcs[arc]);
      costs.push_back(timed_.cost[arc]);
      ids.push_back(arc);
    }
    auto [tree, steps] = bellman_ford(ArcLengths(instant, costs), of_costs_, CycleWatch::each_pass);
    std::vector<ArcId> cycle;
    for (const Step step : steps) cycle.push_back(ids[step.arc()]);
    for (Node node = 0; node < graph_.node_count && cycle.empty(); ++node) {
      path_[node].constant = *std::move(tree.distance[node]);
      if (const std::optional<Step> step = tree.last_step[node]) last_arc_[node] = ids[step->arc()];
    }
    return cycle;
  }

  /// What the path to the head would gain in cost and in time by ending with this arc.
  [[nodiscard]] Linear<T> change_by(ArcId arc) const {
    const auto [tail, head] = graph_.arcs[arc];
    return path_[tail] + Linear<T>{timed_.cost[arc], timed_.time[arc]} - path_[head];
  }

  /// Takes the arc as the next of its head, if it is due before `due`.
  bool offer(ArcId arc, std::optional<Ratio<T>>& due) {
    const auto [cost, time] = change_by(arc);
    if (of_times_.sign(time) != Sign::positive) return false;
    Ratio<T> own(cost, time);
    if (due && !(own < *due)) return false;
    due = std::move(own);
    next_arc_[graph_.arcs[arc].head] = arc;
    return true;
  }

  void renew(Node node) {
    std::optional<Ratio<T>> due;
    for (const Step step : incidence_.steps_from(node)) {
      if (!step.is_forward()) offer(step.arc(), due);
    }
    queue_.set(node, std::move(due));
  }

  /// Returns the cycle that the arc closes, if it does.
  std::vector<ArcId> pivot(ArcId arc) {
    stop_point();
    ++progress_.steps;
    const auto [tail, head] = graph_.arcs[arc];
    subtree_.assign(1, head);
    leaving_.clear();
    for (std::size_t next = 0; next < subtree_.size(); ++next) {
      if (subtree_[next] == tail) return cycle_closed_by(arc);
      for (const Step step : incidence_.steps_from(subtree_[next])) {
        if (!step.is_forward()) continue;
        const Node child = graph_.arcs[step.arc()].head;
        last_arc_[child] == step.arc() ? subtree_.push_back(child) : leaving_.push_back(step.arc());
      }
    }
    const Linear<T> change = change_by(arc);
    last_arc_[head] = arc;
    for (const Node node : subtree_) path_[node] += change;
    for (const Node node : subtree_) renew(node);
    for (const ArcId other : leaving_) {
      const Node node = graph_.arcs[other].head;
      if (auto due = queue_.due(node); offer(other, due)) queue_.set(node, std::move(due));
    }
    return {};
  }

  [[nodiscard]] std::vector<ArcId> cycle_closed_by(ArcId arc) const {
    std::vector<ArcId> cycle{arc};
    while (graph_.arcs[cycle.back()].tail != graph_.arcs[arc].head)
      cycle.push_back(*last_arc_[graph_.arcs[cycle.back()].tail]);
    std::ranges::reverse(cycle);
    return cycle;
  }

  const BasicTimedGraph<T>& timed_;
  const Digraph& graph_;
  Incidence incidence_;
  NaturalOrder<T> of_costs_;
  NaturalOrder<T> of_times_;
  CycleProgress progress_;
  std::vector<Linear<T>> path_;  ///< Its cost, and its time as the slope.
  std::vector<std::optional<ArcId>> last_arc_;
  std::vector<ArcId> next_arc_;  ///< That which makes the node due.
  EventQueue<T> queue_;
  std::vector<Node> subtree_;
  std::vector<ArcId> leaving_;
};

}  // namespace paraflow::detail
