// One battery for both maximum-flow solvers.

#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/model/maxflow.hpp"
#include "paraflow/problems/flow/maxflow.hpp"
#include "tests/support/networks.hpp"

namespace paraflow::test {
namespace {

/// By taking away nodes into which nothing flows.
bool is_acyclic(const Digraph& graph, std::vector<Exact> flow) {
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    std::vector<bool> is_fed(graph.node_count);
    for (ArcId arc = 0; arc < flow.size(); ++arc) {
      if (flow[arc] != 0) is_fed[graph.arcs[arc].head] = true;
    }
    for (ArcId arc = 0; arc < flow.size(); ++arc) {
      if (flow[arc] == 0 || is_fed[graph.arcs[arc].tail]) continue;
      flow[arc] = 0;
      has_changed = true;
    }
  }
  return flow == std::vector<Exact>(flow.size());
}

CapacityNetwork<Exact> max_file(const std::string& text) { return read_max({"", text}, {}); }

}  // namespace

TEST_CASE("maxflow is the capacity of the least cut") {
  for_all(500, [] {
    const int nodes = draw(2, 7);
    CapacityNetwork<Exact> network{{static_cast<Node>(nodes), {}}, {}, 0, 1};
    for (int count = draw(0, 16); count > 0; --count) {
      network.graph.arcs.push_back(
          {static_cast<Node>(draw(0, nodes - 1)), static_cast<Node>(draw(0, nodes - 1))});
      network.capacity.push_back(one_in(6) ? Bound<Exact>::infinity()
                                           : magnitude(draw_number(Data::awkward, 5)));
    }
    Bound<Exact> least = Bound<Exact>::infinity();
    for (unsigned inside = 1; inside < 1U << nodes; inside += 4) {
      Bound<Exact> cut = 0;
      for (ArcId arc = 0; arc < network.graph.arc_count() && cut.is_finite(); ++arc) {
        const auto [tail, head] = network.graph.arcs[arc];
        if ((inside >> tail & 1U) <= (inside >> head & 1U)) continue;
        cut =
            network.capacity[arc].transform([&](const Exact& more) { return cut.value() + more; });
      }
      least = std::min(least, cut);
    }
    for (const FlowSolver solver : every_max_flow_solver) {
      const auto answer = solve_maxflow(network, with_drawn_numbers({.flow_solver = solver}));
      EXPECT(least.is_finite() ? answer.value == least.value()
                               : answer.status == Status::unbounded);
      EXPECT_PROVED(verify_maxflow(network, answer));
    }
  });
}

TEST_CASE(
    "push-relabel gives Dinic's value and cut on larger networks, and a flow without cycles") {
  for_all(150, [] {
    const char* const family = std::array{"frames", "levels", "pipes"}.at(draw(0, 2));
    auto network =
        read_max(generate(family, {{"nodes", std::to_string(draw(3, 300))},
                                   {"bits", std::to_string(one_in(2) ? 2 : draw(1, 140))},
                                   {"seed", std::to_string(draw(1, 999))}})
                     .file,
                 {});
    Random random(draw(1, 999));
    const int kind = draw(0, 2);
    for (Bound<Exact>& capacity : network.capacity) {
      if (kind == 1) capacity = capacity.value() / random.between(1, 1'000'000);
      if (kind == 2 && random.one_in(5)) capacity = Bound<Exact>::infinity();
    }
    const auto truth = solve_maxflow(network, {.flow_solver = FlowSolver::dinic});
    const auto answer = solve_maxflow(network);
    EXPECT(answer.value == truth.value && answer.certificate.cut == truth.certificate.cut);
    EXPECT_PROVED(verify_maxflow(network, answer));
    EXPECT(is_acyclic(network.graph, answer.flow) && is_acyclic(network.graph, truth.flow));
  });
}

TEST_CASE("on long frames push-relabel needs a fraction of Dinic's operations") {
  const auto network = read_max(generate("frames", {{"nodes", "4096"}}).file, {});
  const auto operations = [&](std::optional<FlowSolver> solver) {
    return solve_maxflow(network, {.flow_solver = solver, .count = true}).stats.counts->operations;
  };
  CHECK(2 * operations({}) < operations(FlowSolver::dinic));
}

TEST_CASE("doubles keep a small flow beside huge capacities, or say that they cannot") {
  // Nearly all that reaches node 3 must go back, to take the long way.
  const auto network = max_file(
      "p max 7 7\nn 1 s\nn 4 t\na 1 2 1e30\na 2 3 1e30\na 3 4 1\n"
      "a 2 5 5\na 5 6 5\na 6 7 5\na 7 4 5\n");
  SolveOptions options{.number = NumberKind::floating};
  CHECK(solve_maxflow(network, options).flow == std::vector<Exact>{6, 1, 1, 5, 5, 5, 5});
  options.flow_solver = FlowSolver::push_relabel;
  CHECK(solve_maxflow(network, options).status == Status::limit);
}

TEST_CASE("a solver of the other kind is passed over for maximum flows") {
  const auto network = max_file("p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n");
  CHECK(solve_maxflow(network, {.flow_solver = FlowSolver::orlin}).value == 7);
}

}  // namespace paraflow::test
