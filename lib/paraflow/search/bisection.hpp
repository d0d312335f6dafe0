/// Binary search for λ*. It takes log2((high - low) / width) side tests.
#pragma once

#include <utility>

#include "paraflow/number/concepts.hpp"
#include "paraflow/search/side.hpp"

namespace paraflow {

template <OrderedField Number>
struct Interval {
  Number low;
  Number high;
};

/// Halves `interval` until it is shorter than `width`, or until the test says `here`, which leaves
/// both ends at that trial. On numbers that round it also stops when no midpoint is left.
template <OrderedField Number, SideTest<Number> Test>
Interval<Number> bisect(Interval<Number> interval, const Number& width, Test test) {
  auto& [low, high] = interval;
  for (Number length = high - low; length >= width;) {
    length = length / Number(2);
    Number middle = low + length;
    if (!is_exact<Number> && !(low < middle && middle < high)) break;
    const Side side = test(middle);
    if (side == Side::here) return {middle, middle};
    (side == Side::above ? low : high) = std::move(middle);
  }
  return interval;
}

}  // namespace paraflow
