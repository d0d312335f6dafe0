#include "paraflow/catalog/common/path_input.hpp"

#include <algorithm>
#include <iterator>
#include <span>

#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/io/formats/tntp.hpp"

namespace paraflow::detail {

namespace {

NamedNetwork read_traffic(const TaskInput& input) {
  const TrafficNetwork roads = read_tntp_network(input.only_file(), input.warn);
  NamedNetwork network{Network<Exact>(roads.graph.node_count, 0), roads.names()};
  network.graph = roads.graph;
  network.lower.resize(roads.graph.arcs.size());
  network.upper = roads.upper_from(node_option(input.arguments, "source", network));
  network.costs = {roads.length, roads.time};
  if (input.arguments.flag("undirected") && roads.first_through > 0) {
    Arguments::fail(
        "undirected",
        "this network has zones that traffic may not pass; expected its links as they are");
  }
  return network;
}

/// Of its bounds, only a capacity of 0 counts.
NamedNetwork read_table_of_roads(const TaskInput& input, Edges edges) {
  ArcTable table = read_table_input(input, {}, edges, {FileKind::gr});
  for (ArcId arc = 0; arc < table.graph.arc_count(); ++arc) {
    table.lower[arc] = Exact{};
    table.upper[arc] = Bound<Exact>() < table.upper[arc] ? Bound<Exact>::infinity() : Exact{};
    const auto is_negative = [&](const std::vector<Exact>& costs) { return costs[arc] < 0; };
    if (std::ranges::any_of(table.costs, is_negative))
      refuse_arc(input.files.front(), table, arc, "a cost is negative; expected none for paths");
  }
  return table;
}

}  // namespace

NamedNetwork read_gr_files(const TaskInput& input, GrReader read) {
  NamedNetwork network{read(input.files.front(), input.warn), {}};
  for (const TextFile& file : std::span(input.files).subspan(1)) {
    Network<Exact> next = read(file, input.warn);
    if (next.graph != network.graph) {
      throw InputError(file.name, "expected the same nodes and arcs, in the same order, as in " +
                                      input.files.front().name);
    }
    std::ranges::move(next.costs, std::back_inserter(network.costs));
  }
  return network;
}

PathInput read_path_input(const TaskInput& input, FileKind kind, Edges edges) {
  const bool is_table = is_table_input(input);
  PathInput paths;
  if (kind == FileKind::tntp) {
    paths.network = share(read_traffic(input));
  } else if (kind != FileKind::gr && input.files.size() == 1 && is_table) {
    paths.network = share(read_table_of_roads(input, edges));
  } else {
    paths.network = share(read_gr_files(input, read_road_costs));
  }
  paths.source = node_option(input.arguments, "source", *paths.network);
  paths.sink = node_option(input.arguments, "sink", *paths.network);
  return paths;
}

}  // namespace paraflow::detail
