#include "paraflow/problems/flow/maxflow.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "paraflow/catalog/common/at_unknown.hpp"
#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/graph_input.hpp"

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

constexpr MaxUse for_maximum_flow{.several_ends = true};

/// Each end is merged into the first of its kind, so the arcs keep their numbers.
CapacityNetwork<Exact> with_merged_ends(const WholeMaxFile& pipes) {
  CapacityNetwork<Exact> network = pipes.network;
  std::vector<Node> merged(network.graph.node_count);
  std::iota(merged.begin(), merged.end(), Node{0});
  for (const Node source : pipes.sources) merged[source] = network.source;
  for (const auto& [sink, weight] : pipes.sinks) merged[sink] = network.sink;
  for (Arc& arc : network.graph.arcs) arc = {merged[arc.tail], merged[arc.head]};
  return network;
}

/// Has the cut hold all the sources, and none of the sinks.
void part_all_ends(FlowTaskParts& parts, const std::shared_ptr<const WholeMaxFile>& pipes) {
  const auto true_cut = [pipes](const std::vector<Node>& cut) {
    std::set<Node> nodes(cut.begin(), cut.end());
    if (!cut.empty()) nodes.insert(pipes->sources.begin(), pipes->sources.end());
    std::erase_if(nodes, [&](Node node) { return pipes->sinks.contains(node); });
    return std::vector(nodes.begin(), nodes.end());
  };
  parts.solve = [=, solve = parts.solve](const SolveOptions& options) {
    FlowAnswer<Exact> answer = solve(options);
    answer.certificate.cut = true_cut(answer.certificate.cut);
    return answer;
  };
  parts.verify = [=, verify = parts.verify](const FlowAnswer<Exact>& answer) {
    std::vector<Node> cut = answer.certificate.cut;
    std::ranges::sort(cut);
    return cut == true_cut(cut) ? verify(answer)
                                : Verdict::reject("the cut must hold each source, and no sink");
  };
}

Task load_maxflow(const TaskInput& input) {
  std::shared_ptr<const CapacityNetwork<Exact>> given = input.held_as<CapacityNetwork<Exact>>();
  const auto [pipes, labels] =
      given ? Labelled<WholeMaxFile>() : read_pipes(input, for_maximum_flow, Edges::kept);
  if (pipes) given = {pipes, &pipes->network};
  const bool is_undirected =
      input.arguments.flag("undirected") || (labels && labels->is_undirected);
  const bool has_several = pipes && pipes->sources.size() + pipes->sinks.size() > 2;
  const auto posed = has_several ? share(with_merged_ends(*pipes)) : given;
  const auto network = is_undirected ? share(both_ways(*posed)) : posed;
  const auto cut_arcs = [=](const FlowAnswer<Exact>& answer) {
    return arcs_of_cut(posed->graph, answer.certificate.cut, is_undirected);
  };
  FlowTaskParts parts{
      .question = with_pipe_ends({"maxflow", {}}, input),
      .size = [=] { return size_of(posed->graph); },
      .solve = [=](const auto& options) { return solve_maxflow(*network, options); },
      .verify = [=](const auto& answer) { return verify_maxflow(*network, answer); },
      .describe =
          [=](const TextReport& report, const auto& answer) {
            if (answer.value)
              report.line("cut", "the arcs {" + list_from_one(cut_arcs(answer)) + "}");
          },
      .program = [=] { return maxflow_program(*network); },
      .table =
          [given, own = labels](const auto& answer, const NodeLabels& names) {
            return flow_table(given->graph, names.empty() && own ? own->names : names, answer);
          },
      .network = labels,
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
  if (has_several) part_all_ends(parts, pipes);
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
      .options = with_pipe_options({undirected_option()}, for_maximum_flow),
      .has_max_flow_solver = true,
      .is_linear = true,
      .graph = {FileKind::max},
      .load = load_maxflow,
  };
}

}  // namespace paraflow::detail
