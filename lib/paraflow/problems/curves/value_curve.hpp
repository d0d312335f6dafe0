/// The least cost of a flow for all λ, where the supplies and bounds are linear in λ.
///
/// Newton's method on cuts finds a λ that has a flow. From its optimum, dual pivots go down to the
/// low end of the curve, and then up along it.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/kernels/flow/simplex/dual_sweep.hpp"
#include "paraflow/model/value_curve.hpp"
#include "paraflow/problems/capacities/max_flows.hpp"
#include "paraflow/problems/flow/mincost.hpp"
#include "paraflow/search/threshold.hpp"

namespace paraflow {

namespace detail {

/// The first λ with a flow, on the way up from a λ that has none, or on the way down. Its threshold
/// is the distance from there. Each cut narrows `open`.
template <OrderedField T>
struct FeasibilityOracle {
  using Number = T;
  using Witness = Bound<T>;  ///< The distance to the λ that the cuts so far leave open.

  std::optional<Witness> refute(const T& distance) {
    lambda = nearest_in<T>(open, open.upper < origin ? T(origin - distance) : T(origin + distance));
    ++run.stats.flow_solves;
    const Network<T> fixed = network.at(lambda);
    const auto solver =
        seen_as<T>(open_solver<T>(fixed, {.tolerance = run.options.tolerance}), &run.tally);
    last = least_cost_flow(*solver, 0);
    run.stats += solver->take_stats();
    if (last.status != Status::infeasible) return std::nullopt;
    const std::vector<Node>& cut = cuts.emplace_back(std::move(last.certificate.cut));
    open = where_not_negative(
        open, network.room_out_of(marks_of(cut, fixed.graph.node_count)).value(), run.order);
    if (open.is_empty()) return Witness::infinity();
    const T next = magnitude<T>(nearest_in(open, origin) - origin);
    require_progress(distance, next);
    return next;
  }
  [[nodiscard]] Witness root(const Witness& witness) const { return witness; }
  void report(const T& /*distance*/, bool is_enough) const {
    run.trace_row("trial \u03BB|verdict", lambda, is_enough ? "has a flow" : "has none");
  }

  FieldRun<T>& run;
  const BasicMovingNetwork<T>& network;
  Range<T> open;
  T origin;
  T lambda{};
  FlowAnswer<T> last;
  std::vector<std::vector<Node>> cuts;
};

template <OrderedField T>
class ValueSweep {
 public:
  ValueSweep(FieldRun<T>& run, const BasicMovingNetwork<T>& network)
      : run_(run), network_(network), costs_(run.new_order()), slopes_(run.new_order()) {
    const auto cover = [&](const T& amount) { run.order.cover(amount); };
    for_each_amount(network.start, cover);
    for_each_amount(network.towards, cover);
    for (const T& cost : network.start.costs.front()) costs_.cover(cost);
  }

  BasicValueCurveAnswer<T> solve(const Range<T>& asked) && {
    const Range<T> possible = network_.possible_part(asked, run_.order);
    answer_.status = Status::infeasible;
    if (possible.is_empty()) return std::move(answer_);
    FeasibilityOracle<T> oracle{
        run_, network_, possible,
        possible.lower.is_finite() ? possible.lower.value() : nearest_in(possible, T{})};
    ThresholdSearch(run_, oracle, T{}).run(Method::newton);
    answer_.status = oracle.last.status;
    // All the cuts push the same way, but for one that ends the search.
    const std::ptrdiff_t needed = answer_.status == Status::infeasible ? 2 : 1;
    answer_.cuts.assign(oracle.cuts.end() - std::min(needed, std::ssize(oracle.cuts)),
                        oracle.cuts.end());
    if (answer_.status == Status::optimal) sweep_from(oracle);
    if (answer_.status == Status::unbounded) {
      answer_.cuts.clear();
      answer_.lambda = oracle.lambda;
      answer_.flow = std::move(oracle.last.flow);
      answer_.ray = std::move(oracle.last.certificate.ray);
    }
    return std::move(answer_);
  }

 private:
  void sweep_from(FeasibilityOracle<T>& first) {
    DualSweep<T> sweep(network_, first.lambda, first.last.flow,
                       std::move(first.last.certificate.potentials), {run_.order, costs_});
    Bound<T> low = first.lambda;
    if (first.open.lower < low) {
      sweep.turn_round();
      low =
          negated(advance(sweep, negated(low), negated(first.open.lower), [](const Bound<T>&) {}));
      sweep.turn_round();
    }
    answer_.range = {low, low};
    const auto visit = [&](const Bound<T>& end) { add_stretch(sweep, end); };
    try {
      advance(sweep, low, first.open.upper, visit);
      if (answer_.pieces.empty()) visit(low);
    } catch (const Stopped& stopped) {
      stopped.mark(answer_);
    }
    run_.stats.counters["vertices"] = answer_.vertices.size();
  }

  /// Pivots from `lambda` up to `limit`, or as far as there is a flow, and returns that λ. It
  /// visits the end of each stretch on which the tree stays.
  template <std::invocable<const Bound<T>&> Visit>
  Bound<T> advance(DualSweep<T>& sweep, Bound<T> lambda, const Bound<T>& limit, Visit visit) {
    // Rounding voids the proof that the pivots cannot cycle.
    for (std::uint64_t stalls = 0; is_exact<T> || stalls < 1000 * sweep.flow.size() + 1000;
         ++stalls) {
      stop_point();
      Bound<T> next = sweep.next_break();
      if (!is_before(next, limit)) next = limit;
      if (is_before(lambda, next)) {
        visit(lambda = next);
        stalls = 0;
      }
      if (next == limit) return limit;
      ++run_.stats.counters["pivots"];
      if (std::optional<std::vector<Node>> cut = sweep.pivot()) {
        answer_.cuts.push_back(*std::move(cut));
        return lambda;
      }
    }
    throw PrecisionError("rounding keeps the dual simplex from settling");
  }

  [[nodiscard]] bool is_before(const Bound<T>& a, const Bound<T>& b) const {
    if (!a.is_finite() || !b.is_finite()) return a < b;
    NaturalOrder<T> order = run_.new_order();
    order.cover(a.value());
    order.cover(T(1));
    return is_less(a.value(), b.value(), order);
  }

  void add_stretch(DualSweep<T>& sweep, const Bound<T>& end) {
    if (answer_.pieces.empty()) {
      for (ArcId arc = 0; arc < network_.graph().arc_count(); ++arc) {
        answer_.constants.push_back(sweep.flow[arc].constant);
        answer_.rates.push_back(sweep.flow[arc].slope);
      }
      answer_.potentials = sweep.potentials;
    } else {
      answer_.turns.push_back(answer_.range[1].value());
      answer_.steps.push_back(sweep.steps);
      answer_.shifts.push_back(sweep.shifts);
    }
    sweep.steps.clear();
    sweep.shifts.clear();
    slopes_.cover(sweep.cost.slope);
    if (answer_.extend(sweep.cost, end, slopes_))
      run_.trace_row("slope|constant", sweep.cost.slope, sweep.cost.constant);
  }

  FieldRun<T>& run_;
  const BasicMovingNetwork<T>& network_;
  NaturalOrder<T> costs_;
  NaturalOrder<T> slopes_;
  BasicValueCurveAnswer<T> answer_;
};

template <OrderedField T>
BasicValueCurveAnswer<T> sweep_values(FieldRun<T>& run, const BasicMovingNetwork<T>& network,
                                      const Range<T>& range) {
  return ValueSweep(run, network).solve(range);
}

PARAFLOW_PRECOMPILED(sweep_values);

}  // namespace detail

/// It has one method, and its flow solver is always `auto`.
template <OrderedField T = Exact>
BasicValueCurveAnswer<T> solve_value_curve(const BasicMovingNetwork<T>& network,
                                           const Range<std::type_identity_t<T>>& range = {T{},
                                                                                          T(1)},
                                           const SolveOptions& options = {}) {
  validate(network, range);
  const auto solve = [](auto& run, const auto&... own) {
    return detail::sweep_values(run, own...);
  };
  return solve_on<T>(options, solve, network, range);
}

extern PARAFLOW_INSTANCE(solve_value_curve, Exact);

}  // namespace paraflow
