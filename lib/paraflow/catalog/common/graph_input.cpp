#include "paraflow/catalog/common/graph_input.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "paraflow/io/formats/dimacs_graphs.hpp"

namespace paraflow::detail {
namespace {

std::shared_ptr<const NamedNetwork> numbered(const Digraph& graph) {
  NamedNetwork labels;
  labels.graph.node_count = graph.node_count;
  return share(std::move(labels));
}

/// The last cost of each arc may not be negative.
ArcTable read_open_arcs(const TaskInput& input, const GraphInput& use,
                        const std::string& last_cost) {
  ArcTable table = read_table_input(input, {use.cost_count, use.cost_count},
                                    use.is_undirected ? Edges::all : Edges::as_two_arcs, use);
  for (ArcId arc = 0; arc < table.graph.arc_count(); ++arc) {
    if (table.costs.back()[arc] < 0)
      refuse_arc(input.only_file(), table, arc,
                 "the " + last_cost + " is negative; expected 0 or more");
    if (!(Bound<Exact>() < table.upper[arc]))
      table.graph.arcs[arc].head = table.graph.arcs[arc].tail;
  }
  return table;
}

WholeMaxFile pipes_of(const TextFile& file, const ArcTable& table, MaxUse use) {
  WholeMaxFile pipes{{{table.graph, table.upper}, std::vector<Exact>(table.upper.size(), 1)}};
  if (use.arc_weights && !table.costs.empty()) pipes.network.weight = table.costs.front();
  for (ArcId arc = 0; arc < table.graph.arc_count(); ++arc) {
    if (table.lower[arc] != Exact{})
      refuse_arc(file, table, arc, "the arc has a lower bound; expected none for this problem");
    if (pipes.network.weight[arc] < 0)
      refuse_arc(file, table, arc, "the weight is negative; expected 0 or more");
  }
  return pipes;
}

void take_ends(const Arguments& arguments, const NamedNetwork& labels, MaxUse use,
               WholeMaxFile& pipes) {
  if (arguments.has("source") || pipes.sources.empty()) {
    pipes.sources = use.several_ends ? nodes_option(arguments, "source", labels)
                                     : std::vector{node_option(arguments, "source", labels)};
  }
  if (arguments.has("sink") || pipes.sinks.empty()) {
    pipes.sinks.clear();
    for (const auto& [sink, weight] : weighted_nodes(arguments, "sink", labels)) {
      if (!use.sink_weights && weight != 1)
        Arguments::fail("sink", "expected no weights for this problem");
      if (!pipes.sinks.emplace(sink, weight).second)
        Arguments::fail("sink", "a node is named twice");
    }
  }
  if (pipes.sources.empty()) Arguments::fail("source", "this option is required");
  if (pipes.sinks.size() > 1 && !use.several_ends && !use.sink_weights)
    Arguments::fail("sink", "expected one node for this problem");
  if (pipes.sinks.empty()) Arguments::fail("sink", "this option is required");
  if (std::ranges::any_of(pipes.sources, [&](Node node) { return pipes.sinks.contains(node); }))
    Arguments::fail("sink", "expected a node other than the source");
  pipes.network.source = pipes.sources.front();
  pipes.network.sink = pipes.sinks.begin()->first;
}

}  // namespace

std::vector<std::pair<Node, Exact>> weighted_nodes(const Arguments& arguments,
                                                   std::string_view option,
                                                   const NamedNetwork& labels) {
  if (!arguments.has(option)) return {};
  const auto is_name = [&](const std::string& text) {
    return std::ranges::count(labels.names, text) > 0;
  };
  const std::string& text = arguments.text(option);
  std::vector<std::pair<Node, Exact>> nodes;
  for (const std::string& item : is_name(text) ? std::vector{text} : items_of(text, option)) {
    const auto given = [&](const std::string& part) {
      return Arguments(Arguments::Map{{std::string(option), part}});
    };
    const std::size_t equals = is_name(item) ? std::string::npos : item.rfind('=');
    nodes.emplace_back(
        node_option(given(item.substr(0, equals)), option, labels),
        equals == std::string::npos ? 1 : given(item.substr(equals + 1)).number(option));
  }
  return nodes;
}

std::vector<Node> nodes_option(const Arguments& arguments, std::string_view option,
                               const NamedNetwork& labels) {
  if (labels.names.empty()) return arguments.nodes(option, labels.graph.node_count);
  std::vector<Node> nodes;
  for (const auto& [node, weight] : weighted_nodes(arguments, option, labels)) {
    if (weight != 1) Arguments::fail(option, "expected nodes without weights");
    nodes.push_back(node);
  }
  return nodes;
}

std::vector<OptionSpec> with_pipe_options(std::vector<OptionSpec> own, MaxUse use) {
  own.insert(own.end(), {{"source", use.several_ends ? "NODES" : "NODE",
                          "Where the flow starts, in place of the file's"},
                         {"sink", use.several_ends || use.sink_weights ? "NODES" : "NODE",
                          use.sink_weights ? "Where it ends, with any weights, as in north=2,south"
                                           : "Where it ends"},
                         columns_option(),
                         decimal_option()});
  return own;
}

Labelled<WholeMaxFile> read_pipes(const TaskInput& input, MaxUse use, Edges edges) {
  const TextFile& file = input.only_file();
  WholeMaxFile pipes;
  std::shared_ptr<const NamedNetwork> labels;
  if (is_table_input(input)) {
    const auto table = share(
        read_table_input(input, {0, use.arc_weights ? std::optional<std::size_t>(1) : std::nullopt},
                         edges, {FileKind::max, use.arc_weights}));
    pipes = pipes_of(file, *table, use);
    labels = table;
  } else {
    pipes = read_max_file(file, input.warn, use);
    labels = numbered(pipes.network.graph);
  }
  take_ends(input.arguments, *labels, use, pipes);
  return {share(std::move(pipes)), labels};
}

Question with_pipe_ends(Question question, const TaskInput& input) {
  for (const char* end : {"source", "sink"}) {
    if (input.arguments.has(end)) question.parameters.emplace_back(end, input.arguments.text(end));
  }
  return with_input_options(std::move(question), input);
}

Labelled<RoadNetwork> read_road_input(const TaskInput& input, const GraphInput& use) {
  if (!is_table_input(input)) {
    const auto roads = share(read_roads(input.only_file(), input.warn));
    return {roads, numbered(roads->graph)};
  }
  const auto table = share(read_open_arcs(input, use, "length"));
  return {share(RoadNetwork{table->graph, table->costs[0]}), table};
}

Labelled<UncertainGraph> read_uncertain_input(const TaskInput& input, const GraphInput& use) {
  if (!is_table_input(input)) {
    const auto graph = share(read_uncertain_graph(input.only_file(), input.warn));
    return {graph, numbered(graph->graph)};
  }
  const auto table = share(read_open_arcs(input, use, "variance"));
  return {share(UncertainGraph{table->graph, table->costs[0], table->costs[1]}), table};
}

Question::Parameter stations_parameter(const Arguments& arguments, const NamedNetwork& labels) {
  if (labels.names.empty() || !arguments.has("stations"))
    return nodes_parameter(nodes_option(arguments, "stations", labels));
  return arguments.text("stations");
}

}  // namespace paraflow::detail
