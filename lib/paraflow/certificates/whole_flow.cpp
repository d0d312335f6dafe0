#include "paraflow/model/whole_flow.hpp"

#include <algorithm>

#include "paraflow/certificates/common/branching_tree.hpp"
#include "paraflow/certificates/common/flow_checks.hpp"
#include "paraflow/number/roots.hpp"

namespace paraflow {

namespace detail {
namespace {

void require_whole_flow(const Network<Exact>& network, const Numbers& flow,
                        const Numbers& outcome) {
  require_feasible(network, flow);
  require(std::ranges::all_of(flow, &Exact::is_integer), "a flow splits a unit");
  require(outcome == objectives_of(network, flow), "a whole flow does not have the costs given");
}

/// Returns the network with finite bounds, which the floors show to lose nothing.
Network<Exact> require_floors(const Network<Exact>& network, const WholeAnswer& answer) {
  require(!answer.tree.empty(), "the answer has no tree; solve with --certificate");
  require(answer.floors.size() == 2, "each cost needs a floor");
  require_dual_bound(network, {1, 0}, answer.floors[0]);
  require_dual_bound(network, {0, 1}, answer.floors[1]);
  return boxed(network);
}

/// The sign of the way round from `a` by `b` to `c`. It is 1 if `b` is below the chord.
int turn_at(const Numbers& a, const Numbers& b, const Numbers& c) {
  const Exact area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  return area > 0 ? 1 : area < 0 ? -1 : 0;
}

void require_kinds(const std::vector<Numbers>& points, const std::vector<PointKind>& kinds) {
  require(kinds.front() == PointKind::vertex && kinds.back() == PointKind::vertex,
          "the first and the last point are vertices");
  for (std::size_t i = 1, left = 0, right = 0; i + 1 < points.size(); ++i) {
    while (right <= i || kinds[right] != PointKind::vertex) ++right;
    const int turn = turn_at(points[left], points[i], points[right]);
    const PointKind kind = turn > 0    ? PointKind::vertex
                           : turn == 0 ? PointKind::supported
                                       : PointKind::neither;
    require(kinds[i] == kind, "a point is not of the kind given");
    if (kind == PointKind::vertex) left = i;
  }
}

/// Below each of the points in some cost. They are in order.
std::vector<Numbers> corners_between(const Network<Exact>& network,
                                     const std::vector<Numbers>& points, Numbers ceiling) {
  const Numbers units{unit_of(network.costs[0]), unit_of(network.costs[1])};
  std::vector<Numbers> corners;
  for (const Numbers& point : points) {
    corners.push_back({point[0] - units[0], ceiling[1]});
    ceiling[1] = point[1] - units[1];
  }
  corners.push_back(std::move(ceiling));
  return corners;
}

/// The greatest costs that give a value below `value`.
Numbers corner_below(const Network<Exact>& network, const CostGoal<Exact>& goal,
                     const Exact& value) {
  Numbers corner;
  for (std::size_t k = 0; k < 2; ++k) {
    const Exact unit = unit_of(network.costs[k]);
    const Exact limit = goal.base[k].is_finite() ? goal.base[k].value() + value * goal.direction[k]
                                                 : reach_of(network, k);
    const bool moves = goal.base[k].is_finite() && goal.direction[k] > 0;
    corner.push_back(unit * (moves ? ceil(limit / unit) - 1 : floor(limit / unit)));
  }
  return corner;
}

}  // namespace
}  // namespace detail

Verdict verify_whole_frontier(const Network<Exact>& network, const WholeAnswer& answer) {
  using namespace detail;
  const Network<Exact> whole = rounded(network);
  const std::vector<Form> forms{
      {Status::optimal, {"points", "kinds", "flows", "floors", "bundles", "tree"}},
      infeasible_by_cut()};
  return judge(answer, forms, [&] {
    if (answer.status == Status::infeasible) return require_trapped_supply(whole, answer);
    const std::vector<Numbers>& points = answer.points;
    require(!points.empty() && answer.flows.size() == points.size() &&
                answer.kinds.size() == points.size(),
            "there must be points, each with a flow and a kind");
    for (std::size_t i = 0; i < points.size(); ++i) {
      require_whole_flow(whole, answer.flows[i], points[i]);
      if (i == 0) continue;
      require(points[i - 1][0] < points[i][0] && points[i][1] < points[i - 1][1],
              "from point to point, the first cost must rise and the second fall");
    }
    const Network<Exact> box = require_floors(whole, answer);
    require_empty_corners(box, corners_between(box, points, {reach_of(box, 0), reach_of(box, 1)}),
                          answer);
    require_kinds(points, answer.kinds);
  });
}

Verdict verify_whole_goal(const Network<Exact>& network, const CostGoal<Exact>& goal,
                          const WholeAnswer& answer) {
  using namespace detail;
  const Network<Exact> whole = rounded(network);
  validate(goal, 2);
  const std::vector<Form> forms{
      {Status::optimal, {"value", "objectives", "flow", "floors", "bundles", "tree"}},
      {Status::infeasible,
       {"imbalance", "shortfall", "cut", "objectives", "flow", "weights", "potentials"}}};
  return judge(answer, forms, [&] {
    if (answer.status == Status::infeasible) {
      if (const Verdict verdict = verify_goal(whole, goal, answer); !verdict)
        refuse(verdict.flaw());
      return;
    }
    require_whole_flow(whole, answer.flow, answer.objectives);
    require(answer.value == value_under(goal, answer.objectives),
            "the whole flow passes a limit, or does not have the value given");
    const Network<Exact> box = require_floors(whole, answer);
    std::vector<Numbers> corners = corners_between(box, {answer.objectives}, answer.objectives);
    corners.push_back(corner_below(box, goal, *answer.value));
    require_empty_corners(box, std::move(corners), answer);
  });
}

}  // namespace paraflow
