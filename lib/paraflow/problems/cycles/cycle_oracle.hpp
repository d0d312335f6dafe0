/// The least ratio of a cycle as a threshold: the least μ at which no cycle has a negative
/// cost + μ time. The ratio is -μ. Each trial is a run of Bellman–Ford.
#pragma once

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/kernels/cycles/cycle_ratio.hpp"
#include "paraflow/kernels/paths/bellman_ford.hpp"
#include "paraflow/number/content.hpp"
#include "paraflow/problems/paths/road_view.hpp"
#include "paraflow/search/threshold.hpp"

namespace paraflow::detail {

/// Turns what is learnt of the least ratio into the terms of the question. Where that is for the
/// greatest, the costs were negated.
template <OrderedField T>
class RatioReport {
 public:
  RatioReport(FieldRun<T>& run, Sense sense) : run_(run), is_least_(sense == Sense::minimise) {}

  [[nodiscard]] T shown(const T& ratio) const { return is_least_ ? ratio : T(-ratio); }

  /// Whether some cycle has that ratio or a better one, or else none has a better one.
  void note(const T& ratio, bool is_reached) const {
    run_.trace_row("ratio|verdict", shown(ratio), is_reached ? "reached" : "not beaten");
    is_reached == is_least_ ? run_.value_is_at_most(shown(ratio))
                            : run_.value_is_at_least(shown(ratio));
  }

 private:
  FieldRun<T>& run_;
  bool is_least_;
};

template <OrderedField T>
class CycleOracle {
 public:
  using Number = T;
  using Witness = std::vector<ArcId>;  ///< A cycle, from its lowest arc.

  CycleOracle(FieldRun<T>& run, const BasicTimedGraph<T>& timed, RatioReport<T> report)
      : run_(run),
        timed_(timed),
        report_(report),
        view_(timed.graph, timed.cost, Traffic::one_way) {}

  /// A cycle that is negative under the lengths of `totals`. If there is none, it sets
  /// `potentials`.
  std::optional<Witness> beat(const CycleTotals<T>& totals) {
    for (ArcId arc = 0; arc < timed_.graph.arc_count(); ++arc)
      view_.lengths[arc] = totals.length(timed_.cost[arc], timed_.time[arc]);
    NaturalOrder<T> order =
        order_of_lengths(timed_, totals, run_.options.template tolerance_on<T>());
    auto [tree, cycle] = bellman_ford(view_, order, CycleWatch::each_pass);
    ++run_.stats.counters["path_searches"];
    if (!cycle.empty()) return witness_of(cycle);
    potentials.clear();
    for (std::optional<T>& distance : tree.distance) potentials.push_back(*std::move(distance));
    factor = totals.time;
    return std::nullopt;
  }

  std::optional<Witness> refute(const T& mu) {
    const auto [numerators, denominator] = over_one_denominator(std::vector<T>{-mu});
    return beat({numerators.front(), denominator});
  }

  [[nodiscard]] Bound<T> root(const Witness& cycle) const {
    const auto [cost, time] = totals_of(timed_, cycle);
    return time == T{} ? Bound<T>::infinity() : T(-cost / time);
  }

  void report(const T& mu, bool is_enough) const { report_.note(-mu, !is_enough); }

  /// The arcs that take time give a cycle no better ratio than the best of their own. Those that
  /// take none can add their negative costs, over the shortest time.
  [[nodiscard]] SearchRange<T> range() const {
    const auto exact = [](const T& number) { return rational_for("bisection", number); };
    std::vector<Exact> costs;
    std::vector<Exact> times;
    std::vector<Exact> longest(timed_.graph.node_count);
    Bound<Exact> best = Bound<Exact>::infinity();
    Bound<Exact> shortest = best;
    Exact free_gain;
    for (ArcId arc = 0; arc < timed_.graph.arc_count(); ++arc) {
      const Exact& cost = costs.emplace_back(exact(timed_.cost[arc]));
      const Exact& time = times.emplace_back(exact(timed_.time[arc]));
      Exact& own = longest[timed_.graph.arcs[arc].tail];
      own = std::max(own, time);
      if (time == 0) {
        free_gain += std::max(-cost, Exact{});
      } else {
        best = std::min<Bound<Exact>>(best, cost / time);
        shortest = std::min<Bound<Exact>>(shortest, time);
      }
    }
    const Exact span = std::accumulate(longest.begin(), longest.end(), Exact{});
    return {number_cast<T>(free_gain / shortest.value() - best.value(), &run_.tally),
            number_cast<T>(content_of(costs) * content_of(times) / (span * span), &run_.tally)};
  }

  std::optional<Witness> run_at_unknown(MegiddoOrder<T>& order) {
    std::vector<Linear<T>> lengths;
    for (ArcId arc = 0; arc < timed_.graph.arc_count(); ++arc)
      lengths.push_back({timed_.cost[arc], timed_.time[arc]});
    ++run_.stats.counters["path_searches"];
    const std::vector<Step> cycle =
        bellman_ford(ArcLengths(timed_.graph, lengths), order, CycleWatch::each_pass)
            .negative_cycle;
    return cycle.empty() ? std::nullopt : std::optional(witness_of(cycle));
  }

  std::vector<T> potentials;
  T factor{};  ///< Of the costs, in the lengths that those are for.

 private:
  static Witness witness_of(const std::vector<Step>& steps) {
    Witness cycle;
    for (const Step step : steps) cycle.push_back(step.arc());
    std::ranges::rotate(cycle, std::ranges::min_element(cycle));
    return cycle;
  }

  FieldRun<T>& run_;
  const BasicTimedGraph<T>& timed_;
  RatioReport<T> report_;
  RoadView<T> view_;
};

/// The search starts from any cycle that takes time.
template <OrderedField T>
BestCycle<T> search_cycles(FieldRun<T>& run, const BasicTimedGraph<T>& timed, RatioReport<T> report,
                           Method method) {
  CycleOracle<T> oracle(run, timed, report);
  const std::optional<std::vector<ArcId>> first = oracle.beat({T(1), T{}});
  if (!first) {
    std::vector<T> of_times = std::move(oracle.potentials);
    if (auto cycle = oracle.beat({T{}, T(1)})) return {*std::move(cycle)};
    return {{}, std::move(oracle.potentials), std::move(of_times)};
  }
  auto [mu, cycle] = ThresholdSearch(run, oracle, oracle.root(*first).value(), first).run(method);
  if (!mu) return {*std::move(cycle)};
  const T factor = totals_of(timed, *cycle).time / oracle.factor;
  for (T& potential : oracle.potentials) potential = potential * factor;
  return {*std::move(cycle), std::move(oracle.potentials)};
}

}  // namespace paraflow::detail
