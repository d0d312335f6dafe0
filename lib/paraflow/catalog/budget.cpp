#include "paraflow/problems/bicriteria/budget.hpp"

#include "paraflow/catalog/common/whole_flows.hpp"
#include "paraflow/number/text.hpp"

PARAFLOW_INSTANCE(paraflow::detail::budget, paraflow::Exact);

namespace paraflow::detail {
namespace {

Task load_budget(const TaskInput& input) {
  const GoalInstance instance(input);
  const std::vector<Exact> limits =
      GoalInstance::list(input.arguments, "limit", instance.criteria - 1);
  const Exact& limit = limits.front();
  const PlotLine line{"the limit", {0, 1}, limit};
  const Question question{
      "budget", {{"limit", limits.size() == 1 ? to_string(limit) : list_parameter(limits)}}};
  if (input.arguments.flag("integer"))
    return whole_goal_task(input, instance, question, CostGoal<Exact>::budget(limits), line);
  if (const SharedOracle* const held = instance.with_two_costs<SharedOracle>()) {
    const SharedOracle oracle = *held;
    return make_mix_task(
        oracle,
        {.question = question,
         .solve = [=](const auto& options) { return solve_budget(*oracle, limit, options); },
         .verify = [=](const auto& answer) { return verify_budget(*oracle, limit, answer); }},
        {}, line);
  }
  const PosedNetwork* const posed = instance.with_two_costs<PosedNetwork>();
  if (posed == nullptr) return instance.task(input, question, CostGoal<Exact>::budget(limits));
  const auto network = posed->plain;
  const Senses& senses = instance.senses;
  const Exact most = senses.sign(1) * limit;
  return make_flow_task(
      input, *posed,
      {
          .question = question,
          .solve = [=](const auto& options) { return solve_budget(*network, most, options); },
          .verify = [=](const auto& answer) { return verify_budget(*network, most, answer); },
          .describe = std::bind_front(describe_budget, senses),
          .plot = [line, own = *posed](
                      const auto& answer) { return plot_optimum(own, answer, {}, line); },
          .program = [=] { return budget_program(*network, most); },
      },
      senses.sign(0));
}

void aim_budget(TaskInput& input) {
  if (input.arguments.has("limit")) return;
  const auto [best, worst] = GoalInstance(input).best_and_worst();
  std::vector<Exact> limits;
  // The mean of the solutions that are each best in one cost keeps these.
  for (std::size_t i = 1; i < best.size(); ++i)
    limits.push_back(worst[i] + (best[i] - worst[i]) / best.size());
  input.arguments.set("limit", list_text(limits));
}

}  // namespace

Problem budget_entry() {
  return with_goal_search({
      .name = "budget",
      .summary = "A flow of least first cost, with a limit on each other cost",
      .example = "paraflow solve budget network.min --limit 120",
      // A form without a comma, so that in a spec `limit = [50, 60]` asks twice.
      .options = {{"limit", "D...",
                   "The most that each cost after the first may be, with commas between"},
                  undirected_option()},
      .is_linear = true,
      .aim_at_middle = aim_budget,
      .load = load_budget,
  });
}

}  // namespace paraflow::detail
