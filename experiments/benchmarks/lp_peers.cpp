/// QSopt_ex, Clp and CBC as peers, through their commands.

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <cmath>
#include <filesystem>
#include <sstream>
#include <string>

#include "experiments/benchmarks/support.hpp"
#include "experiments/harness/process/system.hpp"
#include "paraflow/io/formats/lp_format.hpp"
#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::bench {

namespace {

/// A peer is stopped after this, and the ratio is then a lower bound.
constexpr int most_peer_seconds = 60;

struct PeerRun {
  double seconds = 0;
  std::string output;

  [[nodiscard]] bool was_stopped() const { return seconds >= most_peer_seconds; }
};

/// In `command`, the program is the file "$0.lp". It may write to "$0.sol".
PeerRun run_peer(const LinearProgram& program, const std::string& command,
                 std::size_t whole_variables = 0) {
  const std::string stem =
      std::filesystem::temp_directory_path() / fmt::format("paraflow-peer-{}", getpid());
  std::ostringstream text;
  write_lp(text, program, whole_variables);
  write_text_file(stem + ".lp", text.str());
  write_text_file(stem + ".sol", "");
  const auto start = std::chrono::steady_clock::now();
  const std::string log = harness::run_program(
      {"sh", "-c", fmt::format("timeout {} {} 2>&1; true", most_peer_seconds, command), stem}, "");
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  PeerRun run{seconds.count(), log + read_text_file(stem + ".sol").text};
  for (const char* ending : {".lp", ".sol"}) std::filesystem::remove(stem + ending);
  return run;
}

}  // namespace

void compare_with_qsopt(benchmark::State& state, const LinearProgram& program, const Exact& value,
                        double our_seconds) {
  const PeerRun run = run_peer(program, R"(esolver -L -O "$0.sol" "$0.lp")");
  if (run.was_stopped()) {
    state.SetLabel("QSopt_ex was stopped");
  } else if (run.output.find("Value = " + to_string(value) + '\n') == std::string::npos) {
    state.SkipWithError("QSopt_ex has another value");
  }
  state.counters["qsopt_s"] = run.seconds;
  state.counters["speedup"] = run.seconds / our_seconds;
}

void compare_with_clp(benchmark::State& state, const LinearProgram& program, const Exact& value,
                      double our_seconds) {
  const PeerRun by_default = run_peer(program, R"(clp "$0.lp" -solve)");
  const PeerRun by_dual = run_peer(program, R"(clp "$0.lp" -dualsimplex)");
  const PeerRun& run = by_dual.seconds < by_default.seconds ? by_dual : by_default;
  const std::string lead = "Optimal objective ";
  const std::size_t at = run.output.rfind(lead);
  if (run.was_stopped()) {
    state.SetLabel("Clp was stopped");
  } else {
    agree(state,
          at != std::string::npos &&
              std::abs(std::stod(run.output.substr(at + lead.size())) / number_cast<double>(value) -
                       1) < 1e-6);
  }
  state.counters["clp_s"] = run.seconds;
  state.counters["speedup"] = run.seconds / our_seconds;
}

std::pair<std::optional<double>, double> solve_by_cbc(const LinearProgram& program) {
  static const double start_up = seconds_of([] { run_peer({.costs = {{}}}, "cbc -quit"); });
  const PeerRun run =
      run_peer(program, R"(cbc "$0.lp" -solve -solution "$0.sol")", program.variables.size());
  const std::string lead = "Optimal - objective value ";
  const std::size_t at = run.output.rfind(lead);
  std::optional<double> value;
  if (at != std::string::npos) value = std::stod(run.output.substr(at + lead.size()));
  return {value, run.seconds - start_up};
}

}  // namespace paraflow::bench
