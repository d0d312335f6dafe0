/// QSopt_ex as a peer, through its command.

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <filesystem>
#include <sstream>
#include <string>

#include "experiments/benchmarks/support.hpp"
#include "experiments/harness/system.hpp"
#include "paraflow/io/formats/lp_format.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::bench {

void compare_with_qsopt(benchmark::State& state, const LinearProgram& program,
                        const Solution& ours) {
  const std::string stem =
      std::filesystem::temp_directory_path() / fmt::format("paraflow-peer-{}", getpid());
  std::ostringstream text;
  write_lp(text, program);
  write_text_file(stem + ".lp", text.str());
  const auto start = std::chrono::steady_clock::now();
  harness::run_program({"sh", "-c", R"(exec esolver -L -O "$0.sol" "$0.lp" 2>&1)", stem}, "");
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  const std::string solution = read_text_file(stem + ".sol").text;
  for (const char* ending : {".lp", ".sol"}) std::filesystem::remove(stem + ending);
  if (solution.find("Value = " + to_string(ours.value.value()) + '\n') == std::string::npos) {
    state.SkipWithError("QSopt_ex has another value");
  }
  state.counters["qsopt_s"] = seconds.count();
  state.counters["speedup"] = seconds.count() / ours.summary.stats.solve_seconds;
}

}  // namespace paraflow::bench
