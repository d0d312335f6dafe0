#include "paraflow/plot/gnuplot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"
#include "paraflow/plot/extent.hpp"

namespace paraflow {
namespace {

/// Left to itself, gnuplot crowds long numbers together, and mixes two notations on one axis.
std::string linear_tics(char letter, double low, double high) {
  const double largest = std::max(std::abs(low), std::abs(high));
  if (largest > 0.01 && largest < 1e4)
    return fmt::format("set {0}tics autofreq\nset format {0} '%g'\n", letter);
  const double least_step = (high - low) / 4;
  const double unit = std::pow(10.0, std::floor(std::log10(least_step)));
  const double step = unit * (least_step <= 2 * unit ? 2 : least_step <= 5 * unit ? 5 : 10);
  const auto decimals =
      static_cast<int>(std::floor(std::log10(largest)) - std::floor(std::log10(step)));
  const bool is_plain = step >= 1 && largest < 1e8;
  return fmt::format("set {0}tics {1:g}\nset format {0} '%.{2}{3}'\n", letter, step,
                     is_plain ? 0 : std::max(decimals, 0), is_plain ? 'f' : 'e');
}

}  // namespace

// Single quotes would be simpler, but gnuplot 5.4 misreads a doubled apostrophe in them.
std::string gnuplot_string(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    if (c == '`' || c == '@') {
      literal += c == '`' ? "\\140" : "\\100";
    } else {
      if (c == '"' || c == '\\') literal += '\\';
      literal += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
  }
  return literal + '"';
}

PlotFrame::PlotFrame(const std::vector<Place>& points, double margin) : margin_(margin) {
  const Exact huge = power(10, 100);
  for (std::size_t i = 0; i < 2; ++i) {
    const detail::Extent extent(points, i);
    Range& range = ranges_[i];
    range = extent.length == 0 ? Range{extent.low - 1, 2} : Range{extent.low, extent.length};
    range.is_rescaled = range.length * 10'000 < magnitude(range.low) || range.length > huge ||
                        range.length * huge < 1;
  }
}

double PlotFrame::Range::coordinate(const Exact& value) const {
  return number_cast<double>(is_rescaled ? (value - low) / length : value);
}

std::string PlotFrame::place(const Place& point) const {
  return fmt::format("{:.9e},{:.9e}", ranges_[0].coordinate(point[0]),
                     ranges_[1].coordinate(point[1]));
}

std::string PlotFrame::data(std::string_view name, const std::vector<Place>& points) const {
  std::string text = fmt::format("set datafile separator ','\n${} << end\n", name);
  for (const Place& point : points) text += (point.empty() ? "" : place(point)) + '\n';
  return text + "end\n";
}

std::string PlotFrame::axes(const std::string& x_label, const std::string& y_label) const {
  std::string commands;
  for (std::size_t i = 0; i < 2; ++i) {
    const Range& range = ranges_[i];
    std::string label = i == 0 ? x_label : y_label;
    if (range.is_rescaled) {
      label = fmt::format("({} {} {}) / {}", label, range.low < 0 ? '+' : '-',
                          to_decimal(magnitude(range.low), 12), to_decimal(range.length, 6));
    }
    const double low = range.coordinate(range.low);
    const double high = range.coordinate(range.low + range.length);
    commands += fmt::format("set {0}range [{1:.9e}:{2:.9e}]\nset {0}label {3} noenhanced\n",
                            i == 0 ? 'x' : 'y', low - margin_ * (high - low),
                            high + margin_ * (high - low), gnuplot_string(label));
    commands += linear_tics(i == 0 ? 'x' : 'y', low, high);
  }
  return commands;
}

PlotFrame::Place PlotFrame::far_along(const Place& start, const Place& direction) const {
  const Exact speed = std::max(magnitude(direction[0]) / ranges_[0].length,
                               magnitude(direction[1]) / ranges_[1].length);
  return {start[0] + 2 * direction[0] / speed, start[1] + 2 * direction[1] / speed};
}

}  // namespace paraflow
