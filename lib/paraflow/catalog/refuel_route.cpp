#include "paraflow/problems/paths/refuel_route.hpp"
#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"

PARAFLOW_INSTANCE(paraflow::solve_refuel_route, paraflow::Exact);

namespace paraflow::detail {
namespace {

void describe_route(const TextReport& report, const RefuelRouteAnswer& answer) {
  if (!answer.value) return report.line("reason", "no route keeps within the range");
  report.line("route", list_from_one(answer.route));
  report.line("stops", answer.stops.empty() ? "none" : list_from_one(answer.stops));
}

Task load_refuel_route(const TaskInput& input) {
  const auto roads = share(read_roads(input.only_file(), input.warn));
  const Arguments& arguments = input.arguments;
  const Node count = roads->graph.node_count;
  const Journey journey{arguments.node("source", count), arguments.node("sink", count),
                        arguments.nodes("stations", count), arguments.number("range")};
  validate(*roads, journey);
  return make_task<RefuelRouteAnswer>({
      .question = {"refuel-route",
                   {{"source", node_parameter(journey.source)},
                    {"sink", node_parameter(journey.sink)},
                    {"stations", nodes_parameter(journey.stations)},
                    {"range", to_string(journey.range)}}},
      .size = [=] { return size_of(roads->graph); },
      .solve = [=](const auto& options) { return solve_refuel_route(*roads, journey, options); },
      .verify = [=](const auto& answer) { return verify_refuel_route(*roads, journey, answer); },
      .describe = describe_route,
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
                  {"range", "L", "How far a full tank lasts"}},
      .graph = {.kind = FileKind::gr, .cost_count = 1},
      .load = load_refuel_route,
  };
}

}  // namespace paraflow::detail
