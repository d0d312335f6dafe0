#include "paraflow/plot/curve.hpp"

#include <fmt/format.h>

#include <stdexcept>
#include <vector>

namespace paraflow {

Plot plot_curve(const Curve<Exact>& curve, const std::string& label) {
  if (curve.vertices.empty() && curve.pieces.empty())
    throw std::invalid_argument("there is no curve to draw");
  // A piece without an end is drawn for a quarter of the width of the others.
  const Exact first = curve.vertices.empty() ? 0 : curve.vertices.front()[0];
  const Exact last = curve.vertices.empty() ? 0 : curve.vertices.back()[0];
  const Exact more = first == last ? 1 : (last - first) / 4;
  std::vector<Exact> ends{curve.range[0].is_finite() ? first : first - more};
  ends.insert(ends.end(), curve.breakpoints.begin(), curve.breakpoints.end());
  ends.push_back(curve.range[1].is_finite() ? last : last + more);
  std::vector<PlotFrame::Place> values = curve.pieces.empty() ? curve.vertices : decltype(values){};
  std::vector<PlotFrame::Place> slopes;
  for (std::size_t i = 0; i < curve.pieces.size(); ++i) {
    for (const Exact& lambda : {ends[i], ends[i + 1]}) {
      values.push_back({lambda, curve.pieces[i][0] * lambda + curve.pieces[i][1]});
      slopes.push_back({lambda, curve.pieces[i][0]});
    }
  }
  const PlotFrame frame(values, 0.05);
  std::string commands = frame.data("values", values) + frame.data("vertices", curve.vertices) +
                         frame.axes("\u03BB", label) +
                         "unset key\nplot $values with lines lc rgb '#0072B2' lw 2";
  if (!curve.vertices.empty()) {
    commands += fmt::format(", $vertices with points pt 7 ps {} lc rgb '#D55E00'",
                            curve.vertices.size() > 60 ? 0.2 : 0.6);
  }
  if (slopes.empty()) return {560, 440, commands + '\n'};
  const PlotFrame steps(slopes, 0.05);
  return {1000, 420,
          commands + '\n' + steps.data("slopes", slopes) + steps.axes("\u03BB", "slope") +
              "plot $slopes with lines lc rgb '#0072B2' lw 2\n",
          "layout 1,2"};
}

}  // namespace paraflow
