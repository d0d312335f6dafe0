/// The algebra that an algorithm may ask of its numbers, from the weakest to the strongest.
#pragma once

#include <concepts>
#include <cstdint>

namespace paraflow {

__extension__ using Int128 = __int128;

/// Integers of a fixed width. Whoever chooses one must first prove that it cannot overflow.
template <class T>
concept MachineInteger = std::signed_integral<T> || std::same_as<T, Int128>;

/// False for the types that round. A wrapper takes the value of the type that it wraps.
template <class T>
inline constexpr bool is_exact = !std::floating_point<T>;

/// True for the types that hold whole numbers only, so that their division is not a field's.
template <class T>
inline constexpr bool is_whole = MachineInteger<T>;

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
  return value < T{} ? -value : value;
}

}  // namespace paraflow
