#include "paraflow/number/convert.hpp"

#include <cmath>
#include <cstdint>
#include <string>

namespace paraflow::detail {

void throw_does_not_fit() { throw std::range_error("a number does not fit the integer type"); }

void throw_needs_rationals(std::string_view what) {
  throw std::invalid_argument(std::string(what) +
                              " needs whole numbers, or rationals that can be made whole; this "
                              "number type is only known to be an ordered field");
}

Exact exact_from_double(double value) {
  if (!std::isfinite(value)) throw PrecisionError("a result is beyond the range of a double");
  Rational result;
  mpq_set_d(result.backend().data(), value);
  return Exact(std::move(result));
}

Integer exact_to_integer(const Exact& value) {
  if (!value.is_integer()) throw_does_not_fit();
  return value.numerator();
}

std::int64_t exact_to_int64(const Exact& value) {
  if (!value.as_int64()) throw_does_not_fit();
  return value.as_int64().value();
}

Int128 exact_to_int128(const Exact& value) {
  const Integer whole = exact_to_integer(value);
  Integer high;
  Integer low;
  mpz_fdiv_q_2exp(high.backend().data(), whole.backend().data(), 64);
  mpz_fdiv_r_2exp(low.backend().data(), whole.backend().data(), 64);
  if (mpz_fits_slong_p(high.backend().data()) == 0) throw_does_not_fit();
  return (Int128{high.convert_to<std::int64_t>()} << 64) + low.convert_to<std::uint64_t>();
}

double exact_to_double(const Exact& value) {
  if (const auto small = value.as_int64()) return static_cast<double>(*small);
  const auto rounded = value.as_rational().convert_to<double>();
  if (!std::isfinite(rounded)) throw PrecisionError("a number is beyond the range of a double");
  return rounded;
}

}  // namespace paraflow::detail

bool paraflow::CommonDenominator::include_fraction(const Exact& number) {
  const mpz_srcptr denominator = mpq_denref(number.big().backend().data());
  if (mpz_divisible_p(value_.backend().data(), denominator) != 0) return false;
  mpz_lcm(value_.backend().data(), value_.backend().data(), denominator);
  return true;
}
