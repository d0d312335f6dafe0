#include "experiments/harness/statistics.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>

namespace paraflow::harness {

double median(std::vector<double> values) {
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

std::optional<PowerLaw> fit_power_law(const std::vector<std::pair<double, double>>& points) {
  std::vector<std::pair<double, double>> logs;
  for (const auto& [x, y] : points) {
    if (x > 0 && y > 0) logs.emplace_back(std::log(x), std::log(y));
  }
  const auto is_elsewhere = [&](const auto& point) { return point.first != logs[0].first; };
  if (logs.size() < 3 || std::ranges::none_of(logs, is_elsewhere)) return std::nullopt;

  const auto count = static_cast<double>(logs.size());
  double mean_x = 0;
  double mean_y = 0;
  for (const auto& [x, y] : logs) {
    mean_x += x / count;
    mean_y += y / count;
  }
  double xx = 0;
  double xy = 0;
  for (const auto& [x, y] : logs) {
    xx += (x - mean_x) * (x - mean_x);
    xy += (x - mean_x) * (y - mean_y);
  }
  const double slope = xy / xx;
  double residual = 0;
  for (const auto& [x, y] : logs) residual += std::pow(y - mean_y - slope * (x - mean_x), 2);
  const double margin =
      quantile(boost::math::students_t(count - 2), 0.975) * std::sqrt(residual / (count - 2) / xx);
  return PowerLaw{slope, slope - margin, slope + margin};
}

}  // namespace paraflow::harness
