#include "paraflow/problems/bicriteria/minimax.hpp"

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/oracles.hpp"

PARAFLOW_INSTANCE(paraflow::detail::minimax, paraflow::Exact);

namespace paraflow::detail {
namespace {

bool has_levels(const Arguments& arguments) {
  return arguments.has("aspiration") || arguments.has("reservation");
}

/// A stored answer has both the levels and the α and β that follow from them.
Achievement<Exact> read_achievement(const Arguments& arguments) {
  Achievement<Exact> implied;
  if (has_levels(arguments)) {
    implied = Achievement<Exact>::from_levels(arguments.pair("aspiration"),
                                              arguments.pair("reservation"));
  }
  Achievement<Exact> goal = implied;
  if (arguments.has("alpha")) goal.alpha = arguments.pair("alpha");
  if (arguments.has("beta")) goal.beta = arguments.pair("beta");
  if (has_levels(arguments) && goal != implied) {
    Arguments::fail("aspiration", "the levels set alpha and beta; give one pair of options only");
  }
  validate(goal);
  return goal;
}

void describe_achievement(const TextReport& report, const FlowAnswer<Exact>& answer) {
  if (answer.value) report.line("achievement", report.show(-*answer.value));
}

Task load_minimax(const TaskInput& input) {
  const Achievement<Exact> goal = read_achievement(input.arguments);
  const PlotLine equal{
      "the two terms are equal", {goal.alpha[0], -goal.alpha[1]}, goal.beta[1] - goal.beta[0]};
  Question question{"minimax",
                    {{"alpha", list_parameter(goal.alpha)}, {"beta", list_parameter(goal.beta)}}};
  for (const char* name : {"aspiration", "reservation"}) {
    if (!has_levels(input.arguments)) break;
    question.parameters.emplace_back(name, list_parameter(input.arguments.pair(name)));
  }
  if (const SharedOracle oracle = input.held_as<Minimiser<Exact>>()) {
    return make_mix_task(
        oracle,
        {.question = question,
         .solve = [=](const auto& options) { return solve_minimax(*oracle, goal, options); },
         .verify = [=](const auto& answer) { return verify_minimax(*oracle, goal, answer); }},
        {}, equal);
  }
  const PosedNetwork posed = pose_two_costs(input);
  const auto network = posed.plain;
  FlowTaskParts parts{
      .question = question,
      .solve = [=](const auto& options) { return solve_minimax(*network, goal, options); },
      .verify = [=](const auto& answer) { return verify_minimax(*network, goal, answer); },
      .plot = [=](const auto& answer) { return plot_optimum(*network, answer, {}, equal); },
      .program = [=] { return minimax_program(*network, goal); },
  };
  if (has_levels(input.arguments)) parts.describe = describe_achievement;
  return make_flow_task(input, posed, std::move(parts));
}

void aim_minimax(TaskInput& input) {
  if (has_levels(input.arguments) || input.arguments.has("alpha") || input.arguments.has("beta")) {
    return;
  }
  const auto [ideal, nadir] = ideal_and_nadir(*pose_two_costs(input).plain);
  input.arguments.set("aspiration", list_text(ideal));
  input.arguments.set("reservation", list_text(nadir));
}

}  // namespace

Problem minimax_entry() {
  return with_frontier_search({
      .name = "minimax",
      .summary = "A flow that minimises max(A1 f1 + B1, A2 f2 + B2) over its two costs",
      .example = "paraflow solve minimax network.min --alpha 1,2 --method parametric",
      .options = {{"alpha", "A1,A2", "Positive scales of the two costs (default 1,1)"},
                  {"beta", "B1,B2", "Offsets of the two costs (default 0,0)"},
                  {"aspiration", "Q1,Q2", "The costs hoped for; replaces --alpha and --beta"},
                  {"reservation", "R1,R2", "The highest acceptable costs; goes with --aspiration"},
                  undirected_option()},
      .is_linear = true,
      .aim_at_middle = aim_minimax,
      .load = load_minimax,
  });
}

}  // namespace paraflow::detail
