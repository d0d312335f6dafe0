/// The binary size of a number, and the powers of two that scaling algorithms step through.
#pragma once

#include <cstddef>

#include "paraflow/number/exact.hpp"

namespace paraflow {

/// The bits in the magnitude of an integer, in the longer half of a fraction, or before the point
/// of a double. Zero has none.
std::size_t bit_length(const Integer& value);
std::size_t bit_length(const Rational& value);
std::size_t bit_length(const Exact& value);
std::size_t bit_length(double value);

template <MachineInteger T>
std::size_t bit_length(T value) {
  std::size_t bits = 0;
  for (; value != 0; value /= 2) ++bits;
  return bits;
}

/// The least power of two that is at least `value`, which must be positive.
/// For a fraction the exponent may be negative.
Integer power_of_two_above(const Integer& value);
Rational power_of_two_above(const Rational& value);
Exact power_of_two_above(const Exact& value);
double power_of_two_above(double value);

template <MachineInteger T>
T power_of_two_above(T value) {
  return T{1} << bit_length(value - 1);
}

}  // namespace paraflow
