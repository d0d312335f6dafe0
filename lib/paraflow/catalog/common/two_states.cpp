#include "paraflow/catalog/common/two_states.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "paraflow/catalog/common/bicriteria.hpp"

namespace paraflow::detail {
namespace {

ArcTable read_state(const TaskInput& input) {
  if (is_table_input(input)) return read_table_input(input, {}, Edges::as_two_arcs);
  return {*read_network(input, {})};
}

void require_same_but_amounts(const ArcTable& start, const ArcTable& end, const TextFile& file) {
  const Digraph& graph = start.graph;
  if (graph.node_count != end.graph.node_count || graph.arc_count() != end.graph.arc_count()) {
    throw InputError(
        file.name,
        fmt::format("this network has {} nodes and {} arcs; expected {} and {}, as the first has",
                    end.graph.node_count, end.graph.arc_count(), graph.node_count,
                    graph.arc_count()));
  }
  const auto is_same_node = [&](Node a, Node b) {
    return a == b && (start.names.empty() || end.names.empty() || start.names[a] == end.names[a]);
  };
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    const auto require_same = [&](bool is_same, const char* cause) {
      if (!is_same) refuse_arc(file, end, arc, cause);
    };
    require_same(
        is_same_node(graph.arcs[arc].tail, end.graph.arcs[arc].tail) &&
            is_same_node(graph.arcs[arc].head, end.graph.arcs[arc].head),
        "the arc has other ends in the first network; expected the same arcs, in the same order");
    require_same(std::ranges::equal(start.costs, end.costs,
                                    [&](const auto& a, const auto& b) { return a[arc] == b[arc]; }),
                 "the arc has other costs in the first network; only supplies and bounds may move");
    require_same(
        start.lower[arc].is_finite() == end.lower[arc].is_finite() &&
            start.upper[arc].is_finite() == end.upper[arc].is_finite(),
        "a bound is infinite in just one of the two networks; expected it in both or neither");
  }
}

}  // namespace

std::pair<ArcTable, ArcTable> read_two_states(const TaskInput& input) {
  TaskInput first{{main_file(input)}, input.arguments, input.warn};
  TaskInput second = first;
  const bool has_supplies = input.arguments.has("towards-supplies");
  if (has_supplies) second.arguments.set("supplies", input.arguments.text("towards-supplies"));
  if (std::optional<TextFile> towards = side_file(input, "towards")) {
    second.files = {*std::move(towards)};
  } else if (auto halves = split_min(first.files.front())) {
    std::tie(first.files.front(), second.files.front()) = *std::move(halves);
  } else if (!has_supplies) {
    throw std::invalid_argument("expected --towards FILE, with the network at lambda = 1");
  }
  if (has_supplies && !is_table_input(second))
    Arguments::fail("towards-supplies", "a min file has its own; expected a table of arcs");
  std::pair states{read_state(first), read_state(second)};
  require_same_but_amounts(states.first, states.second, second.files.front());
  return states;
}

}  // namespace paraflow::detail
