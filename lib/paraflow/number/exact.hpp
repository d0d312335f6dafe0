/// The rational number that instances and answers are stored in.
///
/// Most numbers in a file are small integers, and a GMP rational spends two allocations on each.
/// `Exact` stays in a machine word until a result is a fraction or would overflow.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include "paraflow/number/gmp.hpp"

namespace paraflow {

class Exact {
 public:
  Exact() = default;
  template <std::integral Whole>
  Exact(Whole value) {
    if (std::in_range<std::int64_t>(value)) {
      small_ = static_cast<std::int64_t>(value);
    } else {
      *this = Exact(Integer(value));
    }
  }
  explicit Exact(const Integer& value);
  explicit Exact(Rational value);

  Exact(const Exact& other) : small_(other.small_), big_(other.big_ ? other.clone() : nullptr) {}
  Exact(Exact&&) noexcept = default;
  Exact& operator=(const Exact& other) { return *this = Exact(other); }
  Exact& operator=(Exact&&) noexcept = default;
  ~Exact() = default;

  /// The value, if it is an integer that fits.
  [[nodiscard]] std::optional<std::int64_t> as_int64() const {
    return big_ ? std::nullopt : std::optional(small_);
  }
  [[nodiscard]] Rational as_rational() const;
  [[nodiscard]] Integer numerator() const;
  [[nodiscard]] Integer denominator() const;
  [[nodiscard]] bool is_integer() const;

  friend Exact operator+(const Exact& a, const Exact& b) {
    std::int64_t sum = 0;
    if (a.big_ || b.big_ || __builtin_add_overflow(a.small_, b.small_, &sum)) {
      return through_gmp(mpq_add, a, b);
    }
    return sum;
  }
  friend Exact operator-(const Exact& a, const Exact& b) {
    std::int64_t difference = 0;
    if (a.big_ || b.big_ || __builtin_sub_overflow(a.small_, b.small_, &difference)) {
      return through_gmp(mpq_sub, a, b);
    }
    return difference;
  }
  friend Exact operator*(const Exact& a, const Exact& b) {
    std::int64_t product = 0;
    if (a.big_ || b.big_ || __builtin_mul_overflow(a.small_, b.small_, &product)) {
      return through_gmp(mpq_mul, a, b);
    }
    return product;
  }
  /// Throws `std::domain_error` if `b` is zero.
  friend Exact operator/(const Exact& a, const Exact& b);

  Exact operator-() const { return Exact{} - *this; }
  Exact& operator+=(const Exact& other) { return *this = *this + other; }
  Exact& operator-=(const Exact& other) { return *this = *this - other; }
  Exact& operator*=(const Exact& other) { return *this = *this * other; }
  Exact& operator/=(const Exact& other) { return *this = *this / other; }

  friend std::strong_ordering operator<=>(const Exact& a, const Exact& b) {
    return a.big_ || b.big_ ? compare_in_gmp(a, b) <=> 0 : a.small_ <=> b.small_;
  }
  friend bool operator==(const Exact& a, const Exact& b) {
    return a.big_ && b.big_ ? *a.big_ == *b.big_ : !a.big_ && !b.big_ && a.small_ == b.small_;
  }

 private:
  struct Release {
    void operator()(Rational* value) const noexcept;
  };
  using Big = std::unique_ptr<Rational, Release>;
  using GmpOperation = void (*)(mpq_ptr, mpq_srcptr, mpq_srcptr);

  class View;
  static Exact through_gmp(GmpOperation operation, const Exact& a, const Exact& b);
  static int compare_in_gmp(const Exact& a, const Exact& b);
  [[nodiscard]] Big clone() const;

  std::int64_t small_ = 0;
  Big big_;  ///< Set exactly when the value is not a 64-bit integer.
};

/// `base` to a power that is not negative. The power 0 gives 1.
Exact power(const Exact& base, unsigned exponent);

}  // namespace paraflow
