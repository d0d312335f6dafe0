#include "paraflow/problems/multicriteria/frontier.hpp"

#include "experiments/lemmas/enumeration.hpp"
#include "paraflow/model/frontier.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/reference_lp.hpp"

namespace paraflow::test {
namespace {

std::vector<SolveOptions> frontier_methods() {
  return {{Method::parametric_simplex},
          {Method::dichotomic},
          {Method::dichotomic, FlowSolver::orlin},
          {{}, FlowSolver::rounding},
          {{}, FlowSolver::cost_scaling},
          {Method::parametric_simplex, FlowSolver::cost_scaling}};
}

Proof draw_proof() { return one_in(2) ? Proof::compact : Proof::include; }

}  // namespace

TEST_CASE("a frontier has the efficient corners of the hull of all outcomes") {
  for_all(600, [] {
    const Network<Exact> network = draw_network(Data::listable);
    std::vector<Numbers> outcomes;
    const auto flows = lemmas::integer_flows(network);
    for (const Numbers& flow : flows.value()) outcomes.push_back(lemmas::outcome_of(network, flow));
    for (const SolveOptions& options : frontier_methods()) {
      const auto frontier = solve_frontier(network, with_drawn_numbers(options), draw_proof());
      EXPECT(frontier.vertices == lemmas::efficient_corners(outcomes));
      EXPECT_PROVED(verify_frontier(network, frontier));
    }
  });
}

TEST_CASE("with rays, a frontier gives the weighted optima of an exact LP") {
  std::map<Status, int> seen;
  for_all(800, [&] {
    const Network<Exact> network = draw_network(Data::awkward);
    const Numbers weights{draw(0, 5), draw(1, 5)};
    const Optimum truth = ReferenceLp(network, 0)
                              .minimise(lemmas::mix(weights[0] / (weights[0] + weights[1]),
                                                    network.costs[0], network.costs[1]));
    for (SolveOptions options : frontier_methods()) {
      const auto frontier = solve_frontier(network, with_drawn_numbers(options), draw_proof());
      ++seen[frontier.status];
      EXPECT_PROVED(verify_frontier(network, frontier));
      EXPECT_EQ(frontier.status == Status::infeasible, truth.status == Status::infeasible);
      options.number = NumberKind::floating;
      EXPECT(!solve_frontier(network, options).exact);
      if (frontier.status != Status::optimal) continue;
      const auto value = [&](const Numbers& f) {
        return lemmas::dot(weights, f) / (weights[0] + weights[1]);
      };
      const bool falls =
          std::ranges::any_of(frontier.rays, [&](const Numbers& ray) { return value(ray) < 0; });
      EXPECT(falls ? !truth.value
                   : truth.value == value(std::ranges::min(frontier.vertices, {}, value)));
    }
  });
  for (const Status status : {Status::optimal, Status::infeasible, Status::unbounded}) {
    CHECK(seen[status] >= share_of(30));
  }
}

TEST_CASE("F1 has the 2^k + 1 vertices (j^2, -j)") {
  for (unsigned k = 1; k <= 12; ++k) {
    std::vector<Numbers> expected;
    for (int j = 0; j <= 1 << k; ++j) expected.push_back({j * j, -j});
    for (const Method method : {Method::parametric_simplex, Method::dichotomic}) {
      const auto frontier =
          solve_frontier(generated("f1", {{"bits", std::to_string(k)}}), {method}, Proof::omit);
      CHECK(frontier.vertices == expected);
      CHECK(joint_points(frontier).back() == (2 << k) - 1);
    }
  }
}

TEST_CASE("a frontier that doubles cannot tell from a line is exact") {
  const Network<Exact> network = generated("f2", {{"bits", "200"}});
  const Exact third = Exact(1) / 3;
  const Exact gap = third / power(2, 200);
  for (SolveOptions options : frontier_methods()) {
    CHECK(joint_points(solve_frontier(network, options)) ==
          Numbers{third - gap, third, third + gap});
    options.number = NumberKind::floating;
    CHECK(solve_frontier(network, options).vertices.size() == 2);
  }
}

TEST_CASE("the watch list of the parametric simplex misses no joint") {
  for_all(12, [] {
    const Network<Exact> network = generated(families()[static_cast<std::size_t>(draw(0, 5))].name,
                                             {{"nodes", std::to_string(draw(100, 200))},
                                              {"bits", std::to_string(draw(2, 20))},
                                              {"seed", std::to_string(draw(1, 999))}});
    const auto frontier = solve_frontier(network, {}, Proof::compact);
    EXPECT_PROVED(verify_frontier(network, frontier));
    EXPECT_EQ(frontier.certificate->pivots.size() + 1, frontier.vertices.size());
  });
}

TEST_CASE("both frontier methods agree on larger networks, with long numbers too") {
  for_all(40, [] {
    const Network<Exact> network = generated(families()[static_cast<std::size_t>(draw(0, 5))].name,
                                             {{"nodes", std::to_string(draw(4, 40))},
                                              {"bits", std::to_string(draw(1, 130))},
                                              {"seed", std::to_string(draw(1, 999))}});
    const auto frontier = solve_frontier(network, {}, draw_proof());
    EXPECT_PROVED(verify_frontier(network, frontier));
    EXPECT(frontier.facets == solve_frontier(network, {Method::dichotomic}, Proof::omit).facets);
  });
}

}  // namespace paraflow::test
