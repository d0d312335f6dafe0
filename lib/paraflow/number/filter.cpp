#include "paraflow/number/filter.hpp"

#include <array>
#include <cmath>
#include <optional>

#include "paraflow/number/convert.hpp"

namespace paraflow::detail {

namespace {

Sign sign_of_int(int value) {
  return value < 0 ? Sign::negative : value > 0 ? Sign::positive : Sign::zero;
}

/// Each product has come from three roundings, each by less than 2^-52 of its size.
std::optional<Sign> clear_sign(double first, double second) {
  const double sum = first + second;
  if (std::abs(sum) <= 0x1p-48 * (std::abs(first) + std::abs(second))) return std::nullopt;
  return sum < 0 ? Sign::negative : Sign::positive;
}

/// The product is the result, which is from 1/4 to 1 in size, times 2^`exponent`.
double rounded_product(mpz_srcptr a, mpz_srcptr b, long& exponent) {
  long other = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, a) * mpz_get_d_2exp(&other, b);
  exponent += other;
  return mantissa;
}

Sign sign_in_gmp(mpz_srcptr a, mpz_srcptr b, mpz_srcptr c, mpz_srcptr d) {
  const int first = mpz_sgn(a) * mpz_sgn(b);
  const int second = mpz_sgn(c) * mpz_sgn(d);
  if (first * second >= 0) return sign_of_int(first + second);
  long high = 0;
  long low = 0;
  const double left = rounded_product(a, b, high);
  const double right = rounded_product(c, d, low);
  const auto shift = static_cast<int>(std::clamp(high - low, -8L, 8L));
  if (const auto sign = clear_sign(std::ldexp(left, shift), right)) return *sign;
  thread_local Integer scratch;
  mpz_mul(scratch.backend().data(), a, b);
  mpz_addmul(scratch.backend().data(), c, d);
  return sign_of_int(scratch.sign());
}

/// Shows a 128-bit integer to GMP.
class WideView {
 public:
  explicit WideView(Int128 value) {
    __extension__ using Bits = unsigned __int128;
    const Bits size = value < 0 ? ~static_cast<Bits>(value) + 1 : static_cast<Bits>(value);
    limbs_ = {static_cast<mp_limb_t>(size), static_cast<mp_limb_t>(size >> 64U)};
    mpz_roinit_n(&integer_, limbs_.data(), value < 0 ? -2 : 2);
  }
  WideView(const WideView&) = delete;
  WideView& operator=(const WideView&) = delete;
  ~WideView() = default;

  [[nodiscard]] mpz_srcptr get() const { return &integer_; }

 private:
  std::array<mp_limb_t, 2> limbs_{};
  __mpz_struct integer_{};
};

}  // namespace

Sign sign_of_products(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
  return sign_in_gmp(a.backend().data(), b.backend().data(), c.backend().data(),
                     d.backend().data());
}

Sign sign_of_products(Int128 a, Int128 b, Int128 c, Int128 d) {
  const auto rounded = [](Int128 x) { return static_cast<double>(x); };
  if (const auto sign = clear_sign(rounded(a) * rounded(b), rounded(c) * rounded(d))) return *sign;
  return sign_in_gmp(WideView(a).get(), WideView(b).get(), WideView(c).get(), WideView(d).get());
}

}  // namespace paraflow::detail
