/// What the harness itself costs.

#include <fmt/format.h>
#include <unistd.h>

#include <numeric>

#include "experiments/benchmarks/support.hpp"
#include "experiments/harness/experiment.hpp"

namespace paraflow::bench {
namespace {

/// Runs `mincost` on so many networks of so many nodes. On tiny ones, all the time is the
/// harness's. Its own peak memory must not depend on the size of the networks.
void harness_runs(benchmark::State& state) {
  const auto folder =
      std::filesystem::temp_directory_path() / fmt::format("paraflow-bench-{}", getpid());
  std::vector<int> seeds(static_cast<std::size_t>(state.range(0)));
  std::iota(seeds.begin(), seeds.end(), 1);
  create_directories(folder);
  write_text_file(folder / "runs.toml",
                  fmt::format("[[grid]]\nfamilies = 'netgen'\nnodes = {}\nseeds = [{}]\nproblems = "
                              "'mincost'\ncount = false\n",
                              state.range(1), fmt::join(seeds, ",")));
  reset_peak_memory();
  for ([[maybe_unused]] const auto iteration : state) {
    remove_all(folder / "out");
    harness::run_experiment(harness::Study(folder / "runs.toml"), folder / "out");
  }
  state.counters["peak_MB"] = peak_megabytes();
  state.counters["per_run"] = {
      static_cast<double>(seeds.size()),
      benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
  remove_all(folder);
}

BENCHMARK(harness_runs)
    ->Args({50, 2})
    ->Args({1000, 2})
    ->Args({50, 2000})
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace paraflow::bench
