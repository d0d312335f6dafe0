#include "paraflow/number/bits.hpp"

#include <algorithm>
#include <cmath>

namespace paraflow {
namespace {

std::size_t raw_bit_length(mpz_srcptr value) {
  return mpz_sgn(value) == 0 ? 0 : mpz_sizeinbase(value, 2);
}

}  // namespace

std::size_t bit_length(const Integer& value) { return raw_bit_length(value.backend().data()); }

std::size_t bit_length(const Rational& value) {
  const mpq_srcptr raw = value.backend().data();
  if (mpq_sgn(raw) == 0) return 0;
  return std::max(raw_bit_length(mpq_numref(raw)), raw_bit_length(mpq_denref(raw)));
}

std::size_t bit_length(const Exact& value) { return bit_length(value.as_rational()); }

std::size_t bit_length(double value) {
  int exponent = 0;
  if (std::isfinite(value)) std::frexp(value, &exponent);
  return static_cast<std::size_t>(std::max(exponent, 0));
}

Integer power_of_two_above(const Integer& value) { return Integer(1) << bit_length(value - 1); }

Rational power_of_two_above(const Rational& value) {
  // The quotient of the two leading bits is within a factor of two of the value.
  const Rational estimate = Rational(Integer(1) << bit_length(numerator(value))) /
                            Rational(Integer(1) << bit_length(denominator(value)));
  return estimate >= value ? estimate : estimate * 2;
}

Exact power_of_two_above(const Exact& value) {
  return Exact(power_of_two_above(value.as_rational()));
}

double power_of_two_above(double value) {
  int exponent = 0;
  return std::frexp(value, &exponent) == 0.5 ? value : std::ldexp(1.0, exponent);
}

}  // namespace paraflow
