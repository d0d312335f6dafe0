/// From a vector of fractions to one of integers.
#pragma once

#include <utility>
#include <vector>

#include "paraflow/number/concepts.hpp"
#include "paraflow/number/exact.hpp"

namespace paraflow::detail {

/// Whole numbers add up without a greatest common divisor at each step. On any type but `Exact`
/// the denominator is 1.
template <OrderedRing T>
struct Fractions {
  std::vector<T> numerators;
  T denominator{1};  ///< Positive.
};

template <OrderedField T>
Fractions<T> over_one_denominator(std::vector<T> values) {
  return {std::move(values)};
}
Fractions<Exact> over_one_denominator(std::vector<Exact> values);

/// The greatest number of which all are whole multiples. It is 0 if all are.
Exact content_of(const std::vector<Exact>& values);

}  // namespace paraflow::detail
