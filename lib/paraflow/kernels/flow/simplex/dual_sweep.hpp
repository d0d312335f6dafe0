/// Follows a flow of least cost while supplies and bounds move with λ, by dual pivots.
///
/// An arc outside the tree stays at its bound, so the flow on each tree arc is linear in λ. The
/// first that meets a bound leaves the tree. Of the arcs that can take over across its cut, the one
/// of least reduced cost enters. Both ties go to the lowest arc, so the pivots cannot cycle (Bland
/// 1977). Each part of the first forest hangs from an extra root, by an arc with the bounds 0.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/kernels/flow/simplex/spanning_tree.hpp"
#include "paraflow/kernels/paths/event_queue.hpp"
#include "paraflow/kernels/tree/disjoint_sets.hpp"
#include "paraflow/model/value_curve.hpp"

namespace paraflow::detail {

template <OrderedField T>
class DualSweep {
 public:
  /// For amounts of flow and their rates, and for costs.
  struct Orders {
    NaturalOrder<T> amounts;
    NaturalOrder<T> costs;
  };

  /// Starts from a basic optimum at λ, with its potentials. The network must outlive it.
  DualSweep(const BasicMovingNetwork<T>& network, const T& lambda, const std::vector<T>& optimum,
            std::vector<T> dual, Orders orders)
      : potentials(std::move(dual)),
        network_(network),
        graph_(network.graph()),
        incidence_(graph_),
        orders_(orders),
        may_enter_(2 * graph_.arcs.size()),
        side_(graph_.node_count),
        tree_(start(lambda, optimum)),
        events_(flow.size()) {
    std::vector<Linear<T>> excess(graph_.node_count + 1);
    for (Node node = 0; node < graph_.node_count; ++node) excess[node] = network.supply(node);
    for (ArcId arc = 0; arc < graph_.arc_count(); ++arc) {
      excess[graph_.arcs[arc].tail] -= flow[arc];
      excess[graph_.arcs[arc].head] += flow[arc];
      cost += network.cost(arc) * flow[arc];
    }
    for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) {
      send(tree_.step_up(*node), excess[*node]);
      excess[tree_.parent(*node)] += excess[*node];
    }
  }

  /// The λ at which the next pivot is due.
  [[nodiscard]] Bound<T> next_break() const {
    if (!events_.first()) return Bound<T>::infinity();
    return events_.due(*events_.first())->value().transform([](const FieldOf<T>& lambda) {
      return number_cast<T>(lambda);
    });
  }

  /// Makes it. If no arc can enter, it returns nodes whose supply cannot leave them beyond that λ.
  std::optional<std::vector<Node>> pivot() {
    const ArcId leaving = *events_.first();
    const bool is_at_upper = *bound_met(leaving);
    const Node top = leaving >= graph_.arc_count() ? leaving - graph_.arc_count() : below(leaving);
    // Whether more must leave the subtree than the leaving arc can take.
    const bool sends = tree_.step_up(top).is_forward() == is_at_upper;
    const bool is_subtree = list_smaller_side(top);
    const auto [entering, reduced] = choose_entering(sends == is_subtree);
    if (!entering) return sending_side(sends);
    const Linear<T> surplus = flow[leaving] - (is_at_upper ? upper_ : lower_)[leaving].value();
    const Linear<T> amount = is_at_upper ? surplus : -surplus;
    tree_.find_stems({entering->to(graph_), entering->from(graph_)});
    send(*entering, amount);
    for (const Node node : tree_.stem(0)) send(tree_.step_up(node), amount);
    for (const Node node : tree_.stem(1)) send(tree_.step_up(node).reversed(), amount);
    const std::span<const Node> stem = tree_.stem(sends ? 1 : 0);
    tree_.exchange(sends ? 1 : 0,
                   static_cast<std::size_t>(std::ranges::find(stem, top) - stem.begin()),
                   sends ? entering->to(graph_) : entering->from(graph_),
                   sends ? *entering : entering->reversed());
    may_enter_[entering->index()] = may_enter_[entering->reversed().index()] = false;
    rest_at(leaving, is_at_upper);
    events_.set(leaving, std::nullopt);
    const T shift = sends == is_subtree ? T(-reduced) : reduced;
    for (std::size_t i = 0; i < nodes_.size() && shift != T{}; ++i)
      potentials[nodes_[i]] += shifts.emplace_back(nodes_[i], shift).value;
    return std::nullopt;
  }

  /// From now on λ stands for -λ.
  void turn_round() {
    const auto turned = [](const Linear<T>& line) { return Linear<T>{line.constant, -line.slope}; };
    for (std::size_t arc = 0; arc < flow.size(); ++arc) {
      flow[arc] = turned(flow[arc]);
      lower_[arc] = lower_[arc].transform(turned);
      upper_[arc] = upper_[arc].transform(turned);
    }
    cost = turned(cost);
    for (Node node = 0; node < graph_.node_count; ++node) renew(tree_.step_up(node).arc());
  }

  std::vector<Linear<T>> flow;  ///< With the extra arcs at the end.
  std::vector<T> potentials;
  Linear<T> cost;
  /// What has been added to the rates of the flow, and to the potentials. The caller empties them.
  SparseVector<T> steps;
  SparseVector<T> shifts;

 private:
  /// The arcs that are strictly between their bounds make a forest. This leaves its nodes in
  /// `nodes_`, each after its parent.
  SpanningTree start(const T& lambda, const std::vector<T>& optimum) {
    const Node count = graph_.node_count;
    flow.resize(graph_.arcs.size() + count);
    lower_.resize(flow.size());
    upper_.resize(flow.size());
    std::vector<bool> is_basic(graph_.arcs.size());
    DisjointSets parts(count);
    for (ArcId arc = 0; arc < graph_.arc_count(); ++arc) {
      lower_[arc] = network_.lower(arc);
      upper_[arc] = network_.upper(arc);
      const auto is_at = [&](const Bound<Linear<T>>& bound) {
        return bound.is_finite() &&
               orders_.amounts.compare(bound.value().at(lambda), optimum[arc]) == Sign::zero;
      };
      const auto [tail, head] = graph_.arcs[arc];
      if (is_at(lower_[arc]) || is_at(upper_[arc])) {
        const bool gains = orders_.costs.sign(reduced_cost(Step::along(arc))) == Sign::negative;
        rest_at(arc, is_at(upper_[arc]) && (gains || !is_at(lower_[arc])));
      } else if (!lower_[arc].is_finite() && !upper_[arc].is_finite() && optimum[arc] == T{}) {
        may_enter_[Step::along(arc).index()] = may_enter_[Step::against(arc).index()] = true;
      } else {
        if (parts.find(tail) == parts.find(head)) throw PrecisionError("rounding blurs the basis");
        parts.join(tail, head);
        is_basic[arc] = true;
      }
    }
    std::vector<Step> steps_up(count);
    std::vector<Node> parents(count);
    std::vector<bool> is_seen(count);
    const auto hang = [&](Node node, Node parent, Step step_up) {
      if (is_seen[node]) return;
      is_seen[node] = true;
      std::tie(parents[node], steps_up[node]) = std::pair(parent, step_up);
      nodes_.push_back(node);
    };
    for (Node top = 0, next = 0; top < count; ++top) {
      for (hang(top, count, Step::along(graph_.arc_count() + top)); next < nodes_.size(); ++next) {
        for (const Step step : incidence_.steps_from(nodes_[next])) {
          if (is_basic[step.arc()]) hang(step.to(graph_), nodes_[next], step.reversed());
        }
      }
    }
    return {std::move(steps_up), parents, nodes_};
  }

  [[nodiscard]] T reduced_cost(Step step) const {
    const auto [tail, head] = graph_.arcs[step.arc()];
    const T reduced = network_.cost(step.arc()) + potentials[tail] - potentials[head];
    return step.is_forward() ? reduced : T(-reduced);
  }

  /// The end of a tree arc that is further from the root.
  [[nodiscard]] Node below(ArcId arc) const {
    const auto [tail, head] = graph_.arcs[arc];
    return tree_.step_up(tail).arc() == arc ? tail : head;
  }

  /// An arc whose two bounds are the same for all λ never enters.
  void rest_at(ArcId arc, bool is_upper) {
    flow[arc] = (is_upper ? upper_ : lower_)[arc].value();
    if (lower_[arc] != upper_[arc])
      may_enter_[(is_upper ? Step::against(arc) : Step::along(arc)).index()] = true;
  }

  void send(Step step, const Linear<T>& amount) {
    const Linear<T> change = step.is_forward() ? amount : -amount;
    flow[step.arc()] += change;
    renew(step.arc());
    if (step.arc() >= graph_.arc_count()) return;
    steps.push_back({step.arc(), change.slope});
    cost += network_.cost(step.arc()) * change;
  }

  /// Where the flow meets one of its bounds, if it moves towards it.
  [[nodiscard]] std::optional<Ratio<T>> meeting(ArcId arc, bool with_upper) const {
    const Bound<Linear<T>>& bound = (with_upper ? upper_ : lower_)[arc];
    const Sign towards = with_upper ? Sign::positive : Sign::negative;
    if (!bound.is_finite() ||
        orders_.amounts.compare(flow[arc].slope, bound.value().slope) != towards)
      return std::nullopt;
    return Ratio<T>::root_of(flow[arc] - bound.value());
  }
  /// Whether the first that it meets is the upper one.
  [[nodiscard]] std::optional<bool> bound_met(ArcId arc) const {
    const std::optional<Ratio<T>> low = meeting(arc, false);
    const std::optional<Ratio<T>> high = meeting(arc, true);
    if (!low && !high) return std::nullopt;
    return !low || (high && *high < *low);
  }
  void renew(ArcId arc) {
    const std::optional<bool> is_upper = bound_met(arc);
    events_.set(arc, is_upper ? meeting(arc, *is_upper) : std::nullopt);
  }

  /// Marks the subtree, and puts either its nodes or all the others into `nodes_`. Returns which.
  bool list_smaller_side(Node top) {
    ++stamp_;
    nodes_.clear();
    tree_.for_subtree(top, [this](Node node) { side_[nodes_.emplace_back(node)] = stamp_; });
    if (2 * nodes_.size() <= graph_.node_count) return true;
    nodes_ = sending_side(false);
    return false;
  }

  [[nodiscard]] std::vector<Node> sending_side(bool is_subtree) const {
    std::vector<Node> nodes;
    for (Node node = 0; node < graph_.node_count; ++node) {
      if ((side_[node] == stamp_) == is_subtree) nodes.push_back(node);
    }
    return nodes;
  }

  /// Among the steps out of `nodes_`, or else into them. Gives the reduced cost too.
  [[nodiscard]] std::pair<std::optional<Step>, T> choose_entering(bool outwards) const {
    std::optional<Step> best;
    T least{};
    for (const Node node : nodes_) {
      for (const Step away : incidence_.steps_from(node)) {
        const Step step = outwards ? away : away.reversed();
        if (!may_enter_[step.index()] ||
            (side_[away.to(graph_)] == stamp_) == (side_[node] == stamp_))
          continue;
        T reduced = reduced_cost(step);
        const Sign sign = best ? orders_.costs.compare(reduced, least) : Sign::negative;
        if (sign == Sign::negative || (sign == Sign::zero && step.arc() < best->arc()))
          std::tie(best, least) = std::pair(step, std::move(reduced));
      }
    }
    return {best, std::move(least)};
  }

  const BasicMovingNetwork<T>& network_;
  const Digraph& graph_;
  Incidence incidence_;
  Orders orders_;
  std::vector<Bound<Linear<T>>> lower_;
  std::vector<Bound<Linear<T>>> upper_;
  std::vector<bool> may_enter_;      ///< By the index of a step.
  std::vector<std::uint64_t> side_;  ///< It is `stamp_` in the subtree of the leaving arc.
  std::uint64_t stamp_ = 0;
  std::vector<Node> nodes_;
  SpanningTree tree_;
  EventQueue<T> events_;  ///< Of the tree arcs.
};

}  // namespace paraflow::detail
