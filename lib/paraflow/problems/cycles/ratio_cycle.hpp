/// The cycle with the least, or the greatest, ratio of cost to time.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "paraflow/kernels/cycles/howard.hpp"
#include "paraflow/kernels/cycles/parametric_paths.hpp"
#include "paraflow/problems/cycles/cycle_oracle.hpp"
#include "paraflow/run/dispatch.hpp"

namespace paraflow {

namespace detail {

inline std::vector<Method> ratio_cycle_methods() {
  std::vector<Method> methods = methods_for<CycleOracle<Exact>>();
  methods.insert(methods.begin(), {Method::howard, Method::young_tarjan_orlin});
  return methods;
}

template <OrderedRing T>
BestCycle<T> run_cycle_kernel(Method method, const BasicTimedGraph<T>& timed, Tolerance tolerance,
                              const CycleProgress& progress) {
  return method == Method::howard ? Howard(timed, tolerance, progress).solve()
                                  : ParametricPaths(timed, tolerance, progress).solve();
}

/// On integers, if the numbers have a short common denominator.
BestCycle<Exact> run_cycle_kernel_on_integers(Method method, const TimedGraph& timed,
                                              const CycleProgress& progress);

template <OrderedField T>
BestCycle<T> least_ratio(FieldRun<T>& run, const BasicTimedGraph<T>& timed, RatioReport<T> report,
                         Method method) {
  if (method != Method::howard && method != Method::young_tarjan_orlin)
    return search_cycles(run, timed, report, method);
  const auto note = [&](const std::vector<ArcId>& cycle) {
    // On a small graph, the division would be much of the work. A count must not depend on this.
    const SolveOptions& options = run.options;
    if (!(is_counted<T> || options.is_watched() || options.time_limit || options.should_stop))
      return;
    const auto [cost, time] = totals_of(timed, cycle);
    if (time != T{}) report.note(cost / time, true);
  };
  const CycleProgress progress{
      run.stats.counters[method == Method::howard ? "iterations" : "pivots"], note};
  if constexpr (std::same_as<T, Exact>) {
    return run_cycle_kernel_on_integers(method, timed, progress);
  } else {
    return run_cycle_kernel(method, timed, run.options.template tolerance_on<T>(), progress);
  }
}

template <OrderedField T>
BasicTimedGraph<T> with_negated_costs(BasicTimedGraph<T> timed) {
  for (T& cost : timed.cost) cost = -cost;
  return timed;
}

template <OrderedField T>
BasicCycleAnswer<T> best_cycle(FieldRun<T>& run, const BasicTimedGraph<T>& timed, Sense sense,
                               Method method) {
  const RatioReport<T> report(run, sense);
  BestCycle<T> best = sense == Sense::minimise
                          ? least_ratio(run, timed, report, method)
                          : least_ratio(run, with_negated_costs(timed), report, method);
  BasicCycleAnswer<T> answer;
  const auto [cost, time] = totals_of(timed, best.cycle);
  answer.status = best.cycle.empty() ? Status::infeasible
                  : time == T{}      ? Status::unbounded
                                     : Status::optimal;
  if (time != T{}) answer.value = cost / time;
  answer.cycle = std::move(best.cycle);
  std::ranges::rotate(answer.cycle, std::ranges::min_element(answer.cycle));
  for (const ArcId arc : answer.cycle) answer.cycle_nodes.push_back(timed.graph.arcs[arc].tail);
  answer.potentials = std::move(best.potentials);
  answer.time_potentials = std::move(best.time_potentials);
  return answer;
}

PARAFLOW_PRECOMPILED(best_cycle);

}  // namespace detail

template <OrderedField T = Exact>
BasicCycleAnswer<T> solve_ratio_cycle(const BasicTimedGraph<T>& timed,
                                      Sense sense = Sense::minimise,
                                      const SolveOptions& options = {}) {
  validate(timed);
  const Method method = choose_method(options, detail::ratio_cycle_methods());
  const auto solve = [&](auto& run, const auto& own) {
    return detail::best_cycle(run, own, sense, method);
  };
  return solve_on<T>(options, solve, timed);
}

extern PARAFLOW_INSTANCE(solve_ratio_cycle, Exact);

}  // namespace paraflow
