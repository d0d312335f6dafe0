#include "experiments/benchmarks/support.hpp"

#include <malloc.h>

#include <chrono>
#include <fstream>
#include <numeric>

namespace paraflow::bench {

double seconds_of(const std::function<void()>& work) {
  std::vector<double> times;
  while (times.size() < 5 && std::accumulate(times.begin(), times.end(), 0.0) < 0.5) {
    const auto start = std::chrono::steady_clock::now();
    work();
    times.push_back(
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return std::ranges::min(times);
}

void reset_peak_memory() {
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
}

double peak_megabytes() {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word && word != "VmHWM:";) {
  }
  double kilobytes = 0;
  status >> kilobytes;
  return kilobytes * 1024 / 1e6;
}

std::optional<TextFile> public_file(benchmark::State& state, const std::string& name) {
  if (const char* const data = std::getenv("PARAFLOW_REFERENCE_DATA")) {
    return read_text_file(std::filesystem::path(data) / name);
  }
  state.SkipWithError("PARAFLOW_REFERENCE_DATA is not set");
  return std::nullopt;
}

Solution time_problem(benchmark::State& state, const std::string& problem, TaskInput input,
                      const SolveOptions& options) {
  reset_peak_memory();
  const Problem& entry = *find_problem(problem);
  if (entry.aim_at_middle) entry.aim_at_middle(input);
  const Task task = entry.load(input);
  Solution solution;
  for ([[maybe_unused]] const auto iteration : state) solution = task.solve(options);
  state.counters["peak_MB"] = peak_megabytes();
  state.counters["solves"] = static_cast<double>(solution.summary.stats.flow_solves);
  if (const Verdict verdict = solution.verify(); !verdict) {
    state.SkipWithError(verdict.flaw().c_str());
  }
  return solution;
}

}  // namespace paraflow::bench

BENCHMARK_MAIN();
