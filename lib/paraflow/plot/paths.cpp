#include "paraflow/plot/paths.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <string>

namespace paraflow {

Plot plot_path_costs(const std::vector<std::vector<Exact>>& points,
                     const std::vector<std::vector<Exact>>& vertices) {
  if (points.empty() || points.front().size() < 2)
    throw std::invalid_argument("a plot needs a path, and two or more costs");
  const std::size_t shown = std::min<std::size_t>(points.front().size(), 3);
  const int panels = shown == 2 ? 1 : 3;
  const double size = points.size() > 100 ? 0.45 : 0.9;
  std::string commands =
      "set key above horizontal maxrows 1 reverse Left\nif (on_paper) set key vertical maxrows 2\n";
  for (std::size_t x = 0; x < shown; ++x) {
    for (std::size_t y = x + 1; y < shown; ++y) {
      std::vector<PlotFrame::Place> all;
      std::vector<PlotFrame::Place> found;
      std::vector<PlotFrame::Place> missed;
      for (const std::vector<Exact>& point : points) {
        (std::ranges::count(vertices, point) > 0 ? found : missed)
            .push_back(all.emplace_back(PlotFrame::Place{point[x], point[y]}));
      }
      const PlotFrame frame(all, 0.08);
      commands += frame.data("found", found) + frame.data("missed", missed) +
                  frame.axes(fmt::format("cost {}", x + 1), fmt::format("cost {}", y + 1)) +
                  "plot ";
      if (!missed.empty())
        commands += fmt::format(
            "$missed with points pt 6 ps {} lc rgb '#D55E00' title 'missed by the hull', ", size);
      commands +=
          fmt::format("$found with {} pt 7 ps {} lc rgb '#0072B2' title 'vertex of the hull'\n",
                      panels == 1 ? "linespoints" : "points", size);
    }
  }
  return {panels == 1 ? 640 : 1440, 480, commands, fmt::format("layout 1,{}", panels)};
}

}  // namespace paraflow
