/// An opening for the chord search, for when a solve costs more the farther λ moves.
///
/// The chord search begins at the two ends of the frontier. This begins at a guess, and follows the
/// secants of a measure that rises with λ and is zero at the optimum. Its trials need not be exact,
/// since the test that it calls is, and the chord search finishes what it leaves.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <optional>

#include "paraflow/search/side.hpp"

namespace paraflow {

/// `measure` solves at a multiple of the guess, and returns the measure there, or nothing if the
/// search should end.
template <std::invocable<double> Measure>
void open_by_secants(Measure measure) {
  struct Trial {
    double log_lambda;
    double value;
  };
  std::optional<Trial> last;
  std::optional<Trial> low;
  std::optional<Trial> high;
  // Pivots past the optimum have to be undone, so a long step falls short on purpose.
  const auto aim = [](double distance, double before) {
    return distance > 0.1 ? std::min(0.75 * distance, std::max(0.5, 2 * before)) : 1.1 * distance;
  };
  double x = 0;
  double stride = 1.0 / 32;
  for (int count = 0; count < 40 && std::abs(x) < 200; ++count) {
    const std::optional<double> value = measure(std::exp(x));
    if (!value) return;
    const Trial now{x, *value};
    std::optional<Trial>& end = now.value < 0 ? low : high;
    const bool is_repeat = end && end->value == now.value;
    end = now;
    const double secant =
        last && !is_repeat ? now.value * (x - last->log_lambda) / (last->value - now.value) : 0;
    if (low && high) {
      if (is_repeat) return;
      const double share = low->value / (low->value - high->value);
      const bool is_inside = low->log_lambda < x + secant && x + secant < high->log_lambda;
      x = is_inside ? x + secant : low->log_lambda + share * (high->log_lambda - low->log_lambda);
    } else {
      stride = !last ? stride : is_repeat ? 4 * stride : aim(std::abs(secant), stride);
      x += now.value < 0 ? stride : -stride;
    }
    last = now;
  }
}

}  // namespace paraflow
