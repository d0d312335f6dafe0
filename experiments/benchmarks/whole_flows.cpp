/// All the efficient outcomes of whole flows, beside one solve of CBC for each.

#include <fmt/format.h>

#include <cmath>
#include <string>

#include "experiments/benchmarks/support.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/problems/whole/whole_flow.hpp"

namespace paraflow::bench {

namespace {

/// CBC gets the least first cost below each point in the second, and so is spared breaking ties. If
/// it agrees on all, it has the same points. With a `stride` it gets a sample, whose time is
/// scaled.
void compare_with_cbc(benchmark::State& state, const TextFile& file, std::size_t stride) {
  reset_peak_memory();
  const Network<Exact> network = read_min(file);
  WholeAnswer ours;
  const double seconds = time_ours(state, [&] {
    ours = {};
    ours = solve_whole_frontier(network, {}, Proof::omit);
  });
  state.counters["peak_MB"] = peak_megabytes();
  double theirs = 0;
  double solves = 0;
  double differences = 0;
  for (std::size_t i = stride / 2; i <= ours.points.size(); i += stride, ++solves) {
    LinearProgram program = as_program(network);
    if (i > 0) program.add_row({.upper = ours.points[i - 1][1] - 1}, program.costs[1]);
    program.costs.pop_back();
    const auto [value, own_seconds] = solve_by_cbc(program);
    theirs += own_seconds;
    const bool is_same =
        i == ours.points.size()
            ? !value
            : value && std::abs(*value - number_cast<double>(ours.points[i][0])) < 0.5;
    differences += is_same ? 0 : 1;
  }
  theirs *= static_cast<double>(ours.points.size() + 1) / solves;
  const double proof = seconds_of([&] {
    ours = {};
    ours = solve_whole_frontier(network);
  });
  state.counters["check_s"] =
      seconds_of([&] { agree(state, verify_whole_frontier(network, ours).is_accepted()); });
  state.counters["proof_s"] = proof;
  state.counters["points"] = static_cast<double>(ours.points.size());
  state.counters["cbc_differs"] = differences;
  state.counters["cbc_s"] = theirs;
  state.counters["speedup"] = theirs / seconds;
}

void whole_assignments(benchmark::State& state, const std::string& workers) {
  if (const auto file = public_file(state, "whole/assignment_" + workers + ".min.gz"))
    compare_with_cbc(state, *file, workers == "100" ? 60 : workers == "10" ? 1 : 10);
}

void whole_networks(benchmark::State& state, const std::string& seed) {
  const Arguments::Map options{{"nodes", "50"},
                               {"arcs", "200"},
                               {"max-cost", "100"},
                               {"max-capacity", "50"},
                               {"seed", seed}};
  compare_with_cbc(state, generate("netgen", options).file, 1);
}

[[maybe_unused]] const bool whole_flows_are_registered = [] {
  const auto add = [](const char* name, auto run, const std::string& kind) {
    benchmark::RegisterBenchmark(fmt::format("speed/{}/{}", name, kind).c_str(), run, kind)
        ->Iterations(1)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
  };
  for (const char* workers : {"10", "20_opposed", "25", "50", "100"})
    add("whole_assignments", whole_assignments, workers);
  for (const char* seed : {"1", "2", "3"}) add("whole_networks", whole_networks, seed);
  return true;
}();

}  // namespace

}  // namespace paraflow::bench
