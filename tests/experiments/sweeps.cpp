#include <algorithm>
#include <numeric>
#include <set>

#include "experiments/lemmas/checker.hpp"
#include "experiments/lemmas/katoh/instances.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

using lemmas::NetworkClass;
using ArcList = std::vector<std::tuple<Node, Node, std::string>>;

ArcList least_renaming(const ArcList& arcs, Node nodes) {
  std::vector<Node> name(nodes);
  std::iota(name.begin(), name.end(), 0);
  std::set<ArcList> all;
  do {
    ArcList renamed;
    for (const auto& [tail, head, label] : arcs)
      renamed.emplace_back(name[tail], name[head], label);
    std::ranges::sort(renamed);
    all.insert(renamed);
  } while (std::ranges::next_permutation(name).found);
  return *all.begin();
}

/// By way of every list of arcs.
std::set<ArcList> classes_by_brute_force(Node nodes, ArcId arcs,
                                         const std::vector<std::string>& labels) {
  if (arcs == 0) return {{}};
  std::set<ArcList> classes;
  for (const ArcList& fewer : classes_by_brute_force(nodes, arcs - 1, labels)) {
    for (Node pair = 0; pair < nodes * nodes; ++pair) {
      for (const std::string& label : labels) {
        ArcList more = fewer;
        more.emplace_back(pair / nodes, pair % nodes, label);
        classes.insert(least_renaming(more, nodes));
      }
    }
  }
  return classes;
}

std::multiset<ArcList> listed_classes(const NetworkClass& all) {
  std::multiset<ArcList> classes;
  lemmas::AllNetworks networks(all);
  while (const auto network = networks.next()) {
    ArcList arcs;
    for (ArcId arc = 0; arc < network->graph.arc_count(); ++arc) {
      arcs.emplace_back(network->graph.arcs[arc].tail, network->graph.arcs[arc].head,
                        to_string(network->upper[arc]) + ' ' + to_string(network->costs[0][arc]));
    }
    classes.insert(least_renaming(arcs, network->graph.node_count));
  }
  return classes;
}

}  // namespace

TEST_CASE("all networks are those of a brute force over permutations, each once" *
          doctest::test_suite("slow")) {
  for (const NetworkClass& all : NetworkClass{4, 3, 1, {-1, 5}, {1, 2}}.and_smaller()) {
    const auto expected =
        classes_by_brute_force(all.nodes, all.arcs, {"1 -1", "1 5", "2 -1", "2 5"});
    CHECK(std::ranges::equal(listed_classes(all), expected));
    CHECK(all.count() == Exact(expected.size()));
  }
  CHECK(std::ranges::equal(listed_classes({5, 5, 1, {0}}), classes_by_brute_force(5, 5, {"1 0"})));
}

TEST_CASE("all networks are as many as the published numbers of directed multigraphs") {
  // With loops: A052171 of the OEIS for any number of nodes, and A138107 for three.
  const std::array any_nodes{1, 2, 11, 52, 296, 1724, 11060};
  const std::array three_nodes{1, 2, 10, 31, 90, 222, 520};
  for (ArcId arcs = 0; arcs < any_nodes.size(); ++arcs) {
    for (const auto& [nodes, expected] :
         {std::pair(12U, any_nodes.at(arcs)), {3U, three_nodes.at(arcs)}}) {
      const NetworkClass all{nodes, arcs, 0};
      CHECK(all.count() == expected);
      int listed = 0;
      for (lemmas::AllNetworks networks(all); networks.next();) ++listed;
      CHECK(listed == expected);
    }
  }
}

TEST_CASE("an exhaustive check counts beforehand, says what it swept, and refuses too much") {
  const Sandbox box;
  // Without costs to choose, one node has 1 + 1 + 1 networks, and two have 1 + 2 + 6.
  const Ran ran = box.run(
      "paraflow lemmas katoh/lemma-1-i ichimori/algorithm-2.1 --exhaustive --nodes 2 --arcs 2 "
      "--values 1 --json");
  CHECK(ran.code == 0);
  CHECK_HAS(ran.err, "there are 12 networks");
  const std::vector<JsonValue> results = ran.json().at("claims").items();
  CHECK(results.front().at("swept").at("instances").count() == 12);
  CHECK_HAS(results.front().at("swept").at("description").text(), "at most 2 nodes and 2 arcs");
  CHECK(results.back().at("verdict").text() == "untested");
  const std::string found =
      box.output("paraflow lemmas katoh/lemma-4-iii --exhaustive --nodes 2 --arcs 2");
  CHECK_HAS(found, "  replay: ");
  CHECK_HAS(found, " first ");
  CHECK_HAS(found, " all ");
  CHECK_HAS(box.run("paraflow lemmas --exhaustive --nodes 6 --arcs 9").err,
            " networks; expected at most 1e9");
  CHECK_HAS(box.run("paraflow lemmas --values 0,1").err, "needs --exhaustive");
}

TEST_CASE("each claim says what its sweep holds") {
  for (const lemmas::Claim& claim : lemmas::claims()) {
    lemmas::Dice dice(lemmas::Scope::smallest, {});
    claim.draw(dice);
    CHECK_MESSAGE(!dice.swept().empty(), claim.id);
  }
  // Two arcs back, and then none, one or two of nine arcs forwards.
  CHECK(check(lemmas::claims().front(), {.cases = 1}).sweep.count == 2 * (1 + 9 + 81));
}

TEST_CASE("the cases of a conjecture grow to the sizes that are set, and no further") {
  using lemmas::katoh::Circulation;
  std::vector<std::size_t> arcs;
  Node nodes = 0;
  Exact largest;
  const lemmas::Claim watching = lemmas::ClaimAbout<Circulation>{
      .conclusion = [&](const Circulation& c, lemmas::Judge& judge) {
        arcs.push_back(c.network().graph.arcs.size());
        nodes = std::max(nodes, c.network().graph.node_count);
        largest = std::max(largest, c.largest_cost());
        judge.that("anything", true);
      }};
  check(watching, {.cases = 300, .tallies = true, .sizes = {.nodes = 9, .arcs = 7, .largest = 5}});
  CHECK(std::ranges::max(std::span(arcs).first(20)) <= 3);
  CHECK(std::tuple(nodes, std::ranges::max(arcs), largest) == std::tuple(9, 7, 5));
}

TEST_CASE("a conjecture that 400 small cases miss is refuted by default" *
          doctest::test_suite("slow")) {
  using lemmas::katoh::Circulation;
  const lemmas::Claim few_vertices =
      lemmas::ClaimAbout<Circulation>{.conclusion = [](const Circulation& c, lemmas::Judge& judge) {
        judge.at_most("at most m + 1 vertices", Exact(c.vertices().size()),
                      c.network().graph.arc_count() + 1);
      }};
  const std::string text = check(few_vertices, {.seconds = 600}).counterexample.value().text;
  CHECK_MESSAGE(std::ranges::count(text, '\n') <= 6, text);
}

TEST_CASE("a bound is hunted up to its tightest case, which random cases do not reach" *
          doctest::test_suite("slow")) {
  using lemmas::katoh::Circulation;
  const lemmas::Claim total =
      lemmas::ClaimAbout<Circulation>{.conclusion = [](const Circulation& c, lemmas::Judge& judge) {
        const lemmas::Numbers& costs = c.network().costs[0];
        judge.bounded("the total", std::accumulate(costs.begin(), costs.end(), Exact()), 6 * 9);
      }};
  lemmas::CheckOptions options{.cases = 4000, .sizes = {.nodes = 2, .arcs = 6, .largest = 9}};
  const lemmas::Result hunted = check(total, options);
  CHECK(hunted.nearest > Exact(9) / 10);
  CHECK_HAS(hunted.nearest_instance, "p min 2 6\n");
  options.tallies = true;
  CHECK(check(total, options).nearest < Exact(8) / 10);
}

}  // namespace paraflow::test
