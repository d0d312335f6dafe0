/// Every problem, by every method, on one number type. The checkers judge the exact types.
#pragma once

#include "paraflow/paraflow.hpp"
#include "tests/support/networks.hpp"

namespace paraflow::test {

/// `back` turns a `T` into the fraction that it is.
template <class T>
struct Battery {
  std::function<Exact(const T&)> back = nullptr;

  static Generated make(const char* family, Arguments::Map options) {
    options.insert({{"seed", std::to_string(draw(1, 999))}, {"bits", std::to_string(draw(2, 6))}});
    return generate(family, std::move(options));
  }

  /// Only the default, if there is no `problem`.
  static std::vector<SolveOptions> ways(const char* problem) {
    std::vector<SolveOptions> all{{}};
    if (problem == nullptr) return all;
    if (find_problem(problem)->has_max_flow_solver) {
      for (const FlowSolver solver : every_max_flow_solver) all.push_back({.flow_solver = solver});
    }
    if (problem == std::string("mincost")) all.push_back({.flow_solver = FlowSolver::cost_scaling});
    for (const Method method : methods_of(problem)) {
      const bool needs_whole = name_of(method).starts_with("bisection");
      if (method == Method::karp_orlin || (needs_whole && !is_rational<T>)) continue;
      all.push_back({.method = method, .pace = {1, 0}});
      if (find_problem(problem)->has_flow_solver && method != Method::parametric_simplex) {
        all.back().flow_solver = every_flow_solver[draw(0, 3)];
      }
      if (find_problem(problem)->has_max_flow_solver) {
        all.back().flow_solver = every_max_flow_solver[draw(0, 1)];
      }
    }
    return all;
  }

  static void expect_near(const Exact& own, const Exact& truth) {
    EXPECT(is_exact<T> ? own == truth : magnitude(own - truth) * 1'000'000 <= 1 + magnitude(truth));
  }

  template <class Solve, class Verify, class... Inputs>
  void agree(const char* problem, Solve solve, Verify verify, const Inputs&... inputs) const {
    const auto truth = solve(SolveOptions{}, inputs...);
    const auto to_own = [](const Exact& x) { return number_cast<T>(x); };
    for (const SolveOptions& options : ways(problem)) {
      note((problem != nullptr ? problem : "frontier") + (' ' + options.method_name()));
      auto own = detail::converted<Exact, T>(
          solve(options, detail::converted<T, Exact>(inputs, to_own)...), back);
      EXPECT_EQ(name_of(own.status), name_of(truth.status));
      EXPECT_EQ(own.exact, is_exact<T>);
      if constexpr (requires { own.vertices; }) {
        EXPECT_EQ(own.vertices.size(), truth.vertices.size());
        for (std::size_t i = 0; i < own.vertices.size(); ++i) {
          const auto gap = [&](const auto& vertex) {
            Exact sum;
            for (std::size_t k = 0; k < vertex.size(); ++k)
              sum += magnitude(vertex[k] - truth.vertices[i][k]);
            return sum;
          };
          expect_near(gap(std::ranges::min(own.vertices, {}, gap)), 0);
        }
      } else if constexpr (requires { own.points; }) {
        EXPECT(own.points == truth.points);
      } else if (truth.value) {
        expect_near(own.value.value(), *truth.value);
      }
      if (is_exact<T>) EXPECT_PROVED(verify(inputs..., own));
    }
  }

// Each solver is called with its options first, whatever its other arguments.
#define SOLVE(function) \
  [](const SolveOptions& options, const auto&... all) { return function(all..., options); }
#define VERIFY(function) [](const auto&... all) { return function(all...); }

  void flows() const {
    const Network<Exact> network = draw_network(is_exact<T> ? Data::awkward : Data::listable);
    const auto number = [] { return draw_number(Data::listable, 6); };
    agree(
        "mincost",
        [](const auto& options, const auto& own) { return solve_mincost(own, 1, options); },
        [](const auto& own, const auto& answer) { return verify_mincost(own, 1, answer); },
        network);
    const MincostGoal goal{{1, 0}};
    agree(
        "mincost",
        [&](const auto& options, const auto& own) { return solve_mincost(own, goal, options); },
        [&](const auto& own, const auto& answer) { return verify_mincost(own, goal, answer); },
        network);
    agree("minimax", SOLVE(solve_minimax), VERIFY(verify_minimax), network,
          Achievement<Exact>{{1, draw(1, 3)}, {number(), number()}});
    agree("budget", SOLVE(solve_budget), VERIFY(verify_budget), network, number());
    const std::optional<unsigned> p =
        one_in(4) ? std::nullopt : std::optional<unsigned>(draw(1, is_rational<T> ? 3 : 2));
    agree("nearest", SOLVE(solve_nearest), VERIFY(verify_nearest), network,
          Distance{.point = {number(), number()}, .p = p});
    agree("frontier", SOLVE(solve_frontier), VERIFY(verify_frontier), network);
    const Network<Exact> wide = draw_network(Data::listable, 3);
    const auto any = one_in(2) ? CostGoal<Exact>::budget({number(), number()})
                               : CostGoal<Exact>::minimax({1, 2, 4}, {0, number(), number()});
    agree(nullptr, SOLVE(solve_goal), VERIFY(verify_goal), wide, any);
    agree(nullptr, SOLVE(solve_goal), VERIFY(verify_goal), as_program(wide), any);
  }

  void commodities() const {
    const CommodityNetwork network =
        read_commodities(make("traffic", {{"nodes", "5"},
                                          {"commodities", "2"},
                                          {"costs", "3"},
                                          {"shared", one_in(3) ? "0" : "1"}})
                             .file);
    agree("multicommodity", SOLVE(solve_multicommodity), VERIFY(verify_multicommodity), network);
    agree("congestion", SOLVE(solve_congestion), VERIFY(verify_congestion), network);
    agree(nullptr, SOLVE(solve_frontier), VERIFY(verify_frontier), network);
    agree(nullptr, SOLVE(solve_frontier), VERIFY(verify_frontier),
          as_program(draw_network(Data::listable, 3)));
  }

  void capacities() const {
    const WeightedNetwork pipes = read_weighted_max(make("pipes", {{"nodes", "7"}}).file);
    const CapacityNetwork<Exact>& plain = pipes;
    agree("maxflow", SOLVE(solve_maxflow), VERIFY(verify_maxflow), plain);
    agree(
        "minimax-flow",
        [](const auto& options, const auto& own) {
          return solve_minimax_flow(own, FlowDomain::real, options);
        },
        [](const auto& own, const auto& answer) {
          return verify_minimax_flow(own, FlowDomain::real, answer);
        },
        pipes);
    agree("check-vertex", SOLVE(solve_check_vertex), VERIFY(verify_check_vertex), plain,
          CheckVertex{3, Exact(draw(1, 4)) / 2});
    const auto towns = read_sharing(make("sharing", {{"nodes", "9"}}).file);
    agree("share", SOLVE(solve_sharing), VERIFY(verify_sharing), towns,
          SharingGoal{static_cast<SharingRule>(draw(0, 2))});
    // This rule has the choices of a maximum flow: a kernel, and no method.
    agree("maxflow", SOLVE(solve_sharing), VERIFY(verify_sharing), towns,
          SharingGoal{SharingRule::lexicographic});
  }

  void paths_and_trees() const {
    const Generated made = make("roads", {{"nodes", "12"}});
    const RoadNetwork roads = read_roads(made.file);
    const Arguments& asked = made.question;
    const ServiceArea area{0, asked.nodes("stations", 12)};
    agree("refuel-route", SOLVE(solve_refuel_route), VERIFY(verify_refuel_route), roads,
          Journey{asked.node("source", 12), asked.node("sink", 12), area.stations,
                  asked.number("range")});
    agree(
        "refuel-range",
        [&](const auto& options, const auto& own) {
          return solve_refuel_range(own, area, options);
        },
        [&](const auto& own, const auto& answer) { return verify_refuel_range(own, area, answer); },
        roads);
    const std::vector<Exact> tolls(roads.length.rbegin(), roads.length.rend());
    agree("paths", SOLVE(solve_paths), VERIFY(verify_paths),
          PathNetwork{roads.graph, {roads.length, tolls}, 0, 11});
    StaffingNeeds needs;
    for (int day = 0; day < 7; ++day) needs.demand.emplace_back(draw(0, 30));
    agree("staffing", SOLVE(solve_staffing), VERIFY(verify_staffing), needs);
    agree("locate", SOLVE(solve_location), VERIFY(verify_location),
          read_facilities(make("facilities", {{"nodes", "3"}}).file));
    const Generated edges = make("uncertain", {{"nodes", "6"}});
    agree("stochastic-tree", SOLVE(solve_stochastic_tree), VERIFY(verify_stochastic_tree),
          read_uncertain_graph(edges.file), edges.question.number("limit"));
  }

  void cycles_and_curves() const {
    agree(
        "ratio-cycle",
        [](const auto& options, const auto& own) {
          return solve_ratio_cycle(own, Sense::maximise, options);
        },
        [](const auto& own, const auto& answer) {
          return verify_ratio_cycle(own, Sense::maximise, answer);
        },
        read_timed_graph(make("timed", {{"nodes", "9"}}).file));
    for (const char* percent : {"0", "50"}) {
      agree(
          nullptr,
          [](const auto& options, const auto& own) {
            return solve_parametric_cut(own, {}, options);
          },
          [](const auto& own, const auto& answer) {
            return verify_parametric_cut(own, {}, answer);
          },
          read_pmax(make("sloped", {{"nodes", "11"}, {"sloped-links", percent}}).file));
    }
    const auto [start, end] = *detail::split_min(make("moving", {{"nodes", "9"}}).file);
    agree("value-curve", SOLVE(solve_value_curve), VERIFY(verify_value_curve),
          MovingNetwork{read_min(start), read_min(end)}, Range<Exact>{});
  }

#undef SOLVE
#undef VERIFY

  void run() const {
    for_all(60, [this] { flows(); });
    for_all(10, [this] { commodities(); });
    for_all(10, [this] { capacities(); });
    for_all(10, [this] { paths_and_trees(); });
    for_all(20, [this] { cycles_and_curves(); });
  }
};

template <class T>
void run_battery() {
  Battery<T>{[](const T& x) { return number_cast<Exact>(x); }}.run();
}

}  // namespace paraflow::test
