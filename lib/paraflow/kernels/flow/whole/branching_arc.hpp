/// On which arc of a cycle to branch: one that is dear to hold, both below and above (Driebeek
/// 1966).
///
/// This is a guess on doubles. Any arc of the cycle would give the same points.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include "paraflow/kernels/flow/whole/walking_basis.hpp"
#include "paraflow/number/counted.hpp"

namespace paraflow::detail {

template <OrderedRing T>
double rough_value(const T& number) {
  if constexpr (is_counted<T>) {
    return rough_value(number.value());
  } else {
    return static_cast<double>(number);
  }
}

/// Each other move is undone as far as a part of a turn round the cycle can, and then still shifts
/// some of its arcs. The cheapest move that shifts an arc by half a unit gives its penalty.
template <OrderedRing T>
std::size_t place_to_branch(const WalkingBasis<T>& basis, const T& gap) {
  const std::array change{rough_value(basis.change[0]), rough_value(basis.change[1])};
  // Prices are in units of the most that a triangle allows. A free move is not quite free.
  const double height = -change[0] * change[1];
  const double hopeless = (rough_value(gap) + 1) / height;
  std::vector penalties(basis.cycle_size(), std::array{hopeless, hopeless});
  const std::vector<std::size_t> places = basis.places_on_cycle();
  basis.for_other_moves([&](Node from, Node to, const std::array<T, 2>& reduced) {
    const std::array turns{rough_value(reduced[0]) / change[0],
                           rough_value(reduced[1]) / change[1]};
    const double price = std::abs(turns[0] - turns[1]) + 1e-3 / height;
    const auto [first, last] = std::minmax(places[from], places[to]);
    const double shared = places[to] < places[from] ? 1 : -1;
    for (std::size_t place = 0; place < penalties.size(); ++place) {
      const double shift =
          (first < place && place <= last ? shared : 0) - (turns[0] + turns[1]) / 2;
      double& penalty = penalties[place][shift < 0 ? 0 : 1];
      if (price < 2 * std::abs(shift) * penalty) penalty = price / (2 * std::abs(shift));
    }
  });
  const auto best =
      std::ranges::max_element(penalties, {}, [](const auto& both) { return both[0] * both[1]; });
  return static_cast<std::size_t>(best - penalties.begin());
}

}  // namespace paraflow::detail
