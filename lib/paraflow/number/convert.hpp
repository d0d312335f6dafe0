/// Conversion between the number types. Only a conversion to `double` may round.
#pragma once

#include <concepts>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

#include "paraflow/number/counted.hpp"
#include "paraflow/number/exact.hpp"

namespace paraflow {

/// Rounding or overflow has left a run on doubles with no way forward.
class PrecisionError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

namespace detail {

Exact exact_from_int128(Int128 value);
Exact exact_from_double(double value);
std::int64_t exact_to_int64(const Exact& value);
Int128 exact_to_int128(const Exact& value);
Integer exact_to_integer(const Exact& value);
double exact_to_double(const Exact& value);
[[noreturn]] void throw_does_not_fit();

template <OrderedRing From>
inline Exact to_exact(const From& value) {
  if constexpr (std::same_as<From, Int128>) {
    return exact_from_int128(value);
  } else if constexpr (std::floating_point<From>) {
    return exact_from_double(value);
  } else {
    return Exact(value);
  }
}

template <OrderedRing To>
inline To from_exact(const Exact& value) {
  if constexpr (std::same_as<To, Int128>) {
    return value.is_small() ? value.small() : exact_to_int128(value);
  } else if constexpr (std::same_as<To, std::int64_t>) {
    return value.is_small() ? value.small() : exact_to_int64(value);
  } else if constexpr (MachineInteger<To>) {
    const auto small = value.as_int64();
    if (!small || !std::in_range<To>(*small)) throw_does_not_fit();
    return static_cast<To>(*small);
  } else if constexpr (std::same_as<To, Integer>) {
    return exact_to_integer(value);
  } else if constexpr (std::same_as<To, Rational>) {
    return value.as_rational();
  } else {
    static_assert(std::same_as<To, double>, "no conversion to this number type");
    return exact_to_double(value);
  }
}

}  // namespace detail

/// `value` as a `To`. A counting result reports to `tally`; other types ignore it.
///
/// Throws `std::range_error` if an integer type cannot hold the value, and `PrecisionError` if it
/// is beyond the range of a double.
template <OrderedRing To, OrderedRing From>
inline To number_cast(const From& value, Tally* tally = nullptr) {
  if constexpr (is_counted<From>) {
    return number_cast<To>(value.value(), tally);
  } else if constexpr (is_counted<To>) {
    return To(number_cast<typename To::Value>(value), tally);
  } else if constexpr (std::same_as<To, From>) {
    return value;
  } else if constexpr (std::same_as<To, Exact>) {
    return detail::to_exact(value);
  } else if constexpr (std::same_as<From, Exact>) {
    return detail::from_exact<To>(value);
  } else {
    return detail::from_exact<To>(detail::to_exact(value));
  }
}

template <OrderedRing To, OrderedRing From>
std::vector<To> numbers_cast(const std::vector<From>& values, Tally* tally = nullptr) {
  std::vector<To> result;
  result.reserve(values.size());
  for (const From& value : values) result.push_back(number_cast<To>(value, tally));
  return result;
}

/// The type in which the quotient of two `T`s can be written.
template <OrderedRing T>
using FieldOf = std::conditional_t<std::same_as<T, Rational>, Rational,
                                   std::conditional_t<is_exact<T>, Exact, double>>;

/// Collects the least positive integer whose product with each number given is whole.
class CommonDenominator {
 public:
  void include(const Exact& number) {
    if (!number.is_small()) include_fraction(number);
  }
  [[nodiscard]] Exact value() const { return Exact(value_); }

 private:
  void include_fraction(const Exact& number);

  Integer value_ = 1;
};

}  // namespace paraflow
