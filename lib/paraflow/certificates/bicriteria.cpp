#include "paraflow/certificates/bicriteria.hpp"

#include <algorithm>

#include "paraflow/certificates/flow_checks.hpp"

namespace paraflow {
namespace {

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

Verdict detail::check_bicriteria(const Network<Exact>& network, const AnswerSummary& answer) {
  validate(network);
  if (network.costs.size() != 2) return Verdict::reject("the instance does not have two costs");
  return check_is_certified(answer);
}

Verdict verify_budget(const Network<Exact>& network, const Exact& limit,
                      const FlowAnswer<Exact>& answer) {
  if (auto verdict = detail::check_bicriteria(network, answer); !verdict) return verdict;
  const std::vector<Exact>& weights = answer.certificate.weights;
  if (answer.status == Status::infeasible) {
    if (weights.empty()) return detail::check_infeasible(network, answer);
    if (auto verdict = detail::check_weighted_optimum(network, answer); !verdict) return verdict;
    const bool is_proved =
        !answer.value && weights[0] == 0 && weights[1] > 0 && answer.objectives[1] > limit;
    return is_proved ? Verdict::accept() : Verdict::reject("the limit is not proved out of reach");
  }
  auto verdict = answer.status == Status::unbounded ? detail::check_flow_and_ray(network, answer)
                                                    : check_supported(network, answer);
  if (!verdict) return verdict;
  const Exact spent = detail::objectives_of(network, answer.flow)[1];
  if (spent > limit) return Verdict::reject("the flow's second cost is above the limit");
  if (answer.status == Status::unbounded) {
    const std::vector<Exact> change = detail::objectives_of(network, answer.certificate.ray);
    const bool improves = change[0] < 0 && change[1] <= 0;
    return improves ? Verdict::accept()
                    : Verdict::reject("the ray does not lower the first cost for free");
  }
  if (weights[0] == 0 || (weights[1] > 0 && spent < limit)) {
    return Verdict::reject(
        "the flow is not proved optimal: more of the budget could lower its cost");
  }
  return detail::check_equal("first cost of the flow", answer.value, answer.objectives[0]);
}

Verdict verify_minimax(const Network<Exact>& network, const Achievement<Exact>& goal,
                       const FlowAnswer<Exact>& answer) {
  validate(goal);
  if (auto verdict = detail::check_bicriteria(network, answer); !verdict) return verdict;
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
