#include "paraflow/certificates/bicriteria.hpp"

#include <algorithm>

#include "paraflow/certificates/flow_checks.hpp"

namespace paraflow {
namespace {

Verdict check_bicriteria(const Network<Exact>& network, const AnswerSummary& answer) {
  validate(network);
  if (network.costs.size() != 2) return Verdict::reject("the instance does not have two costs");
  return detail::check_is_certified(answer);
}

/// The flow is optimal for P(λ) at the λ stated, which is not negative.
Verdict check_supported(const Network<Exact>& network, const FlowAnswer<Exact>& answer) {
  if (auto verdict = detail::check_weighted_optimum(network, answer); !verdict) return verdict;
  const std::vector<Exact>& weights = answer.certificate.weights;
  if (weights[0] < 0 || weights[1] < 0 || weights[0] + weights[1] == 0) {
    return Verdict::reject("the weights must not be negative, nor both zero");
  }
  const Bound<Exact> lambda = weights[0] == 0 ? Bound<Exact>::infinity() : weights[1] / weights[0];
  if (answer.lambda != lambda) return Verdict::reject("lambda is not the ratio of the weights");
  return Verdict::accept();
}

}  // namespace

Verdict verify_minimax(const Network<Exact>& network, const Achievement<Exact>& goal,
                       const FlowAnswer<Exact>& answer) {
  validate(goal);
  if (auto verdict = check_bicriteria(network, answer); !verdict) return verdict;
  if (answer.status == Status::infeasible) return detail::check_infeasible(network, answer);
  if (answer.status == Status::unbounded) {
    if (auto verdict = detail::check_flow_and_ray(network, answer); !verdict) return verdict;
    const std::vector<Exact> change = detail::objectives_of(network, answer.certificate.ray);
    const bool improves = change[0] < 0 && change[1] < 0;
    return improves ? Verdict::accept() : Verdict::reject("the ray does not lower both costs");
  }
  if (auto verdict = check_supported(network, answer); !verdict) return verdict;
  const auto scaled = [&](std::size_t i) {
    return goal.alpha[i] * answer.objectives[i] + goal.beta[i];
  };
  const Exact largest = std::max(scaled(0), scaled(1));
  for (std::size_t i = 0; i < 2; ++i) {
    if (answer.certificate.weights[i] > 0 && scaled(i) != largest) {
      return Verdict::reject(
          "the flow is not proved optimal: a cost with a positive weight is below the maximum");
    }
  }
  return detail::check_equal("value of the flow", answer.value, largest);
}

}  // namespace paraflow
