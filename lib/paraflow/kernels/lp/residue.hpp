/// The integers modulo the prime 2^61 - 1: a field whose numbers never grow.
#pragma once

#include <cstdint>

#include "paraflow/number/gmp.hpp"

namespace paraflow::detail {

class Residue {
 public:
  static constexpr unsigned bits = 61;
  static constexpr std::uint64_t prime = (std::uint64_t{1} << bits) - 1;

  Residue() = default;
  /// `value` is less than twice the prime.
  explicit Residue(std::uint64_t value) : value_(value >= prime ? value - prime : value) {}
  static Residue of(const Integer& value) {
    return value.is_zero() ? Residue() : Residue(mpz_fdiv_ui(value.backend().data(), prime));
  }
  static Residue of(std::int64_t value) {
    constexpr auto modulus = static_cast<std::int64_t>(prime);
    return Residue(static_cast<std::uint64_t>(value % modulus + modulus));
  }

  /// For a multiple of the prime whose quotient fits. Modulo 2^64, the prime has an inverse.
  static std::int64_t divide_by_prime(Int128 multiple) {
    constexpr std::uint64_t inverse = ~std::uint64_t{0} - (std::uint64_t{1} << bits);
    static_assert(prime * inverse == 1);
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(multiple) * inverse);
  }

  [[nodiscard]] std::uint64_t value() const { return value_; }

  friend Residue operator+(Residue a, Residue b) { return Residue(a.value_ + b.value_); }
  friend Residue operator-(Residue a, Residue b) { return Residue(a.value_ + prime - b.value_); }
  /// 2^61 counts as 1, so the high bits of a product add to the low ones.
  friend Residue operator*(Residue a, Residue b) {
    const Int128 product = Int128{a.value_} * b.value_;
    return Residue(static_cast<std::uint64_t>(product >> bits) +
                   (static_cast<std::uint64_t>(product) & prime));
  }
  /// By Fermat's little theorem.
  friend Residue operator/(Residue a, Residue b) {
    if (b.value_ == 1 || b.value_ == prime - 1) return a * b;
    for (std::uint64_t exponent = prime - 2; exponent > 0; exponent /= 2, b = b * b) {
      if (exponent % 2 == 1) a = a * b;
    }
    return a;
  }
  Residue operator-() const { return Residue() - *this; }
  Residue& operator+=(Residue other) { return *this = *this + other; }
  Residue& operator-=(Residue other) { return *this = *this - other; }
  friend bool operator==(Residue, Residue) = default;

 private:
  std::uint64_t value_ = 0;
};

}  // namespace paraflow::detail
