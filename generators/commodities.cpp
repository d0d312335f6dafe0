/// Traffic between the nodes of a road network, as commodities.

#include <fmt/format.h>

#include <cstdint>
#include <numeric>
#include <string>
#include <vector>

#include "generators/entries.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {

namespace {

/// A two-way ring, and then two-way roads between nodes that are near each other on it.
std::vector<Arc> ring_roads(Node n, ArcId count, Random& shape) {
  std::vector<Arc> arcs;
  for (Node road = 0; arcs.size() < count; ++road) {
    const Node a = road < n ? road : shape.below(n);
    const Node b = (a + 1 + (road < n ? 0 : 1 + shape.below(n / 2 - 1))) % n;
    arcs.insert(arcs.end(), {{a, b}, {b, a}});
  }
  arcs.resize(count);
  return arcs;
}

/// Each commodity goes from one origin to several destinations. Capacities have five decimals.
Draft draw_traffic(Recipe& recipe) {
  const Node n = recipe.whole("nodes", 4, 10'000, 8);
  const ArcId m = recipe.whole("arcs", std::uint64_t{2} * n, 100'000, std::uint64_t{3} * n);
  const Node count = recipe.whole("commodities", 1, 3'000'000 / (n + m), n);
  const Node destinations = recipe.whole("destinations", 1, n - 1, 1);
  const Node criteria = recipe.whole("costs", 0, 64, 0);
  const bool is_shared = recipe.whole("shared", 0, 1, 1) == 1;
  const Exact most = recipe.largest("bits", 10);
  Random shape = recipe.random();
  Random numbers = shape.fork();
  const auto separator = [](std::size_t index) { return index == 0 ? "" : ","; };
  std::string text = fmt::format("{{\n  \"nodes\": {},\n  \"arcs\": [", n);
  for (std::size_t index = 0; const auto [tail, head] : ring_roads(n, m, shape)) {
    // Each draw is a statement, since compilers evaluate arguments in different orders.
    const auto decimals = numbers.below(100'000U);
    const Exact units = (most + numbers.up_to(4 * most)) * (1 + count * destinations / m);
    const std::string capacity =
        fmt::format(", \"capacity\": {}.{:05}", to_string(units), decimals);
    text += fmt::format("{}\n    {{\"tail\": {}, \"head\": {}{}}}", separator(index++), tail + 1,
                        head + 1, is_shared ? capacity : "");
  }
  text += "],\n  \"commodities\": [";
  for (Node k = 0; k < count; ++k) {
    std::vector<Node> offsets(n - 1);
    std::iota(offsets.begin(), offsets.end(), Node{1});
    shape.shuffle(offsets);
    text += fmt::format("{}\n    {{\"supply\": {{", separator(k));
    Exact total;
    for (Node i = 0; i < destinations; ++i) {
      const Exact demand = numbers.up_to(most);
      total += demand;
      text += fmt::format("\"{}\": {}, ", (k + offsets[i]) % n + 1, to_string(-demand));
    }
    text += fmt::format("\"{}\": {}}}, \"costs\": [", k % n + 1, to_string(total));
    for (Node i = 0; i < criteria * m; ++i) {
      text += fmt::format("{}{}{}{}", separator(i), i % m == 0 ? "[" : "",
                          to_string(numbers.up_to(most)), i % m + 1 == m ? "]" : "");
    }
    text += "]}";
  }
  return {text + "]\n}\n", {}, Syntax::json};
}

}  // namespace

Family traffic_family() {
  return {"traffic",
          "Commodities on two-way roads, for multicommodity, congestion and frontier",
          {{"commodities", "K", "Their number (default N)"},
           {"destinations", "D", "Of each commodity (default 1)"},
           {"costs", "K", "The number of criteria (default 0)"},
           {"shared", "0|1", "Whether the arcs have capacities (default 1)"}},
          draw_traffic};
}

}  // namespace paraflow::detail
