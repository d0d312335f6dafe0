#include "experiments/benchmarks/support.hpp"

#include <malloc.h>

#include <fstream>

namespace paraflow::bench {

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
