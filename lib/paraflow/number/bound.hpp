/// A number, or one of the two infinities.
#pragma once

#include <concepts>
#include <stdexcept>
#include <type_traits>
#include <utility>

#include "paraflow/number/concepts.hpp"

namespace paraflow {

template <std::semiregular T>
class Bound {
 public:
  Bound() = default;
  template <std::convertible_to<T> Value = T>
  Bound(Value value) : value_(std::move(value)) {}

  static Bound infinity() { return infinite(Sign::positive); }
  static Bound minus_infinity() { return infinite(Sign::negative); }

  [[nodiscard]] bool is_finite() const { return infinite_ == Sign::zero; }
  [[nodiscard]] bool is_infinity() const { return infinite_ == Sign::positive; }
  [[nodiscard]] bool is_minus_infinity() const { return infinite_ == Sign::negative; }

  [[nodiscard]] const T& value() const {
    if (!is_finite()) throw std::logic_error("an infinite bound has no value");
    return value_;
  }

  /// Applies `function` to a finite value and keeps an infinite one.
  template <std::invocable<const T&> Function>
  [[nodiscard]] auto transform(Function function) const {
    using Result = Bound<std::invoke_result_t<Function, const T&>>;
    if (is_finite()) return Result(function(value_));
    return is_infinity() ? Result::infinity() : Result::minus_infinity();
  }

  friend bool operator==(const Bound& a, const Bound& b)
    requires std::equality_comparable<T>
  {
    return a.infinite_ == b.infinite_ && a.value_ == b.value_;
  }
  friend bool operator<(const Bound& a, const Bound& b)
    requires std::totally_ordered<T>
  {
    return a.is_finite() && b.is_finite() ? a.value_ < b.value_ : a.infinite_ < b.infinite_;
  }

 private:
  static Bound infinite(Sign sign) {
    Bound bound;
    bound.infinite_ = sign;
    return bound;
  }

  T value_{};
  Sign infinite_ = Sign::zero;
};

}  // namespace paraflow
