#include "paraflow/problems/paths/refuel_route.hpp"
#include "paraflow/catalog/common/graph_input.hpp"

PARAFLOW_INSTANCE(paraflow::solve_refuel_route, paraflow::Exact);

namespace paraflow::detail {
namespace {

void describe_route(const TextReport& report, const RefuelRouteAnswer& answer) {
  if (!answer.value) return report.line("reason", "no route keeps within the range");
  report.line("route", report.nodes(answer.route));
  report.line("stops", answer.stops.empty() ? "none" : report.nodes(answer.stops));
}

constexpr GraphInput one_way_roads{.kind = FileKind::gr, .cost_count = 1};

Task load_refuel_route(const TaskInput& input) {
  const Labelled<RoadNetwork> given = read_road_input(input, one_way_roads);
  const auto roads = given.instance;
  const NamedNetwork& labels = *given.labels;
  const Arguments& arguments = input.arguments;
  const Journey journey{node_option(arguments, "source", labels),
                        node_option(arguments, "sink", labels),
                        nodes_option(arguments, "stations", labels), arguments.number("range")};
  validate(*roads, journey);
  return make_task<RefuelRouteAnswer>({
      .question = with_input_options({"refuel-route",
                                      {{"source", node_parameter(journey.source, labels)},
                                       {"sink", node_parameter(journey.sink, labels)},
                                       {"stations", stations_parameter(arguments, labels)},
                                       {"range", to_string(journey.range)}}},
                                     input),
      .size = [=] { return size_of(roads->graph); },
      .solve = [=](const auto& options) { return solve_refuel_route(*roads, journey, options); },
      .verify = [=](const auto& answer) { return verify_refuel_route(*roads, journey, answer); },
      .describe = describe_route,
      .network = given.labels,
  });
}

}  // namespace

Problem refuel_route_entry() {
  return {
      .name = "refuel-route",
      .summary = "A shortest route for a vehicle that must refuel",
      .example =
          "paraflow solve refuel-route roads.gr --source 1 --sink 6 --stations 3,4 --range 7",
      .options = {{"source", "NODE", "Where the vehicle starts, with a full tank"},
                  {"sink", "NODE", "Where it goes"},
                  {"stations", "NODES", "Where it can refuel"},
                  {"range", "L", "How far a full tank lasts"},
                  columns_option(),
                  decimal_option()},
      .graph = one_way_roads,
      .load = load_refuel_route,
  };
}

}  // namespace paraflow::detail
