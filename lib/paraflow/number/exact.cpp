#include "paraflow/number/exact.hpp"

#include <stdexcept>

namespace paraflow {

static_assert(sizeof(long) == sizeof(std::int64_t) && GMP_NUMB_BITS == 64,
              "paraflow needs a platform with 64-bit long and 64-bit GMP limbs");

/// Shows either representation to GMP as a read-only rational, without allocating.
class Exact::View {
 public:
  explicit View(const Exact& value) {
    if (value.big_) {
      pointer_ = value.big_->backend().data();
      return;
    }
    const auto bits = static_cast<mp_limb_t>(value.small_);
    numerator_ = value.small_ < 0 ? ~bits + 1 : bits;
    mpz_roinit_n(mpq_numref(&local_), &numerator_, value.small_ < 0 ? -1 : 1);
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

void Exact::Release::operator()(Rational* value) const noexcept { delete value; }

Exact::Exact(const Integer& value) : Exact(Rational(value)) {}

Exact::Exact(Rational value) {
  const mpq_srcptr raw = value.backend().data();
  if (mpz_cmp_ui(mpq_denref(raw), 1) == 0 && mpz_fits_slong_p(mpq_numref(raw)) != 0) {
    small_ = mpz_get_si(mpq_numref(raw));
  } else {
    big_ = Big(new Rational(std::move(value)));
  }
}

Exact::Big Exact::clone() const { return Big(new Rational(*big_)); }

Rational Exact::as_rational() const { return big_ ? *big_ : Rational(small_); }

Integer Exact::numerator() const { return Integer(mpq_numref(View(*this).get())); }

Integer Exact::denominator() const { return Integer(mpq_denref(View(*this).get())); }

bool Exact::is_integer() const {
  return !big_ || mpz_cmp_ui(mpq_denref(big_->backend().data()), 1) == 0;
}

Exact Exact::through_gmp(GmpOperation operation, const Exact& a, const Exact& b) {
  Rational result;
  operation(result.backend().data(), View(a).get(), View(b).get());
  return Exact(std::move(result));
}

int Exact::compare_in_gmp(const Exact& a, const Exact& b) {
  return mpq_cmp(View(a).get(), View(b).get());
}

Exact operator/(const Exact& a, const Exact& b) {
  if (b == 0) throw std::domain_error("division by zero");
  if (!a.big_ && !b.big_ && b.small_ > 0 && a.small_ % b.small_ == 0) return a.small_ / b.small_;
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
