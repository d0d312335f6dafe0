/// The least λ from some start that a function cannot refute, or the greatest.
///
/// The function refutes a trial with a *witness*, such as a cut or a cycle. The witness's *root* is
/// the λ at which it stops refuting, so it lies beyond the trial and not beyond the optimum.
#pragma once

#include <functional>
#include <optional>

#include "paraflow/model/common/linear_program.hpp"
#include "paraflow/model/common/query.hpp"
#include "paraflow/model/common/record.hpp"
#include "paraflow/model/common/verdict.hpp"

namespace paraflow {

/// What the solver and the checker see of a `Threshold`.
template <OrderedField T>
struct Refuter {
  /// Of a witness against the query's one number. Empty if there is none, and infinite if the
  /// witness refutes every λ.
  std::function<std::optional<Bound<T>>(const Query<T>&)> root_against;
  T start{};
  Sense sense = Sense::minimise;
  bool takes_unknown = true;

  /// Whether a search from the start meets `a` before `b`.
  [[nodiscard]] bool precedes(const Bound<T>& a, const Bound<T>& b) const {
    return sense == Sense::minimise ? a < b : b < a;
  }
};

/// The status is `infeasible` if every λ is refuted.
template <OrderedField T>
struct ThresholdAnswer : BasicValueAnswer<T> {
  std::optional<T> refuted;  ///< The last trial that was. Empty if the start is the optimum.

  static auto fields(auto& self) {
    return std::tuple_cat(BasicValueAnswer<T>::fields(self), std::tie(self.refuted));
  }
  static void members(auto& self, auto visit) { visit(Part::certificate, "refuted", self.refuted); }
};

/// The function, which is trusted, is asked again. Its roots must lead from the refuted trial to
/// the value, and it must not refute that.
Verdict verify_threshold(const Refuter<Exact>& threshold, const ThresholdAnswer<Exact>& answer);

}  // namespace paraflow
