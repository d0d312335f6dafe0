/// The problems of Ichimori's thesis on large instances, by their default methods.

#include <string>

#include "experiments/benchmarks/support.hpp"
#include "generators/family.hpp"

namespace paraflow::bench {

namespace {

void ichimori(benchmark::State& state, const std::string& problem, const std::string& family,
              const Arguments::Map& options) {
  const Generated made = generate(family, options);
  time_problem(state, problem, {{made.file}, made.question.select(find_problem(problem)->options)});
}

const Arguments::Map many_arcs{{"nodes", "20000"}, {"arcs", "100000"}};
const Arguments::Map many_sinks{{"nodes", "20000"}, {"arcs", "100000"}, {"sinks", "100"}};
const Arguments::Map many_roads{{"nodes", "100200"}, {"stations", "100"}};
const Arguments::Map many_sites{{"nodes", "30"}, {"existing", "1000"}};
const Arguments::Map many_edges{{"nodes", "2500"}, {"arcs", "10000"}};

BENCHMARK_CAPTURE(ichimori, minimax_flow, "minimax-flow", "pipes", many_arcs);
BENCHMARK_CAPTURE(ichimori, share, "share", "sharing", many_sinks);
BENCHMARK_CAPTURE(ichimori, check_vertex, "check-vertex", "pipes", many_arcs);
BENCHMARK_CAPTURE(ichimori, refuel_route, "refuel-route", "roads", many_roads);
BENCHMARK_CAPTURE(ichimori, refuel_range, "refuel-range", "roads", many_roads);
BENCHMARK_CAPTURE(ichimori, locate, "locate", "facilities", many_sites);
BENCHMARK_CAPTURE(ichimori, stochastic_tree, "stochastic-tree", "uncertain", many_edges);

}  // namespace

}  // namespace paraflow::bench
