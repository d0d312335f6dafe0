/// The capacity of a minimum cut for all λ, where the capacities are linear in λ.
///
/// Each cut is a line, and the curve is their lower envelope. Unless the cuts are nested, the
/// search solves where two known lines cross (Eisner and Severance 1976): two maximum flows for
/// each piece.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "paraflow/model/parametric_cut.hpp"
#include "paraflow/number/content.hpp"
#include "paraflow/problems/curves/nested_cuts.hpp"
#include "paraflow/run/dispatch.hpp"
#include "paraflow/search/vertices.hpp"

namespace paraflow {

namespace detail {

inline std::vector<Method> parametric_cut_methods() { return {Method::nested, Method::dichotomic}; }

template <OrderedField T>
class CutEnvelope {
 public:
  CutEnvelope(FieldRun<T>& run, const BasicSlopedNetwork<T>& network, const Range<T>& range)
      : run_(run), network_(network), range_(range), slopes_(run.new_order()) {
    for (const T& slope : network.slope) slopes_.cover(slope);
  }

  BasicCutsAnswer<T> trace() && {
    Cut first = solve(range_.lower);
    if (answer_.status == Status::unbounded) return std::move(answer_);
    Cut last = solve(range_.upper);
    Cut at_high = last;
    keep_flow(first);
    answer_.range = {range_.lower, range_.lower};
    // A cut of the right slope at an infinite end need not be least anywhere.
    current_ = range_.lower.is_finite() ? first : last;
    try {
      split_gaps(
          std::move(first), std::move(last), GapOrder::leftmost,
          [this](const Cut& left, const Cut& right) {
            return is_less(right.outcome[1], left.outcome[1], slopes_);
          },
          [this](const Cut& left, const Cut& right, const std::array<T, 2>& normal) {
            return split(left, right, nearest_in<T>(range_, normal[1] / normal[0]));
          });
    } catch (const Stopped& stopped) {
      stopped.mark(answer_);
      return std::move(answer_);
    }
    follow(current_, range_.upper);
    if (answer_.cuts.empty()) answer_.cuts = {current_.nodes};
    keep_flow(at_high);
    answer_.status = Status::optimal;
    return std::move(answer_);
  }

 private:
  struct Cut {
    std::array<T, 2> outcome;  ///< The constant and the slope of its capacity.
    std::vector<Node> nodes;
    std::vector<T> flow;  ///< That which has found it, times `scale`.
    T scale;

    [[nodiscard]] Linear<T> line() const { return {outcome[0], outcome[1]}; }
  };

  Cut solve(const Bound<T>& lambda) {
    stop_point();
    Linear<T> weights = network_.weights_at(lambda);
    const T scale = over_one_denominator(std::vector<T>{weights.slope}).denominator;
    const CapacityNetwork<T> network = network_.weighted(scale * weights);
    run_.order = run_.new_order();
    for (const Bound<T>& capacity : network.capacity) {
      if (capacity.is_finite()) run_.order.cover(capacity.value());
    }
    MaxFlowResult<T> found = max_flow(run_, network);
    ++run_.stats.oracle_calls;
    if (found.status == Status::unbounded) {
      answer_.status = found.status;
      answer_.flow = unit_flow<T>(found.path, network.graph.arc_count());
      return {};
    }
    const Linear<T> line = network_.line_out_of(marks_of(found.cut, network.graph.node_count));
    if (lambda.is_finite())
      run_.trace_row("trial \u03BB|slope|constant", lambda.value(), line.slope, line.constant);
    return {{line.constant, line.slope}, std::move(found.cut), std::move(found.flow), scale};
  }

  /// Returns the cut that is below both where they cross. If there is none, that is a vertex.
  std::optional<Cut> split(const Cut& left, const Cut& right, const T& lambda) {
    Cut found = solve(lambda);
    if (run_.less(found.line().at(lambda), left.line().at(lambda)) &&
        found.outcome != right.outcome) {
      found.flow = {};
      return found;
    }
    follow(left, lambda);
    current_ = right;
    at_end_ = std::move(found);
    return std::nullopt;
  }

  void follow(const Cut& cut, const Bound<T>& end) {
    if (!answer_.extend(cut.line(), end, slopes_)) return;
    if (!answer_.cuts.empty()) keep_flow(at_end_);
    answer_.cuts.push_back(cut.nodes);
  }

  void keep_flow(Cut& cut) {
    answer_.flows.push_back(std::exchange(cut.flow, {}));
    answer_.scales.push_back(cut.scale);
  }

  FieldRun<T>& run_;
  const BasicSlopedNetwork<T>& network_;
  Range<T> range_;
  NaturalOrder<T> slopes_;
  Cut current_;  ///< The least just beyond the curve so far, if no other turns up.
  Cut at_end_;   ///< The solve at the end of that curve.
  BasicCutsAnswer<T> answer_;
};

template <OrderedField T>
BasicCutsAnswer<T> all_minimum_cuts(FieldRun<T>& run, const BasicSlopedNetwork<T>& network,
                                    const Range<T>& range) {
  std::optional<InnerNetwork<T>> inner;
  if (run.options.method != Method::dichotomic) inner = inner_network(network);
  const Nesting nesting = inner ? nesting_of(network, *inner) : Nesting::none;
  if (inner && nesting == Nesting::none && run.options.method == Method::nested) {
    throw std::invalid_argument(
        "the slopes do not make the cuts nested; expected the method 'dichotomic'");
  }
  BasicCutsAnswer<T> answer = nesting == Nesting::none
                                  ? CutEnvelope(run, network, range).trace()
                                  : nested_cuts(run, network, range, *std::move(inner), nesting);
  run.stats.counters["vertices"] = answer.vertices.size();
  return answer;
}

PARAFLOW_PRECOMPILED(all_minimum_cuts);

}  // namespace detail

/// By default the range is where no capacity is negative, and the method is `nested` if it applies.
template <OrderedField T = Exact>
BasicCutsAnswer<T> solve_parametric_cut(
    const BasicSlopedNetwork<T>& network,
    const std::optional<Range<std::type_identity_t<T>>>& range = std::nullopt,
    const SolveOptions& options = {}) {
  choose_method(options, detail::parametric_cut_methods());
  const auto solve = [](auto& run, const auto&... own) {
    return detail::all_minimum_cuts(run, own...);
  };
  return solve_on<T>(options, solve, network, validated_range(network, range));
}

extern PARAFLOW_INSTANCE(solve_parametric_cut, Exact);

}  // namespace paraflow
