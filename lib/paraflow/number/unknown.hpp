/// A number that depends on the unknown λ*, and carries its order with it.
///
/// So code that was written for ordinary numbers, with `<` and `std::sort`, runs at λ*. `Linear`
/// has the compiler enforce the rules of parametric search. Here a breach of them is an exception.
#pragma once

#include <compare>
#include <concepts>
#include <functional>
#include <stdexcept>
#include <utility>

#include "paraflow/number/linear.hpp"

namespace paraflow {

/// The sign of a function at λ*. It may make a side test.
template <OrderedField T>
using SignAtUnknown = std::function<Sign(const Linear<T>&)>;

template <OrderedField T>
class Unknown {
 public:
  using Known = T;

  Unknown() = default;
  template <std::integral Whole>
  Unknown(Whole constant) : function_{T(constant), T{}} {}
  Unknown(T constant) : function_{std::move(constant), T{}} {}
  /// `sign` must outlive all comparisons of this number, and of those that are made from it.
  Unknown(Linear<T> function, const SignAtUnknown<T>* sign)
      : function_(std::move(function)), sign_(sign) {}

  [[nodiscard]] const Linear<T>& function() const { return function_; }
  [[nodiscard]] bool is_known() const {
    return sign_ == nullptr || number_cast<Uncounted<T>>(function_.slope) == Uncounted<T>{};
  }
  /// Throws `std::invalid_argument` unless it `is_known`.
  [[nodiscard]] const T& known() const {
    if (is_known()) return function_.constant;
    throw std::invalid_argument(
        "a number that depends on the unknown may only be added, subtracted, compared, and "
        "multiplied or divided by one that does not");
  }

  Unknown& operator+=(const Unknown& other) {
    function_ += other.function_;
    if (sign_ == nullptr) sign_ = other.sign_;
    return *this;
  }
  Unknown& operator-=(const Unknown& other) {
    function_ -= other.function_;
    if (sign_ == nullptr) sign_ = other.sign_;
    return *this;
  }
  Unknown operator-() const { return {-function_, sign_}; }

  friend Unknown operator+(Unknown a, const Unknown& b) { return std::move(a += b); }
  friend Unknown operator-(Unknown a, const Unknown& b) { return std::move(a -= b); }
  friend Unknown operator*(const Unknown& a, const Unknown& b) {
    if (a.is_known()) return {a.known() * b.function_, b.sign_};
    return {b.known() * a.function_, a.sign_};
  }
  friend Unknown operator/(const Unknown& a, const Unknown& b) {
    return {{a.function_.constant / b.known(), a.function_.slope / b.known()}, a.sign_};
  }

  friend std::weak_ordering operator<=>(const Unknown& a, const Unknown& b) {
    const Unknown gap = a - b;
    const Sign sign =
        gap.is_known() ? ExactOrder<T>().sign(gap.known()) : (*gap.sign_)(gap.function_);
    return static_cast<int>(sign) <=> 0;
  }
  friend bool operator==(const Unknown& a, const Unknown& b) { return std::is_eq(a <=> b); }

 private:
  Linear<T> function_;
  const SignAtUnknown<T>* sign_ = nullptr;
};

template <class T>
inline constexpr bool is_unknown = false;
template <class T>
inline constexpr bool is_unknown<Unknown<T>> = true;

}  // namespace paraflow
