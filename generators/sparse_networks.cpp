/// Random families on sparse graphs. Every instance is feasible and bounded.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "generators/entries.hpp"
#include "generators/network_builder.hpp"

namespace paraflow::detail {
namespace {

/// As in NETGEN, a skeleton makes the instance feasible: each source has a chain of its own,
/// which can carry its supply, and which ends in arcs to two sinks. All other arcs are random.
NetworkBuilder build_netgen(Recipe& recipe) {
  const Node n = recipe.whole("nodes", 2, Recipe::max_size, 16);
  const Node terminals = floor_sqrt(n) - (n == 4 ? 1 : 0);
  const ArcId m = recipe.whole("arcs", n, Recipe::max_size, std::uint64_t{8} * n);
  NetworkBuilder builder(recipe, n);
  std::vector<std::vector<Node>> chains(terminals);
  for (Node source = 0; source < terminals; ++source) chains[source].push_back(source);
  std::vector<Node> inner(n - 2 * terminals);
  std::iota(inner.begin(), inner.end(), terminals);
  builder.shape().shuffle(inner);
  for (const Node node : inner) chains[builder.shape().below(terminals)].push_back(node);

  std::vector<std::pair<Arc, Exact>> arcs;
  for (const std::vector<Node>& chain : chains) {
    Exact supply;
    for (const Node sink : {chain.front(), builder.shape().below(terminals)}) {
      const Exact amount = builder.draw_capacity();
      builder.add_shipment(chain.front(), n - 1 - sink, amount);
      arcs.emplace_back(Arc{chain.back(), n - 1 - sink}, amount);
      supply += amount;
    }
    for (std::size_t i = 1; i < chain.size(); ++i) {
      arcs.emplace_back(Arc{chain[i - 1], chain[i]}, supply);
    }
  }
  while (arcs.size() < m) {
    const Arc arc = builder.random_arc();
    arcs.emplace_back(arc, builder.draw_capacity());
  }
  builder.shape().shuffle(arcs);
  std::ranges::stable_sort(arcs, {}, [](const auto& arc) { return arc.first.tail; });
  for (const auto& [arc, capacity] : arcs) builder.add_arc(arc, capacity);
  return builder;
}

Draft draw_netgen(Recipe& recipe) { return draft_of(build_netgen(recipe).network()); }

/// At λ = 1 the supplies and the capacities have grown, and each capacity has a random part more.
Draft draw_moving(Recipe& recipe) {
  NetworkBuilder builder = build_netgen(recipe);
  const Exact growth = recipe.number("growth", 0, 1'000'000, 2);
  Network<Exact> towards = builder.network();
  for (Exact& supply : towards.supply) supply *= growth;
  for (Bound<Exact>& upper : towards.upper)
    upper = growth * upper.value() + 4 * builder.draw_capacity();
  return {draft_of(builder.network()).text + draft_of(towards).text};
}

/// Each row ships from its left end to its right end, and could do so along itself.
Draft draw_grid(Recipe& recipe) {
  const Node wanted = recipe.whole("nodes", 2, Recipe::max_size / 4, 16);
  const Node square = floor_sqrt(wanted);
  // An option that is read goes into the file's comment, and a square grid's bytes are fixed.
  const Node rows = recipe.has("rows") ? recipe.whole("rows", 1, wanted / 2, square) : square;
  const Node columns = wanted / rows;
  NetworkBuilder builder(recipe, rows * columns);
  for (Node row = 0; row < rows; ++row) {
    const Node first = row * columns;
    const Exact supply = builder.draw_capacity();
    builder.add_shipment(first, first + columns - 1, supply);
    for (Node node = first; node < first + columns; ++node) {
      if (node + 1 < first + columns) {
        builder.add_arc({node, node + 1}, std::max(supply, builder.draw_capacity()));
        builder.add_arc({node + 1, node}, builder.draw_capacity());
      }
      if (row + 1 < rows) {
        builder.add_arc({node, node + columns}, builder.draw_capacity());
        builder.add_arc({node + columns, node}, builder.draw_capacity());
      }
    }
  }
  return draft_of(builder.network());
}

/// A ring keeps the graph strongly connected. Costs have both signs, or no flow would move.
Draft draw_circulation(Recipe& recipe) {
  const Node n = recipe.whole("nodes", 2, Recipe::max_size, 16);
  const ArcId m = recipe.whole("arcs", n, Recipe::max_size, std::uint64_t{4} * n);
  NetworkBuilder builder(recipe, n);
  for (ArcId arc = 0; arc < m; ++arc) {
    const Arc ends = arc < n ? Arc{arc, (arc + 1) % n} : builder.random_arc();
    std::vector<Exact> costs = builder.draw_costs();
    for (std::size_t k = 0; k < costs.size(); ++k)
      costs[k] -= Exact((builder.largest_cost(k).numerator() + 1) / 2);
    builder.network().add_arc(ends, 0, builder.draw_capacity(), std::move(costs));
  }
  return draft_of(builder.network());
}

/// Unit capacities make nearly every basis degenerate. Each cost is a difference of potentials
/// plus 0 or 1, so whatever the bits, cycles cost little and many of them tie.
Draft draw_degenerate(Recipe& recipe) {
  const Node n = recipe.whole("nodes", 2, Recipe::max_size, 16);
  const ArcId m = recipe.whole("arcs", n, Recipe::max_size, std::uint64_t{4} * n);
  NetworkBuilder builder(recipe, n);
  std::vector<std::vector<Exact>> potentials;
  for (Node node = 0; node < n; ++node) potentials.push_back(builder.draw_costs());
  for (Node node = 0; node + 1 < n; node += 2) builder.add_shipment(node, node + 1, 1);
  for (ArcId arc = 0; arc < m; ++arc) {
    const Arc ends = arc < n ? Arc{arc, (arc + 1) % n} : builder.random_arc();
    std::vector<Exact> costs = potentials[ends.head];
    for (std::size_t k = 0; k < costs.size(); ++k) {
      costs[k] += builder.shape().between(0, 1) - potentials[ends.tail][k];
    }
    builder.network().add_arc(ends, 0, 1, std::move(costs));
  }
  return draft_of(builder.network());
}

}  // namespace

Family netgen_family() {
  return {"netgen", "Sparse, in the style of NETGEN: sqrt(N) sources and sinks, 8 arcs a node",
          cost_and_capacity_options(), draw_netgen};
}

Family moving_family() {
  std::vector<OptionSpec> options = cost_and_capacity_options();
  options.push_back({"growth", "R", "The factor on the supplies at lambda = 1 (default 2)"});
  return {"moving", "Two states of a netgen network, for value-curve", options, draw_moving};
}

Family grid_family() {
  std::vector<OptionSpec> options = cost_and_capacity_options();
  options.push_back({"rows", "R", "The number of rows (default sqrt(N))"});
  return {"grid", "A grid of at most N nodes, crossed from left to right", options, draw_grid};
}

Family circulation_family() {
  return {"circulation", "A ring with random chords, costs of both signs and no supplies",
          cost_and_capacity_options(), draw_circulation};
}

Family degenerate_family() {
  return {"degenerate", "Unit capacities and many cycles of equal cost", cost_options(),
          draw_degenerate};
}

}  // namespace paraflow::detail
