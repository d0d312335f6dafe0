#include "paraflow/problems/curves/value_curve.hpp"

#include <fmt/format.h>

#include <string>
#include <utility>

#include "paraflow/catalog/common/curves.hpp"
#include "paraflow/catalog/common/two_states.hpp"

PARAFLOW_INSTANCE(paraflow::solve_value_curve, paraflow::Exact);

namespace paraflow::detail {
namespace {

void describe_limits(const TextReport& report, const ValueCurveAnswer& answer) {
  if (answer.status == Status::unbounded)
    return report.line("reason", "a cycle without a limit has a negative cost");
  if (answer.status == Status::infeasible) {
    report.line("reason",
                answer.cuts.empty()
                    ? "throughout the range, the supplies do not sum to 0 or two bounds cross"
                    : "no lambda of the range has a flow");
  }
  for (const std::vector<Node>& cut : answer.cuts)
    report.line("limit", fmt::format("what can leave the nodes {{{}}}", report.nodes(cut)));
}

Task load_value_curve(const TaskInput& input) {
  const std::optional<Range<Exact>> asked = input.arguments.range("range");
  const Range<Exact> range = asked.value_or(Range<Exact>{0, 1});
  auto [start, towards] = read_two_states(input);
  const std::int64_t cost = input.arguments.whole("cost", 1, std::ssize(start.costs), 1);
  start.costs = {start.costs[static_cast<std::size_t>(cost - 1)]};
  const auto network = share(MovingNetwork{start, std::move(towards)});
  Question question{"value-curve", {{"cost", std::to_string(cost)}}};
  note_range(question, range);
  return make_curve_task<ValueCurveAnswer>(
      {
          .question = with_input_options(std::move(question), input),
          .size = [=] { return size_of(network->graph()); },
          .solve = [=](const auto& options) { return solve_value_curve(*network, range, options); },
          .verify = [=](const auto& answer) { return verify_value_curve(*network, range, answer); },
          .describe = describe_limits,
          .network = share<NamedNetwork>(std::move(start)),
      },
      "least cost");
}

}  // namespace

Problem value_curve_entry() {
  return {
      .name = "value-curve",
      .summary = "The least cost, as supplies and bounds move with lambda",
      .example = "paraflow solve value-curve winter.min --towards summer.min --plot costs.svg",
      .options = {{"towards", "FILE", "The network at lambda = 1; the instance is that at 0"},
                  {"range", "LOW,HIGH", "Of lambda (default 0,1); an end may be infinite"},
                  {"cost", "K", "Which cost column to minimise (default 1)"},
                  supplies_option(),
                  {"towards-supplies", "FILE", "For a table of arcs: the supplies at lambda = 1"},
                  columns_option(),
                  decimal_option()},
      .has_plot = true,
      .graph = {.kind = FileKind::min, .cost_count = 1, .moves = true},
      .load = load_value_curve,
  };
}

}  // namespace paraflow::detail
