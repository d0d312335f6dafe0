#include "paraflow/certificates/program_checks.hpp"

#include <algorithm>

namespace paraflow::detail {

Numbers outcome_in(const LinearProgram& program, const Numbers& x, bool is_direction) {
  require(x.size() == program.variables.size(), "each variable needs a value");
  // Whole numbers add up without a greatest common divisor at each step.
  CommonDenominator common;
  for (const Exact& value : x) common.include(value);
  const Exact scale = common.value();
  Numbers rows(program.rows.size());
  Numbers outcome(program.costs.size());
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (x[j] == 0) continue;
    const Exact whole = x[j] * scale;
    for (const auto& [i, entry] : program.columns[j]) rows[i] += entry * whole;
    for (std::size_t k = 0; k < outcome.size(); ++k) outcome[k] += program.costs[k][j] * whole;
  }
  for (Exact& value : rows) value /= scale;
  for (Exact& value : outcome) value /= program.sense == Sense::minimise ? scale : -scale;
  const auto allows = [&](const Range<Exact>& range, const Exact& value) {
    return is_direction ? value == 0 || !(value > 0 ? range.upper : range.lower).is_finite()
                        : range.contains(value);
  };
  require(std::ranges::equal(program.variables, x, allows), "a variable passes its bound");
  require(std::ranges::equal(program.rows, rows, allows), "a row passes its bound");
  return outcome;
}

Exact bound_in(const LinearProgram& program, Numbers weights, Numbers duals) {
  require(duals.size() == program.rows.size(), "each row needs a dual value");
  CommonDenominator common;
  for (const Exact& dual : duals) common.include(dual);
  const Exact scale = common.value();
  for (Exact& dual : duals) dual *= scale;
  for (Exact& weight : weights) weight *= program.sense == Sense::minimise ? scale : -scale;
  Exact total;
  const auto add_least = [&](const Exact& factor, const Range<Exact>& range) {
    if (factor == 0) return;
    const Bound<Exact>& best = factor > 0 ? range.lower : range.upper;
    require(best.is_finite(),
            "the dual gives no bound, as a row or a variable gains without limit");
    total += factor * best.value();
  };
  for (std::size_t i = 0; i < duals.size(); ++i) add_least(duals[i], program.rows[i]);
  for (std::size_t j = 0; j < program.variables.size(); ++j) {
    Exact reduced;
    for (std::size_t k = 0; k < weights.size(); ++k) reduced += weights[k] * program.costs[k][j];
    for (const auto& [i, entry] : program.columns[j]) reduced -= duals[i] * entry;
    add_least(reduced, program.variables[j]);
  }
  return total / scale;
}

}  // namespace paraflow::detail
