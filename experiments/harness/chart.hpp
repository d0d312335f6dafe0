/// The numbers behind a figure: rows gathered into panels, series and points.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "experiments/harness/spec.hpp"
#include "experiments/harness/statistics.hpp"
#include "experiments/harness/table.hpp"

namespace paraflow::harness {

/// The runs of one series that differ only in their seed.
struct Sample {
  double x = 0;
  /// The median or mean. A run without a measurement counts as larger than any, so this is empty
  /// if there are too many of those.
  std::optional<double> centre;
  std::optional<double> least;  ///< Of the runs that were measured.
  std::optional<double> most;
  std::size_t runs = 0;
  std::size_t cut_off = 0;  ///< Runs that hit a limit, crashed or were refused.
};

struct Curve {
  std::size_t series = 0;
  std::vector<Sample> samples;  ///< By x.
  /// Over the single runs of the samples in which none was cut off.
  std::optional<PowerLaw> fit;
};

struct GuideLine {
  std::string label;
  std::vector<std::pair<double, double>> points;
};

struct Panel {
  std::string title;
  std::string y;
  std::vector<Curve> curves;
  std::vector<GuideLine> guides;
};

struct Series {
  std::string name;
  std::string method;  ///< Empty unless all its runs have the same one.
};

struct Chart {
  const Figure* figure = nullptr;
  std::vector<Series> series;
  std::vector<Panel> panels;  ///< Row by row, with one column for each `figure->y`.
};

/// It has no panels if no row passes the figure's `where`.
Chart make_chart(const Figure& figure, const std::vector<Row>& rows);

/// The centres, with a line for each x of each panel and a column for each series.
Table centres_table(const Chart& chart);
Table fits_table(const Chart& chart);

}  // namespace paraflow::harness
