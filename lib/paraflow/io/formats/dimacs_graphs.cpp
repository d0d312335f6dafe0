#include "paraflow/io/formats/dimacs_graphs.hpp"

#include <fmt/format.h>

#include "paraflow/io/formats/dimacs.hpp"
#include "paraflow/model/frontier.hpp"

namespace paraflow {

namespace {

/// With `has_any_numbers` it takes negative ones, and Dasdan's files too.
Network<Exact> read_gr(const TextFile& file, const Warn& warn, std::size_t most_costs,
                       bool has_any_numbers = false) {
  detail::DimacsReader reader(file, warn, has_any_numbers ? "" : "sp");
  Network<Exact> roads(reader.node_count(), 1);
  while (reader.next_record()) {
    if (!reader.is_arc()) reader.fail_unknown_line("c or a");
    reader.expect_fields(4, 3 + most_costs,
                         most_costs == 1 ? "a TAIL HEAD LENGTH" : "a TAIL HEAD COST ...");
    if (roads.graph.arcs.empty()) roads.costs.resize(reader.size() - 3);
    if (reader.size() - 3 != roads.costs.size()) {
      reader.fail(fmt::format("the arc has {} costs; expected {}, as the first arc has",
                              reader.size() - 3, roads.costs.size()));
    }
    roads.graph.arcs.push_back(reader.ends());
    for (std::size_t k = 0; k < roads.costs.size(); ++k) {
      const Exact& cost =
          roads.costs[k].emplace_back(reader.number(3 + k, has_any_numbers ? "cost" : "length"));
      if (cost < 0 && !has_any_numbers) {
        reader.fail("the length is negative; expected 0 or more");
      }
    }
  }
  return roads;
}

Network<Exact> without_limits(Network<Exact> roads) {
  roads.lower.resize(roads.graph.arcs.size());
  roads.upper.resize(roads.graph.arcs.size(), Bound<Exact>::infinity());
  return roads;
}

}  // namespace

RoadNetwork read_roads(const TextFile& file, const Warn& warn) {
  Network<Exact> roads = read_gr(file, warn, 1);
  return {std::move(roads.graph), std::move(roads.costs.front())};
}

Network<Exact> read_road_costs(const TextFile& file, const Warn& warn) {
  return without_limits(read_gr(file, warn, max_criteria));
}

Network<Exact> detail::read_arc_numbers(const TextFile& file, const Warn& warn) {
  return without_limits(read_gr(file, warn, max_criteria, true));
}

TimedGraph read_timed_graph(const TextFile& file, const Warn& warn) {
  Network<Exact> arcs = read_gr(file, warn, 2, true);
  if (arcs.costs.size() == 1 && !arcs.graph.arcs.empty()) {
    throw InputError(file.name, detail::line_of_arc(file, 0),
                     "the arc has no time; expected 'a TAIL HEAD COST TIME'");
  }
  arcs.costs.resize(2);
  return {std::move(arcs.graph), std::move(arcs.costs[0]), std::move(arcs.costs[1])};
}

UncertainGraph read_uncertain_graph(const TextFile& file, const Warn& warn) {
  detail::DimacsReader reader(file, warn, "edge", "e");
  UncertainGraph graph{{reader.node_count(), {}}, {}, {}};
  while (reader.next_record()) {
    if (!reader.is_arc()) reader.fail_unknown_line("c or e");
    reader.expect_fields(5, 5, "e U V MEAN VARIANCE");
    graph.graph.arcs.push_back(reader.ends());
    graph.mean.push_back(reader.number(3, "mean"));
    if (graph.variance.emplace_back(reader.number(4, "variance")) < 0) {
      reader.fail("the variance is negative; expected 0 or more");
    }
  }
  return graph;
}

}  // namespace paraflow
