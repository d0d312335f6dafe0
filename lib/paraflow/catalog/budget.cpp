#include "paraflow/problems/bicriteria/budget.hpp"

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/oracles.hpp"
#include "paraflow/number/text.hpp"

PARAFLOW_INSTANCE(paraflow::detail::budget, paraflow::Exact);

namespace paraflow::detail {
namespace {

void describe_budget(const TextReport& report, const FlowAnswer<Exact>& answer) {
  if (answer.status != Status::infeasible || answer.objectives.empty()) return;
  report.line("reason", "no flow has a second cost below " + report.show(answer.objectives[1]));
}

Task load_budget(const TaskInput& input) {
  const Exact limit = input.arguments.number("limit");
  const PlotLine line{"the limit", {0, 1}, limit};
  const Question question{"budget", {{"limit", to_string(limit)}}};
  if (const SharedOracle oracle = input.held_as<Minimiser<Exact>>()) {
    return make_mix_task(
        oracle,
        {.question = question,
         .solve = [=](const auto& options) { return solve_budget(*oracle, limit, options); },
         .verify = [=](const auto& answer) { return verify_budget(*oracle, limit, answer); }},
        {}, line);
  }
  const PosedNetwork posed = pose_two_costs(input);
  const auto network = posed.plain;
  return make_flow_task(
      input, posed,
      {
          .question = question,
          .solve = [=](const auto& options) { return solve_budget(*network, limit, options); },
          .verify = [=](const auto& answer) { return verify_budget(*network, limit, answer); },
          .describe = describe_budget,
          .plot = [=](const auto& answer) { return plot_optimum(*network, answer, {}, line); },
          .program = [=] { return budget_program(*network, limit); },
      });
}

void aim_budget(TaskInput& input) {
  if (input.arguments.has("limit")) return;
  const auto [ideal, nadir] = ideal_and_nadir(*pose_two_costs(input).plain);
  input.arguments.set("limit", to_string((ideal[1] + nadir[1]) / 2));
}

}  // namespace

Problem budget_entry() {
  return with_frontier_search({
      .name = "budget",
      .summary = "A flow of least first cost, with its second cost at most D",
      .example = "paraflow solve budget network.min --limit 120",
      .options = {{"limit", "D", "The most that the second cost may be"}, undirected_option()},
      .is_linear = true,
      .aim_at_middle = aim_budget,
      .load = load_budget,
  });
}

}  // namespace paraflow::detail
