#include "paraflow/number/exact.hpp"

#include <stdexcept>

namespace paraflow {

static_assert(sizeof(long) == sizeof(std::int64_t) && GMP_NUMB_BITS == 64,
              "paraflow needs a platform with 64-bit long and 64-bit GMP limbs");

/// Shows either representation to GMP as a read-only rational, without allocating.
class Exact::View {
 public:
  explicit View(const Exact& value) {
    if (value.is_big()) {
      pointer_ = value.big().backend().data();
      return;
    }
    const std::int64_t small = value.small();
    const auto bits = static_cast<mp_limb_t>(small);
    numerator_ = small < 0 ? ~bits + 1 : bits;
    mpz_roinit_n(mpq_numref(&local_), &numerator_, small < 0 ? -1 : 1);
    mpz_roinit_n(mpq_denref(&local_), &denominator_, 1);
  }
  View(const View&) = delete;
  View& operator=(const View&) = delete;
  ~View() = default;

  [[nodiscard]] mpq_srcptr get() const { return pointer_; }

 private:
  mp_limb_t numerator_ = 0;
  mp_limb_t denominator_ = 1;
  __mpq_struct local_{};
  mpq_srcptr pointer_ = &local_;
};

std::int64_t Exact::word_of(Rational value) {
  const mpq_srcptr raw = value.backend().data();
  std::int64_t word = 0;
  const bool is_small = mpz_cmp_ui(mpq_denref(raw), 1) == 0 &&
                        mpz_fits_slong_p(mpq_numref(raw)) != 0 &&
                        !__builtin_mul_overflow(mpz_get_si(mpq_numref(raw)), 2, &word);
  return is_small ? word : reinterpret_cast<std::int64_t>(new Rational(std::move(value))) + 1;
}

std::int64_t Exact::word_of_wide(Int128 value) {
  const Integer high = static_cast<std::int64_t>(value >> 64);
  return word_of(Rational((high << 64) + static_cast<std::uint64_t>(value)));
}

std::int64_t Exact::clone() const { return word_of(big()); }

void Exact::release() noexcept { delete &big(); }

Exact::Exact(const Integer& value) : Exact(Rational(value)) {}

std::optional<std::int64_t> Exact::big_as_int64() const {
  const mpz_srcptr whole = mpq_numref(big().backend().data());
  return is_integer() && mpz_fits_slong_p(whole) != 0 ? std::optional(mpz_get_si(whole))
                                                      : std::nullopt;
}

Rational Exact::as_rational() const { return is_big() ? big() : Rational(word_ >> 1); }

Integer Exact::numerator() const { return Integer(mpq_numref(View(*this).get())); }

Integer Exact::denominator() const { return Integer(mpq_denref(View(*this).get())); }

void Exact::add_multiple_to(Integer& total, const Integer& factor) const {
  mpz_addmul(total.backend().data(), mpq_numref(View(*this).get()), factor.backend().data());
}

Exact Exact::through_gmp(GmpOperation operation, const Exact& a, const Exact& b) {
  Rational result;
  const View left(a);
  const View right(b);
  if (operation != mpq_div && a.is_integer() && b.is_integer()) {
    // GMP would look for common factors all the same.
    const auto on_integers = operation == mpq_mul   ? mpz_mul
                             : operation == mpq_add ? mpz_add
                                                    : mpz_sub;
    on_integers(mpq_numref(result.backend().data()), mpq_numref(left.get()),
                mpq_numref(right.get()));
  } else {
    operation(result.backend().data(), left.get(), right.get());
  }
  return Exact(std::move(result));
}

int Exact::compare_in_gmp(const Exact& a, const Exact& b) {
  return mpq_cmp(View(a).get(), View(b).get());
}

Exact operator/(const Exact& a, const Exact& b) {
  if (b == 0) throw std::domain_error("division by zero");
  if (a == 0 || b == 1) return a;
  if (!Exact::either_is_big(a, b) && b.word_ > 0 && a.word_ % b.word_ == 0) {
    return a.word_ / b.word_;
  }
  return Exact::through_gmp(mpq_div, a, b);
}

Exact power(const Exact& base, unsigned exponent) {
  // Powers of coprime numbers are coprime, so the result needs no reducing.
  Rational result = base.as_rational();
  const mpq_ptr raw = result.backend().data();
  mpz_pow_ui(mpq_numref(raw), mpq_numref(raw), exponent);
  mpz_pow_ui(mpq_denref(raw), mpq_denref(raw), exponent);
  return Exact(std::move(result));
}

}  // namespace paraflow
