#include <algorithm>

#include "paraflow/certificates/bicriteria.hpp"
#include "paraflow/certificates/flow_checks.hpp"

namespace paraflow {
namespace {

/// Every outcome f has w·(f - q) ≥ h, where h is that of the answer's outcome.
Exact height_above(const Distance& distance, const FlowAnswer<Exact>& answer) {
  Exact height;
  for (std::size_t i = 0; i < 2; ++i) {
    height += answer.certificate.weights[i] * (answer.objectives[i] - distance.point[i]);
  }
  return height;
}

/// Whether the answer's outcome is the nearest point of that half-plane.
bool touches_half_plane(const Distance& distance, const FlowAnswer<Exact>& answer,
                        const Exact& value) {
  const Exact height = height_above(distance, answer);
  if (height <= 0) return false;
  const std::vector<Exact>& weights = answer.certificate.weights;
  const Exact first = magnitude(weights[0]) / distance.alpha[0];
  const Exact second = magnitude(weights[1]) / distance.alpha[1];
  // For p = 1 and infinity, the dual norm of the weights gives the distance of the half-plane.
  if (!distance.p) return value * (first + second) == height;
  if (distance.p == 1U) return value * std::max(first, second) == height;
  // Otherwise the gradient of the distance must be parallel to the weights.
  const auto gradient = [&](std::size_t i) {
    const Exact deviation = distance.deviation(i, answer.objectives[i]);
    return distance.alpha[i] * power(magnitude(deviation), *distance.p - 1) *
           (deviation < 0 ? -1 : 1);
  };
  return gradient(0) * weights[1] == gradient(1) * weights[0] &&
         gradient(0) * weights[0] + gradient(1) * weights[1] > 0;
}

Verdict check_edge(const Network<Exact>& network, const FlowAnswer<Exact>& answer) {
  const std::vector<Exact>& weights = answer.certificate.weights;
  const std::vector<EdgeEnd<Exact>>& edge = answer.enclosure.value().edge;
  if (edge.size() != 2) return Verdict::reject("the edge must have two ends");
  Exact sides = 1;
  for (const auto& [is_ray, outcome, flow] : edge) {
    auto verdict =
        is_ray ? detail::check_ray(network, flow) : detail::check_feasible(network, flow);
    if (!verdict) return verdict;
    if (outcome != detail::objectives_of(network, flow)) {
      return Verdict::reject("an end of the edge is not the outcome of its flow");
    }
    const Exact across = outcome[0] - (is_ray ? 0 : answer.objectives[0]);
    const Exact down = outcome[1] - (is_ray ? 0 : answer.objectives[1]);
    if (weights[0] * across + weights[1] * down != 0) {
      return Verdict::reject("an end of the edge is off the optimal face");
    }
    sides *= across;
  }
  return sides <= 0 ? Verdict::accept() : Verdict::reject("the flow is not on the edge");
}

/// By Hölder's inequality, no point of the half-plane is nearer than h^p / (t1 + t2)^(p-1), if
/// each ti^(p-1) is at least |wi|^p / αi.
Verdict check_enclosure(const Distance& distance, const FlowAnswer<Exact>& answer,
                        const Exact& value) {
  const Enclosure<Exact>& enclosure = answer.enclosure.value();
  if (answer.value || distance.p <= 1U) return Verdict::reject("this answer can have no enclosure");
  if (enclosure.high < value) {
    return Verdict::reject("the flow is farther than the enclosure allows");
  }
  const unsigned p = distance.p.value();
  const Exact height = height_above(distance, answer);
  bool is_proved = height > 0;
  for (std::size_t i = 0; i < 2; ++i) {
    const Exact least = power(magnitude(answer.certificate.weights[i]), p) / distance.alpha[i];
    is_proved = is_proved && enclosure.roots[i] > 0 && power(enclosure.roots[i], p - 1) >= least;
  }
  if (is_proved &&
      enclosure.low * power(enclosure.roots[0] + enclosure.roots[1], p - 1) <= power(height, p)) {
    return Verdict::accept();
  }
  return Verdict::reject("the lower end of the enclosure is not proved");
}

}  // namespace

Verdict verify_nearest(const Network<Exact>& network, const Distance& distance,
                       const FlowAnswer<Exact>& answer) {
  validate(distance);
  if (auto verdict = detail::check_bicriteria(network, answer); !verdict) return verdict;
  if (answer.status == Status::infeasible) return detail::check_infeasible(network, answer);
  if (answer.status == Status::unbounded) return Verdict::reject("a distance is never unbounded");
  if (auto verdict = detail::check_outcome(network, answer); !verdict) return verdict;
  const Exact value = distance.to(answer.objectives[0], answer.objectives[1]);
  if (!answer.enclosure) {
    auto verdict = detail::check_equal("distance of the flow", answer.value, value);
    if (!verdict || value == 0) return verdict;
  }
  if (auto verdict = detail::check_weighted_optimum(network, answer); !verdict) return verdict;
  if (distance.is_one_sided && std::ranges::min(answer.certificate.weights) < 0) {
    return Verdict::reject("the weights of a one-sided distance must not be negative");
  }
  if (answer.enclosure) {
    auto verdict = check_enclosure(distance, answer, value);
    return verdict ? check_edge(network, answer) : verdict;
  }
  if (touches_half_plane(distance, answer, value)) return Verdict::accept();
  return Verdict::reject("the flow is not proved optimal: a nearer outcome is not ruled out");
}

}  // namespace paraflow
