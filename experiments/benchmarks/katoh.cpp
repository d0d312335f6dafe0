/// Katoh's methods at the sizes that they are meant for.

#include <cstdlib>

#include "experiments/benchmarks/support.hpp"

namespace paraflow::bench {
namespace {

void katoh(benchmark::State& state, Method method) {
  const Generated network = generate("circulation", {{"nodes", std::to_string(state.range(0))},
                                                     {"arcs", std::to_string(4 * state.range(0))}});
  time_problem(state, "minimax", {{network.file}}, {.method = method});
}

void newton_on_public_network(benchmark::State& state) {
  const char* const data = std::getenv("PARAFLOW_REFERENCE_DATA");
  if (data == nullptr) return state.SkipWithError("PARAFLOW_REFERENCE_DATA is not set");
  time_problem(state, "minimax",
               {{read_text_file(std::string(data) + "/biflow/koenen_2000_8000_1.min")}});
}

BENCHMARK_CAPTURE(katoh, parametric, Method::parametric)->Arg(32)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(katoh, dns, Method::parametric_dns)->Arg(16)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(katoh, kucera, Method::parametric_kucera)->Arg(10)->Unit(benchmark::kMillisecond);
BENCHMARK(newton_on_public_network)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace paraflow::bench
