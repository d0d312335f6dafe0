#include <vector>

#include "paraflow/catalog/common/graph_input.hpp"
#include "paraflow/problems/paths/refuel_range.hpp"

PARAFLOW_INSTANCE(paraflow::solve_refuel_range, paraflow::Exact);

namespace paraflow::detail {
namespace {

void describe_range(const TextReport& report, const RefuelRangeAnswer& answer) {
  if (!answer.value) {
    report.line("reason", "the depot reaches only the nodes {" + report.nodes(answer.cut) + "}");
  }
  for (const std::vector<Node>& link : answer.links) report.line("link", report.nodes(link));
}

constexpr GraphInput two_way_roads{.kind = FileKind::gr, .is_undirected = true, .cost_count = 1};

Task load_refuel_range(const TaskInput& input) {
  const Labelled<RoadNetwork> given = read_road_input(input, two_way_roads);
  const auto roads = given.instance;
  const NamedNetwork& labels = *given.labels;
  const ServiceArea area{node_option(input.arguments, "depot", labels),
                         nodes_option(input.arguments, "stations", labels)};
  return make_task<RefuelRangeAnswer>({
      .question = with_input_options({"refuel-range",
                                      {{"depot", node_parameter(area.depot, labels)},
                                       {"stations", stations_parameter(input.arguments, labels)}}},
                                     input),
      .size = [=] { return size_of(roads->graph); },
      .solve = [=](const auto& options) { return solve_refuel_range(*roads, area, options); },
      .verify = [=](const auto& answer) { return verify_refuel_range(*roads, area, answer); },
      .describe = describe_range,
      .network = given.labels,
  });
}

}  // namespace

Problem refuel_range_entry() {
  return {
      .name = "refuel-range",
      .summary = "The least range with which a vehicle can visit any node and return",
      .example = "paraflow solve refuel-range roads.gr --depot 1 --stations 3,4",
      .options = {{"depot", "NODE", "Where the vehicle starts; it can refuel there"},
                  {"stations", "NODES", "Where else it can refuel"},
                  columns_option(),
                  decimal_option()},
      .methods = names_of(range_methods()),
      .graph = two_way_roads,
      .load = load_refuel_range,
  };
}

}  // namespace paraflow::detail
