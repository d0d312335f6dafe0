/// paraflow beside LEMON and QSopt_ex. Each benchmark times both sides on one instance, checks that
/// they agree, and reports their ratio. Our time includes the certificate, and neither includes
/// reading.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "experiments/benchmarks/lemon_peer.hpp"
#include "experiments/benchmarks/support.hpp"
#include "experiments/lemmas/enumeration.hpp"
#include "generators/family.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/model/minimax.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/problems/bicriteria/budget.hpp"
#include "paraflow/problems/bicriteria/minimax.hpp"
#include "paraflow/problems/flow/mincost.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"

namespace paraflow::bench {

namespace {

/// NETGEN-8 has 8 arcs a node. A transport problem has as many arcs as that, and all its pairs. A
/// `circulation8` has as many too, and a `strip` is a grid of 16 rows.
TextFile speed_instance(std::string family, std::int64_t log_nodes, const char* bits = nullptr) {
  const double nodes = std::exp2(static_cast<double>(log_nodes));
  Arguments::Map options{
      {"nodes", fmt::format("{:.0f}", family == "transport" ? 2 * std::sqrt(8 * nodes) : nodes)},
      {"max-capacity", "1000"}};
  options.emplace(bits == nullptr ? "max-cost" : "bits", bits == nullptr ? "10000" : bits);
  if (family == "circulation8") {
    family = "circulation";
    options.emplace("arcs", fmt::format("{:.0f}", 8 * nodes));
  } else if (family == "strip") {
    family = "grid";
    options.emplace("rows", "16");
  }
  return generate(family, std::move(options)).file;
}

/// On the others, LEMON's simplex falls behind its cost scaling from 2^12 nodes, and takes minutes
/// on 2^16.
bool suits_lemon_simplex(const std::string& family) {
  return family != "circulation8" && family != "strip";
}

std::unique_ptr<LemonPeer> peer_of(const Network<Exact>& network) {
  const auto whole = [](const Exact& value) { return number_cast<std::int64_t>(value); };
  std::vector<PeerArc> arcs;
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    const auto [tail, head] = network.graph.arcs[arc];
    arcs.push_back({static_cast<int>(tail),
                    static_cast<int>(head),
                    std::nullopt,
                    {whole(network.costs[0][arc]), whole(network.costs[1][arc])}});
    if (network.upper[arc].is_finite()) arcs.back().capacity = whole(network.upper[arc].value());
  }
  return std::make_unique<LemonPeer>(numbers_cast<std::int64_t>(network.supply), arcs);
}

/// Where `gap`, which is linear and rises along the edge, is zero.
lemmas::Numbers crossing(const std::array<PeerPoint, 2>& edge,
                         const std::function<Exact(const PeerPoint&)>& gap) {
  const Exact share = edge[0] == edge[1] ? 1 : gap(edge[1]) / (gap(edge[1]) - gap(edge[0]));
  return lemmas::mix(share, {edge[0][0], edge[0][1]}, {edge[1][0], edge[1][1]});
}

/// Of one solve by the faster of LEMON's two solvers, each of which must find `least`.
double fastest_peer_seconds(benchmark::State& state, const std::string& family, LemonPeer& peer,
                            const std::optional<Exact>& least) {
  const double scaling = seconds_of([&] { agree(state, least == peer.solve_by_cost_scaling()); });
  if (!suits_lemon_simplex(family) && state.range(0) > 12) return scaling;
  return std::min(scaling, seconds_of([&] { agree(state, least == peer.solve({1, 0})[0]); }));
}

void mincost(benchmark::State& state, const std::string& family) {
  const Network<Exact> network = read_min(speed_instance(family, state.range(0)));
  FlowAnswer<Exact> ours;
  const double seconds = time_ours(state, [&] { ours = solve_mincost(network); });
  state.counters["speedup"] =
      fastest_peer_seconds(state, family, *peer_of(network), ours.value) / seconds;
}

/// The named algorithm, run to its end, against LEMON's.
void cost_scaling(benchmark::State& state, const std::string& family) {
  const Network<Exact> network = read_min(speed_instance(family, state.range(0)));
  const auto peer = peer_of(network);
  FlowAnswer<Exact> ours;
  const double seconds = time_ours(
      state, [&] { ours = solve_mincost(network, 0, {.flow_solver = FlowSolver::cost_scaling}); });
  state.counters["speedup"] =
      seconds_of([&] { agree(state, ours.value == peer->solve_by_cost_scaling()); }) / seconds;
}

FlowAnswer<Exact> against_chords(benchmark::State& state, const std::string& family,
                                 const Network<Exact>& network,
                                 const std::function<FlowAnswer<Exact>()>& solve,
                                 const std::function<Exact(const PeerPoint&)>& gap,
                                 const std::function<Exact(const lemmas::Numbers&)>& value) {
  const auto peer = peer_of(network);
  FlowAnswer<Exact> ours;
  const double seconds = time_ours(state, [&] { ours = solve(); });
  state.counters["solves"] = static_cast<double>(ours.stats.flow_solves);
  state.counters["lemon_solves"] =
      seconds / fastest_peer_seconds(state, family, *peer, solve_mincost(network).value);
  if (!suits_lemon_simplex(family)) return ours;
  std::array<PeerPoint, 2> edge{};
  state.counters["speedup"] =
      seconds_of([&] { edge = peer->find_edge([&](const PeerPoint& f) { return gap(f) >= 0; }); }) /
      seconds;
  agree(state, ours.value == value(crossing(edge, gap)));
  return ours;
}

/// The second argument is α1, for α2 = 10.
void minimax(benchmark::State& state, const std::string& family) {
  const Network<Exact> network = read_min(speed_instance(family, state.range(0)));
  const Achievement<Exact> goal{{state.range(1), 10}, {}};
  const FlowAnswer<Exact> ours = against_chords(
      state, family, network, [&] { return solve_minimax(network, goal); },
      [&](const PeerPoint& f) { return goal.alpha[0] * f[0] - goal.alpha[1] * f[1]; },
      [&](const auto& f) { return std::max(goal.alpha[0] * f[0], goal.alpha[1] * f[1]); });
  agree(state, verify_minimax(network, goal, ours).is_accepted());
}

/// The limit is the second cost at the optimum of minimax with α = (α1, 10), rounded.
void budget(benchmark::State& state, const std::string& family) {
  const Network<Exact> network = read_min(speed_instance(family, state.range(0)));
  const Exact limit = floor(solve_minimax(network, {{state.range(1), 10}, {}}).objectives[1]);
  against_chords(
      state, family, network, [&] { return solve_budget(network, limit); },
      [&](const PeerPoint& f) { return limit - f[1]; }, [](const auto& f) { return f[0]; });
}

void frontier(benchmark::State& state, const std::string& family) {
  const Network<Exact> network = read_min(speed_instance(family, 10));
  const auto peer = peer_of(network);
  FrontierAnswer<Exact> ours;
  std::vector<PeerPoint> theirs;
  const double seconds = time_ours(state, [&] { ours = solve_frontier(network); });
  state.counters["speedup"] = seconds_of([&] { theirs = peer->frontier(); }) / seconds;
  state.counters["vertices"] = static_cast<double>(ours.vertices.size());
  std::vector<lemmas::Numbers> points;
  for (const PeerPoint& point : theirs) points.push_back({point[0], point[1]});
  agree(state, lemmas::efficient_corners(points) == ours.vertices);
}

void parametric_simplex(benchmark::State& state, const std::string& family) {
  const TaskInput input{{speed_instance(family, 12)}, Arguments(Arguments::Map{{"alpha", "1,1"}})};
  const Solution ours = time_problem(
      state, "minimax", input, {.method = Method::parametric, .flow_solver = FlowSolver::simplex});
  compare_with_qsopt(state, find_problem("minimax")->load(input).program(), ours.value.value(),
                     ours.summary.stats.solve_seconds);
}

void minimax_on_five_costs(benchmark::State& state, const std::string& family) {
  TaskInput input{
      {generate(
           family,
           {{"nodes", "4096"}, {"costs", "5"}, {"max-cost", "10000"}, {"max-capacity", "1000"}})
           .file}};
  input.arguments.set("alpha", "1,1,1,1,1");
  const Solution ours = time_problem(state, "minimax", input);
  compare_with_qsopt(state, find_problem("minimax")->load(input).program(), ours.value.value(),
                     ours.summary.stats.solve_seconds);
}

/// Also the peak memory, and our time in solves of LEMON's capacity scaling.
FlowAnswer<Exact> against_scaling(benchmark::State& state, const Network<Exact>& network,
                                  const std::function<FlowAnswer<Exact>()>& solve) {
  reset_peak_memory();
  FlowAnswer<Exact> ours;
  const double seconds = time_ours(state, [&] { ours = solve(); });
  state.counters["peak_MB"] = peak_megabytes();
  const auto peer = peer_of(network);
  std::int64_t theirs = 0;
  state.counters["scaling_solves"] =
      seconds / seconds_of([&] { theirs = peer->solve_by_capacity_scaling(); });
  agree(state, solve_mincost(network).value == theirs);
  return ours;
}

void path_kernel(benchmark::State& state, const std::string& family, FlowSolver solver) {
  const Network<Exact> network = read_min(speed_instance(family, state.range(0)));
  const FlowAnswer<Exact> ours = against_scaling(
      state, network, [&] { return solve_mincost(network, 0, {.flow_solver = solver}); });
  agree(state, ours.value == solve_mincost(network).value);
}

void parametric_rounding(benchmark::State& state, const std::string& family) {
  const Network<Exact> network = read_min(speed_instance(family, state.range(0)));
  const FlowAnswer<Exact> ours = against_scaling(
      state, network, [&] { return solve_minimax(network, {}, {.method = Method::parametric}); });
  state.counters["solves"] = static_cast<double>(ours.stats.flow_solves);
  agree(state, ours.value == solve_minimax(network).value);
}

void long_costs(benchmark::State& state, const std::string& family) {
  const Network<Exact> narrow = read_min(speed_instance(family, state.range(0), "14"));
  const Network<Exact> wide = read_min(speed_instance(family, state.range(0), "256"));
  FlowAnswer<Exact> ours;
  const double seconds = time_ours(state, [&] { ours = solve_minimax(wide, {}); });
  state.counters["slowdown"] = seconds / seconds_of([&] { solve_minimax(narrow, {}); });
  agree(state, verify_minimax(wide, {}, ours).is_accepted());
}

void memory(benchmark::State& state, const std::string& family, const std::string& problem) {
  report_bytes_per_arc(state, problem, speed_instance(family, state.range(0)));
}

/// The size of the answer with its compact proof, and what it takes to read and check that.
void compact_proof(benchmark::State& state, const std::string& family) {
  const Task task =
      find_problem("frontier")
          ->load({{speed_instance(family, 12)}, Arguments(Arguments::Map{{"compact", "true"}})});
  const TextFile answer = answer_file(task.solve({}));
  state.counters["answer_MB"] = static_cast<double>(answer.text.size()) / 1e6;
  reset_peak_memory();
  for ([[maybe_unused]] const auto iteration : state) {
    agree(state, task.verify(JsonValue::parse(answer)).is_accepted());
  }
  state.counters["peak_MB"] = peak_megabytes();
}

[[maybe_unused]] const bool is_registered = [] {
  for (const std::string family : {"netgen", "grid", "transport", "circulation8", "strip"}) {
    const auto add = [&](const std::string& name, auto run, auto... more) {
      return benchmark::RegisterBenchmark(fmt::format("speed/{}/{}", name, family).c_str(), run,
                                          family, more...)
          ->Iterations(1)
          ->Unit(benchmark::kMillisecond);
    };
    add("mincost", mincost)->DenseRange(8, 16, 2)->UseManualTime();
    add("cost_scaling", cost_scaling)->DenseRange(12, 14, 2)->UseManualTime();
    add("minimax", minimax)->ArgsProduct({{8, 10, 12, 14, 16}, {10, 13}})->UseManualTime();
    add("memory_mincost", memory, "mincost")->Arg(16);
    add("memory_minimax", memory, "minimax")->Arg(16);
    add("compact_proof", compact_proof);
    if (!suits_lemon_simplex(family)) continue;
    add("budget", budget)->ArgsProduct({{12, 14, 16}, {10, 13}})->UseManualTime();
    add("frontier", frontier)->UseManualTime();
    add("parametric", parametric_simplex);
    if (family == std::string("netgen")) add("five_costs", minimax_on_five_costs);
    add("long_costs", long_costs)->DenseRange(12, 16, 2)->UseManualTime();
  }
  for (const std::string family : {"netgen", "grid", "circulation"}) {
    const auto add = [&](const std::string& name, auto run, auto... more) {
      benchmark::RegisterBenchmark(fmt::format("polynomial/{}/{}", name, family).c_str(), run,
                                   family, more...)
          ->DenseRange(9, 10)
          ->Iterations(1)
          ->Unit(benchmark::kMillisecond)
          ->UseManualTime();
    };
    add("rounding", path_kernel, FlowSolver::rounding);
    add("orlin", path_kernel, FlowSolver::orlin);
    add("parametric", parametric_rounding);
  }
  return true;
}();

}  // namespace

}  // namespace paraflow::bench
