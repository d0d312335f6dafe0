#include "paraflow/problems/capacities/minimax_flow.hpp"
#include "paraflow/catalog/common/graph_input.hpp"

PARAFLOW_INSTANCE(paraflow::solve_minimax_flow, paraflow::Exact);

namespace paraflow::detail {
namespace {

void describe_minimax_flow(const TextReport& report, const MinimaxFlowAnswer& answer) {
  if (answer.flow_value) report.line("flow value", report.show(*answer.flow_value));
  if (answer.status == Status::unbounded) report.line("reason", "a path has infinite capacity");
}

Task load_minimax_flow(const TaskInput& input) {
  const bool is_integer = input.arguments.flag("integer");
  const FlowDomain domain = is_integer ? FlowDomain::integer : FlowDomain::real;
  const auto [pipes, labels] = read_pipes(input, {.arc_weights = true}, Edges::as_two_arcs);
  const std::shared_ptr<const WeightedNetwork> network(pipes, &pipes->network);
  return make_task<MinimaxFlowAnswer>({
      .question = with_pipe_ends({"minimax-flow", {{"integer", is_integer}}}, input),
      .size = [=] { return size_of(network->graph, level_denominator_bound(*network)); },
      .solve = [=](const auto& options) { return solve_minimax_flow(*network, domain, options); },
      .verify = [=](const auto& answer) { return verify_minimax_flow(*network, domain, answer); },
      .describe = describe_minimax_flow,
      .network = labels,
  });
}

}  // namespace

Problem minimax_flow_entry() {
  return {
      .name = "minimax-flow",
      .summary = "A maximum flow whose largest weight x flow is least",
      .example = "paraflow solve minimax-flow network.max --method parametric --trace",
      .options = with_pipe_options({{"integer", "", "Allow whole flows only"}}, {}),
      .methods = names_of(minimax_flow_methods()),
      .has_max_flow_solver = true,
      .graph = {.kind = FileKind::max, .has_arc_weights = true},
      .load = load_minimax_flow,
  };
}

}  // namespace paraflow::detail
