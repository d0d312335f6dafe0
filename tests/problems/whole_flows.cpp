#include <fmt/format.h>

#include <numeric>
#include <set>

#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"
#include "paraflow/problems/whole/whole_flow.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

using WholePoints = std::vector<std::vector<Exact>>;

WholePoints unbeaten(const std::set<std::vector<Exact>>& outcomes) {
  WholePoints points;
  for (const std::vector<Exact>& outcome : outcomes) {
    if (points.empty() || outcome[1] < points.back()[1]) points.push_back(outcome);
  }
  return points;
}

/// Tries each amount on each arc in turn, and keeps the best outcomes for what is left to ship. The
/// arcs come node by node, so that few nodes are open at a time.
WholePoints list_whole_outcomes(const Network<Exact>& network) {
  const std::vector<Arc>& arcs = network.graph.arcs;
  std::vector<ArcId> later(arcs.size());
  std::iota(later.begin(), later.end(), 0);
  std::ranges::sort(later, {}, [&](ArcId arc) {
    return std::pair(std::max(arcs[arc].tail, arcs[arc].head),
                     std::min(arcs[arc].tail, arcs[arc].head));
  });
  std::map<std::vector<Exact>, std::set<std::vector<Exact>>> ways{{network.supply, {{0, 0}}}};
  while (!later.empty()) {
    const ArcId arc = later.back();
    later.pop_back();
    std::vector<Exact> least(network.supply.size());
    std::vector<Exact> most = least;
    for (const ArcId other : later) {
      least[arcs[other].tail] += network.lower[other].value();
      least[arcs[other].head] -= network.upper[other].value();
      most[arcs[other].tail] += network.upper[other].value();
      most[arcs[other].head] -= network.lower[other].value();
    }
    for (const auto& [before, outcomes] : std::exchange(ways, {})) {
      const WholePoints best = unbeaten(outcomes);
      for (Exact x = ceil(network.lower[arc].value()); x <= network.upper[arc].value(); x += 1) {
        std::vector<Exact> left = before;
        left[arcs[arc].tail] -= x;
        left[arcs[arc].head] += x;
        const auto is_stuck = [&](Node node) {
          return left[node] < least[node] || most[node] < left[node];
        };
        if (is_stuck(arcs[arc].tail) || is_stuck(arcs[arc].head)) continue;
        for (const auto& f : best)
          ways[left].insert({f[0] + x * network.costs[0][arc], f[1] + x * network.costs[1][arc]});
      }
    }
  }
  return unbeaten(ways[std::vector<Exact>(network.supply.size())]);
}

void copy_arc(Network<Exact>& network, ArcId arc, Arc ends, const Exact& shift = 0) {
  network.add_arc(ends, network.lower[arc], network.upper[arc],
                  {network.costs[0][arc] + shift, network.costs[1][arc] - shift});
}

/// Adds a parallel arc, a node on an arc, a twin or a pendant stage, so that there is much to fold.
void add_repetition(Network<Exact>& network) {
  const auto arc = static_cast<ArcId>(draw(0, static_cast<int>(network.graph.arc_count()) - 1));
  const auto [tail, head] = network.graph.arcs[arc];
  const int kind = draw(0, 3);
  if (kind == 0) return copy_arc(network, arc, {tail, head});
  const Node added = network.graph.node_count++;
  network.supply.emplace_back();
  if (kind == 1) {
    copy_arc(network, arc, one_in(5) ? Arc{head, added} : Arc{added, head});
    network.graph.arcs[arc].head = added;
    network.upper.back() = network.upper.back().value() + draw(0, 1);
    network.lower.back() = network.lower.back().value() - draw(0, 1);
    return;
  }
  const int shift = draw(0, 1);
  const Node other = kind == 2 ? head : static_cast<Node>(draw(0, static_cast<int>(added) - 1));
  for (ArcId old = 0, count = network.graph.arc_count(); old < count; ++old) {
    const auto [from, to] = network.graph.arcs[old];
    if (kind == 3 && network.graph.arcs[old] != Arc{tail, head}) continue;
    if (from == tail) copy_arc(network, old, {added, kind == 2 ? to : other}, shift);
    if (from != tail && to == tail) copy_arc(network, old, {from, added}, -shift);
  }
  network.supply[added] = network.supply[tail];
  network.supply[other] -= network.supply[added];
}

/// With lower bounds, negative costs and some wide capacities. Most have a flow.
Network<Exact> draw_whole_network() {
  const int nodes = draw(2, 4);
  const int most = std::array{3, 9, 99}.at(draw(0, 2));
  const Exact scale =
      std::array<Exact, 5>{1, 1, Exact(3) / 7, power(2, 35), power(2, 80)}.at(draw(0, 4));
  Network<Exact> network(static_cast<Node>(nodes), 2);
  for (int count = draw(2, 8); count > 0; --count) {
    const Arc arc{static_cast<Node>(draw(0, nodes - 1)), static_cast<Node>(draw(0, nodes - 1))};
    const int low = one_in(4) ? draw(-2, 2) : 0;
    const int room = draw(1, count < 3 && one_in(3) ? 12 : 2);
    const int cost = draw(-most, most);
    network.add_arc(
        arc, low - Exact(one_in(9) ? 1 : 0) / 2, low + room + Exact(one_in(9) ? 2 : 0) / 3,
        {cost * scale + (one_in(2) && scale > 1 ? 1 : 0), (draw(-most, most) / 2 - cost) * scale});
    const int carried = low + draw(0, room + (one_in(20) ? 9 : 0));
    network.supply[arc.tail] += carried;
    network.supply[arc.head] -= carried;
  }
  for (int count = one_in(2) ? draw(1, 3) : 0; count > 0; --count) add_repetition(network);
  std::ostringstream text;
  write_min(text, network);
  note(text.str());
  return network;
}

SolveOptions draw_whole_options() {
  return with_drawn_numbers({.flow_solver = every_flow_solver.at(draw(0, 3))});
}

/// By the edges of the frontier of all flows.
PointKind kind_on(const FrontierAnswer<Exact>& frontier, const std::vector<Exact>& point) {
  if (std::ranges::count(frontier.vertices, point) > 0) return PointKind::vertex;
  const auto holds = [&](const Facet<Exact>& facet) {
    return dot_product(facet.weights, point) == facet.bound;
  };
  return std::ranges::any_of(frontier.facets, holds) ? PointKind::supported : PointKind::neither;
}

Network<Exact> chain_of(const std::vector<WholePoints>& stages) {
  Network<Exact> network(static_cast<Node>(stages.size() + 1), 2);
  for (Node node = 0; node < stages.size(); ++node) {
    for (const std::vector<Exact>& costs : stages[node])
      network.add_arc({node, node + 1}, 0, 1, costs);
  }
  network.supply.front() = 1;
  network.supply.back() = -1;
  return network;
}

}  // namespace

TEST_CASE("the whole frontier is that of an enumeration, and each point is of its true kind") {
  std::map<std::string, int> seen;
  for_all(1200, [&] {
    const Network<Exact> network = draw_whole_network();
    const WholeAnswer answer = solve_whole_frontier(network, draw_whole_options());
    EXPECT(answer.points == list_whole_outcomes(network));
    EXPECT_PROVED(verify_whole_frontier(network, answer));
    const FrontierAnswer<Exact> frontier = solve_frontier(detail::rounded(network));
    for (std::size_t i = 0; i < answer.points.size(); ++i) {
      EXPECT_EQ(name_of(answer.kinds[i]), name_of(kind_on(frontier, answer.points[i])));
      ++seen[name_of(answer.kinds[i])];
    }
    ++seen[name_of(answer.status)];
    seen["bundles"] += answer.bundles.empty() ? 0 : 1;
  });
  for (const char* kind : {"vertex", "supported", "neither", "infeasible", "bundles"})
    CHECK_MESSAGE(seen[kind] > share_of(30), kind);
}

TEST_CASE("a whole minimax or budget is the best of an enumeration, and is efficient") {
  int above_frontier = 0;
  for_all(1200, [&] {
    const Network<Exact> network = draw_whole_network();
    const WholePoints points = list_whole_outcomes(network);
    std::vector<Exact> aim{0, 0};
    if (!points.empty()) aim = points.at(draw(0, static_cast<int>(points.size()) - 1));
    const std::vector<Exact> alpha{Exact(draw(1, 5)) / 2, draw(1, 3)};
    const std::vector<Exact> beta{draw(-9, 9) - alpha[0] * aim[0], -alpha[1] * aim[1]};
    const Exact limit = aim[1] + Exact(draw(-3, 3)) / 2;
    const bool is_budget = one_in(2);
    std::optional<Exact> best;
    for (const std::vector<Exact>& f : points) {
      const Exact value =
          is_budget ? f[0] : std::max(alpha[0] * f[0] + beta[0], alpha[1] * f[1] + beta[1]);
      if ((!is_budget || f[1] <= limit) && (!best || value < *best)) best = value;
    }
    const auto goal =
        is_budget ? CostGoal<Exact>::budget({limit}) : CostGoal<Exact>::minimax(alpha, beta);
    const WholeAnswer answer = solve_whole_goal(network, goal, draw_whole_options());
    EXPECT(answer.value == best);
    EXPECT(!best || std::ranges::count(points, answer.objectives) == 1);
    EXPECT_PROVED(verify_whole_goal(network, goal, answer));
    above_frontier += best && answer.stats.counters.at("whole_gap_ppb") > 0 ? 1 : 0;
  });
  CHECK(above_frontier > share_of(100));
}

TEST_CASE("arcs without bounds act as very wide ones, unless a cost falls without end") {
  int refused = 0;
  for_all(1000, [&] {
    Network<Exact> network = draw_network(Data::listable);
    Network<Exact> wide = network;
    for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
      if (one_in(4))
        std::tie(network.upper[arc], wide.upper[arc]) = std::pair(Bound<Exact>::infinity(), 999);
      if (one_in(12))
        std::tie(network.lower[arc], wide.lower[arc]) =
            std::pair(Bound<Exact>::minus_infinity(), -999);
    }
    if (!solve_frontier(network).rays.empty()) {
      ++refused;
      CHECK_THROWS_WITH(solve_whole_frontier(network), doctest::Contains("falls without end"));
      return;
    }
    const WholeAnswer answer = solve_whole_frontier(network, draw_whole_options());
    EXPECT(answer.points == solve_whole_frontier(wide, {}, Proof::omit).points);
    EXPECT_PROVED(verify_whole_frontier(network, answer));
  });
  CHECK(refused > share_of(100));
}

TEST_CASE("many whole flows with one outcome take few branchings") {
  const auto expect_quick = [](const Network<Exact>& network, const WholePoints& truth) {
    std::uint64_t looks = 0;
    const WholeAnswer answer =
        solve_whole_frontier(network, {.should_stop = [&] { return ++looks > 200'000; }});
    CHECK(answer.points == truth);
    CHECK(verify_whole_frontier(network, answer).flaw() == "");
  };
  std::vector<WholePoints> stages;
  for (int stage = 0; stage < 60; ++stage) {
    stages.push_back(stage % 3 == 0 ? WholePoints{{0, 7}, {5, 0}, {5, 0}}
                                    : WholePoints{{1, 9 + stage}, {6, 6 + stage}, {9, 1 + stage}});
  }
  expect_quick(chain_of(stages), list_whole_outcomes(chain_of(stages)));

  // Three kinds of worker and of job, with seven of each.
  const Network<Exact> kinds =
      generated("assignment", {{"nodes", "6"}, {"bits", "5"}, {"seed", "4"}});
  Network<Exact> pooled = kinds;
  Network<Exact> single(42, 2);
  for (Node node = 0; node < 42; ++node) single.supply[node] = kinds.supply[node % 6];
  for (Exact& supply : pooled.supply) supply *= 7;
  for (ArcId arc = 0; arc < kinds.graph.arc_count(); ++arc) {
    pooled.upper[arc] = 7;
    for (Node pair = 0; pair < 49; ++pair) {
      const auto [tail, head] = kinds.graph.arcs[arc];
      single.add_arc({tail + pair / 7 * 6, head + pair % 7 * 6}, 0, 1,
                     {kinds.costs[0][arc], kinds.costs[1][arc]});
    }
  }
  expect_quick(single, list_whole_outcomes(pooled));

  // Each of the 2.7 million paths through a grid has even costs, which no single arc shows.
  Network<Exact> grid(169, 2);
  for (Node node = 0; node < 169; ++node) {
    for (const Node next : {node % 13 == 12 ? 169 : node + 1, node + 13}) {
      const int cost = (node * node + next) % 7 < 3 ? 1 : 3;
      if (next < 169) grid.add_arc({node, next}, 0, 1, {cost, 4 - cost});
    }
  }
  grid.supply.front() = 1;
  grid.supply.back() = -1;
  expect_quick(grid, list_whole_outcomes(grid));
}

TEST_CASE("an edge of a trillion units is no work for a goal, and too much for a frontier") {
  const Network<Exact> loop = circulation("1 1 0 1000000000000 3 -2");
  const auto goal = CostGoal<Exact>::minimax({1, 1}, {0, 1'000'000'000'003});
  const WholeAnswer answer = solve_whole_goal(loop, goal);
  CHECK(answer.flow == std::vector<Exact>{200'000'000'000});
  CHECK(verify_whole_goal(loop, goal, answer).flaw() == "");
  CHECK_HAS(solve_whole_frontier(loop).reason, "more than 1 GB");
}

TEST_CASE("a search of whole flows that is stopped has only efficient points, or a true interval") {
  const Network<Exact> network = generated("assignment", {{"nodes", "20"}, {"bits", "8"}});
  const WholeAnswer all = solve_whole_frontier(network);
  const auto goal = CostGoal<Exact>::minimax({1, 1}, {0, 0});
  const Exact best = solve_whole_goal(network, goal).value.value();
  std::set<std::size_t> sizes;
  int with_flow = 0;
  for (int allowed = 0; allowed < 3000; allowed += 1 + allowed / 20) {
    int looks = 0;
    const SolveOptions options{.should_stop = [&] { return ++looks > allowed; }};
    const WholeAnswer part = solve_whole_frontier(network, options);
    sizes.insert(part.points.size());
    for (std::size_t i = 0; i < part.points.size(); ++i) {
      const auto place = std::ranges::find(all.points, part.points[i]) - all.points.begin();
      CHECK(all.kinds.at(place) == part.kinds[i]);
      CHECK(dot_product(part.flows[i], network.costs[1]) == part.points[i][1]);
    }
    looks = 0;
    const WholeAnswer near = solve_whole_goal(network, goal, options);
    if (near.status != Status::limit || near.flow.empty()) continue;
    ++with_flow;
    CHECK(Range<Exact>{near.interval->low, near.interval->high}.contains(best));
    CHECK(near.interval->high == std::max(dot_product(near.flow, network.costs[0]),
                                          dot_product(near.flow, network.costs[1])));
  }
  CHECK(sizes.size() > 5);
  CHECK(with_flow > 3);
}

TEST_CASE("a tree with any one branching or leaf left out is rejected") {
  const Network<Exact> network = generated("assignment", {{"nodes", "12"}, {"bits", "8"}});
  const WholeAnswer answer = solve_whole_frontier(network);
  CHECK(answer.tree.size() > 30);
  for (std::size_t i = 0; i < answer.tree.size(); ++i) {
    WholeAnswer forged = answer;
    forged.tree.erase(forged.tree.begin() + static_cast<std::ptrdiff_t>(i));
    if (answer.tree[i].is_last || answer.tree[i].branching)
      CHECK(!verify_whole_frontier(network, forged));
  }
  for (std::ptrdiff_t i = 0; i < std::ssize(answer.points); ++i) {
    WholeAnswer forged = answer;
    forged.points.erase(forged.points.begin() + i);
    forged.kinds.erase(forged.kinds.begin() + i);
    forged.flows.erase(forged.flows.begin() + i);
    CHECK_HAS(verify_whole_frontier(network, forged).flaw(), "does not rule out");
  }
}

TEST_CASE("the command lists, draws and exports whole flows, also on a posed network") {
  const Sandbox box;
  box.run("cp $SOURCE/docs/examples/crew.min .");
  CHECK(box.output(
            "paraflow solve frontier crew.min --integer --output p.csv --plot p.svg > /dev/null; "
            "grep -c neither p.svg; cat p.csv") ==
        "2\nkind,f1,f2,exact_f1,exact_f2\nvertex,1,9,1,9\nneither,6,6,6,6\nvertex,9,1,9,1\n");
  box.write("back.min", "p min 2 3\nn 1 5\nn 2 -1\na 2 1 0 1 1 9\na 2 1 0 1 6 6\na 1 2 0 1 9 1\n");
  for (const std::string problem : {"frontier", "minimax", "budget --limit 8"}) {
    CHECK_HAS(
        box.output("paraflow solve " + problem +
                   " back.min --integer --surplus --undirected --certificate --json > a.json; "
                   "paraflow verify a.json back.min; cat a.json"),
        R"(["0", "-1", "0"])");
  }
  CHECK_HAS(box.output("paraflow export minimax crew.min --integer --to lp > a.lp; glpsol --lp "
                       "a.lp -o a.txt; cat a.txt"),
            "value = 6 (MIN");
  box.write("half.min", "p min 2 1\nn 1 0.5\nn 2 -0.5\na 1 2 0 1 1 1\n");
  box.write("narrow.min", "p min 1 1\na 1 1 0.2 0.8 1 1\n");
  for (const auto& [arguments, cause] : std::map<std::string, std::string>{
           {"solve frontier half.min", "node 1 has the supply 1/2"},
           {"solve minimax narrow.min",
            "no whole amount lies between the bounds 1/5 and 4/5 of arc 1"},
           {"solve minimax $SOURCE/docs/examples/three.min", "a network that has two costs"},
           {"solve frontier crew.min --number double", "whole flows need exact numbers"},
           {"solve minimax crew.min --method bisection", "'bisection' does not apply"},
           {"export frontier crew.min --to vlp", "no whole variables"}}) {
    const Ran ran = box.run("paraflow " + arguments + " --integer");
    CHECK(ran.code == 2);
    CHECK_HAS(ran.err, cause);
  }
}

TEST_CASE("CBC has the same whole budgets on NETGEN networks" * doctest::test_suite("slow")) {
  const Sandbox box;
  for (const std::string seed : {"1", "2"}) {
    box.run(
        "paraflow generate netgen --nodes 50 --arcs 200 --max-cost 100 --max-capacity 50 --seed " +
        seed + " > n.min");
    const WholePoints points =
        solve_whole_frontier(read_min({"n.min", box.read("n.min")}), {}, Proof::omit).points;
    CHECK(points.size() > 1000);
    for (std::size_t i = 1; i < points.size(); i += 100) {
      CHECK_HAS(box.output(
                    fmt::format("paraflow export budget n.min --integer --limit {} --to lp > n.lp; "
                                "cbc n.lp -solve -solution n.txt; cat n.txt",
                                to_string(points[i - 1][1] - 1))),
                "Optimal - objective value " + to_string(points[i][0]) + ".0000");
    }
  }
}

TEST_CASE("the published efficient assignments are found and proved" *
          doctest::skip(!has_reference_data()) * doctest::test_suite("slow")) {
  for (const std::string workers : {"10", "20_opposed", "25", "50", "100"}) {
    CAPTURE(workers);
    const std::string stem = reference_data() / ("whole/assignment_" + workers);
    const Network<Exact> network = read_min(read_text_file(stem + ".min.gz"));
    const WholeAnswer answer =
        solve_whole_frontier(network, {}, workers == "100" ? Proof::omit : Proof::include);
    WholePoints published;
    std::istringstream lines(read_text_file(stem + ".front").text);
    for (int first = 0, second = 0; lines >> first >> second;) published.push_back({first, second});
    CHECK(answer.points == published);
    if (workers != "100") CHECK(verify_whole_frontier(network, answer).flaw() == "");
  }
}

}  // namespace paraflow::test
