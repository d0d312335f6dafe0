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
  if (const auto file = public_file(state, "biflow/koenen_2000_8000_1.min")) {
    time_problem(state, "minimax", {{*file}});
  }
}

BENCHMARK_CAPTURE(katoh, parametric, Method::parametric)->Arg(32)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(katoh, dns, Method::parametric_dns)->Arg(16)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(katoh, kucera, Method::parametric_kucera)->Arg(10)->Unit(benchmark::kMillisecond);
BENCHMARK(newton_on_public_network)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace paraflow::bench
