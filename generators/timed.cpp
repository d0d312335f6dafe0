/// Random graphs with costs and times.

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "generators/entries.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

/// A ring through all the nodes, and then random arcs. The bits leave the graph alone.
Draft draw_timed(Recipe& recipe) {
  const Node n = recipe.whole("nodes", 2, Recipe::max_size, 16);
  const ArcId m = recipe.whole("arcs", n, Recipe::max_size, std::uint64_t{4} * n);
  const Node reach = recipe.whole("reach", 1, Recipe::max_size, n);
  const Exact cost = recipe.largest("bits", 10);
  const Exact time = recipe.has("time-bits") ? recipe.largest("time-bits", 1) : cost;
  Random shape = recipe.random();
  Random numbers = shape.fork();
  std::string text = fmt::format("p sp {} {}\n", n, m);
  for (ArcId arc = 0; arc < m; ++arc) {
    const Node tail = arc < n ? arc : shape.below(n);
    const Node hop = arc < n ? 1 : 1 + shape.below(std::min(reach, n - 1));
    const Node head = (arc < n || shape.one_in(2) ? tail + hop : tail + n - hop) % n;
    text += fmt::format("a {} {} {} ", tail + 1, head + 1, to_string(numbers.up_to(cost)));
    text += to_string(numbers.up_to(time)) + '\n';
  }
  return {std::move(text)};
}

}  // namespace

Family timed_family() {
  return {"timed",
          "A ring and random arcs, with costs and times, for ratio-cycle",
          {{"time-bits", "B", "Another size for the times; 1 makes all 1"},
           {"reach", "K", "How far round the ring an arc may go (default N)"}},
          draw_timed};
}

}  // namespace paraflow::detail
