#include <algorithm>
#include <cstdint>
#include <type_traits>

#include "paraflow/number/narrowest.hpp"
#include "paraflow/problems/cycles/ratio_cycle.hpp"
#include "paraflow/solvers/flow/scaling.hpp"

namespace paraflow::detail {
namespace {

/// `whole` is `factor` times the true graph.
BestCycle<Exact> run_on_narrowest(Method method, const TimedGraph& whole, const Exact& factor,
                                  const CycleProgress& progress) {
  return with_narrowest<std::int64_t, Int128, Integer>(
      cycle_growth(whole), [&]<class Whole>(std::type_identity<Whole>) {
        const BasicTimedGraph<Whole> narrow{whole.graph, numbers_cast<Whole>(whole.cost),
                                            numbers_cast<Whole>(whole.time)};
        BestCycle<Whole> best = run_cycle_kernel(method, narrow, {}, progress);
        // Under a cycle's totals, a length is a product of two numbers.
        const Exact divisor = best.cycle.empty() ? factor : factor * factor;
        return BestCycle<Exact>{std::move(best.cycle), divided(best.potentials, divisor),
                                divided(best.time_potentials, divisor)};
      });
}

}  // namespace

BestCycle<Exact> run_cycle_kernel_on_integers(Method method, const TimedGraph& timed,
                                              const CycleProgress& progress) {
  const std::optional<Exact> factor = short_denominator([&](auto visit) {
    std::ranges::for_each(timed.cost, visit);
    std::ranges::for_each(timed.time, visit);
  });
  if (!factor) return run_cycle_kernel(method, timed, {}, progress);
  if (factor == 1) return run_on_narrowest(method, timed, 1, progress);
  const auto scale = [&](const Exact& number) { return number * *factor; };
  return run_on_narrowest(method, converted<Exact, Exact>(timed, scale), *factor, progress);
}

}  // namespace paraflow::detail
