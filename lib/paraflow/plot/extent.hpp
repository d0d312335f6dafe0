/// How far some points reach along an axis.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "paraflow/number/exact.hpp"

namespace paraflow::detail {

struct Extent {
  /// There is at least one point.
  Extent(const std::vector<std::vector<Exact>>& points, std::size_t axis) {
    const auto [least, most] = std::ranges::minmax_element(
        points, {},
        [axis](const std::vector<Exact>& point) -> const Exact& { return point[axis]; });
    first_least = static_cast<std::size_t>(least - points.begin());
    low = (*least)[axis];
    length = (*most)[axis] - low;
  }

  /// What to divide by, so that the points run from 0 to 1 if they differ at all.
  [[nodiscard]] Exact unit() const { return length == 0 ? 1 : length; }

  std::size_t first_least = 0;  ///< Among the points.
  Exact low;
  Exact length;
};

}  // namespace paraflow::detail
