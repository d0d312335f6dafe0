/// Frontiers of linear programs, and congestion beside QSopt_ex.

#include <string>

#include "experiments/benchmarks/support.hpp"
#include "generators/family.hpp"

namespace paraflow::bench {

namespace {

void public_program(benchmark::State& state, const std::string& name) {
  if (const auto file = public_file(state, "vlp/" + name)) {
    time_problem(state, "frontier", {{*file}, {}, {}, true});
  }
}

/// Of the size of the Sioux Falls network: 528 demands from 24 origins.
void congestion(benchmark::State& state) {
  const Generated roads = generate("traffic", {{"nodes", "24"},
                                               {"arcs", "76"},
                                               {"destinations", "22"},
                                               {"seed", std::to_string(state.range(0))}});
  const Solution ours = time_problem(state, "congestion", {{roads.file}});
  compare_with_qsopt(state, find_problem("congestion")->load({{roads.file}}).program(), ours);
}

BENCHMARK_CAPTURE(public_program, ten_criteria, "10-12-844-a.vlp")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(public_program, ex10, "ex10.vlp")->Unit(benchmark::kMillisecond);
BENCHMARK(congestion)->DenseRange(1, 3)->Unit(benchmark::kMillisecond);

}  // namespace

}  // namespace paraflow::bench
