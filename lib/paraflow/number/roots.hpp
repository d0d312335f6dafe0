/// Roots of rationals, exactly or between two rationals.
#pragma once

#include <cstddef>
#include <cstdint>

#include "paraflow/number/exact.hpp"

namespace paraflow {

/// The least that a root can be, and the most. They are equal exactly if the root is rational.
struct RootBounds {
  Exact low;
  Exact high;
};

/// Of a positive `value`, with a relative error below 2^-bits.
RootBounds root_bounds(const Exact& value, unsigned degree, std::size_t bits);

/// The greatest integer that is at most `value`, and the least that is at least it.
Exact floor(const Exact& value);
Exact ceil(const Exact& value);

/// The power of ten that is the place of the last of `digits` significant digits, to within one.
Exact last_place(const Exact& value, unsigned digits);

/// The fraction with the least denominator from `low` to `high`, where 0 <= `low` <= `high`.
Exact simplest_between(Exact low, Exact high);

}  // namespace paraflow
