#include "paraflow/problems/capacities/check_vertex.hpp"
#include "paraflow/catalog/common/graph_input.hpp"

PARAFLOW_INSTANCE(paraflow::solve_check_vertex, paraflow::Exact);

namespace paraflow::detail {
namespace {

Task load_check_vertex(const TaskInput& input) {
  const auto [pipes, labels] = read_pipes(input, {}, Edges::all);
  const std::shared_ptr<const CapacityNetwork<Exact>> network(pipes, &pipes->network);
  const Arguments& arguments = input.arguments;
  const CheckVertex check{node_option(arguments, "via", *labels),
                          arguments.has("gain") ? arguments.number("gain") : 1};
  validate(*network, check);
  return make_task<CheckVertexAnswer>({
      .question = with_pipe_ends(
          {"check-vertex",
           {{"via", node_parameter(check.via, *labels)}, {"gain", to_string(check.gain)}}},
          input),
      .size = [=] { return size_of(network->graph); },
      .solve = [=](const auto& options) { return solve_check_vertex(*network, check, options); },
      .verify = [=](const auto& answer) { return verify_check_vertex(*network, check, answer); },
      .network = labels,
  });
}

}  // namespace

Problem check_vertex_entry() {
  return {
      .name = "check-vertex",
      .summary = "A largest undirected flow that all passes through one node",
      .example = "paraflow solve check-vertex network.max --via 3 --gain 1/2",
      .options = with_pipe_options(
          {{"via", "NODE", "The check vertex"},
           {"gain", "G", "The factor on the flow at the check vertex (default 1)"}},
          {}),
      .has_max_flow_solver = true,
      .graph = {.kind = FileKind::max, .is_undirected = true},
      .load = load_check_vertex,
  };
}

}  // namespace paraflow::detail
