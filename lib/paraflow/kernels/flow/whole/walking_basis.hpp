/// A basis of the network simplex that walks along a frontier of two costs, in either direction.
///
/// It is made to be copied: it has only the tree, and those other arcs that can still move. Ties go
/// to the last arc, so the pivots cannot cycle (Bland 1977), and the extra arcs leave first.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

#include "paraflow/kernels/flow/simplex/spanning_tree.hpp"
#include "paraflow/kernels/flow/whole/whole_amounts.hpp"
#include "paraflow/model/common/stop.hpp"

namespace paraflow::detail {

template <OrderedRing T>
T weighted(const std::array<T, 2>& weights, const std::array<T, 2>& costs) {
  return weights[0] * costs[0] + weights[1] * costs[1];
}

template <OrderedRing T>
class WalkingBasis {
 public:
  using Pair = std::array<T, 2>;

  /// The flow has the outcome `start`, and is least under `weights`, as the same weighted sum of
  /// the `potentials` proves. `amounts` must outlive all copies, and hold the flow of the one in
  /// use.
  WalkingBasis(WholeAmounts<T>& amounts, Pair start, const Pair& weights,
               std::vector<Pair> potentials)
      : outcome(std::move(start)),
        amounts_(&amounts),
        tree_(star(amounts.graph)),
        potentials_(std::move(potentials)) {
    potentials_.emplace_back();
    for (ArcId arc = 0; arc < amounts.graph.arc_count(); ++arc) {
      if (!add_move(arc) || weighted(weights, reduced(moves_.back())) != T{}) continue;
      const bool is_between_bounds = amounts.room(moves_.back().step.reversed()) != T{};
      open(moves_.size() - 1);
      if (is_between_bounds || length == T{}) pivot();
    }
  }

  /// Opens the cycle that lowers one cost for the least rise in the other, if any lowers it.
  bool open_next(std::size_t rising) {
    const std::size_t falling = 1 - rising;
    std::size_t best = moves_.size();
    T rise(1);
    T fall{};
    stop_point();
    for (std::size_t i = 0; i < moves_.size(); ++i) {
      const T own_fall = -reduced(moves_[i], falling);
      const T own_rise = reduced(moves_[i], rising);
      const T lead = rise * own_fall - own_rise * fall;
      if (lead < T{} || own_fall <= T{}) continue;
      if (lead == T{} && moves_[i].step.arc() < moves_[best].step.arc()) continue;
      std::tie(best, rise, fall) = std::tuple(i, own_rise, own_fall);
    }
    if (best == moves_.size()) return false;
    open(best);
    return true;
  }

  /// The steps of the open cycle, in their order. The first is the one outside the tree.
  [[nodiscard]] std::size_t cycle_size() const {
    return 1 + tree_.stem(0).size() + tree_.stem(1).size();
  }
  [[nodiscard]] Step cycle_step(std::size_t place) const {
    if (place == 0) return moves_[entering_].step;
    const auto [side, index] = in_stems(place);
    const Step up = tree_.step_up(tree_.stem(side)[index]);
    return side == 0 ? up : up.reversed();
  }

  /// For each node: the place of the step that ends where its way through the tree meets the cycle.
  [[nodiscard]] std::vector<std::size_t> places_on_cycle() const {
    const std::size_t size = cycle_size();
    std::vector<std::size_t> places(potentials_.size(), size);
    for (std::size_t place = 0; place < size; ++place)
      places[cycle_step(place).to(amounts_->graph)] = place;
    places[tree_.root()] = tree_.stem(0).size();
    tree_.for_subtree(tree_.root(), [&](Node node) {
      if (places[node] == size) places[node] = places[tree_.parent(node)];
    });
    return places;
  }

  [[nodiscard]] std::size_t move_count() const { return moves_.size(); }
  /// Visits the ends and the reduced costs of each move but that of the open cycle.
  void for_other_moves(std::invocable<Node, Node, const Pair&> auto visit) const {
    for (std::size_t i = 0; i < moves_.size(); ++i) {
      if (i != entering_) visit(moves_[i].from, moves_[i].to, reduced(moves_[i]));
    }
  }

  void send_round(const T& amount) {
    if (amount == T{}) return;
    for (std::size_t place = 0; place < cycle_size(); ++place)
      amounts_->send(cycle_step(place), amount);
    for (std::size_t k = 0; k < 2; ++k) outcome[k] += amount * change[k];
  }

  /// Closes the cycle. The arc at `place` is at a bound, and ends outside the tree.
  void exchange(std::size_t place) {
    const ArcId leaving = cycle_step(place).arc();
    const Move move = std::exchange(moves_[entering_], moves_.back());
    moves_.pop_back();
    add_move(leaving);
    if (place == 0) return;
    const auto [side, index] = in_stems(place);
    tree_.exchange(side, index, side == 0 ? move.from : move.to,
                   side == 0 ? move.step.reversed() : move.step);
    const Pair shift = side == 0 ? change : Pair{-change[0], -change[1]};
    tree_.for_subtree_unordered(side == 0 ? move.to : move.from, [&](Node node) {
      for (std::size_t k = 0; k < 2; ++k) potentials_[node][k] += shift[k];
    });
  }

  void pivot() {
    send_round(length);
    exchange(blocking_);
  }

  /// Fixes each arc that would raise the weighted cost by more than `gap`. The open cycle costs
  /// nothing under the `weights`.
  void keep_within(const Pair& weights, const T& gap) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < moves_.size(); ++i) {
      if (gap < weighted(weights, reduced(moves_[i]))) continue;
      if (i == entering_) entering_ = kept;
      moves_[kept++] = moves_[i];
    }
    moves_.resize(kept);
  }

  /// Any two outcomes differ in cost `k` by a multiple of this.
  [[nodiscard]] T spacing(std::size_t k) const {
    T divisor{};
    for (std::size_t i = 0; i < moves_.size() && divisor != T(1); ++i) {
      for (T rest = magnitude(reduced(moves_[i], k)); rest != T{}; std::swap(divisor, rest))
        divisor -= T(divisor / rest) * rest;
    }
    return divisor;
  }

  [[nodiscard]] std::vector<T> potentials(const Pair& weights) const {
    std::vector<T> sums;
    for (Node node = 0; node < tree_.root(); ++node)
      sums.push_back(weighted(weights, potentials_[node]));
    return sums;
  }

  Pair outcome{};
  Pair change{};  ///< What a unit round the open cycle adds to it.
  T length{};     ///< How many units fit.

 private:
  /// An arc outside the tree, in the direction in which it can move.
  struct Move {
    Step step;
    Node from = 0;
    Node to = 0;
    Pair cost{};
  };

  static SpanningTree star(const Digraph& graph) {
    std::vector<Step> steps_up;
    for (ArcId arc = graph.arc_count() - graph.node_count; arc < graph.arc_count(); ++arc)
      steps_up.push_back(Step::along(arc));
    return SpanningTree(std::move(steps_up));
  }

  bool add_move(ArcId arc) {
    const auto [tail, head] = amounts_->graph.arcs[arc];
    const Pair& cost = amounts_->costs[arc];
    if (amounts_->room(Step::along(arc)) != T{}) {
      moves_.push_back({Step::along(arc), tail, head, cost});
    } else if (amounts_->room(Step::against(arc)) != T{}) {
      moves_.push_back({Step::against(arc), head, tail, {-cost[0], -cost[1]}});
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] T reduced(const Move& move, std::size_t k) const {
    return move.cost[k] + potentials_[move.from][k] - potentials_[move.to][k];
  }

  [[nodiscard]] Pair reduced(const Move& move) const {
    return {reduced(move, 0), reduced(move, 1)};
  }

  /// Which stem has that place of the cycle, and where.
  [[nodiscard]] std::pair<std::size_t, std::size_t> in_stems(std::size_t place) const {
    if (place <= tree_.stem(0).size()) return {0, place - 1};
    return {1, cycle_size() - 1 - place};
  }

  void open(std::size_t index) {
    entering_ = index;
    const Move& move = moves_[index];
    change = reduced(move);
    tree_.find_stems({move.to, move.from});
    blocking_ = 0;
    length = amounts_->room(move.step);
    for (std::size_t place = 1; place < cycle_size(); ++place) {
      const Step step = cycle_step(place);
      const T& room = amounts_->room(step);
      if (length < room || (length == room && step.arc() < cycle_step(blocking_).arc())) continue;
      blocking_ = place;
      length = room;
    }
  }

  WholeAmounts<T>* amounts_;
  SpanningTree tree_;
  std::vector<Pair> potentials_;
  std::vector<Move> moves_;
  std::size_t entering_ = 0;  ///< Among the moves.
  std::size_t blocking_ = 0;  ///< A place in the cycle.
};

}  // namespace paraflow::detail
