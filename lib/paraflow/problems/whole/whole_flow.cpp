#include "paraflow/problems/whole/whole_flow.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "paraflow/number/roots.hpp"
#include "paraflow/problems/multicriteria/goal.hpp"
#include "paraflow/problems/whole/whole_search.hpp"
#include "paraflow/solvers/flow/make_solver.hpp"

namespace paraflow {

namespace detail {
namespace {

[[noreturn]] void refuse_endless_fall(std::size_t cost, const std::vector<Step>& cycle) {
  const ArcId first = std::ranges::min(cycle, {}, &Step::arc).arc();
  throw std::invalid_argument(fmt::format(
      "cost {} falls without end round a cycle through arc {}, so whole flows have endlessly many "
      "efficient outcomes, or none; expected a finite bound on an arc of that cycle",
      cost + 1, first + 1));
}

/// Finds the floors, or that there is no flow, and then calls `solve(network, tally)`.
template <std::invocable<const Network<Exact>&, Tally*> Solve>
WholeAnswer solve_whole(const Network<Exact>& posed, const SolveOptions& options, Solve solve) {
  assume(options.number != NumberKind::floating,
         "whole flows need exact numbers; expected 'auto' or 'rational'");
  const Network<Exact> network = rounded(posed);
  return on_field(options, [&](auto& run) {
    const auto solver = make_weighted_solver(network, {.flow_solver = options.flow_solver});
    std::vector<std::vector<Exact>> floors;
    for (std::size_t k = 0; k < 2; ++k) {
      auto least = solver->solve({1 - k, k}).witness();
      if (least.status == Status::infeasible)
        return WholeAnswer{infeasible_answer(network, std::move(least.cut))};
      if (least.status == Status::unbounded) refuse_endless_fall(k, least.cycle);
      floors.push_back(std::move(least.potential));
    }
    WholeAnswer answer = solve(network, options.count ? &run.tally : nullptr);
    if (!answer.tree.empty()) answer.floors = std::move(floors);
    return answer;
  });
}

/// By their lower hull, which is the frontier if all its vertices are among them.
std::vector<PointKind> kinds_of(const std::vector<std::vector<Exact>>& points) {
  std::vector<PointKind> kinds(points.size(), PointKind::neither);
  std::vector<std::size_t> hull;
  const auto slope = [&](std::size_t from, std::size_t to) {
    return (points[to][1] - points[from][1]) / (points[to][0] - points[from][0]);
  };
  for (std::size_t i = 0; i < points.size(); ++i) {
    while (hull.size() > 1 && slope(hull.back(), i) < slope(hull.end()[-2], hull.back()))
      hull.pop_back();
    hull.push_back(i);
  }
  for (std::size_t i = 0; i < hull.size(); ++i) {
    const bool is_straight =
        i > 0 && i + 1 < hull.size() && slope(hull[i - 1], hull[i]) == slope(hull[i], hull[i + 1]);
    kinds[hull[i]] = is_straight ? PointKind::supported : PointKind::vertex;
  }
  return kinds;
}

WholeAnswer frontier_from(WholeFindings findings) {
  WholeAnswer& answer = findings.answer;
  const std::vector<PointKind> kinds = kinds_of(answer.points);
  auto points = std::exchange(answer.points, {});
  auto flows = std::exchange(answer.flows, {});
  for (std::size_t i = 0; i < points.size() && findings.settled; ++i) {
    const bool is_open = answer.status == Status::limit && *findings.settled < points[i][0];
    if (is_open && kinds[i] == PointKind::neither) continue;
    answer.points.push_back(std::move(points[i]));
    answer.kinds.push_back(kinds[i]);
    answer.flows.push_back(std::move(flows[i]));
  }
  answer.stats.counters["whole_points"] = answer.points.size();
  return std::move(answer);
}

WholeAnswer best_of(WholeAnswer answer, const CostGoal<Exact>& goal, const Exact& bound) {
  const auto points = std::exchange(answer.points, {});
  auto flows = std::exchange(answer.flows, {});
  const auto best = std::ranges::min_element(
      points, {}, [&](const std::vector<Exact>& point) { return value_under(goal, point); });
  if (answer.status == Status::limit) answer.interval = {.low = bound};
  if (best == points.end()) return answer;
  answer.objectives = *best;
  answer.flow = std::move(flows[static_cast<std::size_t>(best - points.begin())]);
  const Exact value = value_under(goal, *best).value();
  if (answer.interval) {
    answer.interval->high = value;
    return answer;
  }
  answer.value = value;
  const Exact gap = value == bound ? 0 : (value - bound) / std::max(value, -bound);
  answer.stats.counters["whole_gap_ppb"] =
      static_cast<std::uint64_t>(ceil(gap * 1'000'000'000).small());
  return answer;
}

}  // namespace
}  // namespace detail

WholeAnswer solve_whole_frontier(const Network<Exact>& network, const SolveOptions& options,
                                 Proof proof) {
  using namespace detail;
  choose_method(options, {Method::parametric_simplex});
  return solve_whole(network, options, [&](const Network<Exact>& whole, Tally* tally) {
    return frontier_from(search_whole_flows({boxed(whole), {}, {1, 0}, proof}, options, tally));
  });
}

WholeAnswer solve_whole_goal(const Network<Exact>& network, const CostGoal<Exact>& goal,
                             const SolveOptions& options, Proof proof) {
  using namespace detail;
  choose_method(options, {Method::newton});
  return solve_whole(network, options, [&](const Network<Exact>& whole, Tally* tally) {
    FlowAnswer<Exact> relaxed = solve_goal(whole, goal, {.flow_solver = options.flow_solver});
    if (relaxed.status == Status::infeasible) return WholeAnswer{std::move(relaxed)};
    const WholeQuestion question{boxed(whole), goal, relaxed.certificate.weights, proof};
    return best_of(search_whole_flows(question, options, tally).answer, goal, *relaxed.value);
  });
}

}  // namespace paraflow
