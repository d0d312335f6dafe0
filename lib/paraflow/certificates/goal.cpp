#include "paraflow/model/goal.hpp"

#include "paraflow/certificates/common/flow_checks.hpp"
#include "paraflow/certificates/common/program_checks.hpp"

namespace paraflow {

namespace detail {
namespace {

/// `outcome` is that of a solution which is least under the weights. There is no `value` if the
/// answer is infeasible.
void require_goal_met(const CostGoal<Exact>& goal, const Numbers& outcome, const Numbers& weights,
                      const std::optional<Exact>& value) {
  Exact excess;  // Over the limits at `value`, under the weights.
  for (std::size_t i = 0; i < outcome.size(); ++i) {
    require(weights[i] == 0 || (weights[i] > 0 && goal.base[i].is_finite()),
            "a weight is negative, or on a cost that has no limit");
    if (!goal.base[i].is_finite()) continue;
    const Exact over = outcome[i] - goal.base[i].value() - value.value_or(0) * goal.direction[i];
    require(!value || over <= 0, "a cost of the solution is beyond what the value allows");
    excess += weights[i] * over;
  }
  const Exact pull = dot_product(weights, goal.direction);
  if (!value) return require(pull == 0 && excess > 0, "the limits are not proved out of reach");
  require(pull > 0 && excess == 0, "the weights do not rule out a better value");
}

/// From a solution within the limits that stay, the ray improves each cost whose limit moves.
void require_endless_gain(const CostGoal<Exact>& goal, const Numbers& outcome, const Numbers& ray) {
  for (std::size_t i = 0; i < outcome.size(); ++i) {
    if (!goal.base[i].is_finite()) continue;
    if (goal.direction[i] > 0) {
      require(ray[i] < 0, "the ray does not improve a cost that makes the value");
    } else {
      require(ray[i] <= 0 && outcome[i] <= goal.base[i].value(), "the ray does not keep a limit");
    }
  }
}

}  // namespace
}  // namespace detail

Verdict verify_goal(const Network<Exact>& network, const CostGoal<Exact>& goal,
                    const FlowAnswer<Exact>& answer) {
  using namespace detail;
  validate(network);
  validate(goal, network.costs.size());
  const bool is_cut = answer.status == Status::infeasible && answer.certificate.weights.empty();
  const std::vector<Form> forms{
      {Status::optimal, {"value", "objectives", "flow", "weights", "potentials"}},
      is_cut ? infeasible_by_cut()
             : Form{Status::infeasible, {"objectives", "flow", "weights", "potentials"}},
      unbounded_by_ray()};
  return judge(answer, forms, [&] {
    if (is_cut) return require_trapped_supply(network, answer);
    if (answer.status == Status::unbounded) {
      const Numbers ray = require_flow_and_ray(network, answer);
      return require_endless_gain(goal, objectives_of(network, answer.flow), ray);
    }
    require_weighted_optimum(network, answer);
    require_goal_met(goal, answer.objectives, answer.certificate.weights, answer.value);
  });
}

Verdict verify_goal(const LinearProgram& program, const CostGoal<Exact>& goal,
                    const GoalAnswer<Exact>& answer) {
  using namespace detail;
  validate(program);
  validate(goal, program.costs.size());
  const bool is_empty = answer.status == Status::infeasible && answer.weights.empty();
  const std::vector<Form> forms{
      {Status::optimal, {"value", "objectives", "solution", "weights", "dual"}},
      is_empty ? Form{Status::infeasible, {"dual"}}
               : Form{Status::infeasible, {"objectives", "solution", "weights", "dual"}},
      {Status::unbounded, {"solution", "ray"}}};
  return judge(answer, forms, [&] {
    if (is_empty) {
      return require(bound_in(program, Numbers(program.costs.size()), answer.dual) > 0,
                     "the dual does not show that there is no solution");
    }
    const CostGoal<Exact> own = goal.as_minimised(program.sense);
    const Numbers outcome = outcome_in(program, answer.solution, false);
    if (answer.status == Status::unbounded)
      return require_endless_gain(own, outcome, outcome_in(program, answer.ray, true));
    const Exact sign = program.sense == Sense::minimise ? 1 : -1;
    Numbers stated = answer.objectives;
    for (Exact& objective : stated) objective *= sign;
    require(stated == outcome, "the objectives given are not those of the solution");
    require(answer.weights.size() == outcome.size(), "each objective needs a weight");
    require(bound_in(program, answer.weights, answer.dual) == dot_product(answer.weights, outcome),
            "the dual allows a better solution under the weights");
    require_goal_met(own, outcome, answer.weights,
                     answer.value ? std::optional(sign * *answer.value) : std::nullopt);
  });
}

}  // namespace paraflow
