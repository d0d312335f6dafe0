#include "paraflow/problems/flow/maxflow.hpp"

#include "paraflow/catalog/common/at_unknown.hpp"
#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"

PARAFLOW_INSTANCE(paraflow::solve_maxflow, paraflow::Exact);

namespace paraflow::detail {
namespace {

template <OrderedField T>
FlowAnswer<T> with_net_flows(FlowAnswer<T> answer, std::size_t count) {
  for (std::vector<T>* flow : {&answer.flow, &answer.certificate.ray}) {
    if (!flow->empty()) *flow = net_flow(std::move(*flow), count);
  }
  return answer;
}

/// Has parts that are for the network of `both_ways` answer on the `count` arcs that were given.
void make_undirected(FlowTaskParts& parts, std::size_t count) {
  parts.solve = [count, solve = parts.solve](const SolveOptions& options) {
    return with_net_flows(solve(options), count);
  };
  parts.verify = [verify = parts.verify](FlowAnswer<Exact> answer) {
    for (std::vector<Exact>* flow : {&answer.flow, &answer.certificate.ray})
      *flow = split_flow(std::move(*flow));
    return verify(answer);
  };
}

Task load_maxflow(const TaskInput& input) {
  const bool is_undirected = input.arguments.flag("undirected");
  const auto held = input.held_as<CapacityNetwork<Exact>>();
  const auto posed = held ? held : share(read_max(input.only_file(), input.warn));
  const auto network = is_undirected ? share(both_ways(*posed)) : posed;
  const auto cut_arcs = [=](const FlowAnswer<Exact>& answer) {
    return arcs_of_cut(posed->graph, answer.certificate.cut, is_undirected);
  };
  FlowTaskParts parts{
      .question = {"maxflow", {}},
      .size = [=] { return size_of(posed->graph); },
      .solve = [=](const auto& options) { return solve_maxflow(*network, options); },
      .verify = [=](const auto& answer) { return verify_maxflow(*network, answer); },
      .describe =
          [=](const TextReport& report, const auto& answer) {
            if (answer.value)
              report.line("cut", "the arcs {" + list_from_one(cut_arcs(answer)) + "}");
          },
      .program = [=] { return maxflow_program(*network); },
      .table = [=](const auto& answer,
                   const NodeLabels& names) { return flow_table(posed->graph, names, answer); },
      .derive =
          [=](JsonWriter& json, const auto& answer) {
            if (answer.value) json.key("cut_arcs").nodes(cut_arcs(answer));
          },
      .derived_keys = {{"cut_arcs", ResultKey::Shape::list, ResultKey::Items::arcs}},
      .cut =
          [=](const auto& answer) {
            return MinimumCut{answer.certificate.cut, cut_arcs(answer)};
          },
  };
  note_flags(parts.question, input.arguments, {"undirected"});
  if (is_undirected) make_undirected(parts, posed->graph.arcs.size());
  return make_task(std::move(parts));
}

}  // namespace

UnknownFlow maxflow_at_unknown(const CapacityNetwork<Unknown<Exact>>& network,
                               const Arguments& arguments) {
  const SolveOptions options{
      .flow_solver = arguments.choice<FlowSolver>("flow-solver", {"push-relabel", "dinic"})};
  if (!arguments.flag("undirected")) return solve_maxflow(network, options);
  return with_net_flows(solve_maxflow(both_ways(network), options), network.graph.arcs.size());
}

Problem maxflow_entry() {
  return {
      .name = "maxflow",
      .summary = "A largest flow from the source to the sink",
      .example = "paraflow solve maxflow network.max",
      .options = {undirected_option()},
      .has_max_flow_solver = true,
      .is_linear = true,
      .graph = {FileKind::max},
      .load = load_maxflow,
  };
}

}  // namespace paraflow::detail
