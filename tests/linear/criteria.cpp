#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "experiments/lemmas/enumeration.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/number/text.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/property.hpp"
#include "tests/support/reference_lp.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {

// Frontiers of networks with more than two costs.
namespace {

/// Those of which no mix of the others is at most the point itself, by cddlib.
std::vector<Numbers> undominated(const std::set<Numbers>& points) {
  std::vector<Numbers> vertices;
  for (const Numbers& point : points) {
    ReferenceLp lp(point.size() + 1);
    for (std::size_t i = 0; i < point.size(); ++i) lp.between(0, unit(i), 1);
    lp.at_most(unit(point.size()), 1);
    for (const Numbers& other : points) {
      Numbers row = times(-1, other, {1});
      for (std::size_t i = 0; i < point.size(); ++i) row[i] += point[i];
      if (other != point) lp.at_most(row, 0);
    }
    if (lp.minimise(unit(point.size(), -1)).value < 0) vertices.push_back(point);
  }
  return vertices;
}

Network<Exact> choice_among(const std::vector<Numbers>& points) {
  Network<Exact> network(2, points.front().size());
  network.supply = {1, -1};
  for (const Numbers& point : points) network.add_arc({0, 1}, 0, 1, point);
  return network;
}

std::set<Numbers> rows_of(const std::filesystem::path& path) {
  std::set<Numbers> rows;
  std::istringstream lines(read_text_file(path).text);
  for (std::string line; std::getline(lines, line);) {
    std::ranges::replace(line, ' ', ',');
    rows.insert(parse_numbers(line));
  }
  return rows;
}

}  // namespace

TEST_CASE("a frontier of three to five costs is the hull of all outcomes") {
  for_all(150, [] {
    const int criteria = draw(3, 5);
    std::vector<Numbers> points(draw(1, 9), Numbers(criteria));
    for (Numbers& point : points) std::ranges::generate(point, [] { return draw(0, 3); });
    const Network<Exact> network =
        one_in(2) ? choice_among(points) : draw_network(Data::listable, criteria);
    std::set<Numbers> outcomes;
    const auto flows = lemmas::integer_flows(network).value();
    for (const Numbers& flow : flows) outcomes.insert(lemmas::outcome_of(network, flow));
    const FrontierAnswer<Exact> answer = solve_frontier(network, with_drawn_numbers({}));
    EXPECT_PROVED(verify_frontier(network, answer));
    EXPECT(outcomes.size() > 40 || answer.vertices == undominated(outcomes));
  });
}

TEST_CASE("corners of a cube in seven criteria, whose facets are far from simple, are all found") {
  for_all(10, [] {
    // No point with three ones is at least a mix of others, so each is a vertex.
    std::set<Numbers> points;
    for (int i = 0; i < 40; ++i) {
      Numbers point(7);
      for (int ones = 0; ones < 3; ++ones) {
        std::size_t place = draw(0, 6);
        while (point[place] == 1) place = (place + 1) % point.size();
        point[place] = 1;
      }
      points.insert(point);
    }
    const std::vector<Numbers> all(points.begin(), points.end());
    const FrontierAnswer<Exact> answer = solve_frontier(choice_among(all));
    EXPECT(answer.vertices == all);
    EXPECT_PROVED(verify_frontier(choice_among(all), answer));
  });
}

TEST_CASE("the search in weight space is proved on unbounded networks, and agrees on two costs") {
  for_all(300, [] {
    const Network<Exact> network = draw_network(Data::awkward, draw(2, 4));
    const FrontierAnswer<Exact> answer =
        solve_frontier(network, with_drawn_numbers({.method = Method::weight_space}));
    EXPECT_PROVED(verify_frontier(network, answer));
    const FrontierAnswer<Exact> usual = solve_frontier(network);
    EXPECT(answer.status == usual.status && answer.facets == usual.facets);
  });
}

TEST_CASE("the point sets that defeat the printed algorithms come out right") {
  const std::vector<std::vector<Numbers>> sets{
      {{-1, 2, -1}, {1, -1, -1}, {1, 0, -2}, {0, 0, 0}},
      {{1, -1, 0}, {-1, 1, 0}, {0, 0, 1}},
      {{0, 0, 3}, {0, 1, 1}, {1, 2, 0}},
      {{0, 3, 2}, {1, 2, 0}, {2, 0, 1}, {1, 1, 1}},
      {{0, 1, 0}, {1, 0, 2}, {2, 0, 0}},
      {{0, 1, 1}, {1, 0, 1}, {1, 1, 0}, {3, 0, 0}},
      {{0, 0, 3}, {0, 1, 1}, {2, 1, 0}, {3, 0, 1}},
      {{-4, 0, 2}, {-3, -1, 1}, {-3, 3, 0}, {-2, 3, -1}, {-1, 0, 0}},
      {{0, 0, 3}, {0, 1, 1}, {2, 1, 0}, {2, 0, 2}},
      {{-1, 1, 3}, {1, -1, 1}, {4, 0, -3}, {1, 2, -2}, {0, 0, 0}},
      {{-1, 3, 1}, {3, -1, 0}, {5, 0, -3}, {1, 1, -2}, {0, 0, 0}}};
  for (const std::vector<Numbers>& points : sets) {
    CHECK(solve_frontier(choice_among(points)).vertices ==
          undominated({points.begin(), points.end()}));
  }
}

TEST_CASE("verify catches a vertex left out, even with the facets that touch it") {
  const Network<Exact> network = generated("assignment", {{"nodes", "8"}, {"costs", "3"}});
  const FrontierAnswer<Exact> truth = solve_frontier(network);
  REQUIRE(truth.vertices.size() > 3);
  for (std::size_t i = 0; i < truth.vertices.size(); ++i) {
    FrontierAnswer<Exact> forged = truth;
    forged.vertices.erase(forged.vertices.begin() + i);
    forged.certificate->solutions.erase(forged.certificate->solutions.begin() + i);
    CHECK_HAS(verify_frontier(network, forged).flaw(), "a vertex may be missing");
    for (std::size_t j = truth.facets.size(); j-- > 0;) {
      if (dot_product(truth.facets[j].weights, truth.vertices[i]) != truth.facets[j].bound) {
        continue;
      }
      forged.facets.erase(forged.facets.begin() + j);
      forged.certificate->duals.erase(forged.certificate->duals.begin() + j);
    }
    CHECK_HAS(verify_frontier(network, forged).flaw(), "a vertex may be missing");
  }
}

TEST_CASE("paths come from one file for each cost, and keep out of the zones of a TNTP network") {
  const Sandbox box;
  box.write("a.gr", "p sp 3 3\na 1 2 1\na 2 3 1\na 1 3 5\n");
  box.write("b.gr", "p sp 3 3\na 1 2 4\na 2 3 4\na 1 3 1\n");
  box.write("n.tntp",
            "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 3\n<FIRST THRU NODE> 3\n<END OF METADATA>\n~ "
            "links\n1 2 9 1 4;\n2 3 9 1 4;\n1 3 9 5 1;\n");
  const Ran ran = box.run(
      "paraflow solve frontier a.gr b.gr a.gr --source 1 --sink 3 --certificate --json | tee "
      "f.json; paraflow verify f.json a.gr b.gr a.gr");
  CHECK_HAS(ran.out, R"("paths": [[1, 2, 3], [1, 3]])");
  CHECK_HAS(ran.out, "verified");
  CHECK_HAS(box.run("paraflow solve frontier n.tntp --source 1 --sink 3 --json").out,
            R"("vertices": [["5", "1"]])");
}

TEST_CASE("the public frontiers of many criteria" * doctest::skip(!has_reference_data()) *
          doctest::test_suite("slow")) {
  struct Known {
    std::string file;
    std::string summary;
  };
  const Sandbox box;
  for (const auto& [file, summary] :
       std::vector<Known>{{"triflow/assignment_5.min", "optimal 10 0 21"},
                          {"triflow/assignment_10.min", "optimal 38 0 69"},
                          {"vlp/ex01.vlp", "optimal 2"},
                          {"vlp/ex02.vlp", "infeasible"},
                          {"vlp/ex03.vlp", "unbounded"},
                          {"vlp/ex04.vlp", "unbounded"},
                          {"vlp/ex10.vlp", "optimal 1368 0"},
                          {"vlp/ex11.vlp", "optimal 22 22"},
                          {"vlp/10-12-844-a.vlp", "optimal 77 0 817"}}) {
    CAPTURE(file);
    std::filesystem::path path = reference_data() / file;
    CHECK(box.run(fmt::format("paraflow solve frontier '{0}' --certificate --json > a.json && "
                              "paraflow verify a.json '{0}'",
                              path.string()))
              .code == 0);
    const JsonValue answer = JsonValue::parse({"", box.read("a.json")});
    const std::vector<Numbers> vertices = answer.table("vertices");
    CHECK_HAS(fmt::format("{} {} {} {}", answer.at("status").text(), vertices.size(),
                          answer.table("rays").size(), answer.at("facets").items().size()),
              summary);
    if (exists(path.replace_extension("front"))) {
      CHECK(std::set(vertices.begin(), vertices.end()) == rows_of(path));
    }
  }
  CHECK_HAS(box.run("paraflow solve frontier " + (reference_data() / "vlp/ex05.vlp").string()).err,
            "ex05.vlp:1: the file asks for another ordering cone");
}

}  // namespace paraflow::test
