/// A threshold of the user's, by any method. Newton's is then Dinkelbach's (1967).
#pragma once

#include <algorithm>
#include <concepts>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <utility>

#include "paraflow/model/threshold.hpp"
#include "paraflow/problems/own/own_function.hpp"
#include "paraflow/search/threshold.hpp"

namespace paraflow {

/// `refute(λ)` gives an optional witness, and `root(witness)` a `T` or a `Bound`. If `refute` takes
/// any type of number, it can count, run on doubles, and run at the unknown.
template <std::copyable Witness, OrderedField T = Exact>
struct Threshold : Refuter<T> {
  template <std::invocable<const T&> Refute, std::invocable<const Witness&> Root>
  Threshold(Refute refute, Root root, std::type_identity_t<T> first = {},
            Sense sought = Sense::minimise)
      : root_of(std::move(root)) {
    constexpr bool is_generic = std::invocable<Refute, const Unknown<T>&>;
    witness_against = [refute](const Query<T>& query) {
      return detail::answer_query<is_generic>(
          query, [&](const auto& trial) { return std::optional<Witness>(refute(trial.front())); });
    };
    const auto root_alone = [against = witness_against, of = root_of](const Query<T>& query) {
      const std::optional<Witness> witness = against(query);
      return witness ? std::optional(of(*witness)) : std::nullopt;
    };
    static_cast<Refuter<T>&>(*this) = {root_alone, std::move(first), sought, is_generic};
  }

  std::function<std::optional<Witness>(const Query<T>&)> witness_against;
  std::function<Bound<T>(const Witness&)> root_of;
};

template <std::invocable<const Exact&> Refute, class... Rest>
Threshold(Refute, Rest...)
    -> Threshold<typename std::invoke_result_t<Refute, const Exact&>::value_type>;

namespace detail {

/// The driver looks for a least λ, so a greatest one is negated here.
template <OrderedField T, OrderedField Given>
class RootOracle {
 public:
  using Number = T;
  using Witness = Bound<T>;  ///< Its root.

  RootOracle(SearchRun<T>& run, const Refuter<Given>& refuter)
      : floor(turned(input_cast<T>(refuter.start, &run.tally), refuter)),
        run_(run),
        refuter_(refuter) {}

  std::optional<Witness> refute(const T& lambda) {
    const Given trial = number_cast<Given>(turned(lambda, refuter_));
    const std::optional<Bound<Given>> root = ask({{{trial, Given{}}}, run_.options, &run_.tally});
    std::optional<Witness> witness = root ? std::optional(inner(*root)) : std::nullopt;
    if (witness && !(Witness(lambda) < *witness)) {
      if constexpr (is_exact<T>) {
        throw std::invalid_argument("the function refutes " + trace_text(trial) +
                                    " with a witness whose root is " + trace_text(*root) +
                                    "; expected a root beyond the trial");
      }
      witness.reset();
    }
    if (witness && !(last_refuted && refuter_.precedes(trial, *last_refuted))) last_refuted = trial;
    if (!witness && !(accepted_ && refuter_.precedes(*accepted_, trial))) accepted_ = trial;
    require_consistent();
    return witness;
  }
  Witness root(const Witness& witness) const { return witness; }

  std::optional<Witness> run_at_unknown(MegiddoOrder<T>& order) {
    const SignAtUnknown<Given> sign = [&](const Linear<Given>& function) {
      stop_point();
      return order.sign({number_cast<T>(function.constant), number_cast<T>(function.slope)});
    };
    const Linear<Given> lambda{Given{}, turned(Given(1), refuter_)};
    const std::optional<Bound<Given>> root = ask({{lambda}, run_.options, &run_.tally, &sign});
    require_consistent();
    return root && refuter_.precedes(refuter_.start, *root) ? std::optional(inner(*root))
                                                            : std::nullopt;
  }

  /// Two roots whose denominators are at most D differ by 1 / D² at least. The ceiling costs a
  /// gallop nothing, so that gets more room above the furthest root.
  SearchRange<T> range() {
    const T room = T(2) + (inner(*furthest_).value() - floor) * T(2);
    const T ceiling = floor + (gallops(run_.options.search_method()) ? T(room * room) : room);
    if (is_outgrown()) planned_ = {ceiling, 2 * denominator_};
    return {planned_->first, number_cast<T>(1 / (planned_->second * planned_->second))};
  }
  bool is_outgrown() const {
    return !planned_ || planned_->second < denominator_ ||
           !(inner(*furthest_) < Witness(planned_->first));
  }

  void report(const T& lambda, bool is_enough) {
    const bool seeks_least = refuter_.sense == Sense::minimise;
    const T trial = turned(lambda, refuter_);
    run_.trace_row("trial \u03BB|verdict", trial, is_enough ? "accepted" : "refuted");
    is_enough == seeks_least ? run_.value_is_at_most(trial) : run_.value_is_at_least(trial);
  }

  template <OrderedField Any>
  static Any turned(const Any& value, const Refuter<Given>& refuter) {
    return refuter.sense == Sense::minimise ? value : Any(-value);
  }

  T floor;
  std::optional<Given> last_refuted;

 private:
  std::optional<Bound<Given>> ask(const Query<Given>& query) {
    ++run_.stats.counters["calls"];
    std::optional<Bound<Given>> root = refuter_.root_against(query);
    if (root && (!furthest_ || refuter_.precedes(*furthest_, *root))) furthest_ = root;
    if constexpr (HasDenominators<Given>) {
      if (root && root->is_finite())
        denominator_ =
            std::max(denominator_, Exact(number_cast<Exact>(root->value()).denominator()));
    }
    return root;
  }

  [[nodiscard]] Witness inner(const Bound<Given>& root) const {
    if (root.is_finite()) return turned(number_cast<T>(root.value(), &run_.tally), refuter_);
    return refuter_.precedes(refuter_.start, root) ? Witness::infinity()
                                                   : Witness::minus_infinity();
  }

  void require_consistent() const {
    if (!is_exact<T> || !accepted_ || !furthest_ || !refuter_.precedes(*accepted_, *furthest_))
      return;
    throw std::invalid_argument("the function contradicts itself: it accepts " +
                                trace_text(*accepted_) + ", but has a witness whose root is " +
                                trace_text(*furthest_));
  }

  SearchRun<T>& run_;
  const Refuter<Given>& refuter_;
  std::optional<Given> accepted_;                      ///< The nearest to the start that was.
  std::optional<Bound<Given>> furthest_;               ///< Of the roots.
  Exact denominator_ = is_exact<Given> ? 1 : 1 << 20;  ///< The greatest of the roots'.
  std::optional<std::pair<T, Exact>> planned_;         ///< The ceiling and the D of the last range.
};

template <OrderedField T, OrderedField Given>
ThresholdAnswer<T> search_roots(FieldRun<T>& run, const Refuter<Given>& refuter) {
  using Oracle = RootOracle<T, Given>;
  Oracle oracle(run, refuter);
  const Method method =
      choose_method(run.options, own_methods(methods_for<Oracle>(), refuter.takes_unknown));
  const std::optional<T> lambda = ThresholdSearch(run, oracle, oracle.floor).run(method).lambda;
  ThresholdAnswer<T> answer;
  answer.status = lambda ? Status::optimal : Status::infeasible;
  if (lambda) answer.value = Oracle::turned(*lambda, refuter);
  if (oracle.last_refuted) answer.refuted = number_cast<T>(*oracle.last_refuted);
  return answer;
}

template <OrderedField T>
ThresholdAnswer<T> search_exact_roots(FieldRun<T>& run, const Refuter<Exact>& refuter) {
  return search_roots(run, refuter);
}

PARAFLOW_PRECOMPILED(search_exact_roots);

/// The run of `solve_threshold`, for a problem that does more in the same run.
template <OrderedField Working, OrderedField T>
ThresholdAnswer<Working> settle_threshold(FieldRun<Working>& run, const Refuter<T>& refuter) {
  return blaming_the_function([&] {
    if constexpr (std::same_as<T, Exact>) {
      return search_exact_roots(run, refuter);
    } else {
      return search_roots(run, refuter);
    }
  });
}

}  // namespace detail

template <OrderedField T>
ThresholdAnswer<T> solve_threshold(const Refuter<T>& threshold, const SolveOptions& options = {}) {
  return solve_on<T>(options, [&](auto& run) { return detail::settle_threshold(run, threshold); });
}

template <std::copyable Witness, OrderedField T>
struct WitnessedAnswer : ThresholdAnswer<T> {
  std::optional<Witness> witness;  ///< Its root is the value. Empty if the start is the optimum.
};

template <std::copyable Witness, OrderedField T>
WitnessedAnswer<Witness, T> solve_threshold(const Threshold<Witness, T>& threshold,
                                            const SolveOptions& options = {}) {
  std::optional<Witness> best;
  Bound<T> furthest = threshold.start;
  Refuter<T> keeping = threshold;
  keeping.root_against = [&](const Query<T>& query) -> std::optional<Bound<T>> {
    std::optional<Witness> witness = threshold.witness_against(query);
    if (!witness) return std::nullopt;
    const Bound<T> root = threshold.root_of(*witness);
    if (threshold.precedes(furthest, root)) std::tie(best, furthest) = std::pair(witness, root);
    return root;
  };
  ThresholdAnswer<T> answer = solve_threshold(keeping, options);
  return {std::move(answer), std::move(best)};
}

}  // namespace paraflow
