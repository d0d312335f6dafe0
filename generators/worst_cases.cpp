/// Families that are each hard for one method.

#include "generators/entries.hpp"
#include "generators/network_builder.hpp"

namespace paraflow::detail {
namespace {

/// Nested in the style of Zadeh. The frontier's vertices are (j², -j) for j = 0, ..., 2^k.
Draft draw_f1(Recipe& recipe) {
  const Node k = recipe.has("nodes") ? recipe.whole("nodes", 4, 20'002, 0) / 2 - 1
                                     : recipe.whole("bits", 1, 10'000, 4);
  const auto s = [](Node i) { return i; };
  const auto t = [k](Node i) { return k + 1 + i; };
  Network<Exact> network(2 * k + 2, 2);
  network.add_arc({s(0), t(0)}, 0, 1, {0, 0});
  for (Node i = 1; i <= k; ++i) {
    const Exact capacity = power(2, i - 1);
    network.add_arc({s(i), s(i - 1)}, 0, capacity, {0, 0});
    network.add_arc({t(i - 1), t(i)}, 0, capacity, {0, 0});
    network.add_arc({s(i), t(i - 1)}, 0, capacity, {2 * capacity - 1, 0});
    network.add_arc({s(i - 1), t(i)}, 0, capacity, {2 * capacity - 1, 0});
  }
  network.add_arc({t(k), s(k)}, 0, power(2, k), {1, -1});
  return draft_of(network, offset_of_second_cost(power(recipe.place("edge", power(2, k)), 2)));
}

/// Three joint points lie within 2^-b of 1/3, and the optimum is at the middle one.
Draft draw_f2(Recipe& recipe) {
  const Exact base = power(2, recipe.whole("bits", 1, Recipe::max_bits, 16));
  Network<Exact> network(2, 2);
  for (const int offset : {-1, 0, 1}) network.add_arc({0, 1}, 0, 1, {base + offset, -3 * base});
  network.add_arc({1, 0}, 0, 3, {0, 0});
  return draft_of(network, offset_of_second_cost(6 * base - 1));
}

/// Each edge of the frontier is twice as long as the one before, so a chord cuts off just one.
Draft draw_f3(Recipe& recipe) {
  const ArcId b = recipe.has("arcs") ? recipe.whole("arcs", 2, 10'001, 0) - 1
                                     : recipe.whole("bits", 1, 10'000, 16);
  Network<Exact> network(2, 2);
  for (ArcId i = 1; i <= b; ++i) network.add_arc({0, 1}, 0, power(2, i), {i, -1});
  network.add_arc({1, 0}, 0, power(2, b + 1), {0, 0});
  return draft_of(network, offset_of_second_cost(2));
}

/// Zadeh's network, in the form of Disser and Skutella: the j-th unit from the last source to the
/// last sink costs 2j. Each pair of nodes sends all the flow of the earlier pairs forth, and back.
Draft draw_zadeh(Recipe& recipe) {
  const Node pairs = recipe.whole("nodes", 2, 200, 8) / 2;
  Network<Exact> network(2 * pairs, 1);
  network.add_arc({0, 1}, 0, 1, {0});
  for (Node i = 1; i < pairs; ++i) {
    const Node source = 2 * i;
    const Node sink = source + 1;
    const Exact capacity = power(2, i - 1);
    network.add_arc({source, source - 2}, 0, capacity, {0});
    network.add_arc({sink - 2, sink}, 0, capacity, {0});
    network.add_arc({source, sink - 2}, 0, capacity, {2 * capacity - 1});
    network.add_arc({source - 2, sink}, 0, capacity, {2 * capacity - 1});
  }
  const std::string empty = draft_of(network).text;
  network.supply[2 * pairs - 2] = power(2, pairs - 1);
  network.supply[2 * pairs - 1] = -power(2, pairs - 1);
  return {empty + draft_of(network).text};
}

}  // namespace

Family f1_family() {
  return {"f1", "2^B + 1 frontier vertices on 2B + 2 nodes", {edge_option()}, draw_f1};
}

Family f2_family() {
  return {"f2", "Four arcs on which any bisection needs B solves", {}, draw_f2};
}

Family f3_family() {
  return {"f3", "B + 1 arcs on which the chord search needs B solves", {}, draw_f3};
}

Family zadeh_family() { return {"zadeh", "2^(N/2 - 1) pieces, for value-curve", {}, draw_zadeh}; }

}  // namespace paraflow::detail
