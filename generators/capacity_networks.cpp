/// The usual benchmark families for maximum flows and for parametric cuts.

#include <fmt/format.h>

#include <iterator>
#include <numeric>
#include <string>
#include <vector>

#include "generators/entries.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

/// A DIMACS `max` or `pmax` file whose source is its first node.
class MaxFile {
 public:
  void add_sink(Node node) { sinks_ += fmt::format("n {} t\n", node + 1); }
  void add_sink(Node node, const Exact& weight) {
    sinks_ += fmt::format("n {} t {}\n", node + 1, to_string(weight));
  }
  void add_arc(Arc arc, const Exact& capacity) {
    fmt::format_to(std::back_inserter(arcs_), "a {} {} {}\n", arc.tail + 1, arc.head + 1,
                   to_string(capacity));
    ++arc_count_;
  }
  void add_arc(Arc arc, const Exact& slope, const Exact& constant) {
    fmt::format_to(std::back_inserter(arcs_), "a {} {} {} {}\n", arc.tail + 1, arc.head + 1,
                   to_string(slope), to_string(constant));
    ++arc_count_;
  }
  [[nodiscard]] Draft draft(Node node_count, const char* kind = "max") const {
    return {fmt::format("p {} {} {}\nn 1 s\n{}{}", kind, node_count, arc_count_, sinks_, arcs_)};
  }

 private:
  std::string sinks_;
  std::string arcs_;
  ArcId arc_count_ = 0;
};

/// The up to four neighbours of a cell in a square grid.
std::vector<Node> neighbours_in_square(Node cell, Node side) {
  std::vector<Node> cells;
  if (cell >= side) cells.push_back(cell - side);
  if (cell % side > 0) cells.push_back(cell - 1);
  if (cell % side + 1 < side) cells.push_back(cell + 1);
  if (cell / side + 1 < side) cells.push_back(cell + side);
  return cells;
}

/// The shape of GENRMF (Goldfarb and Grigoriadis 1988). The arcs within a frame are wide enough for
/// any flow, so a minimum cut lies between two frames.
Draft draw_frames(Recipe& recipe) {
  const Node wanted = recipe.whole("nodes", 2, Recipe::max_size / 5, 16);
  const Node side = recipe.whole("side", 1, floor_sqrt(wanted / 2), floor_sqrt(floor_sqrt(wanted)));
  const Node cells = side * side;
  const Node n = wanted / cells * cells;
  const Exact largest = recipe.largest("bits", 10, "max-capacity");
  Random shape = recipe.random();
  Random capacities = shape.fork();
  MaxFile file;
  file.add_sink(n - 1);
  std::vector<Node> partner(cells);
  std::iota(partner.begin(), partner.end(), Node{0});
  for (Node first = 0; first < n; first += cells) {
    shape.shuffle(partner);
    for (Node cell = 0; cell < cells; ++cell) {
      for (const Node other : neighbours_in_square(cell, side)) {
        file.add_arc({first + cell, first + other}, largest * cells);
      }
      if (first + cells == n) continue;
      file.add_arc({first + cell, first + cells + partner[cell]}, capacities.up_to(largest));
    }
  }
  return file.draft(n);
}

/// The random level graphs of the first DIMACS challenge. The source feeds the first level, and the
/// last level feeds the sink.
Draft draw_levels(Recipe& recipe) {
  constexpr Node degree = 3;
  const Node wanted = recipe.whole("nodes", 3, Recipe::max_size / 4, 16) - 2;
  const Node rows = recipe.whole("rows", 1, wanted, floor_sqrt(wanted));
  const Node sink = wanted / rows * rows + 1;
  const Exact largest = recipe.largest("bits", 10, "max-capacity");
  Random shape = recipe.random();
  Random capacities = shape.fork();
  MaxFile file;
  file.add_sink(sink);
  for (Node node = 1; node <= rows; ++node) file.add_arc({0, node}, largest * degree);
  for (Node node = 1; node + rows < sink; ++node) {
    const Node next_level = ((node - 1) / rows + 1) * rows + 1;
    for (Node i = 0; i < degree; ++i) {
      file.add_arc({node, next_level + shape.below(rows)}, capacities.up_to(largest));
    }
  }
  for (Node node = sink - rows; node < sink; ++node) file.add_arc({node, sink}, largest * degree);
  return file.draft(sink + 1);
}

/// Each cell has an inflow of its own, and can pass some of it on. Narrow links leave nearly every
/// cell with a ratio of its own, and wide ones even the ratios out over large regions.
Draft draw_sink_grid(Recipe& recipe) {
  const Node side = floor_sqrt(recipe.whole("nodes", 2, Recipe::max_size / 5, 17) - 1);
  const Exact largest = recipe.largest("bits", 10, "max-capacity");
  const Exact weight = recipe.largest("weight-bits", 3);
  const Exact links = recipe.number("links", 0, 1000, Exact(1) / 8);
  Random numbers = recipe.random();
  MaxFile file;
  for (Node cell = 0; cell < side * side; ++cell) {
    file.add_sink(cell + 1, numbers.up_to(weight));
    file.add_arc({0, cell + 1}, numbers.up_to(largest));
    for (const Node other : neighbours_in_square(cell, side)) {
      file.add_arc({cell + 1, other + 1}, ceil(numbers.up_to(largest) * links));
    }
  }
  return file.draft(side * side + 1);
}

/// The grid of a `sink-grid`, whose sinks pass λ times their weights on to one more node. If some
/// links have slopes too, the cuts are no longer nested.
Draft draw_sloped(Recipe& recipe) {
  const Node side = floor_sqrt(recipe.whole("nodes", 3, Recipe::max_size / 6, 18) - 2);
  const Exact largest = recipe.largest("bits", 10, "max-capacity");
  const Exact weight = recipe.largest("weight-bits", 3);
  const Exact links = recipe.number("links", 0, 1000, Exact(1) / 8);
  const std::uint32_t percent = recipe.whole("sloped-links", 0, 100, 0);
  Random numbers = recipe.random();
  Random slopes = Random(numbers).fork();
  const Node sink = side * side + 1;
  MaxFile file;
  file.add_sink(sink);
  for (Node cell = 0; cell < side * side; ++cell) {
    file.add_arc({cell + 1, sink}, numbers.up_to(weight), 0);
    file.add_arc({0, cell + 1}, 0, numbers.up_to(largest));
    for (const Node other : neighbours_in_square(cell, side)) {
      const Exact slope = slopes.below(100U) < percent ? slopes.up_to(weight) : 0;
      file.add_arc({cell + 1, other + 1}, slope, ceil(numbers.up_to(largest) * links));
    }
  }
  return file.draft(sink + 1, "pmax");
}

/// At λ = j + 1/2 the only minimum cut spells j in binary, so k digits give 2^k pieces at least.
/// Digit i has two nodes. One is inside if λ exceeds 2^i plus the value of the higher digits, and
/// the other if it does not. Each digit weighs so much that the lower ones cannot sway it.
Draft draw_counter(Recipe& recipe) {
  const Node digits = recipe.whole("nodes", 4, 200, 10) / 2 - 1;
  const Node sink = 2 * digits + 1;
  MaxFile file;
  file.add_sink(sink);
  Exact weight = 1;
  for (Node i = 0; i < digits; ++i, weight *= power(2, i + 2)) {
    const Node one = 2 * i + 1;
    const Node zero = 2 * i + 2;
    file.add_arc({0, one}, weight, 0);
    file.add_arc({one, sink}, 0, weight * power(2, i));
    file.add_arc({0, zero}, 0, weight * power(2, i));
    file.add_arc({zero, sink}, weight, 0);
    for (Node j = i + 1; j < digits; ++j) {
      file.add_arc({one, 2 * j + 2}, 0, weight * power(2, j));
      file.add_arc({2 * j + 1, zero}, 0, weight * power(2, j));
    }
  }
  return file.draft(sink + 1, "pmax");
}

OptionSpec largest_capacity_option() {
  return {"max-capacity", "U", "The largest capacity drawn, in place of 2^B - 1"};
}

}  // namespace

Family frames_family() {
  return {"frames",
          "Square grids joined at random, in the style of GENRMF, for maxflow",
          {{"side", "A", "The side of a frame (default N^(1/4))"}, largest_capacity_option()},
          draw_frames};
}

Family levels_family() {
  return {"levels",
          "Levels in which each node has three random arcs to the next, for maxflow",
          {{"rows", "R", "The nodes in a level (default sqrt(N))"}, largest_capacity_option()},
          draw_levels};
}

Family sink_grid_family() {
  return {"sink-grid",
          "A square grid of sinks, each with an arc from the source, for share",
          {{"weight-bits", "B", "The size of the weights (default 3)"},
           {"links", "R", "The capacities within the grid, relative to the others (default 1/8)"},
           largest_capacity_option()},
          draw_sink_grid};
}

Family sloped_family() {
  std::vector<OptionSpec> options = sink_grid_family().options;
  options.push_back({"sloped-links", "P", "The percentage of links that have a slope (default 0)"});
  return {"sloped", "A square grid whose arcs to the sink rise with lambda, for parametric-cut",
          options, draw_sloped};
}

Family counter_family() {
  return {"counter", "2^(N/2 - 1) pieces or more, for parametric-cut", {}, draw_counter};
}

}  // namespace paraflow::detail
