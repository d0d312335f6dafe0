/// The least ratio of a cycle, by policy iteration (Howard 1960; Dasdan 2004).
///
/// A *policy* gives each node one arc into it, and its best cycle sets λ. A node's *label* is the
/// shortest path to it along the policy, under the lengths cost - λ time. A pass over the arcs
/// gives each node any arc that lowers its label. When none does, the labels prove that no cycle is
/// better.
///
/// The usual form measures all labels from the best cycle. Here a path may start anywhere, so the
/// graph need not be connected, and news need not cross it. A pass takes O(m) steps, and λ falls
/// within n passes. No polynomial bound on the number of its values is known.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "paraflow/kernels/cycles/cycle_ratio.hpp"
#include "paraflow/model/common/stop.hpp"

namespace paraflow::detail {

template <OrderedRing T>
class Howard {
 public:
  /// At first each node has its cheapest arc.
  Howard(const BasicTimedGraph<T>& timed, Tolerance tolerance, const CycleProgress& progress)
      : timed_(timed), tolerance_(tolerance), progress_(progress), policy_(timed.graph.node_count) {
    sequence_.reserve(2 * policy_.size());
    for (ArcId arc = 0; arc < timed.graph.arc_count(); ++arc) {
      const Choice& own = policy_[timed.graph.arcs[arc].head];
      if (!own.has_arc || timed.cost[arc] < own.cost) choose(arc);
    }
  }

  BestCycle<T> solve() && {
    settle_from({T(1), T{}});  // An infinite λ, under which each cycle that takes time is negative.
    if (best_.cycle.empty()) {
      best_.time_potentials = std::move(label_);
      settle_from({T{}, T(1)});
    }
    if (!best_.cycle.empty()) best_.time_potentials.clear();
    if (!lambda_.is_unbounded()) best_.potentials = std::move(label_);
    return std::move(best_);
  }

 private:
  /// It has a copy of the arc, so that a walk along the policy reads nothing else.
  struct Choice {
    T cost{};
    T time{};
    Node parent = 0;
    ArcId arc = 0;
    Node walk = 0;  ///< The first of `follow_policy` that came by, counted from 1.
    bool has_arc = false;
  };

  void choose(ArcId arc) {
    const auto [tail, head] = timed_.graph.arcs[arc];
    policy_[head] = {timed_.cost[arc], timed_.time[arc], tail, arc, 0, true};
  }

  void settle_from(CycleTotals<T> start) {
    set_lambda(std::move(start));
    do {
      stop_point();
      follow_policy();
      if (lambda_.is_unbounded()) return;
      label_.assign(policy_.size(), T{});
      for (const Node node : sequence_) {
        const Choice& own = policy_[node];
        label_[node] = std::min<T>(label_[own.parent] + lambda_.length(own.cost, own.time), T{});
      }
      if (passes_++ > policy_.size() + 1) throw PrecisionError("rounding stalls policy iteration");
    } while (improve());
  }

  void set_lambda(CycleTotals<T> totals) {
    lambda_ = std::move(totals);
    order_ = order_of_lengths(timed_, lambda_, tolerance_);
    passes_ = 0;
  }

  /// Lists the nodes that have an arc, each after its parent, and goes round each cycle twice.
  void follow_policy() {
    sequence_.clear();
    for (Choice& own : policy_) own.walk = 0;
    bool has_lowered = false;
    for (Node start = 0; start < policy_.size(); ++start) {
      const auto known = std::ssize(sequence_);
      Node node = start;
      for (; policy_[node].walk == 0 && policy_[node].has_arc; node = policy_[node].parent)
        policy_[sequence_.emplace_back(node)].walk = start + 1;
      if (policy_[node].walk == start + 1) has_lowered |= close_cycle(node);
      std::reverse(sequence_.begin() + known, sequence_.end());
    }
    if (has_lowered) progress_.on_better_cycle(best_.cycle);
  }

  /// Lists the cycle through `start` once more, and takes it as the best if it is.
  bool close_cycle(Node start) {
    const std::size_t known = sequence_.size();
    CycleTotals<T> totals;
    for (Node node = start; sequence_.size() == known || node != start;
         node = policy_[node].parent) {
      totals.cost += policy_[node].cost;
      totals.time += policy_[sequence_.emplace_back(node)].time;
    }
    if (order_.sign(lambda_.length(totals.cost, totals.time)) != Sign::negative) return false;
    set_lambda(std::move(totals));
    best_.cycle.assign(sequence_.rbegin(), sequence_.rend() - static_cast<std::ptrdiff_t>(known));
    for (ArcId& item : best_.cycle) item = policy_[item].arc;
    return true;
  }

  /// Returns whether the policy has changed. The passes go forwards and backwards in turn.
  bool improve() {
    const ArcId count = timed_.graph.arc_count();
    const bool is_backwards = ++progress_.steps % 2 == 0;
    const CycleTotals<T> lambda = lambda_;
    bool has_changed = false;
    for (ArcId i = 0; i < count; ++i) {
      const ArcId arc = is_backwards ? count - 1 - i : i;
      const auto [tail, head] = timed_.graph.arcs[arc];
      T label = label_[tail] + lambda.length(timed_.cost[arc], timed_.time[arc]);
      if (!is_less(label, label_[head], order_)) continue;
      label_[head] = std::move(label);
      choose(arc);
      has_changed = true;
    }
    return has_changed;
  }

  const BasicTimedGraph<T>& timed_;
  Tolerance tolerance_;
  const CycleProgress& progress_;
  std::vector<Choice> policy_;
  std::vector<Node> sequence_;
  std::vector<T> label_;
  CycleTotals<T> lambda_;
  NaturalOrder<T> order_;
  std::size_t passes_ = 0;  ///< Since λ last fell.
  BestCycle<T> best_;
};

}  // namespace paraflow::detail
