/// Finds the flow whose outcome is nearest to a point: Katoh's problem BMCP2 (1987, Section 6).
///
/// The paper's reductions for a point that is not below the frontier are wrong. Instead, the
/// distance is the largest of four one-sided ones, for the four choices of signs of (f1, f2).
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/model/nearest.hpp"
#include "paraflow/problems/bicriteria/one_sided.hpp"

namespace paraflow {

inline constexpr unsigned default_digits = 20;

namespace detail {

/// The mix of two flows whose objective `i` is nearest to `target`.
template <OrderedField T>
FlowAnswer<T> mix_towards(FlowAnswer<T> a, FlowAnswer<T> b, std::size_t i, const T& target) {
  if (a.objectives[i] == b.objectives[i]) return a;
  const T share =
      std::clamp<T>((target - a.objectives[i]) / (b.objectives[i] - a.objectives[i]), T{}, T(1));
  // The network of an oracle gains arcs as it goes.
  a.flow.resize(std::max(a.flow.size(), b.flow.size()));
  b.flow.resize(a.flow.size());
  for (const auto list : {&FlowAnswer<T>::flow, &FlowAnswer<T>::objectives}) {
    for (std::size_t k = 0; k < (a.*list).size(); ++k) {
      (a.*list)[k] += share * ((b.*list)[k] - (a.*list)[k]);
    }
  }
  return a;
}

/// Each of the four optima overshoots in an objective that its own distance ignores. So the point
/// is level with the outcome set, or inside it, and a mix of them is optimal.
template <OrderedField T>
FlowAnswer<T> mix_of_sides(const std::vector<FlowAnswer<T>>& sides,
                           const BasicDistance<T>& distance) {
  const auto& [q1, q2] = distance.point;
  std::vector<FlowAnswer<T>> mixes{
      mix_towards(sides[0], sides[1], 0, q1), mix_towards(sides[2], sides[3], 0, q1),
      mix_towards(sides[0], sides[2], 1, q2), mix_towards(sides[1], sides[3], 1, q2)};
  mixes.push_back(mix_towards(mixes[0], mixes[1], 1, q2));
  FlowAnswer<T>& best = *std::ranges::min_element(mixes, {}, [&](const FlowAnswer<T>& mix) {
    return distance.to(mix.objectives[0], mix.objectives[1]);
  });
  FlowAnswer<T> answer = *std::ranges::max_element(sides, {}, &FlowAnswer<T>::value);
  answer.flow = std::move(best.flow);
  answer.objectives = std::move(best.objectives);
  return answer;
}

template <OrderedField T>
FlowAnswer<T> nearest(BasicPreparedNetwork<T>& prepared, const BasicDistance<T>& distance,
                      unsigned digits) {
  validate(distance);
  const SolveOptions& options = prepared.options();
  Stats stats;
  std::vector<FlowAnswer<T>> sides;
  std::optional<FlowAnswer<T>> answer;
  for (const Orientation signs : {std::array{1, 1}, {-1, 1}, {1, -1}, {-1, -1}}) {
    if (options.trace && !sides.empty()) {
      trace_step(options, "the side that minimises {}f1 {} \u03BB f2",
                 {signs[0] < 0 ? "-" : "", signs[1] < 0 ? "-" : "+"});
    }
    FlowAnswer<T> side = prepared.having_spent(
        stats.solve_seconds, [&] { return solve_one_sided(prepared, distance, signs, digits); });
    stats += side.stats;
    // A one-sided distance is a lower bound, so a flow that attains it is optimal.
    if (!side.value || side.value == distance.to(side.objectives[0], side.objectives[1])) {
      answer = std::move(side);
      break;
    }
    sides.push_back(std::move(side));
  }
  if (!answer) answer = mix_of_sides(sides, distance);
  if (answer->value == T{} && answer->exact) {
    // No distance is less, which needs no proof.
    answer->certificate = {};
    answer->lambda.reset();
  }
  answer->stats = stats;
  return *std::move(answer);
}

extern PARAFLOW_INSTANCE(nearest, Exact);

}  // namespace detail

/// The network must have two objectives. If the optimum is irrational, the answer has no value,
/// but an enclosure whose width is at most 10^-digits of its lower end.
template <OrderedField T>
FlowAnswer<T> solve_nearest(const Network<T>& network, const BasicDistance<T>& distance,
                            const SolveOptions& options = {}, unsigned digits = default_digits) {
  BasicPreparedNetwork<T> prepared(network, options);
  return detail::nearest(prepared, distance, digits);
}

/// The same, as one of a series of problems on one network.
template <OrderedField T>
FlowAnswer<T> solve_nearest(BasicPreparedNetwork<T>& network, const BasicDistance<T>& distance,
                            unsigned digits = default_digits) {
  return detail::nearest(network, distance, digits);
}

}  // namespace paraflow
