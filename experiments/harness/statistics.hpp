/// Medians and power laws.
#pragma once

#include <optional>
#include <utility>
#include <vector>

namespace paraflow::harness {

/// There must be at least one value.
double median(std::vector<double> values);

/// y = c x^exponent, with a 95% confidence interval for the exponent.
struct PowerLaw {
  double exponent = 0;
  double low = 0;
  double high = 0;
};

/// Least squares on the logarithms of the (x, y) that are positive, with Student's t.
/// Empty unless there are three of them, at two or more values of x.
std::optional<PowerLaw> fit_power_law(const std::vector<std::pair<double, double>>& points);

}  // namespace paraflow::harness
