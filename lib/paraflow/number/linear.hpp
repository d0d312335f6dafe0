/// Linear functions of λ, and the orders that compare them beside a known λ.
///
/// `Linear` has no `<` and no product of two functions. So a kernel that compiles on it keeps the
/// rules of parametric search: its numbers stay linear, and an order sees all its comparisons.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "paraflow/number/bound.hpp"
#include "paraflow/number/filter.hpp"
#include "paraflow/number/order.hpp"

namespace paraflow {

/// constant + slope · λ
template <OrderedRing T>
struct Linear {
  T constant{};
  T slope{};

  Linear& operator+=(const Linear& other) {
    constant += other.constant;
    slope += other.slope;
    return *this;
  }
  Linear& operator-=(const Linear& other) {
    constant -= other.constant;
    slope -= other.slope;
    return *this;
  }
  Linear operator-() const { return {-constant, -slope}; }

  friend Linear operator+(Linear a, const Linear& b) { return std::move(a += b); }
  friend Linear operator-(Linear a, const Linear& b) { return std::move(a -= b); }
  friend Linear operator*(const T& factor, const Linear& function) {
    return {factor * function.constant, factor * function.slope};
  }
  /// Equality of the functions, not of their values at some λ.
  friend bool operator==(const Linear&, const Linear&) = default;

  [[nodiscard]] T at(const T& lambda) const { return constant + slope * lambda; }
};

template <class T>
inline constexpr bool is_exact<Linear<T>> = is_exact<T>;

/// A value of λ as an unreduced quotient, so that a ring can hold it.
/// The denominator is not negative; zero stands for the infinity with the numerator's sign.
template <OrderedRing T>
class Ratio {
 public:
  explicit Ratio(T numerator, T denominator = T(1))
      : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
    if (denominator_ < T{}) {
      numerator_ = -numerator_;
      denominator_ = -denominator_;
    }
    if constexpr (!is_exact<T>) {
      // With both parts at most 1, a tolerance that suits a function also suits its value here.
      const T scale = std::max(magnitude(numerator_), denominator_);
      numerator_ = numerator_ / scale;
      denominator_ = denominator_ / scale;
    }
  }

  static Ratio infinity() { return Ratio(T(1), T{}); }
  static Ratio minus_infinity() { return Ratio(T(-1), T{}); }
  /// Where `function`, whose slope is not zero, vanishes.
  static Ratio root_of(const Linear<T>& function) {
    return Ratio(-function.constant, function.slope);
  }

  [[nodiscard]] Bound<FieldOf<T>> value() const {
    using Field = FieldOf<T>;
    const auto numerator = number_cast<Field>(numerator_);
    const auto denominator = number_cast<Field>(denominator_);
    if (denominator != Field{}) return Field(numerator / denominator);
    return numerator > Field{} ? Bound<Field>::infinity() : Bound<Field>::minus_infinity();
  }

  /// The value of `function` here, times a positive factor that depends on this ratio alone.
  [[nodiscard]] Int128 scaled_value_of(const Linear<T>& function) const
    requires std::signed_integral<T>
  {
    return Int128{function.constant} * denominator_ + Int128{function.slope} * numerator_;
  }

  /// The sign of `function` here. Machine integers are multiplied in a wider type.
  [[nodiscard]] Sign sign_of(const Linear<T>& function, const NaturalOrder<T>& order) const {
    if constexpr (std::same_as<T, Int128> || std::same_as<T, Integer>) {
      return detail::sign_of_products(function.constant, denominator_, function.slope, numerator_);
    } else if constexpr (MachineInteger<T>) {
      return ExactOrder<Int128>().sign(scaled_value_of(function));
    } else {
      return order.sign(function.constant * denominator_ + function.slope * numerator_);
    }
  }

  /// Compares two finite ratios.
  friend bool operator<(const Ratio& a, const Ratio& b) {
    if constexpr (is_exact<T>) {
      return a.sign_of({-b.numerator_, b.denominator_}, {}) == Sign::negative;
    } else {
      return T(a.numerator_ / a.denominator_) < T(b.numerator_ / b.denominator_);
    }
  }

 private:
  T numerator_;
  T denominator_;
};

/// Which infinitesimal is added to λ.
enum class Tilt : std::int8_t { below = -1, none = 0, above = 1 };

/// Compares at λ - ε, λ or λ + ε, for a finite λ and an ε too small to pass any root.
template <OrderedRing T>
class NearOrder {
 public:
  NearOrder(Ratio<T> lambda, Tilt tilt, NaturalOrder<T> base = {})
      : lambda_(std::move(lambda)), tilt_(tilt), base_(base) {}

  [[nodiscard]] Sign sign(const Linear<T>& function) const {
    const Sign here = lambda_.sign_of(function, base_);
    if (here != Sign::zero || tilt_ == Tilt::none) return here;
    const Sign slope = base_.sign(function.slope);
    return tilt_ == Tilt::above ? slope : -slope;
  }
  [[nodiscard]] Sign compare(const Linear<T>& a, const Linear<T>& b) const { return sign(a - b); }

 private:
  Ratio<T> lambda_;
  Tilt tilt_;
  NaturalOrder<T> base_;
};

/// Compares just above 0: by the constants, then by the slopes.
///
/// Substituting λ ± ε into a kernel's input once, and running it under this order, gives the run
/// that `NearOrder` gives, without a multiplication in each comparison.
template <OrderedRing T>
struct LexicographicOrder {
  NaturalOrder<T> of_constants;
  NaturalOrder<T> of_slopes;

  [[nodiscard]] Sign sign(const Linear<T>& function) const {
    const Sign first = of_constants.sign(function.constant);
    return first != Sign::zero ? first : of_slopes.sign(function.slope);
  }
  [[nodiscard]] Sign compare(const Linear<T>& a, const Linear<T>& b) const {
    const Sign first = of_constants.compare(a.constant, b.constant);
    return first != Sign::zero ? first : of_slopes.compare(a.slope, b.slope);
  }
};

}  // namespace paraflow
