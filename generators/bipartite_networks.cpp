/// Random families on bipartite graphs, complete unless `--arcs` asks for fewer.

#include <algorithm>
#include <numeric>

#include "generators/entries.hpp"
#include "generators/network_builder.hpp"

namespace paraflow::detail {
namespace {

/// Source i always has an arc to sink i. The other arcs are spread evenly over the sources.
std::vector<Arc> bipartite_arcs(Recipe& recipe, Node side, Random& shape) {
  const std::uint64_t all = std::min<std::uint64_t>(std::uint64_t{side} * side, Recipe::max_size);
  const ArcId m = recipe.whole("arcs", side, all, all);
  std::vector<Arc> arcs;
  std::vector<Node> offsets(side);
  std::iota(offsets.begin(), offsets.end(), Node{0});
  for (Node source = 0; source < side; ++source) {
    const Node degree = m / side + (source < m % side ? 1 : 0);
    for (Node i = 0; i < degree; ++i) {
      if (i > 0) std::swap(offsets[i], offsets[i + shape.below(side - i)]);
      arcs.push_back({source, side + (source + offsets[i]) % side});
    }
  }
  std::ranges::sort(arcs, {}, [](const Arc& arc) { return std::pair(arc.tail, arc.head); });
  return arcs;
}

/// The supplies come from a random plan on the arcs, so they can be met.
Draft draw_transport(Recipe& recipe) {
  const Node side = recipe.whole("nodes", 2, Recipe::max_size, 16) / 2;
  NetworkBuilder builder(recipe, 2 * side);
  const std::vector<Arc> arcs = bipartite_arcs(recipe, side, builder.shape());
  for (const Arc& arc : arcs) {
    builder.add_arc(arc, Bound<Exact>::infinity());
    if (arc.head == side + arc.tail || builder.shape().below(arcs.size()) < side) {
      builder.add_shipment(arc.tail, arc.head, builder.draw_capacity());
    }
  }
  return draft_of(builder.network());
}

Draft draw_assignment(Recipe& recipe) {
  const Node side = recipe.whole("nodes", 2, Recipe::max_size, 16) / 2;
  NetworkBuilder builder(recipe, 2 * side);
  for (const Arc& arc : bipartite_arcs(recipe, side, builder.shape())) builder.add_arc(arc, 1);
  for (Node source = 0; source < side; ++source) builder.add_shipment(source, side + source, 1);
  return draft_of(builder.network());
}

}  // namespace

Family transport_family() {
  return {"transport", "N/2 sources and N/2 sinks, joined by arcs without capacities",
          cost_and_capacity_options(), draw_transport};
}

Family assignment_family() {
  return {"assignment", "N/2 workers and N/2 jobs", cost_options(), draw_assignment};
}

}  // namespace paraflow::detail
