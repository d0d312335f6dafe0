/// `frontier`, `minimax` and `budget` for flows in which each amount is whole, under two costs.
///
/// An outcome *covers* those that are nowhere lower. What an answer does not cover, but would have
/// to, is at most one of a few *corners* in both costs. Its proof shows that no whole flow is.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <tuple>
#include <vector>

#include "paraflow/model/common/answer.hpp"
#include "paraflow/model/common/network.hpp"
#include "paraflow/model/common/verdict.hpp"
#include "paraflow/model/goal.hpp"

namespace paraflow {

enum class PointKind : std::uint8_t {
  vertex,     ///< Of the frontier of all flows.
  supported,  ///< On an edge of it.
  neither,    ///< Above it, so that no weighted sum finds it.
};

template <>
struct Names<PointKind> {
  static constexpr auto table = std::to_array<Named<PointKind>>({
      {PointKind::vertex, "vertex"},
      {PointKind::supported, "supported"},
      {PointKind::neither, "neither"},
  });
};

/// The corners that are `within` these two costs go to two subtrees: one in which the bundle of
/// `arc` carries at most `amount`, and one in which it carries more.
template <OrderedRing T>
struct Branching {
  ArcId arc = 0;
  T amount{};
  std::array<T, 2> within{};

  static auto fields(auto& self) { return std::tie(self.arc, self.amount, self.within); }
  friend bool operator==(const Branching&, const Branching&) = default;
};

/// A node of the tree is a run of steps. In each, the potentials bound the weighted cost, and so
/// rule out the corners below that bound. The subtrees of a step follow it at once.
template <OrderedRing T>
struct TreeStep {
  std::array<T, 2> weights{};
  std::vector<T> potentials;
  std::optional<Branching<T>> branching;
  bool is_last = false;  ///< Of its node, which has no corner left after it.

  static auto fields(auto& self) {
    return std::tie(self.weights, self.potentials, self.branching, self.is_last);
  }
  friend bool operator==(const TreeStep&, const TreeStep&) = default;
};

/// A frontier has `points`, and a goal has one `flow`. An infeasible answer is that for flows that
/// need not be whole, on the `rounded` network.
struct WholeAnswer : FlowAnswer<Exact> {
  std::vector<std::vector<Exact>> points;  ///< By rising first cost.
  std::vector<PointKind> kinds;
  std::vector<std::vector<Exact>> flows;
  /// For each cost: potentials that bound it from below. So no cycle without a limit lowers it.
  std::vector<std::vector<Exact>> floors;
  /// Arcs that the tree takes together. Any other arc is a bundle of its own.
  std::vector<std::vector<ArcId>> bundles;
  std::vector<TreeStep<Exact>> tree;

  static void members(auto& self, auto visit) {
    FlowAnswer::members(self, [&](Part part, const char* key, auto&& member) {
      visit(part == Part::fixed_result && !self.points.empty() ? Part::result : part, key, member);
    });
    visit(Part::result, "points", self.points);
    visit(Part::result, "kinds", self.kinds);
    visit(Part::result, "flows", self.flows);
    visit(Part::certificate, "floors", self.floors);
    visit(Part::certificate, "bundles", self.bundles);
    visit(Part::certificate, "tree", self.tree);
  }
};

namespace detail {

/// With each bound rounded inwards. Throws `std::invalid_argument` unless there are two costs, each
/// supply is whole, and each arc allows a whole amount.
Network<Exact> rounded(Network<Exact> network);

/// With a finite bound for each infinite one. A flow passes those only by cycles that have no
/// limit. So if none of these lowers a cost, each outcome is covered by one that is still there.
Network<Exact> boxed(Network<Exact> network);

/// Each whole flow's total of these costs is a multiple of it. It is positive.
Exact unit_of(const std::vector<Exact>& costs);

/// No total of that cost is greater in magnitude. The bounds are finite.
Exact reach_of(const Network<Exact>& network, std::size_t cost);

/// The least t that an outcome allows. Empty if it passes a limit that does not move.
std::optional<Exact> value_under(const CostGoal<Exact>& goal, const std::vector<Exact>& outcome);

}  // namespace detail

/// No point is missing, none is beaten, and each has its true kind.
Verdict verify_whole_frontier(const Network<Exact>& network, const WholeAnswer& answer);
/// No whole flow has a better value, or beats the answer's.
Verdict verify_whole_goal(const Network<Exact>& network, const CostGoal<Exact>& goal,
                          const WholeAnswer& answer);

}  // namespace paraflow
