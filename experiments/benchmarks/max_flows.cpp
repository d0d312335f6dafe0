/// Maximum flows beside Boost's push-relabel, and how sharing grows with its sinks.

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include "experiments/benchmarks/boost_peer.hpp"
#include "experiments/benchmarks/support.hpp"
#include "generators/family.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/problems/flow/maxflow.hpp"

namespace paraflow::bench {

namespace {

/// The shapes of the first DIMACS challenge: for n nodes, long frames have a side of n^(1/4), and
/// wide ones of n^(2/5).
TextFile max_flow_instance(const std::string& shape, std::int64_t log_nodes) {
  const auto root = [&](double exponent) {
    return fmt::format("{:.0f}", std::exp2(static_cast<double>(log_nodes) * exponent));
  };
  Arguments::Map options{{"nodes", root(1)}, {"max-capacity", "10000"}};
  if (shape == "levels") return generate("levels", options).file;
  options.emplace("side", root(shape == "long_frames" ? 0.25 : 0.4));
  return generate("frames", options).file;
}

void maxflow(benchmark::State& state, const std::string& shape) {
  const CapacityNetwork<Exact> network = read_max(max_flow_instance(shape, state.range(0)), {});
  std::vector<PeerPipe> pipes;
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    const auto [tail, head] = network.graph.arcs[arc];
    pipes.push_back({tail, head, number_cast<std::int64_t>(network.capacity[arc].value())});
  }
  BoostPeer peer(network.graph.node_count, pipes);
  FlowAnswer<Exact> ours;
  const double seconds = time_ours(state, [&] { ours = solve_maxflow(network); });
  const auto theirs = [&] {
    agree(state, ours.value == peer.max_flow(network.source, network.sink));
  };
  state.counters["speedup"] = seconds_of(theirs) / seconds;
  agree(state, verify_maxflow(network, ours).is_accepted());
}

void maxflow_memory(benchmark::State& state, const std::string& shape) {
  report_bytes_per_arc(state, "maxflow", max_flow_instance(shape, state.range(0)));
}

/// On the argument's number of sinks, and on a tenth of them.
void sharing(benchmark::State& state, const std::string& links) {
  std::array<double, 2> seconds{};
  std::array<double, 2> bytes{};
  for ([[maybe_unused]] const auto iteration : state) {
    for (std::size_t i = 0; i < 2; ++i) {
      const std::int64_t side = std::llround(std::sqrt(state.range(0) / (i == 0 ? 10 : 1)));
      const Arguments::Map size{{"nodes", std::to_string(side * side + 1)}, {"links", links}};
      const Task task =
          find_problem("share")->load({{generate("sink-grid", size).file},
                                       Arguments(Arguments::Map{{"rule", "lexicographic"}})});
      Solution solution;
      seconds[i] = seconds_of([&] { solution = task.solve({}); });
      bytes[i] = static_cast<double>(answer_file(solution).text.size());
      agree(state, solution.verify().is_accepted());
      state.counters["solves"] = static_cast<double>(solution.summary.stats.flow_solves);
    }
    state.SetIterationTime(seconds[1]);
  }
  state.counters["time_ratio"] = seconds[1] / seconds[0];
  state.counters["answer_MB"] = bytes[1] / 1e6;
  state.counters["size_ratio"] = bytes[1] / bytes[0];
}

[[maybe_unused]] const bool are_max_flows_registered = [] {
  const auto add = [](const std::string& name, auto run, const std::string& kind) {
    return benchmark::RegisterBenchmark(fmt::format("speed/{}/{}", name, kind).c_str(), run, kind)
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
  };
  for (const char* shape : {"long_frames", "wide_frames", "levels"}) {
    add("maxflow", maxflow, shape)->DenseRange(12, 18, 2)->UseManualTime();
    add("memory_maxflow", maxflow_memory, shape)->Arg(18);
  }
  for (const char* links : {"0.02", "0.125", "1"}) {
    add("sharing", sharing, links)->Arg(10'000)->Arg(100'000)->UseManualTime();
  }
  return true;
}();

}  // namespace

}  // namespace paraflow::bench
