/// Conversion between the number types. Only a conversion to a type that rounds may round.
#pragma once

#include <concepts>
#include <string_view>
#include <type_traits>
#include <vector>

#include "paraflow/number/counted.hpp"
#include "paraflow/number/rationals.hpp"

namespace paraflow {

/// `value` as a `To`. A counting result reports to `tally`; other types ignore it.
///
/// Throws `std::range_error` if an integer type cannot hold the value, and `PrecisionError` if it
/// is beyond the range of a type that rounds. An `Unknown` converts only if it is known.
template <OrderedRing To, OrderedRing From>
inline To number_cast(const From& value, Tally* tally = nullptr) {
  if constexpr (is_counted<From>) {
    return number_cast<To>(value.value(), tally);
  } else if constexpr (is_counted<To>) {
    return To(number_cast<typename To::Value>(value), tally);
  } else if constexpr (std::same_as<To, From>) {
    return value;
  } else if constexpr (requires { typename To::Known; }) {
    return To(number_cast<typename To::Known>(value, tally));
  } else if constexpr (requires { typename From::Known; }) {
    return number_cast<To>(value.known(), tally);
  } else if constexpr (std::same_as<typename NumberTraits<To>::Plain,
                                    typename NumberTraits<From>::Plain>) {
    return static_cast<To>(value);
  } else if constexpr (std::same_as<From, double> && !is_exact<To> &&
                       (std::floating_point<To> || detail::BoostNumber<To>)) {
    return static_cast<To>(value);
  } else if constexpr (!is_exact<To> && !is_rational<From>) {
    return detail::from_exact<To>(detail::leading_bits(value, precision_of<To>()));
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

/// The type in which the quotient of two `T`s can be written. It does not count.
template <OrderedRing T>
using FieldOf =
    std::conditional_t<is_whole<T> || std::same_as<T, Counted<Rational>>, Exact, Uncounted<T>>;

/// Collects the least positive integer whose product with each number given is whole.
class CommonDenominator {
 public:
  /// Returns whether that has made it grow.
  bool include(const Exact& number) { return !number.is_small() && include_fraction(number); }
  [[nodiscard]] Exact value() const { return Exact(value_); }
  [[nodiscard]] std::size_t bits() const { return mpz_sizeinbase(value_.backend().data(), 2); }

 private:
  bool include_fraction(const Exact& number);

  Integer value_ = 1;
};

namespace detail {

/// Exact numbers that have denominators to clear.
template <class T>
concept HasDenominators = OrderedField<T> && is_exact<T> && is_rational<T>;

[[noreturn]] void throw_needs_rationals(std::string_view what);

/// For the steps that rest on whole numbers. `what` names one, in the error that an ordered field
/// with irrational numbers gets.
template <OrderedField T>
Exact rational_for([[maybe_unused]] std::string_view what, [[maybe_unused]] const T& value) {
  if constexpr (is_rational<T>) {
    return number_cast<Exact>(value);
  } else {
    throw_needs_rationals(what);
  }
}

}  // namespace detail

}  // namespace paraflow
