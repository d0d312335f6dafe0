#include <vector>

#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/problems/paths/refuel_range.hpp"

PARAFLOW_INSTANCE(paraflow::solve_refuel_range, paraflow::Exact);

namespace paraflow::detail {
namespace {

void describe_range(const TextReport& report, const RefuelRangeAnswer& answer) {
  if (!answer.value) {
    report.line("reason", "the depot reaches only the nodes {" + list_from_one(answer.cut) + "}");
  }
  for (const std::vector<Node>& link : answer.links) report.line("link", list_from_one(link));
}

Task load_refuel_range(const TaskInput& input) {
  const auto roads = share(read_roads(input.only_file(), input.warn));
  const Node count = roads->graph.node_count;
  const ServiceArea area{input.arguments.node("depot", count),
                         input.arguments.nodes("stations", count)};
  return make_task<RefuelRangeAnswer>({
      .question = {"refuel-range",
                   {{"depot", node_parameter(area.depot)},
                    {"stations", nodes_parameter(area.stations)}}},
      .size = [=] { return size_of(roads->graph); },
      .solve = [=](const auto& options) { return solve_refuel_range(*roads, area, options); },
      .verify = [=](const auto& answer) { return verify_refuel_range(*roads, area, answer); },
      .describe = describe_range,
  });
}

}  // namespace

Problem refuel_range_entry() {
  return {
      .name = "refuel-range",
      .summary = "The least range with which a vehicle can visit any node and return",
      .example = "paraflow solve refuel-range roads.gr --depot 1 --stations 3,4",
      .options = {{"depot", "NODE", "Where the vehicle starts; it can refuel there"},
                  {"stations", "NODES", "Where else it can refuel"}},
      .methods = names_of(range_methods()),
      .graph = {.kind = FileKind::gr, .is_undirected = true, .cost_count = 1},
      .load = load_refuel_range,
  };
}

}  // namespace paraflow::detail
