/// The face of a frontier that holds the optimum of a goal, by any method: Katoh's SOLVEBMCP and
/// its rivals.
///
/// Each side test solves P(λ) = min f1 + λ f2, and narrows a bracket. Newton's method solves at the
/// slope of the chord between its ends. Either that chord is an edge, or a new vertex replaces one
/// end. A problem then picks its point on the face.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>

#include "paraflow/model/common/stop.hpp"
#include "paraflow/search/bracket.hpp"
#include "paraflow/search/methods.hpp"
#include "paraflow/search/secant.hpp"
#include "paraflow/search/weighted_sum.hpp"

namespace paraflow {

template <WeightedSumOracle O>
struct Face {
  Bracket<typename O::Number, typename O::Witness> bracket;  ///< Closed, if there is a solution.
  std::optional<typename O::Witness> infeasible;             ///< Present if there is none.
};

namespace detail {

/// Solves P(λ ± ε) with a symbolic ε. At infinity, either tilt is from below.
template <WeightedSumOracle O, OrderedField Number>
MinimumOf<O> solve_at(O& oracle, const Bound<Number>& lambda, Tilt tilt) {
  const auto [first, second] = weights_at(lambda);
  if (tilt == Tilt::none) return oracle.solve({first, second}, {});
  if (!lambda.is_finite()) return oracle.solve({first, second}, {Number(1), Number{}});
  return oracle.solve({first, second}, {Number{}, Number(static_cast<int>(tilt))});
}

template <WeightedSumOracle O>
class FaceSearch {
 public:
  using Oracle = O;
  using Number = typename O::Number;
  using Lambda = Bound<Number>;

  struct State : Face<O> {
    std::optional<Lambda> last_chord;
  };

  FaceSearch(SearchRun<Number>& run, O& asked, const Goal<Number>& goal)
      : state{{decltype(state.bracket)(goal, run.options.template tolerance_on<Number>()), {}}, {}},
        oracle(asked),
        run_(run),
        goal_(goal) {}

  /// Step 1 of SOLVEBMCP: the optimum may be at an end of the frontier. A method that starts at 1
  /// looks at an end only when its early stop leads there.
  void open(Method method) {
    if (gallops(method) || method == Method::stern_brocot) return;
    if (starts_as_newton(method) && opens_by_secants()) return;
    if (test(Number{}) != Side::here) test(Lambda::infinity());
  }
  std::optional<Interval<Number>> find_start() { return Interval<Number>{Number{}, Number(1)}; }
  [[nodiscard]] bool is_open() const { return !state.infeasible && state.bracket.is_open(); }

  /// By one solve. Any optimum of P(λ) will do, but `below` or `above` may then stand for λ* = λ.
  /// At 0 and at infinity, ties go to the other objective, so that the end is efficient.
  Side test(const Lambda& lambda) {
    if (lambda == Lambda(Number{})) return conclude(lambda, probe(lambda, Tilt::above));
    if (!lambda.is_finite()) return conclude(lambda, probe(lambda, Tilt::below));
    const std::optional<Side> side = test_as_printed(lambda.value());
    return conclude(lambda, side ? *side : probe(lambda, Tilt::none));
  }

  Side step() {
    const Lambda chord = state.bracket.chord();
    if constexpr (!is_exact<Number>) {
      // Exact steps always gain a vertex. Rounded ones may repeat or go round in a circle.
      constexpr std::uint64_t patience = 10'000;
      if (std::exchange(state.last_chord, chord) == chord || ++steps_ > patience) {
        state.bracket.close_regardless();
        return Side::here;
      }
    }
    return test(chord);
  }

  /// Step 2 of SOLVEBMCP. Megiddo's order needs a test that looks at both ends of the optimal face.
  void follow_unknown(Method method) {
    const auto test_strictly = [this](const Number& lambda) {
      if (const std::optional<Side> side = test_as_printed(lambda)) return conclude(lambda, *side);
      const Side side = probe(lambda, Tilt::above);
      return conclude(lambda, side == Side::below ? probe(lambda, Tilt::below) : side);
    };
    run_under(test_strictly, method);
  }

  [[nodiscard]] std::optional<Side> known_side(const Lambda& lambda) const {
    if (!(state.bracket.lower().lambda < lambda)) return Side::above;
    return lambda < state.bracket.upper().lambda ? std::nullopt : std::optional(Side::below);
  }
  void rehearse(const LazyTest<Number>& test) {
    run_.trace("    (a rehearsal notes the critical values between the ends)");
    run_under(test, Method::parametric);
  }
  /// No joint point lies between the ends, so one solution is optimal just inside both.
  void accept_rehearsal() {
    const Lambda low = state.bracket.lower().lambda;
    const Lambda high = state.bracket.upper().lambda;
    if (conclude(low, probe(low, Tilt::above)) != Side::here)
      conclude(high, probe(high, Tilt::below));
  }

  std::optional<BisectionPlan<Number>> plan_bisection(bool has_start) {
    const auto [ceiling, gap] = oracle.range();
    BisectionPlan<Number> plan{{Number(1) / ceiling, ceiling}, gap};
    if (has_start) plan.start = number_cast<Number>(Exact(1), &run_.tally);
    return plan;
  }

  [[nodiscard]] auto known() const {
    return std::pair(state.bracket.lower().outcome, state.bracket.upper().outcome);
  }
  void set_aside(State earlier) {
    run_.trace("    (the ends are not neighbours; that trial is set aside)");
    state = std::move(earlier);
  }

  /// A bisection leaves at most one joint point between the ends, which one chord finds. The kernel
  /// cannot pass a joint point at λ* without testing it, so after it a step is left only if λ* is
  /// the slope of a smooth goal at a vertex. Without a frontier, there is no λ* for it to meet.
  [[nodiscard]] std::optional<std::uint64_t> steps_allowed(Method method) const {
    if (!is_parametric(method)) return 1;
    if (state.bracket.state() == BracketState::improving_rays) return std::nullopt;
    return goal_.tangent({}) ? 1 : 0;
  }

  State state;
  O& oracle;

 private:
  void run_under(const LazyTest<Number>& test, [[maybe_unused]] Method method) {
    ++run_.stats.flow_solves;
    if constexpr (ParallelOracle<O>) {
      oracle.run_at_unknown(test, method);
    } else {
      run_.at_unknown(Number{}, test,
                      [this](MegiddoOrder<Number>& order) { oracle.run_at_unknown(order); });
    }
  }

  /// Only if the oracle gives a guess, which it does if a solve near the last is cheap.
  bool opens_by_secants() {
    if constexpr (requires { oracle.warm_guess(goal_); }) {
      const std::optional<Number> guess = oracle.warm_guess(goal_);
      if (guess) open_by_secants([&](double multiple) { return excess_at(*guess, multiple); });
      return guess.has_value();
    } else {
      return false;
    }
  }

  std::optional<double> excess_at(const Number& guess, double multiple) {
    // Short weights keep the costs within a machine word.
    int exponent = 0;
    const double mantissa = std::round(std::ldexp(std::frexp(multiple, &exponent), 16));
    const Number lambda = guess * number_cast<Number>(std::ldexp(mantissa, exponent - 16));
    const auto& bracket = state.bracket;
    if (!(bracket.lower().lambda < lambda && lambda < bracket.upper().lambda)) return std::nullopt;
    ++run_.stats.counters["secant_trials"];
    const auto& end = test(lambda) == Side::above ? bracket.lower() : bracket.upper();
    if (!is_open() || end.is_ray()) return std::nullopt;
    const Number excess = goal_.excess(end.outcome).value();
    if (!unit_) unit_ = excess == Number{} ? Number(1) : magnitude(excess);
    const Number most(1'000'000'000);
    return number_cast<double>(std::clamp(excess / *unit_, Number(-1'000'000'000), most));
  }

  /// An oracle may make the solves of a side test itself. It gives the right end of the optimal
  /// face, and then the left one unless that is the same.
  std::optional<Side> test_as_printed([[maybe_unused]] const Number& lambda) {
    std::optional<Side> side;
    if constexpr (requires { oracle.solve_as_printed(lambda); }) {
      for (MinimumOf<O>& end : oracle.solve_as_printed(lambda)) {
        if (side.value_or(Side::below) == Side::below) side = record(lambda, std::move(end));
      }
    }
    return side;
  }

  Side conclude(const Lambda& lambda, Side side) {
    ++run_.stats.oracle_calls;
    const char* const header = "trial \u03BB|the optimum is|low|high";
    if (side == Side::here) {
      run_.trace_row(header, lambda, "found");
    } else {
      run_.trace_row(header, lambda, side == Side::above ? "above" : "below",
                     state.bracket.lower().lambda, state.bracket.upper().lambda);
    }
    return side;
  }

  Side probe(const Lambda& lambda, Tilt tilt) { return record(lambda, solve(lambda, tilt)); }

  MinimumOf<O> solve(const Lambda& lambda, Tilt tilt) {
    stop_point();
    ++run_.stats.flow_solves;
    return solve_at(oracle, lambda, tilt);
  }

  Side record(const Lambda& lambda, MinimumOf<O> found) {
    const Side side = record_once(lambda, std::move(found));
    if (!is_open() || !state.bracket.is_pinned()) return side;
    // P is bounded at one λ at most, so no tilt of it will do.
    const Lambda only = state.bracket.chord();
    return record_once(only, solve(only, Tilt::none));
  }

  Side record_once(const Lambda& lambda, MinimumOf<O> found) {
    if (found.status == Status::infeasible) {
      state.infeasible = std::move(found.witness);
      return Side::here;
    }
    const auto kind = found.status == Status::optimal ? GeneratorKind::point : GeneratorKind::ray;
    return state.bracket.record(
        {kind, {found.outcome[0], found.outcome[1]}, lambda, std::move(found.witness)});
  }

  SearchRun<Number>& run_;
  const Goal<Number>& goal_;
  std::optional<Number> unit_;  ///< Of the excess that the secants follow.
  std::uint64_t steps_ = 0;
};

}  // namespace detail

/// By the method that the run asks for. For the bisections, the joint points must also be above
/// 1 / `ceiling`. A run that is stopped learns the interval of λ.
template <WeightedSumOracle O>
Face<O> find_face(SearchRun<typename O::Number>& run, O& oracle,
                  const Goal<typename O::Number>& goal) {
  detail::FaceSearch search(run, oracle, goal);
  try {
    detail::search_by(search, choose_method(run.options, methods_for<O>()), run);
  } catch (detail::Stopped& stopped) {
    if constexpr (is_rational<typename O::Number>) {
      const auto exact = [](const auto& lambda) { return number_cast<Exact>(lambda); };
      stopped.interval = {Sought::lambda, search.state.bracket.lower().lambda.transform(exact),
                          search.state.bracket.upper().lambda.transform(exact)};
    }
    throw;
  }
  return std::move(search.state);
}

}  // namespace paraflow
