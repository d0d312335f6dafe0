/// The least λ that is enough, by any method. Newton's goes from root to root.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <utility>

#include "paraflow/model/common/stop.hpp"
#include "paraflow/search/methods.hpp"

namespace paraflow {

template <ThresholdOracle O>
struct LeastLambda {
  std::optional<typename O::Number> lambda;  ///< Empty if none is enough.
  /// It refutes every lower λ. If the floor is enough, it is the one that the search began with.
  std::optional<typename O::Witness> witness;
};

template <ThresholdOracle O>
class ThresholdSearch {
 public:
  using Oracle = O;
  using Number = typename O::Number;
  using Witness = typename O::Witness;

  struct State {
    std::optional<Number> low;  ///< The last λ that was refuted.
    std::optional<Witness> witness;
    std::optional<Number> root;  ///< The witness's, once it is needed.
  };

  /// λ* is at least `floor`. Given a `witness`, Newton's method starts at its root instead.
  ThresholdSearch(SearchRun<Number>& run, O& asked, Number floor,
                  std::optional<Witness> witness = std::nullopt)
      : state{std::nullopt, std::move(witness), std::nullopt},
        oracle(asked),
        run_(run),
        floor_(std::move(floor)) {}

  LeastLambda<O> run(Method method) && {
    const std::uint64_t steps = detail::search_by(*this, method, run_);
    if (steps > 0) run_.stats.counters["iterations"] += steps;
    return {std::move(found_), std::move(state.witness)};
  }

  void open(Method method) {
    if (is_open_ && !state.low && !(starts_as_newton(method) && state.witness)) test_bound(floor_);
  }
  [[nodiscard]] bool is_open() const { return is_open_; }

  Side test(const Number& lambda) {
    stop_point();
    ++run_.stats.oracle_calls;
    std::optional<Witness> witness = oracle.refute(lambda);
    report(lambda, !witness);
    if (!witness) {
      enough_ = lambda;
      return Side::below;
    }
    state.low = lambda;
    return keep(*std::move(witness));
  }

  Side step() { return test_bound(Number(next_root())); }

  /// Tries twice Newton's step (Dadush, Koh, Natura and Végh), and returns whether that is still
  /// too low. They try the plain step first, but have no use for its result then.
  bool look_ahead() {
    if (!state.low) return false;
    const Number ahead = next_root() + next_root() - *state.low;
    return known_side(ahead) != Side::below && test(ahead) != Side::below;
  }

  void follow_unknown(Method /*method*/) {
    run_under([this](const Number& lambda) { return test(lambda); });
    accept_rehearsal();
  }

  std::optional<Side> known_side(const Number& lambda) {
    if (lambda < next_root()) return Side::above;
    return enough_ && *enough_ <= lambda ? std::optional(Side::below) : std::nullopt;
  }
  void rehearse(const LazyTest<Number>& test) {
    run_.trace("    (a rehearsal notes the critical values that are open)");
    run_under(test);
  }
  void accept_rehearsal() {
    if (rehearsed_) keep(*std::move(rehearsed_));
  }

  /// λ has no natural unit, so the first root's excess over the floor serves as one.
  std::optional<Interval<Number>> find_start() {
    if (step() == Side::here) return std::nullopt;
    return Interval<Number>{*state.low, *state.low + *state.low - floor_};
  }

  std::optional<BisectionPlan<Number>> plan_bisection(bool has_start) {
    if (has_start && !first_root_) {
      if (!find_start()) return std::nullopt;
      first_root_ = state.low;
    }
    const auto [ceiling, gap] = oracle.range();
    if (!has_start) {
      if (may_find_none && !enough_ && test(ceiling) != Side::below) return std::nullopt;
      return BisectionPlan<Number>{{*state.low, enough_.value_or(ceiling)}, gap};
    }
    // With room for twice the ceiling, some trial is at least that, and shows if none is enough.
    const Number room = Number(may_find_none ? 2 : 1) * (ceiling - floor_);
    const Number excess = *first_root_ - floor_;
    return BisectionPlan<Number>{{excess, room}, gap, excess + excess, floor_};
  }

  [[nodiscard]] Witness known() const { return *state.witness; }
  void set_aside(State earlier) { state = std::move(earlier); }

  /// Each method leaves a witness whose root is λ*.
  [[nodiscard]] std::optional<std::uint64_t> steps_allowed(Method /*method*/) const { return 1; }

  State state;
  O& oracle;

 private:
  static constexpr bool may_find_none = requires(O& asked, const Witness& witness) {
    { asked.root(witness) } -> std::same_as<Bound<Number>>;
  };

  void run_under(const LazyTest<Number>& test) {
    run_.at_unknown(*state.low, test, [this](MegiddoOrder<Number>& order) {
      rehearsed_ = oracle.run_at_unknown(order);
    });
  }

  const Number& next_root() {
    if (!state.root) {
      state.root = Bound<Number>(oracle.root(*state.witness)).value();
      if (state.low) detail::require_progress(*state.low, *state.root);
    }
    return *state.root;
  }

  /// A lower bound that is enough is λ*.
  Side test_bound(const Number& bound) {
    const Side side = test(bound);
    if (side != Side::below) return side;
    found_ = bound;
    is_open_ = false;
    return Side::here;
  }

  Side keep(Witness witness) {
    if constexpr (may_find_none) is_open_ = oracle.root(witness).is_finite();
    state.witness = std::move(witness);
    state.root.reset();
    return is_open_ ? Side::above : Side::here;
  }

  void report(const Number& lambda, bool is_enough) {
    if constexpr (requires { oracle.report(lambda, is_enough); }) {
      oracle.report(lambda, is_enough);
    } else {
      run_.trace_row("trial \u03BB|verdict", lambda, is_enough ? "enough" : "too low");
      is_enough ? run_.value_is_at_most(lambda) : run_.value_is_at_least(lambda);
    }
  }

  SearchRun<Number>& run_;
  Number floor_;
  bool is_open_ = true;
  std::optional<Number> enough_;      ///< The last λ that was, which is the least.
  std::optional<Witness> rehearsed_;  ///< By the last run on linear numbers.
  std::optional<Number> first_root_;  ///< Where a bisection has started to gallop.
  std::optional<Number> found_;
};

/// By the method that the run asks for.
template <ThresholdOracle O>
LeastLambda<O> find_threshold(SearchRun<typename O::Number>& run, O& oracle,
                              const typename O::Number& floor) {
  return ThresholdSearch(run, oracle, floor).run(choose_method(run.options, methods_for<O>()));
}

}  // namespace paraflow
