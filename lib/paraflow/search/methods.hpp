/// The methods that find one λ*, each written once for both kinds of oracle.
///
/// A method sees only a `Search`, which is what a driver makes of an oracle. Which methods an
/// oracle gets follows from its members.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "paraflow/search/bisection.hpp"
#include "paraflow/search/hybrid.hpp"
#include "paraflow/search/search_run.hpp"
#include "paraflow/search/stern_brocot.hpp"
#include "paraflow/search/threshold_oracle.hpp"

namespace paraflow {

/// λ* is at most `ceiling`, and no two candidates for it are nearer than `least_gap`.
template <OrderedField Number>
struct SearchRange {
  Number ceiling;
  Number least_gap;
};

template <class O>
concept BoundedOracle = requires(O& oracle) {
  { oracle.range() } -> std::same_as<SearchRange<typename O::Number>>;
};

/// Its range holds only for the solutions that it has seen. It `is_outgrown` if one has come since
/// the last `range()` that does not fit, and the bisection then starts again on a wider one.
template <class O>
concept LearningOracle = BoundedOracle<O> && requires(O& oracle) {
  { oracle.is_outgrown() } -> std::same_as<bool>;
};

/// It can run its algorithm on numbers that are linear in λ, and compare them through the order.
template <class O>
concept ParametricOracle =
    requires(O& oracle, MegiddoOrder<typename O::Number>& order) { oracle.run_at_unknown(order); };

/// It makes that order itself, on numbers of its own choice, and also has the parallel schemes.
template <class O>
concept ParallelOracle = requires(O& oracle, LazyTest<typename O::Number> test, Method method) {
  oracle.run_at_unknown(test, method);
};

/// A search on it can tell that a trial has taught it nothing.
template <class O>
concept ComparingOracle = !ThresholdOracle<O> || std::equality_comparable<typename O::Witness>;

constexpr bool is_newton(Method method) {
  return method == Method::newton || method == Method::expansion ||
         method == Method::newton_look_ahead;
}
constexpr bool starts_as_newton(Method method) {
  return is_newton(method) || method == Method::hybrid;
}
/// It runs the oracle's algorithm on linear numbers, one comparison at a time.
constexpr bool is_serial(Method method) {
  return method == Method::parametric || method == Method::hybrid;
}
constexpr bool is_parametric(Method method) {
  return is_serial(method) || method == Method::parametric_dns ||
         method == Method::parametric_kucera;
}
/// It starts from a natural λ, and not from the ends of the range.
constexpr bool gallops(Method method) {
  return method == Method::bisection_galloping || method == Method::bisection_log;
}
constexpr bool is_bisection(Method method) {
  return method == Method::bisection || method == Method::bisection_early || gallops(method);
}

/// Those that the oracle allows, with the default first, and then the problem's `own`.
template <class Oracle>
  requires OrderedField<typename Oracle::Number>
std::vector<Method> methods_for(const std::vector<Method>& own = {}) {
  std::vector<Method> methods{Method::newton};
  for (const auto& [method, name] : Names<Method>::table) {
    if ((is_serial(method) && ParametricOracle<Oracle>) ||
        (is_parametric(method) && ParallelOracle<Oracle>) ||
        (is_bisection(method) && BoundedOracle<Oracle>) ||
        (method == Method::stern_brocot && ComparingOracle<Oracle>) ||
        (method == Method::newton_look_ahead && ThresholdOracle<Oracle>))
      methods.push_back(method);
  }
  for (const Method method : own) methods.push_back(method);
  return methods;
}

/// The method that `options` ask for, which must be one of `methods`, or else the first of those.
Method choose_method(const SolveOptions& options, const std::vector<Method>& methods);

namespace detail {

/// What a driver offers to the methods. Its `state` is all that it has learnt.
template <class S>
concept Search = requires(S& search, const typename S::Number& lambda, Method method) {
  search.open(method);  // Makes the trials that come before the method's own.
  search.find_start();  // A λ below λ*, and a natural trial above that. Empty if it met λ*.
  { search.is_open() } -> std::same_as<bool>;
  { search.test(lambda) } -> std::same_as<Side>;
  { search.step() } -> std::same_as<Side>;  // Tests the λ that the state points to.
  search.set_aside(search.state);           // Goes back to an earlier state.
  { search.steps_allowed(method) } -> std::same_as<std::optional<std::uint64_t>>;
};

/// A method has left Newton's steps more than its proof allows.
class Unfinished : public std::logic_error {
 public:
  Unfinished(Method method, std::uint64_t steps, std::uint64_t allowed);
};

/// For the early stop: whether Newton's step ends the search. If not, it is forgotten.
template <Search S>
bool confirm(S& search) {
  auto kept = search.state;
  if (search.step() == Side::here) return true;
  search.set_aside(std::move(kept));
  return false;
}

template <Search S>
bool needs_wider_range([[maybe_unused]] S& search) {
  if constexpr (LearningOracle<typename S::Oracle>) {
    return search.is_open() && search.oracle.is_outgrown();
  } else {
    return false;
  }
}

/// A bisection that is made again pays nothing for what the earlier ones have settled.
template <Search S>
void bisect_by(S& search, Method method, bool is_repeat) {
  const auto test = [&](const typename S::Number& lambda) {
    if (needs_wider_range(search)) return Side::here;
    const std::optional<Side> side = is_repeat ? search.known_side(lambda) : std::nullopt;
    return side ? *side : search.test(lambda);
  };
  if (auto plan = search.plan_bisection(gallops(method))) {
    plan->stops_early = method != Method::bisection;
    plan->finds_exponent = method == Method::bisection_log;
    run_bisection(
        *std::move(plan), test, [&] { return search.known(); }, [&] { return confirm(search); });
  }
  if (needs_wider_range(search)) bisect_by(search, method, true);
}

template <Search S>
void try_fractions(S& search, Tally& tally) {
  using Number = typename S::Number;
  const std::optional<Interval<Number>> start = search.find_start();
  if (!start) return;
  const Number unit = start->high - start->low;
  descend_stern_brocot(
      number_cast<Number>(Exact(1), &tally),
      EarlyStop([&](const Number& times) { return search.test(start->low + times * unit); },
                [&] { return search.known(); }, [&] { return confirm(search); }));
}

/// Runs a method to its end, and returns the number of Newton's steps.
///
/// Those finish every method, since the last one yields the proof. They would also find λ* after a
/// method that did nothing, so on exact numbers one more than its proof allows is an error.
template <Search S>
std::uint64_t search_by(S& search, Method method, SearchRun<typename S::Number>& run) {
  using Oracle = typename S::Oracle;
  if (is_bisection(method)) rational_for("bisection", typename S::Number{});
  search.open(method);
  if constexpr (ParametricOracle<Oracle> || ParallelOracle<Oracle>) {
    if (method == Method::hybrid) {
      guard_newton(search, run.options.pace);
    } else if (search.is_open() && is_parametric(method)) {
      search.follow_unknown(method);
    }
  }
  if constexpr (BoundedOracle<Oracle>) {
    if (search.is_open() && is_bisection(method)) bisect_by(search, method, false);
  }
  if constexpr (ComparingOracle<Oracle>) {
    if (search.is_open() && method == Method::stern_brocot) try_fractions(search, run.tally);
  }
  std::uint64_t steps = 0;
  std::uint64_t repeats = 0;
  for (; search.is_open(); ++steps) {
    if constexpr (ThresholdOracle<Oracle>) {
      if (method == Method::newton_look_ahead && search.look_ahead()) continue;
    }
    search.step();
    if constexpr (LearningOracle<Oracle>) {
      if (!is_bisection(method) || !needs_wider_range(search)) continue;
      bisect_by(search, method, true);
      ++repeats;
    }
  }
  if (is_newton(method)) return steps;
  run.stats.finishing_steps += steps;
  const std::uint64_t allowed = search.steps_allowed(method).value_or(steps) + repeats;
  if (is_exact<typename S::Number> && steps > allowed) throw Unfinished(method, steps, allowed);
  return steps;
}

}  // namespace detail
}  // namespace paraflow
