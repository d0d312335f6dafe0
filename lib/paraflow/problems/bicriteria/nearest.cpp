#include "paraflow/problems/bicriteria/nearest.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "paraflow/problems/bicriteria/one_sided.hpp"

namespace paraflow {
namespace {

/// The mix of two flows whose objective `i` is nearest to `target`.
FlowAnswer<Exact> mix_towards(FlowAnswer<Exact> a, const FlowAnswer<Exact>& b, std::size_t i,
                              const Exact& target) {
  if (a.objectives[i] == b.objectives[i]) return a;
  const Exact share =
      std::clamp<Exact>((target - a.objectives[i]) / (b.objectives[i] - a.objectives[i]), 0, 1);
  for (const auto list : {&FlowAnswer<Exact>::flow, &FlowAnswer<Exact>::objectives}) {
    for (std::size_t k = 0; k < (a.*list).size(); ++k) {
      (a.*list)[k] += share * ((b.*list)[k] - (a.*list)[k]);
    }
  }
  return a;
}

/// Each of the four optima overshoots in an objective that its own distance ignores. So the point
/// is level with the outcome set, or inside it, and a mix of them is optimal.
FlowAnswer<Exact> mix_of_sides(const std::vector<FlowAnswer<Exact>>& sides,
                               const Distance& distance) {
  const auto& [q1, q2] = distance.point;
  std::vector<FlowAnswer<Exact>> mixes{
      mix_towards(sides[0], sides[1], 0, q1), mix_towards(sides[2], sides[3], 0, q1),
      mix_towards(sides[0], sides[2], 1, q2), mix_towards(sides[1], sides[3], 1, q2)};
  mixes.push_back(mix_towards(mixes[0], mixes[1], 1, q2));
  FlowAnswer<Exact>& best = *std::ranges::min_element(mixes, {}, [&](const FlowAnswer<Exact>& mix) {
    return distance.to(mix.objectives[0], mix.objectives[1]);
  });
  FlowAnswer<Exact> answer = *std::ranges::max_element(sides, {}, &FlowAnswer<Exact>::value);
  answer.flow = std::move(best.flow);
  answer.objectives = std::move(best.objectives);
  return answer;
}

}  // namespace

FlowAnswer<Exact> solve_nearest(const Network<Exact>& network, const Distance& distance,
                                const SolveOptions& options, unsigned digits) {
  validate(distance);
  PreparedNetwork prepared(network, options);
  Stats stats;
  std::vector<FlowAnswer<Exact>> sides;
  std::optional<FlowAnswer<Exact>> answer;
  for (const detail::Orientation signs : {std::array{1, 1}, {-1, 1}, {1, -1}, {-1, -1}}) {
    if (options.trace && !sides.empty()) {
      options.trace(fmt::format("the side that minimises {}f1 {} \u03BB f2",
                                signs[0] < 0 ? "-" : "", signs[1] < 0 ? '-' : '+'));
    }
    FlowAnswer<Exact> side = detail::solve_one_sided(prepared, distance, signs, digits);
    stats += side.stats;
    // A one-sided distance is a lower bound, so a flow that attains it is optimal.
    if (!side.value || side.value == distance.to(side.objectives[0], side.objectives[1])) {
      answer = std::move(side);
      break;
    }
    sides.push_back(std::move(side));
  }
  if (!answer) answer = mix_of_sides(sides, distance);
  if (answer->value == Exact{} && answer->exact) {
    // No distance is less, which needs no proof.
    answer->certificate = {};
    answer->lambda.reset();
  }
  answer->stats = stats;
  return *std::move(answer);
}

}  // namespace paraflow
