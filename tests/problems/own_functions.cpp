// Oracles and thresholds of a user's. The optima here come from a list of all the solutions.

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <numeric>

#include "docs/examples/surd.hpp"
#include "paraflow/paraflow.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

using Column = std::vector<Exact>;

/// The complete graph on four nodes.
const std::vector<Arc> six_edges{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

const auto lightest_tree = [](const auto& weights) {
  std::vector<int> order(6), chosen(6), part{0, 1, 2, 3};
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) { return weights[a] < weights[b]; });
  for (const int edge : order) {
    const int from = part[six_edges[edge].tail], to = part[six_edges[edge].head];
    chosen[edge] = from != to;
    std::ranges::replace(part, from, to);
  }
  return chosen;
};

/// Three edges are a tree unless they are a triangle.
std::vector<Column> all_trees() {
  std::vector<Column> trees;
  for (unsigned set = 0; set < 64; ++set) {
    std::set<Node> ends;
    Column amounts;
    for (unsigned edge = 0; edge < 6; ++edge) {
      amounts.emplace_back(set >> edge & 1);
      if (set >> edge & 1) ends.insert({six_edges[edge].tail, six_edges[edge].head});
    }
    if (std::popcount(set) == 3 && ends.size() == 4) trees.push_back(amounts);
  }
  return trees;
}

/// One unit over an arc for each solution. The solvers of networks have their own tests.
Network<Exact> listed(const std::vector<Column>& solutions, const std::vector<Column>& costs) {
  Network<Exact> network(2, costs.size());
  network.supply = {1, -1};
  for (const Column& solution : solutions) {
    Column outcome;
    for (const Column& column : costs) outcome.push_back(dot_product(column, solution));
    network.add_arc({0, 1}, 0, 1, outcome);
  }
  return network;
}

Column drawn_column(int least, int most) {
  Column column;
  for (int i = 0; i < 6; ++i) column.push_back(Exact(draw(least, most)) / draw(1, 3));
  return column;
}

std::vector<Method> own_methods_of(std::string_view problem) {
  std::vector<Method> methods;
  for (const auto& name : std::ranges::find(oracle_problems(), problem, &Problem::name)->methods)
    methods.push_back(*from_name<Method>(name));
  return methods;
}

void check_all_problems(const Minimiser<Exact>& oracle, const std::vector<Column>& solutions) {
  const Network<Exact> network = listed(solutions, oracle.costs);
  const Achievement<Exact> goal{{draw(1, 3), 1}, {0, draw(-3, 3)}};
  const Exact limit = Exact(draw(0, 24)) / 2;
  Distance distance{{draw(-4, 10), draw(-2, 12)}, {1, draw(1, 2)}, draw(1, 4), draw(0, 3) == 0};
  if (distance.p == 4U) distance.p.reset();
  for (const Method method : own_methods_of("minimax")) {
    const SolveOptions options{.method = method, .count = draw(0, 3) == 0, .pace = {1, 1}};
    const auto minimax = solve_minimax(oracle, goal, options);
    EXPECT(minimax.value == solve_minimax(network, goal).value);
    EXPECT_PROVED(verify_minimax(oracle, goal, minimax));
    const auto budget = solve_budget(oracle, limit, options);
    EXPECT(budget.value == solve_budget(network, limit).value);
    EXPECT_PROVED(verify_budget(oracle, limit, budget));
    const auto nearest = solve_nearest(oracle, distance, options);
    EXPECT(nearest.value == solve_nearest(network, distance).value);
    EXPECT_PROVED(verify_nearest(oracle, distance, nearest, 20));
    for (const Column& solution : nearest.solutions)
      EXPECT(std::ranges::count(solutions, solution) > 0);
  }
  for (const Method method : own_methods_of("frontier")) {
    const auto frontier = solve_frontier(oracle, {.method = method});
    EXPECT(frontier.vertices == solve_frontier(network).vertices);
    EXPECT_PROVED(verify_frontier(oracle, frontier));
  }
  Column ratios;
  for (ArcId arc = 0; arc < solutions.size(); ++arc)
    ratios.push_back(network.costs[0][arc] / network.costs[1][arc]);
  for (const Method method : own_methods_of("ratio")) {
    const auto ratio = solve_ratio(oracle, {.method = method, .pace = {1, 1}});
    EXPECT(ratio.value == std::ranges::min(ratios));
    EXPECT_PROVED(verify_ratio(oracle, ratio));
  }
}

template <class N>
N as(const N&, const Exact& value) {
  return number_cast<N>(value);
}

auto cheapest_of(const std::vector<Column>& solutions) {
  return [=](const auto& weights) {
    const auto cost = [&](const Column& solution) {
      auto total = as(weights[0], 0);
      for (std::size_t i = 0; i < solution.size(); ++i)
        total += as(total, solution[i]) * weights[i];
      return total;
    };
    return std::ranges::min(solutions, {}, cost);
  };
}

/// The least ratio is that of the star round node 1.
const std::vector<Column> tolls{{1, 9, 4, 6, 2, 8}, {9, 1, 5, 3, 7, 2}};

}  // namespace

TEST_CASE("an oracle of trees gets the optima of the list of all trees, by every method") {
  CHECK(own_methods_of("minimax").size() == 8);
  CHECK(own_methods_of("ratio").size() == 9);
  for_all(60, [] {
    const int most = draw(0, 1) == 0 ? 2 : 9;
    check_all_problems(Oracle(lightest_tree, {drawn_column(-1, most), drawn_column(1, most)}),
                       all_trees());
  });
}

TEST_CASE("an oracle's amounts may be fractions of any size, which the bisections learn") {
  for_all(40, [] {
    std::vector<Column> solutions(draw(1, 9));
    for (Column& solution : solutions) {
      const Exact scale = Exact(draw(1, 1000)) / draw(1, 1000);
      for (const Exact& amount : drawn_column(1, 3)) solution.push_back(amount * scale);
    }
    check_all_problems(Oracle(cheapest_of(solutions), {drawn_column(-9, 3), drawn_column(1, 3)}),
                       solutions);
  });
  // Seen from the ends, the three middle points are too near each other to be there.
  const Exact tiny = power(Exact(1) / 10, 30);
  std::vector<Column> hidden{{0, 4}, {4, 0}};
  for (int i = -1; i < 2; ++i) hidden.push_back({1 + i * tiny, 1 - i * tiny + i * i * tiny * tiny});
  const Oracle oracle(cheapest_of(hidden), {{1, 0}, {0, 1}});
  const auto answer = solve_budget(oracle, 1 - tiny / 2, {.method = Method::bisection});
  CHECK(answer.solutions.size() == 2);
  CHECK(verify_budget(oracle, 1 - tiny / 2, answer).flaw() == "");
  CHECK(answer.stats.oracle_calls > 100);
  CHECK(answer.stats.finishing_steps <= 2);
}

TEST_CASE("an oracle with three costs has a frontier") {
  for_all(30, [] {
    const Oracle oracle(lightest_tree,
                        {drawn_column(0, 5), drawn_column(0, 5), drawn_column(0, 5)});
    const auto frontier = solve_frontier(oracle);
    EXPECT(frontier.vertices == solve_frontier(listed(all_trees(), oracle.costs)).vertices);
    EXPECT_PROVED(verify_frontier(oracle, frontier));
  });
}

TEST_CASE_TEMPLATE("an oracle runs on other numbers", T, double, Surd,
                   boost::multiprecision::cpp_rational) {
  const Oracle<T> oracle(lightest_tree, {numbers_cast<T>(tolls[0]), numbers_cast<T>(tolls[1])});
  const Exact truth = *solve_minimax(listed(all_trees(), tolls)).value;
  const auto is_near = [](const T& value, const Exact& wanted) {
    const T error = magnitude(T(value - number_cast<T>(wanted)));
    return is_exact<T> ? error == T{} : error * T(1'000'000'000) < T(1);
  };
  for (const Method method : {Method::newton, Method::parametric, Method::stern_brocot}) {
    CHECK(is_near(*solve_minimax(oracle, {}, {.method = method}).value, truth));
    CHECK(is_near(*solve_ratio(oracle, {.method = method}).value, Exact(9) / 19));
  }
}

TEST_CASE("an oracle of exact numbers runs on doubles, counts, and stops at a time limit") {
  const Oracle oracle(lightest_tree, tolls);
  const Exact truth = *solve_minimax(listed(all_trees(), tolls)).value;
  for (const Method method : own_methods_of("minimax")) {
    INFO(name_of(method));
    const SolveOptions rounding{.method = method, .number = NumberKind::floating};
    CHECK(magnitude(*solve_minimax(oracle, {}, rounding).value - truth) * 1'000'000 < 1);
    CHECK(magnitude(*solve_ratio(oracle, rounding).value * 19 - 9) * 1'000'000 < 1);
    const Stats stats = solve_minimax(oracle, {}, {.method = method, .count = true}).stats;
    CHECK(stats.counts->comparisons >= 5 * stats.counters.at("calls"));
    CHECK(solve_minimax(oracle, {}, {.method = method, .time_limit = 0}).status == Status::limit);
    CHECK(solve_ratio(oracle, {.method = method, .time_limit = 0}).status == Status::limit);
  }
}

TEST_CASE("a function of plain numbers has the methods that do not need the unknown") {
  const Oracle oracle([](const Column& weights) { return lightest_tree(weights); }, tolls);
  CHECK(solve_ratio(oracle, {.method = Method::bisection_log}).value == Exact(9) / 19);
  CHECK_THROWS_WITH(solve_minimax(oracle, {}, {.method = Method::hybrid}),
                    doctest::Contains("the method 'hybrid' does not apply"));
}

TEST_CASE("an oracle that is at fault gets a message with the cause") {
  const auto flaw = [](auto function, Method method = Method::newton) -> std::string {
    try {
      solve_minimax(Oracle(function, tolls), {}, {.method = method});
      return "";
    } catch (const std::invalid_argument& error) {
      return error.what();
    }
  };
  const auto heaviest = [](Column weights) {
    for (Exact& weight : weights) weight = -weight;
    return lightest_tree(weights);
  };
  CHECK_HAS(flaw(heaviest), "but it has a cheaper one");
  CHECK_HAS(flaw([](const Column&) { return Column(5); }), "returned 5 amounts");
  int calls = 0;
  const auto tiring = [&](const Column& weights) {
    return ++calls > 2 ? std::nullopt : std::optional(lightest_tree(weights));
  };
  CHECK_HAS(flaw(tiring), "none under others");
  const auto squaring = [](auto weights) {
    static_cast<void>(weights[0] * weights[0]);
    return lightest_tree(weights);
  };
  CHECK(flaw(squaring) == "");
  CHECK_HAS(flaw(squaring, Method::parametric), "may only be added");
  const auto blind = [](const auto& weights) {
    const bool is_blind = is_unknown<std::decay_t<decltype(weights[0])>>;
    return is_blind ? lightest_tree(tolls[0]) : lightest_tree(weights);
  };
  CHECK_HAS(flaw(blind, Method::parametric), "does not do on the unknown");
  CHECK_THROWS_WITH(solve_ratio(Oracle(lightest_tree, {tolls[0], {-9, 1, 1, 1, 1, 1}})),
                    doctest::Contains("expected a positive second cost"));
  const Oracle none([](const Column&) { return std::optional<Column>(); }, tolls);
  CHECK(solve_minimax(none).status == Status::infeasible);
  CHECK(verify_minimax(none, {}, solve_minimax(none)).flaw() == "");
  CHECK(verify_ratio(none, solve_ratio(none)).flaw() == "");
  CHECK(verify_frontier(none, solve_frontier(none)).flaw() == "");
}

TEST_CASE("with a flow algorithm as the oracle, Newton's side tests are those on the network") {
  for (int seed = 1; seed <= 12; ++seed) {
    const Network<Exact> network = generated(seed % 2 == 0 ? "netgen" : "grid",
                                             {{"nodes", "16"}, {"seed", std::to_string(seed)}});
    const auto cheapest = [&](const Column& weights) {
      Network<Exact> weighted = network;
      weighted.costs = {weights};
      return solve_mincost(weighted).flow;
    };
    const auto trace_of = [](const auto& instance) {
      std::string text;
      const auto trace = [&](const std::string& line) { text += line + '\n'; };
      return text += to_string(*solve_minimax(instance, {}, {.trace = trace}).value);
    };
    CHECK(trace_of(Oracle(cheapest, network.costs)) == trace_of(network));
  }
}

TEST_CASE("a threshold finds the densest subgraph through maximum flows at the unknown") {
  for_all(40, [] {
    const Node count = draw(2, 6);
    std::vector<Arc> edges(draw(1, 10));
    for (Arc& edge : edges) edge = {Node(draw(0, count - 1)), Node(draw(0, count - 1))};
    const auto density = [&](unsigned set) {
      const auto is_in = [&](Arc edge) { return (set >> edge.tail & set >> edge.head & 1) != 0; };
      return Exact(std::ranges::count_if(edges, is_in)) / std::popcount(set);
    };
    const auto denser = [&]<class N>(const N& lambda) -> std::optional<unsigned> {
      CapacityNetwork<N> pipes{{count + 2, {}}, {}, count, count + 1};
      const auto add = [&](Arc arc, const N& capacity) {
        pipes.graph.arcs.push_back(arc);
        pipes.capacity.push_back(capacity);
      };
      for (const Arc edge : edges) add({count, edge.tail}, N(1)), add(edge, N(1));
      for (Node node = 0; node < count; ++node) add({node, count + 1}, lambda);
      unsigned set = 0;
      for (const Node node : solve_maxflow(pipes).certificate.cut) set |= 1U << node;
      set &= (1U << count) - 1;
      return set == 0 ? std::nullopt : std::optional(set);
    };
    Exact truth;
    for (unsigned set = 1; set < 1U << count; ++set) truth = std::max(truth, density(set));
    const Threshold threshold(denser, density);
    for (const Method method : own_methods_of("threshold")) {
      const auto answer = solve_threshold(threshold, {.method = method, .pace = {1, 1}});
      EXPECT(answer.value == truth && density(*answer.witness) == truth);
      EXPECT_PROVED(verify_threshold(threshold, answer));
    }
  });
}

TEST_CASE("a threshold may have no value, and one that is at fault gets a message") {
  const auto same = [](const Bound<Exact>& root) { return root; };
  const auto endless = [](const auto& x) {
    return std::optional(x < as(x, 5) ? Bound<Exact>(5) : Bound<Exact>::infinity());
  };
  for (const Method method : own_methods_of("threshold")) {
    const auto answer = solve_threshold(Threshold(endless, same), {.method = method});
    CHECK(answer.status == Status::infeasible);
    CHECK(verify_threshold(Threshold(endless, same), answer).flaw() == "");
  }
  const auto stuck = [](const Exact& x) { return std::optional<Bound<Exact>>(x); };
  CHECK_THROWS_WITH(solve_threshold(Threshold(stuck, same)),
                    doctest::Contains("expected a root beyond the trial"));
  const auto boasting = [](const Exact& x) {
    return x < 3 ? std::optional<Bound<Exact>>(x == 0 ? 1 : 1000) : std::nullopt;
  };
  CHECK_THROWS_WITH(solve_threshold(Threshold(boasting, same), {.method = Method::bisection}),
                    doctest::Contains("contradicts itself"));
}

TEST_CASE("at the unknown, a flow of least cost is that at its value, with it in any place") {
  for_all(150, [] {
    const Network<Exact> base = draw_network(Data::awkward);
    const Exact lambda = Exact(draw(0, 6)) / 2;
    const SignAtUnknown<Exact> sign = [&](const Linear<Exact>& function) {
      return ExactOrder<Exact>().sign(function.at(lambda));
    };
    const int where = draw(1, 3);
    const auto at = [&]<class N>(const N& x) {
      Network<N> network = numbers_cast<N>(base);
      for (ArcId arc = 0; arc < base.graph.arc_count(); ++arc) {
        if (where & 1) network.costs[0][arc] += x * network.costs[1][arc];
        if (where & 2)
          network.upper[arc] = network.upper[arc].transform([&](N u) { return u + x; });
      }
      return network;
    };
    const auto found = solve_mincost(at(Unknown<Exact>({0, 1}, &sign)));
    const FlowAnswer<Exact> truth = solve_mincost(at(lambda));
    EXPECT(found.status == truth.status);
    if (truth.status != Status::optimal) return;
    auto plain = detail::converted<Exact, Unknown<Exact>>(
        found, [&](const Unknown<Exact>& x) { return x.function().at(lambda); });
    EXPECT(found.value || where == 3);
    if (!found.value) {
      for (const Column& costs : at(lambda).costs)
        plain.objectives.push_back(dot_product(costs, plain.flow));
      plain.value = plain.objectives[0];
    }
    EXPECT(plain.value == truth.value);
    EXPECT_PROVED(verify_mincost(at(lambda), 0, plain));
  });
}

}  // namespace paraflow::test
