/// How far the entering variable of the primal simplex can move, and which variable then leaves.
///
/// Where pivots stall, ties are broken as if each bound that a basic variable lies on had given way
/// by its own multiple of an infinitesimal (Charnes 1952). Each pivot then gains, if only by that.
#pragma once

#include <cstdint>
#include <optional>
#include <random>
#include <utility>

#include "paraflow/kernels/lp/lp_basis.hpp"
#include "paraflow/number/linear.hpp"

namespace paraflow::detail {

struct Move {
  std::size_t variable = 0;
  bool rises = true;
};

struct Obstacle {
  std::optional<std::uint32_t> position;  ///< Empty if the entering variable meets its own bound.
  Place place = Place::at_lower;
  bool is_degenerate = false;
};

/// By how much the basic variable at `position` is above a finite bound, times the denominators of
/// both. Noise is taken for zero.
template <OrderedField T>
T excess_over(const LpBasis<T>& basis, std::size_t position, Place place) {
  const auto& variable = basis.variable(basis.basic(position));
  const T& bound = variable.bound(place).value();
  if constexpr (is_exact<T>) {
    const auto& [values, denominator] = basis.values();
    return values[position] * variable.denominator - bound * denominator;
  } else {
    const T excess = basis.values().numerators[position] - bound;
    return basis.is_noise(excess, basis.least_scale(basis.basic(position)) + magnitude(bound))
               ? T{}
               : excess;
  }
}

/// Negative if the basic variable at `position` is below its range, and positive if it is above.
template <OrderedField T>
Sign side_of(const LpBasis<T>& basis, std::size_t position) {
  const auto& [lower, upper] = basis.variable(basis.basic(position)).range;
  const auto sign_at = [&](const Bound<T>& bound, Place place) {
    const ExactOrder<T> order;
    if (is_exact<T> && is_zero_entry(bound.value()))
      return order.sign(basis.values().numerators[position]);
    return order.sign(excess_over(basis, position, place));
  };
  if (lower.is_finite() && sign_at(lower, Place::at_lower) == Sign::negative) return Sign::negative;
  const bool is_above = upper.is_finite() && sign_at(upper, Place::at_upper) == Sign::positive;
  return is_above ? Sign::positive : Sign::zero;
}

/// The infinitesimal part of a right-hand side that takes each basic variable off the bound that it
/// lies on. A fixed one has no way to go, and so is the first to leave. A row may be named twice.
template <OrderedField T>
SparseVector<T> perturbation_of(const LpBasis<T>& basis) {
  std::minstd_rand sizes;
  SparseVector<T> shift;
  for (std::size_t position = 0; position < basis.row_count(); ++position) {
    const auto& variable = basis.variable(basis.basic(position));
    if (variable.is_fixed) continue;
    const bool is_at_top = variable.range.upper.is_finite() &&
                           is_zero_entry(excess_over(basis, position, Place::at_upper));
    const T size((is_at_top ? -1 : 1) * static_cast<int>(1000 + sizes() % 9000));
    for (const auto& [i, entry] : variable.column) shift.push_back({i, T(size * entry)});
  }
  return shift;
}

/// The first bound that a variable meets. One that is out of its range meets the nearer bound if it
/// moves towards it, and none otherwise. Of several, the one that `precedes` the others leaves.
template <OrderedField T, std::predicate<std::uint32_t, std::uint32_t> Precedes>
std::optional<Obstacle> find_obstacle(const LpBasis<T>& basis, Move move, const Fractions<T>& rates,
                                      Precedes precedes) {
  std::optional<Obstacle> best;
  // Steps are measured in the ratio of the denominators of the rates and of the values.
  Ratio<T> least(T{}, T(1));
  if (const auto& own = basis.variable(move.variable);
      own.range.lower.is_finite() && own.range.upper.is_finite()) {
    const T width = own.range.upper.value() - own.range.lower.value();
    least = Ratio<T>(width * basis.values().denominator, own.denominator * rates.denominator);
    best = {std::nullopt, move.rises ? Place::at_upper : Place::at_lower};
  }
  for (std::uint32_t i = 0; i < basis.row_count(); ++i) {
    const T& rate = rates.numerators[i];
    if (is_zero_entry(rate)) continue;
    const bool falls = (T{} < rate) == move.rises;
    const Sign side = side_of(basis, i);
    if (side == (falls ? Sign::negative : Sign::positive)) continue;
    const Place place = falls == (side == Sign::zero) ? Place::at_lower : Place::at_upper;
    const auto& variable = basis.variable(basis.basic(i));
    if (!variable.bound(place).is_finite()) continue;
    const T gap = magnitude(excess_over(basis, i, place));
    Ratio<T> step(gap, magnitude(rate) * variable.denominator);
    if (best && !(step < least) &&
        (least < step || !best->position || !precedes(i, *best->position)))
      continue;
    least = std::move(step);
    best = {i, place, is_zero_entry(gap)};
  }
  return best;
}

}  // namespace paraflow::detail
