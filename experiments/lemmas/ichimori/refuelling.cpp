/// Sections 4.2 and 4.3.

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <numeric>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "experiments/lemmas/ichimori/claims.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/problems/paths/refuel_range.hpp"
#include "paraflow/problems/paths/refuel_route.hpp"

namespace paraflow::lemmas::ichimori {

namespace {

Distances two_way_distances(const RoadNetwork& roads, const std::vector<ArcId>& edges) {
  Digraph graph{roads.graph.node_count, {}};
  std::vector<Bound<Exact>> lengths;
  for (const ArcId edge : edges) {
    const auto [u, v] = roads.graph.arcs[edge];
    graph.arcs.insert(graph.arcs.end(), {{u, v}, {v, u}});
    lengths.insert(lengths.end(), 2, roads.length[edge]);
  }
  return all_distances(graph, lengths);
}

/// The first station is the depot and the source. The last node is the sink.
struct Roads : Written<Roads> {
  static constexpr std::string_view extension = ".gr";

  explicit Roads(const TextFile& file)
      : Written(file), roads(read_roads(file)), edges(roads.length.size()) {
    const Arguments given = read_options_line(file);
    stations = given.nodes("stations", roads.graph.node_count);
    range = given.number("range");
    std::iota(edges.begin(), edges.end(), ArcId{0});
    if (is_in_scope()) distance = two_way_distances(roads, edges);
  }

  static std::string write(Dice& dice) {
    dice.sweeps(
        "Trees of two to four nodes, each joined to an earlier one by the length 1, with any "
        "stations that include the first node, and the range 1 or 2.");
    const int nodes = dice.between(2, dice.nodes(4, 6));
    std::string stations = "1";
    std::string arcs;
    for (int node = 2; node <= nodes; ++node) {
      const int tail = dice.rarely(2) ? node - 1 : dice.between(1, node - 1);
      arcs += fmt::format("a {} {} {}\n", tail, node, dice.between(1, dice.largest(1, 3)));
      if (dice.between(0, 1) == 1) stations += fmt::format(",{}", node);
    }
    for (std::size_t count = 0; dice.more(count, dice.arcs(0, 3)); ++count) {
      const int tail = dice.between(1, nodes);
      const int head = dice.between(1, nodes);
      arcs += fmt::format("a {} {} {}\n", tail, head, dice.between(1, 4));
    }
    return options_line({{"stations", stations},
                         {"range", std::to_string(dice.between(1, dice.largest(2, 5)))}}) +
           dimacs_text("sp", nodes, "", arcs);
  }

  [[nodiscard]] bool is_in_scope() const {
    return roads.graph.node_count <= 8 && edges.size() <= 12 && !stations.empty() && range >= 0 &&
           std::ranges::count(roads.length, 0) == 0 && !spanning_trees(roads.graph).empty();
  }

  [[nodiscard]] bool is_station(Node node) const { return std::ranges::count(stations, node) > 0; }

  /// Tries every walk that is not beaten, at one of its nodes, in both length and fuel.
  [[nodiscard]] Bound<Exact> shortest_route() const {
    std::vector<std::vector<Numbers>> seen(roads.graph.node_count);
    Bound<Exact> best = Bound<Exact>::infinity();
    const std::function<void(Node, const Numbers&)> arrive = [&](Node node, const Numbers& state) {
      const auto beats = [&](const Numbers& other) {
        return other[0] <= state[0] && other[1] <= state[1];
      };
      if (state[1] > range || std::ranges::any_of(seen[node], beats)) return;
      seen[node].push_back(state);
      if (node + 1 == seen.size()) best = std::min<Bound<Exact>>(best, state[0]);
      for (const ArcId arc : edges) {
        if (roads.graph.arcs[arc].tail != node) continue;
        arrive(roads.graph.arcs[arc].head, {state[0] + roads.length[arc],
                                            (is_station(node) ? 0 : state[1]) + roads.length[arc]});
      }
    };
    arrive(stations.front(), {0, 0});
    return best;
  }

  /// Tries each length of a way from a station over a node to a station.
  [[nodiscard]] Exact least_range(const Distances& d) const {
    std::set<Exact> candidates;
    for (const Node a : stations) {
      for (const Node b : stations) {
        for (Node node = 0; node < d.size(); ++node) {
          candidates.insert(d[a][node].value() + d[node][b].value());
        }
      }
    }
    return *std::ranges::find_if(candidates, [&](const Exact& tank) {
      std::vector<Node> reached{stations.front()};
      std::set<Node> visited;
      for (std::size_t i = 0; i < reached.size(); ++i) {
        for (Node node = 0; node < d.size(); ++node) {
          for (const Node b : stations) {
            if (d[reached[i]][node].value() + d[node][b].value() > tank) continue;
            visited.insert(node);
            if (std::ranges::count(reached, b) == 0) reached.push_back(b);
          }
        }
      }
      return visited.size() == d.size();
    });
  }

  /// A minimum spanning tree of G', by Prim's method.
  [[nodiscard]] std::vector<Arc> links() const {
    std::vector<Arc> tree;
    for (std::set<Node> inside{stations.front()};; inside.insert(tree.back().head)) {
      std::vector<Arc> crossing;
      for (const Node a : inside) {
        for (const Node b : stations) {
          if (!inside.contains(b)) crossing.push_back({a, b});
        }
      }
      if (crossing.empty()) return tree;
      tree.push_back(std::ranges::min(
          crossing, {}, [&](const Arc& link) { return distance[link.tail][link.head].value(); }));
    }
  }

  [[nodiscard]] Exact longest_link() const {
    Exact longest;
    for (const auto [a, b] : links()) longest = std::max(longest, distance[a][b].value());
    return longest;
  }

  [[nodiscard]] Exact to_nearest(Node node) const {
    return distance[node][std::ranges::min(stations, {},
                                           [&](Node s) { return distance[node][s].value(); })]
        .value();
  }

  [[nodiscard]] Exact formula() const {
    Exact range_needed = longest_link();
    for (Node node = 0; node < distance.size(); ++node) {
      range_needed = std::max(range_needed, 2 * to_nearest(node));
    }
    return range_needed;
  }

  RoadNetwork roads;
  std::vector<ArcId> edges;
  std::vector<Node> stations;
  Exact range;
  Distances distance;
};

void algorithm_4_1(const Roads& c, Judge& judge) {
  const Node sink = c.roads.graph.node_count - 1;
  const Distances d = all_distances(c.roads.graph, {c.roads.length.begin(), c.roads.length.end()});
  Digraph reduced{c.roads.graph.node_count, {}};
  std::vector<Bound<Exact>> lengths;
  for (const Node a : c.stations) {
    for (Node b = 0; b <= sink; ++b) {
      if (c.range < d[a][b] || !(b == sink || c.is_station(b))) continue;
      reduced.arcs.push_back({a, b});
      lengths.push_back(d[a][b]);
    }
  }
  const Bound<Exact> truth = c.shortest_route();
  judge.equal("the path in G' is as long as the best route",
              all_distances(reduced, lengths)[c.stations.front()][sink], truth);
  judge.equal(
      "the solver agrees",
      or_infinity(
          solve_refuel_route(c.roads, {c.stations.front(), sink, c.stations, c.range}).value),
      truth);
}

/// `formula` takes the printed steps, with Prim's method.
void algorithm_4_2(const Roads& c, Judge& judge) {
  const Exact truth = c.least_range(c.distance);
  judge.equal("the result is the least range", c.formula(), truth, misses_optimum);
  const auto answer =
      solve_refuel_range(c.roads, {c.stations.front(), c.stations}, {.method = Method::all_pairs});
  judge.equal("so is the library's", or_infinity(answer.value), truth, misses_optimum);
}

/// Visits each node that is no station, with each link of the tree that it lies on.
void for_each_node_on_link(const Roads& c, const std::function<void(Node, Arc)>& visit) {
  for (const Arc link : c.links()) {
    for (Node y = 0; y < c.distance.size(); ++y) {
      const Exact way = c.distance[y][link.tail].value() + c.distance[y][link.head].value();
      if (!c.is_station(y) && way == c.distance[link.tail][link.head]) visit(y, link);
    }
  }
}

/// Its proof rules out a station that is strictly nearer.
void theorem_4_3(const Roads& c, Judge& judge) {
  for_each_node_on_link(c, [&](Node y, Arc link) {
    judge.equal("an end is nearest", std::min(c.distance[y][link.tail], c.distance[y][link.head]),
                c.to_nearest(y));
  });
}

void ties_of_theorem_4_3(const Roads& c, Judge& judge) {
  for_each_node_on_link(c, [&](Node y, Arc link) {
    for (const Node other : c.stations) {
      const std::vector<Bound<Exact>>& d = c.distance[other];
      if (other == link.tail || other == link.head || d[y] != c.to_nearest(y)) continue;
      judge.equal("its way to an end is as long as the link", std::max(d[link.tail], d[link.head]),
                  c.distance[link.tail][link.head]);
    }
  });
}

void corollary_4_4(const Roads& c, Judge& judge) {
  const Exact truth = c.least_range(c.distance);
  Bound<Exact> best = Bound<Exact>::infinity();
  for (const std::vector<ArcId>& tree : spanning_trees(c.roads.graph)) {
    if (truth < best) {
      best = std::min<Bound<Exact>>(best, c.least_range(two_way_distances(c.roads, tree)));
    }
  }
  judge.equal("the best tree has the least range", best, truth);
}

}  // namespace

void add_refuelling(Claims& claims) {
  Chapter<Roads> claim(claims, "ichimori");
  claim.holds("algorithm-4.1", "Algorithm 4.1",
              "The shortest path over the stations is as long as the shortest route, and is "
              "missing just if that is.",
              algorithm_4_1);
  claim.holds("theorem-4.1", "Theorem 4.1",
              "The least range is at least the longest link of the stations' tree.",
              [](const Roads& c, Judge& judge) {
                if (c.stations.size() > 1) {
                  judge.bounded("u* is at most L*", c.longest_link(), c.least_range(c.distance));
                }
              });
  claim.holds("theorem-4.2", "Theorem 4.2", "The least range is max(u*, 2v*).",
              [](const Roads& c, Judge& judge) {
                judge.equal("the formula gives L*", c.formula(), c.least_range(c.distance));
              });
  claim.holds("algorithm-4.2", "Algorithm 4.2",
              "With two stations and a node that is none, it finds the least range.",
              [](const Roads& c, Judge& judge) {
                if (c.stations.size() > 1 && c.stations.size() < c.distance.size()) {
                  algorithm_4_2(c, judge);
                }
              });
  claim.fails(Grade::degenerate, "algorithm-4.2-maxima", "Algorithm 4.2, Steps 4 and 6",
              "Both maxima are over something.", [](const Roads& c, Judge& judge) {
                judge.some("the tree has a link", c.links().size(),
                           "There is one station, so u* is a maximum over nothing.");
                judge.some("some node is no station", c.distance.size() - c.links().size() - 1,
                           "Every node is a station, so v* is a maximum over nothing.");
              });
  claim.corrected("With 0 for a maximum over nothing, the algorithm finds the least range.",
                  algorithm_4_2);
  claim.holds("theorem-4.3", "Theorem 4.3",
              "A node on a link of the tree has one of the link's ends as a nearest station.",
              theorem_4_3);
  claim.corrected(
      "Another station is as near only if it is as far from one end as the link is long.",
      ties_of_theorem_4_3);
  claim.holds("corollary-4.4", "Corollary 4.4",
              "Some spanning tree needs no more range than the whole graph.", corollary_4_4);
}

}  // namespace paraflow::lemmas::ichimori
