/// The efficient outcomes of whole flows under two whole costs, by the two-phase method all the way
/// down.
///
/// An edge of a frontier is a cycle, and each unit round it gives a whole flow. Between two such
/// neighbours lies a *triangle*, which may hold more. It is split by one arc of the cycle, so that
/// each half keeps one neighbour. From there the half's own frontier is walked across the triangle,
/// and its triangles are split in turn. A corner below a frontier needs no more search.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/kernels/flow/whole/branching_arc.hpp"
#include "paraflow/kernels/flow/whole/staircase.hpp"
#include "paraflow/model/whole_flow.hpp"

namespace paraflow::detail {

template <OrderedRing T>
class TriangleSearch {
 public:
  using Pair = std::array<T, 2>;
  using Basis = WalkingBasis<T>;

  /// `amounts` has the flow of `start`, and gets it back after each phase.
  TriangleSearch(WholeAmounts<T>& amounts, Basis start, Pair highest)
      : ceiling(std::move(highest)), amounts_(amounts), start_(std::move(start)) {}

  /// The first phase: the whole flows along the frontier.
  void find_supported() {
    both_ways([this](Basis& basis, std::size_t rising) {
      if (is_below(basis.outcome, ceiling)) offer(basis, T{});
      for (; basis.outcome[rising] <= ceiling[rising] && basis.open_next(rising); basis.pivot())
        offer_edge(basis, rising, ceiling, T(1), basis.length);
    });
  }

  /// The second. Once it has run, a further run finds nothing, and has the shorter tree.
  void search_triangles(const T& lowest, std::vector<TreeStep<T>>* tree = nullptr) {
    tree_ = tree;
    std::size_t last_step = 0;
    both_ways([&](Basis& basis, std::size_t rising) {
      // What is below the start in the second cost is to its right, and the rest is to its left.
      const T border = basis.outcome[1] - T(1);
      Sweep sweep{0, rising, rising == 0 ? lowest : border, ceiling, last_step};
      if (rising == 0) sweep.box[1] = std::min(ceiling[1], border);
      walk(basis, sweep);
      last_step = sweep.last_step;
    });
    if (tree_) (*tree_)[last_step].is_last = true;
  }

  Staircase<T, std::vector<T>> found;  ///< With their flows.
  Pair ceiling;                        ///< Only what is at most this is sought.
  /// Each new point is told. This may lower the ceiling, but not below that point.
  std::function<void(const Pair&)> on_point;
  /// Told that no point with up to that first cost is left to be found on the right of the start.
  std::function<void(const T&)> on_settled;
  /// Told how many points are about to be added.
  std::function<void(const T&)> on_edge;
  std::uint64_t branchings = 0;
  std::uint64_t pivots = 0;

 private:
  static constexpr std::size_t max_depth = 10'000;

  /// One node's way across a box.
  struct Sweep {
    std::size_t depth = 0;
    std::size_t rising = 0;  ///< The cost that rises along the way.
    T done{};                ///< No corner is left with up to this much of that cost.
    Pair box{};
    std::size_t last_step = 0;  ///< In the tree.
    Pair spacing{};             ///< Of the node's outcomes.
  };

  static bool is_below(const Pair& outcome, const Pair& box) {
    return outcome[0] <= box[0] && outcome[1] <= box[1];
  }
  static Pair after(const Basis& basis, const T& units) {
    return {basis.outcome[0] + units * basis.change[0], basis.outcome[1] + units * basis.change[1]};
  }
  static T floor_quotient(const T& number, const T& positive) {
    return (number < T{} ? T(number - positive + T(1)) : number) / positive;
  }

  void both_ways(std::invocable<Basis&, std::size_t> auto go) {
    const std::size_t mark = amounts_.mark();
    for (std::size_t rising = 0; rising < 2; ++rising) {
      Basis basis = start_;
      go(basis, rising);
      amounts_.undo_to(mark);
    }
  }

  void offer(const Basis& basis, const T& units) {
    const Pair outcome = after(basis, units);
    if (found.covers(outcome)) return;
    stop_point();
    std::vector<T> flow = amounts_.flows();
    for (std::size_t place = 0; place < basis.cycle_size() && units != T{}; ++place) {
      const Step step = basis.cycle_step(place);
      flow[step.arc()] += step.is_forward() ? units : T(-units);
    }
    found.add(outcome, std::move(flow));
    on_point(outcome);
  }

  /// From the middle outwards, so that a ceiling that falls spares nearly all of a long edge.
  void offer_edge(const Basis& basis, std::size_t rising, const Pair& box, T first, T last) {
    if (last < first) return;
    const auto room = [&](std::size_t k) {
      return T(std::min(box[k], ceiling[k]) - basis.outcome[k]);
    };
    first = std::max<T>(first, -floor_quotient(room(1 - rising), -basis.change[1 - rising]));
    if (basis.change[rising] == T{}) {
      first = std::max(first, last);
    } else {
      last = std::min(last, floor_quotient(room(rising), basis.change[rising]));
    }
    if (last < first) return;
    on_edge(last - first);
    const T middle = first + T(last - first) / T(2);
    offer(basis, middle);
    offer_edge(basis, rising, box, first, middle - T(1));
    offer_edge(basis, rising, box, middle + T(1), last);
  }

  [[nodiscard]] std::optional<Pair> next_corner(const Sweep& sweep) const {
    return found.corner_after(
        sweep.rising, sweep.done,
        {std::min(sweep.box[0], ceiling[0]), std::min(sweep.box[1], ceiling[1])});
  }

  /// How far the corner is above the line of the open cycle, as near as an outcome can come to it.
  static T slack_at(const Basis& basis, const Sweep& sweep, const Pair& corner) {
    Pair rise;
    for (std::size_t k = 0; k < 2; ++k) {
      rise[k] = corner[k] - basis.outcome[k];
      if (T(1) < sweep.spacing[k])
        rise[k] = floor_quotient(rise[k], sweep.spacing[k]) * sweep.spacing[k];
    }
    return weighted(normal_of(basis), rise);
  }
  static Pair normal_of(const Basis& basis) {
    return {magnitude(basis.change[1]), magnitude(basis.change[0])};
  }

  void note_step(const Basis& basis, Sweep& sweep, const Pair& weights) {
    if (tree_ == nullptr) return;
    sweep.last_step = tree_->size();
    tree_->push_back({weights, basis.potentials(weights)});
  }
  static Pair axis(std::size_t k) { return {T(k == 0 ? 1 : 0), T(k == 0 ? 0 : 1)}; }

  void walk(Basis& basis, Sweep& sweep) {
    for (std::size_t k = 0; k < 2; ++k) {
      sweep.spacing[k] = basis.spacing(k);
      if (T(1) < sweep.spacing[k]) note_step(basis, sweep, axis(k));
    }
    for (; basis.open_next(sweep.rising); basis.pivot(), ++pivots) {
      offer_edge(basis, sweep.rising, sweep.box, T(1), basis.length);
      if (!clear_edge(basis, sweep)) return;
    }
    note_step(basis, sweep, axis(1 - sweep.rising));
  }

  /// Settles the corners over the edge, and the next ones that are below its line. Returns whether
  /// any are left.
  bool clear_edge(const Basis& basis, Sweep& sweep) {
    const std::size_t k = sweep.rising;
    bool is_noted = false;
    while (const std::optional<Pair> corner = next_corner(sweep)) {
      if (slack_at(basis, sweep, *corner) < T{}) {
        if (!std::exchange(is_noted, true)) note_step(basis, sweep, normal_of(basis));
        sweep.done = (*corner)[k];
        continue;
      }
      if (after(basis, basis.length)[k] <= (*corner)[k]) return true;
      is_noted = true;
      split_triangle(basis, sweep, *corner);
      if (sweep.depth == 0 && k == 0) on_settled(sweep.done);
    }
    return false;
  }

  void split_triangle(const Basis& basis, Sweep& sweep, Pair box) {
    const std::size_t k = sweep.rising;
    const T units = T(box[k] - basis.outcome[k]) / basis.change[k];
    const T end = after(basis, units + T(1))[k];
    T gap{};
    for (auto corner = next_corner(sweep); corner && (*corner)[k] < end;
         corner = next_corner(sweep)) {
      sweep.done = (*corner)[k];
      const T slack = slack_at(basis, sweep, *corner);
      if (slack < T{}) continue;
      box[k] = sweep.done;
      gap = std::max(gap, slack);
    }
    if (sweep.depth == max_depth) throw_stopped("the tree has more than 10,000 levels");
    if (halves_.size() == sweep.depth) halves_.push_back({basis, basis});
    auto& [near, far] = halves_[sweep.depth];
    near = basis;
    near.keep_within(normal_of(basis), gap);
    // With only the cycle left to move, the halves are one flow each. Only a proof needs them.
    if (near.move_count() == 1 && tree_ == nullptr) return;
    far = near;
    const std::size_t place = place_to_branch(near, gap);
    const Step step = near.cycle_step(place);
    note_step(basis, sweep, normal_of(basis));
    if (tree_) {
      const T& flow = amounts_.flow(step.arc());
      tree_->back().branching = {step.arc(),
                                 step.is_forward() ? T(flow + units) : T(flow - units - T(1)), box};
    }
    ++branchings;
    // The half in which the arc carries less comes first.
    for (const bool is_far : {!step.is_forward(), step.is_forward()}) {
      Basis& half = is_far ? far : near;
      const std::size_t mark = amounts_.mark();
      half.send_round(is_far ? T(units + T(1)) : units);
      amounts_.block(is_far ? step.reversed() : step);
      half.exchange(place);
      const std::size_t rising = is_far ? 1 - k : k;
      Sweep own{sweep.depth + 1, rising, half.outcome[rising] - T(1), box};
      walk(half, own);
      if (tree_) (*tree_)[own.last_step].is_last = true;
      amounts_.undo_to(mark);
    }
  }

  WholeAmounts<T>& amounts_;
  Basis start_;
  std::deque<std::array<Basis, 2>> halves_;  ///< By depth, so that their storage is used again.
  std::vector<TreeStep<T>>* tree_ = nullptr;
};

}  // namespace paraflow::detail
