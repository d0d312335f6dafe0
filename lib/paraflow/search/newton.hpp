/// The chord search: Newton's method on a frontier of two objectives.
///
/// Each step solves P(λ) at the slope of the chord between the ends of the bracket. Either that
/// chord is an edge of the frontier, and the search ends, or a new vertex replaces one end.
#pragma once

#include <concepts>
#include <cstddef>
#include <optional>

#include "paraflow/search/bracket.hpp"

namespace paraflow {

/// `test` solves P(λ) and records the result in `bracket`. It may say `here` to stop the search.
template <OrderedField Number, std::semiregular Witness, SideTest<Bound<Number>> Test>
void newton_search(Bracket<Number, Witness>& bracket, Test test) {
  // Exact steps always gain a vertex. Rounded ones may repeat or go round in a circle.
  constexpr std::size_t patience = 10'000;
  std::optional<Bound<Number>> previous;
  for (std::size_t step = 0; bracket.is_open(); ++step) {
    const Bound<Number> lambda = bracket.chord();
    if (!is_exact<Number> && (lambda == previous || step == patience)) {
      bracket.close_regardless();
    } else if (test(lambda) == Side::here) {
      return;
    }
    previous = lambda;
  }
}

}  // namespace paraflow
