#include "paraflow/catalog/common/whole_flows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "paraflow/io/text/plural.hpp"
#include "paraflow/plot/whole_points.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"
#include "paraflow/problems/whole/whole_flow.hpp"

namespace paraflow::detail {
namespace {

void describe_points(const TextReport& report, const WholeAnswer& answer) {
  constexpr std::size_t longest = 40;
  if (answer.points.empty()) return;
  const auto count = [&](PointKind kind) { return std::ranges::count(answer.kinds, kind); };
  report.line(answer.status == Status::limit ? "so far" : "efficient",
              fmt::format("{}: {} at a vertex, {} supported, {} neither",
                          counted(answer.points.size(), "point"), count(PointKind::vertex),
                          count(PointKind::supported), count(PointKind::neither)));
  for (std::size_t i = 0; i < std::min(answer.points.size(), longest); ++i)
    report.line(name_of(answer.kinds.at(i)), report.point(answer.points[i]));
  if (answer.points.size() > longest)
    report.line("and", fmt::format("{} more; --json lists all", answer.points.size() - longest));
}

/// The program's first variables are the flow.
Task whole_task(const TaskInput& input, const PosedNetwork& network, TaskParts<WholeAnswer> parts,
                int value_sign) {
  note_flags(parts.question, input.arguments, {"integer"});
  network.wrap(parts, input, value_sign);
  parts.question = with_input_options(std::move(parts.question), input);
  parts.describes_findings = true;
  Task task = make_task(std::move(parts));
  task.whole_variables = network.plain->graph.arcs.size();
  return task;
}

}  // namespace

Proof proof_asked_for(const TaskInput& input) {
  if (input.arguments.flag("compact")) return Proof::compact;
  return input.arguments.flag("certificate") || input.needs_proof ? Proof::include : Proof::omit;
}

Task whole_frontier_task(const TaskInput& input) {
  const PosedNetwork posed = pose_two_costs(input);
  const auto network = posed.plain;
  const Proof proof = proof_asked_for(input);
  return whole_task(
      input, posed,
      {
          .question = {"frontier", {}},
          .solve =
              [=](const auto& options) { return solve_whole_frontier(*network, options, proof); },
          .verify = [=](const auto& answer) { return verify_whole_frontier(*network, answer); },
          .describe = describe_points,
          .plot = plot_whole_points,
          .essence = [](const auto& answer) { return points_text(answer.points); },
          .program = [=] { return as_program(rounded(*network)); },
          .table = [](const auto& answer, const NodeLabels&) { return points_table(answer); },
      },
      posed.senses.common_sign());
}

Task whole_goal_task(const TaskInput& input, const GoalInstance& instance, Question question,
                     const CostGoal<Exact>& asked, const PlotLine& line,
                     const GoalInstance::Describe& describe) {
  const PosedNetwork* const posed = instance.with_two_costs<PosedNetwork>();
  if (posed == nullptr) Arguments::fail("integer", "expected it with a network that has two costs");
  const auto network = posed->plain;
  const Senses& senses = instance.senses;
  const CostGoal<Exact> goal = senses.turned(asked);
  const Proof proof = proof_asked_for(input);
  return whole_task(
      input, *posed,
      {
          .question = std::move(question),
          .solve =
              [=](const auto& options) { return solve_whole_goal(*network, goal, options, proof); },
          .verify = [=](const auto& answer) { return verify_whole_goal(*network, goal, answer); },
          .describe =
              [=](const TextReport& report, const WholeAnswer& answer) {
                if (describe) describe(report, answer.value);
                describe_budget(senses, report, answer);
                if (answer.status == Status::limit && !answer.objectives.empty())
                  report.line("best so far", report.show(answer.objectives));
              },
          .plot =
              [=](const WholeAnswer& answer) {
                std::vector<PlotMark> marks;
                if (answer.value) marks.push_back({"best whole flow", answer.objectives});
                return plot_frontier(
                    senses.turned(solve_frontier(rounded(*network), {}, Proof::omit)), marks, line);
              },
          .program = [=] { return goal_program(as_program(rounded(*network)), goal); },
          .table =
              [own = posed->posed](const WholeAnswer& answer, const NodeLabels& names) {
                return flow_table(own->graph, names.empty() ? own->names : names, answer);
              },
      },
      senses.sign_of_value(goal));
}

}  // namespace paraflow::detail
