/// Ratio cycles beside Boost's Howard, nested cuts beside sharing, and value curves beside
/// frontiers.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include "experiments/benchmarks/boost_peer.hpp"
#include "experiments/benchmarks/support.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/problems/capacities/share.hpp"
#include "paraflow/problems/curves/parametric_cut.hpp"
#include "paraflow/problems/curves/value_curve.hpp"
#include "paraflow/problems/cycles/ratio_cycle.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"

namespace paraflow::bench {

namespace {

/// Boost stops within a tolerance, or after 100 iterations, so its error is reported and allowed.
void compare_ratios(benchmark::State& state, const TextFile& file) {
  const TimedGraph timed = read_timed_graph(file);
  std::vector<PeerTimedArc> arcs;
  for (ArcId arc = 0; arc < timed.graph.arc_count(); ++arc) {
    arcs.push_back({timed.graph.arcs[arc].tail, timed.graph.arcs[arc].head,
                    number_cast<double>(timed.cost[arc]), number_cast<double>(timed.time[arc])});
  }
  const auto peer = boost_least_ratio(timed.graph.node_count, arcs);
  CycleAnswer ours;
  double theirs = 0;
  const double seconds = time_ours(state, [&] { ours = solve_ratio_cycle(timed); });
  const double check = seconds_of(
      [&] { agree(state, verify_ratio_cycle(timed, Sense::minimise, ours).is_accepted()); });
  const double peer_seconds = seconds_of([&] { theirs = peer(); });
  state.counters["speedup"] = peer_seconds / seconds;
  state.counters["with_check"] = peer_seconds / (seconds + check);
  state.counters["peer_error"] = std::abs(theirs / number_cast<double>(ours.value.value()) - 1);
}

void public_cycles(benchmark::State& state, const std::string& name) {
  if (const auto file = public_file(state, "cycles/" + name)) compare_ratios(state, *file);
}

/// The argument is log2 of the arcs.
void generated_cycles(benchmark::State& state, const std::string& shape) {
  const std::int64_t arcs = std::int64_t{1} << state.range(0);
  Arguments::Map options{{"arcs", std::to_string(arcs)},
                         {"nodes", std::to_string(arcs / (shape == "dense" ? 64 : 4))}};
  if (shape == "local") options.emplace("reach", "20");
  if (shape == "mean") options.emplace("time-bits", "1");
  if (shape == "long_numbers") options.emplace("bits", "30");
  compare_ratios(state, generate("timed", options).file);
}

/// On the argument's number of nodes, and on a tenth of them.
void nested_cuts(benchmark::State& state, const std::string& links) {
  const auto file = [&](const char* family, std::int64_t nodes) {
    const std::int64_t side = std::llround(std::sqrt(nodes));
    return generate(family, {{"nodes", std::to_string(side * side + 2)}, {"links", links}}).file;
  };
  const SlopedNetwork small = read_pmax(file("sloped", state.range(0) / 10));
  const SlopedNetwork network = read_pmax(file("sloped", state.range(0)));
  const SharingNetwork sinks = read_sharing(file("sink-grid", state.range(0)));
  CutsAnswer cuts;
  SharingAnswer shares;
  const double seconds = time_ours(state, [&] { cuts = solve_parametric_cut(network); });
  const SharingGoal goal{SharingRule::lexicographic, {}, LevelProof::levels};
  state.counters["over_share"] = seconds / seconds_of([&] { shares = solve_sharing(sinks, goal); });
  state.counters["time_ratio"] = seconds / seconds_of([&] { solve_parametric_cut(small); });
  state.counters["breakpoints"] = static_cast<double>(cuts.breakpoints.size());
  agree(state, cuts.breakpoints.back() == shares.value &&
                   verify_parametric_cut(network, {}, cuts).is_accepted());
}

void value_curves(benchmark::State& state, const std::string& change) {
  const TextFile file = generate("moving", {{"nodes", std::to_string(state.range(0))}}).file;
  const auto [first, second] = detail::split_min(file).value();
  const Network<Exact> plain = read_min(first);
  MovingNetwork network{plain, change == "both" ? read_min(second) : plain};
  if (change == "supplies") std::ranges::fill(network.start.supply, 0);
  for (Bound<Exact>& upper : network.towards.upper) {
    if (change == "capacities") upper = 10 * upper.value();
  }
  ValueCurveAnswer curve;
  const double seconds = time_ours(state, [&] { curve = solve_value_curve(network); });
  state.counters["over_frontier"] =
      seconds / seconds_of([&] { solve_frontier(plain, {}, Proof::omit); });
  state.counters["breakpoints"] = static_cast<double>(curve.breakpoints.size());
  agree(state, verify_value_curve(network, {0, 1}, curve).is_accepted());
}

[[maybe_unused]] const bool are_parametric_problems_registered = [] {
  const auto add = [](const std::string& name, auto run, const std::string& kind) {
    return benchmark::RegisterBenchmark(fmt::format("speed/{}/{}", name, kind).c_str(), run, kind)
        ->Iterations(1)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
  };
  for (const char* name :
       {"bad1.d", "bad2.d", "bad3.d", "bad4.d", "bad5.d", "bad6.d", "bad7.d", "s27.d", "grid.d.gz",
        "r1000.d.gz", "s1423.d.gz", "dsip.d.gz", "bigkey.d.gz", "s38417.d.gz"})
    add("ratio_cycle_files", public_cycles, name);
  for (const char* shape : {"sparse", "dense", "local", "mean", "long_numbers"})
    add("ratio_cycle", generated_cycles, shape)->DenseRange(12, 20, 4);
  for (const char* links : {"0.02", "0.125", "1"})
    add("nested_cuts", nested_cuts, links)->Arg(10'000)->Arg(100'000);
  for (const char* change : {"supplies", "capacities", "both"})
    add("value_curve", value_curves, change)->Arg(1024)->Arg(8192);
  return true;
}();

}  // namespace

}  // namespace paraflow::bench
