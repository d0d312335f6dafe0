/// The algebra that an algorithm may ask of its numbers, from the weakest to the strongest.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <vector>

#include "paraflow/number/traits.hpp"

namespace paraflow {

/// Values that add and subtract. `T{}` is zero.
template <class T>
concept AdditiveGroup = std::semiregular<T> && requires(T target, const T a, const T b) {
  { a + b } -> std::convertible_to<T>;
  { a - b } -> std::convertible_to<T>;
  { -a } -> std::convertible_to<T>;
  target += a;
  target -= a;
};

template <class T>
concept OrderedRing = AdditiveGroup<T> && std::totally_ordered<T> &&
                      std::constructible_from<T, int> && requires(const T a, const T b) {
                        { a* b } -> std::convertible_to<T>;
                      };

/// All that any solver asks of its numbers.
template <class T>
concept OrderedField = OrderedRing<T> && !is_whole<T> && requires(const T a, const T b) {
  { a / b } -> std::convertible_to<T>;
};

enum class Sign : std::int8_t { negative = -1, zero = 0, positive = 1 };

constexpr Sign operator-(Sign sign) { return static_cast<Sign>(-static_cast<int>(sign)); }

/// Decides the comparisons of a kernel. `compare(a, b)` is the sign of a - b.
/// An order may have state, which is why neither call has to be const.
template <class O, class T>
concept Order = requires(O& order, const T& a, const T& b) {
  { order.sign(a) } -> std::same_as<Sign>;
  { order.compare(a, b) } -> std::same_as<Sign>;
};

template <OrderedRing T>
T magnitude(const T& value) {
  return value < T{} ? T(-value) : value;
}

namespace detail {

/// 0 if there are no values.
template <OrderedRing T>
T largest_magnitude(const std::vector<T>& values) {
  T largest{};
  for (const T& value : values) largest = std::max(largest, magnitude(value));
  return largest;
}

}  // namespace detail

}  // namespace paraflow
