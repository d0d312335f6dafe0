#include "paraflow/problems/bicriteria/minimax.hpp"

#include "paraflow/catalog/common/whole_flows.hpp"

PARAFLOW_INSTANCE(paraflow::detail::minimax, paraflow::Exact);

namespace paraflow::detail {
namespace {

bool has_levels(const Arguments& arguments) {
  return arguments.has("aspiration") || arguments.has("reservation");
}

/// A stored answer has both the levels and the α and β that follow from them.
Scales read_scales(const Arguments& arguments, const GoalInstance& instance) {
  const auto list = [&](const char* name) {
    return GoalInstance::list(arguments, name, instance.criteria);
  };
  Scales scales{std::vector<Exact>(instance.criteria, 1), std::vector<Exact>(instance.criteria)};
  if (has_levels(arguments)) {
    std::vector<Exact> aspiration = list("aspiration");
    scales = Scales::of_levels(std::move(aspiration), list("reservation"), instance.senses);
  }
  for (const auto& [name, numbers] : {std::pair("alpha", &scales.alpha), {"beta", &scales.beta}}) {
    if (!arguments.has(name)) continue;
    if (has_levels(arguments) && *numbers != list(name))
      Arguments::fail("aspiration", "the levels set alpha and beta; give one pair of options only");
    *numbers = list(name);
  }
  return scales;
}

Task load_minimax(const TaskInput& input) {
  const GoalInstance instance(input);
  const Scales scales = read_scales(input.arguments, instance);
  const CostGoal<Exact> for_any = scales.goal();
  const auto describe = [sign = -instance.senses.common_sign(), has = has_levels(input.arguments)](
                            const TextReport& report, const std::optional<Exact>& value) {
    if (has && value) report.line("achievement", report.show(sign * *value));
  };
  const Senses& senses = instance.senses;
  const Achievement<Exact> goal = scales.for_two_costs(senses);
  const PlotLine equal{"the two terms are equal",
                       {senses.sign(0) * goal.alpha[0], -senses.sign(1) * goal.alpha[1]},
                       goal.beta[1] - goal.beta[0]};
  if (input.arguments.flag("integer"))
    return whole_goal_task(input, instance, scales.question(), for_any, equal, describe);
  if (const SharedOracle* const held = instance.with_two_costs<SharedOracle>()) {
    const SharedOracle oracle = *held;
    return make_mix_task(
        oracle,
        {.question = scales.question(),
         .solve = [=](const auto& options) { return solve_minimax(*oracle, goal, options); },
         .verify = [=](const auto& answer) { return verify_minimax(*oracle, goal, answer); }},
        {}, equal);
  }
  const PosedNetwork* const posed = instance.with_two_costs<PosedNetwork>();
  if (posed == nullptr) return instance.task(input, scales.question(), for_any, describe);
  const auto network = posed->plain;
  return make_flow_task(
      input, *posed,
      {
          .question = scales.question(),
          .solve = [=](const auto& options) { return solve_minimax(*network, goal, options); },
          .verify = [=](const auto& answer) { return verify_minimax(*network, goal, answer); },
          .describe = [=](const TextReport& report,
                          const auto& answer) { describe(report, answer.value); },
          .plot = [equal, own = *posed](
                      const auto& answer) { return plot_optimum(own, answer, {}, equal); },
          .program = [=] { return goal_program(as_program(*network), senses.turned(for_any)); },
      },
      senses.common_sign());
}

void aim_minimax(TaskInput& input) {
  if (has_levels(input.arguments) || input.arguments.has("alpha") || input.arguments.has("beta")) {
    return;
  }
  const auto [best, worst] = GoalInstance(input).best_and_worst();
  input.arguments.set("aspiration", list_text(best));
  input.arguments.set("reservation", list_text(worst));
}

}  // namespace

Problem minimax_entry() {
  return with_goal_search({
      .name = "minimax",
      .summary = "A flow that minimises the largest of A1 f1 + B1, A2 f2 + B2 and so on",
      .example = "paraflow solve minimax network.min --alpha 1,2 --method parametric",
      .options = {{"alpha", "A1,A2,...", "A positive scale for each cost (default 1)"},
                  {"beta", "B1,B2,...", "An offset for each cost (default 0)"},
                  {"aspiration", "Q1,Q2,...", "The costs hoped for; replaces --alpha and --beta"},
                  {"reservation", "R1,R2,...",
                   "The highest acceptable costs; goes with --aspiration"},
                  undirected_option()},
      .is_linear = true,
      .aim_at_middle = aim_minimax,
      .load = load_minimax,
  });
}

}  // namespace paraflow::detail
