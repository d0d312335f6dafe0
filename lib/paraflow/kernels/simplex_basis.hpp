/// A basic flow of the network simplex, and the pivot that changes it. It knows no costs.
///
/// The tree is strongly feasible: every node can send more flow up to the root. Cunningham's rule
/// for the leaving arc keeps it so, and then no choice of entering arcs can cycle.
///
/// Each node has an artificial arc to or from an extra root, numbered after the real arcs. One that
/// has left the tree never returns. Once none carries flow, those still in the tree all point to
/// the root, so none can carry flow again. That is why they need no large cost.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "paraflow/kernels/min_cost.hpp"
#include "paraflow/kernels/spanning_tree.hpp"

namespace paraflow::detail {

/// The value is the direction in which the arc's flow may move.
enum class ArcState : std::int8_t { at_capacity = -1, in_tree = 0, at_zero = 1 };

enum class PivotKind : std::uint8_t { exchange, bound_flip, unbounded };

template <OrderedRing Flow>
struct Pivot {
  PivotKind kind = PivotKind::unbounded;
  Flow amount{};       ///< Sent round the cycle.
  Node moved_top = 0;  ///< After an exchange, the top of the subtree whose potentials change.
};

template <OrderedRing Flow>
class SimplexBasis {
 public:
  explicit SimplexBasis(const Transshipment<Flow>& network)
      : form_(network),
        state_(form_.graph.arc_count(), ArcState::at_zero),
        flow_(form_.graph.arc_count()),
        tree_(add_artificial_arcs()) {}

  [[nodiscard]] const StandardForm<Flow>& form() const { return form_; }
  [[nodiscard]] const Digraph& graph() const { return form_.graph; }
  [[nodiscard]] const SpanningTree& tree() const { return tree_; }
  /// The real arcs only.
  [[nodiscard]] ArcId arc_count() const { return form_.graph.arc_count(); }
  [[nodiscard]] bool is_artificial(Step step) const { return step.arc() >= arc_count(); }
  [[nodiscard]] ArcState state(ArcId arc) const { return state_[arc]; }
  /// Of the standard form, with the artificial arcs at the end.
  [[nodiscard]] const std::vector<Flow>& flow() const { return flow_; }

  /// The way in which an arc outside the tree can take a change of flow.
  [[nodiscard]] Step entering_step(ArcId arc) const {
    return state_[arc] == ArcState::at_zero ? Step::along(arc) : Step::against(arc);
  }

  /// The potentials under which the tree's arcs cost nothing, with the root's zero at the end.
  template <AdditiveGroup Cost>
  [[nodiscard]] std::vector<Cost> potentials(const std::vector<Cost>& costs,
                                             const Cost& artificial_cost) const {
    std::vector<Cost> potential(graph().node_count + 1);
    tree_.for_subtree(tree_.root(), [&](Node node) {
      if (node == tree_.root()) return;
      const Step up = tree_.step_up(node);
      const Cost& cost = is_artificial(up) ? artificial_cost : costs[up.arc()];
      const Cost& above = potential[tree_.parent(node)];
      potential[node] = up.is_forward() ? above - cost : above + cost;
    });
    return potential;
  }

  /// The cycle that `arc` closes with the tree, in no particular order.
  [[nodiscard]] std::vector<Step> cycle_of(ArcId arc) const {
    std::vector<Step> cycle{entering_step(arc)};
    const Node from = cycle.front().from(graph());
    const Node to = cycle.front().to(graph());
    const Node apex = tree_.apex(from, to);
    for (Node node = to; node != apex; node = tree_.parent(node)) {
      cycle.push_back(tree_.step_up(node));
    }
    for (Node node = from; node != apex; node = tree_.parent(node)) {
      cycle.push_back(tree_.step_up(node).reversed());
    }
    return cycle;
  }

  /// For the end of phase one. It changes nothing unless rounding has left a trace of flow.
  void empty_artificial_arcs() {
    for (Node node = 0; node < graph().node_count; ++node) {
      flow_[arc_count() + node] = Flow{};
      if (is_artificial(tree_.step_up(node))) {
        tree_.set_step_up(node, Step::along(arc_count() + node));
      }
    }
  }

  /// Sends all the flow that fits round the cycle of `arc`. If there is no limit, changes nothing.
  Pivot<Flow> pivot(ArcId arc) {
    const Step entering = entering_step(arc);
    const Node from = entering.from(graph());
    const Node to = entering.to(graph());
    const Node apex = tree_.apex(from, to);
    const Blocking blocking = find_blocking(entering, apex);
    if (!blocking.room) return {};
    const Flow& amount = *blocking.room;
    if (amount > Flow{}) {
      send(entering, amount);
      for (Node node = to; node != apex; node = tree_.parent(node)) {
        send(tree_.step_up(node), amount);
      }
      for (Node node = from; node != apex; node = tree_.parent(node)) {
        send(tree_.step_up(node).reversed(), amount);
      }
    }
    saturate(blocking.step);
    if (blocking.step == entering) return {PivotKind::bound_flip, amount};
    state_[arc] = ArcState::in_tree;
    const Step up = blocking.is_after_entering ? entering.reversed() : entering;
    tree_.exchange(blocking.below, up.from(graph()), up.to(graph()), up);
    return {PivotKind::exchange, amount, up.from(graph())};
  }

 private:
  struct Blocking {
    std::optional<Flow> room;
    Step step;
    Node below = 0;  ///< The lower end of the step's tree arc.
    bool is_after_entering = false;
  };

  std::vector<Step> add_artificial_arcs() {
    std::vector<Step> steps_up;
    for (const Flow& supply : form_.supply) {
      const auto arc = static_cast<ArcId>(flow_.size());
      const bool is_demand = supply < Flow{};
      steps_up.push_back(is_demand ? Step::against(arc) : Step::along(arc));
      flow_.push_back(is_demand ? -supply : supply);
    }
    return steps_up;
  }

  /// Of the steps with the least room, the last one met on going round the cycle from its apex.
  [[nodiscard]] Blocking find_blocking(Step entering, Node apex) const {
    Blocking best{room(entering), entering};
    for (Node node = entering.from(graph()); node != apex; node = tree_.parent(node)) {
      const Step step = tree_.step_up(node).reversed();
      auto space = room(step);
      if (space && (!best.room || *space < *best.room)) {
        best = {std::move(space), step, node, false};
      }
    }
    for (Node node = entering.to(graph()); node != apex; node = tree_.parent(node)) {
      const Step step = tree_.step_up(node);
      auto space = room(step);
      if (space && (!best.room || *space <= *best.room)) {
        best = {std::move(space), step, node, true};
      }
    }
    return best;
  }

  /// Empty if there is no limit.
  [[nodiscard]] std::optional<Flow> room(Step step) const {
    if (!step.is_forward()) return flow_[step.arc()];
    if (is_artificial(step) || !form_.capacity[step.arc()].is_finite()) return std::nullopt;
    return form_.capacity[step.arc()].value() - flow_[step.arc()];
  }

  void send(Step step, const Flow& amount) {
    if (step.is_forward()) {
      flow_[step.arc()] += amount;
    } else {
      flow_[step.arc()] -= amount;
    }
  }

  /// Assigning the bound matters only to numbers that round.
  void saturate(Step step) {
    const ArcId arc = step.arc();
    flow_[arc] = step.is_forward() ? form_.capacity[arc].value() : Flow{};
    if (is_artificial(step)) return;
    state_[arc] = step.is_forward() ? ArcState::at_capacity : ArcState::at_zero;
  }

  StandardForm<Flow> form_;
  std::vector<ArcState> state_;
  std::vector<Flow> flow_;
  SpanningTree tree_;
};

}  // namespace paraflow::detail
