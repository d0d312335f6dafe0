#include "paraflow/plot/whole_points.hpp"

#include <fmt/format.h>

#include <map>
#include <string>

namespace paraflow {

Plot plot_whole_points(const WholeAnswer& answer) {
  detail::assume(!answer.points.empty(), "there is no point to draw");
  std::map<PointKind, std::vector<PlotFrame::Place>> by_kind;
  for (std::size_t i = 0; i < answer.points.size(); ++i)
    by_kind[answer.kinds.at(i)].push_back(answer.points[i]);
  const std::map<PointKind, std::string> styles{{PointKind::vertex, "pt 7 lc rgb '#0072B2'"},
                                                {PointKind::supported, "pt 13 lc rgb '#009E73'"},
                                                {PointKind::neither, "pt 6 lc rgb '#D55E00'"}};
  const PlotFrame frame(answer.points, 0.08);
  std::string data;
  std::string layers;
  for (const auto& [kind, points] : by_kind) {
    data += frame.data(name_of(kind), points);
    layers = fmt::format(", ${0} with points {1} ps {2} title '{0}'", name_of(kind),
                         styles.at(kind), answer.points.size() > 100 ? 0.45 : 0.9) +
             layers;
  }
  return {640, 480,
          "set key above horizontal maxrows 1 reverse Left samplen 2\nif (on_paper) set key "
          "vertical maxrows 2\n" +
              data + frame.axes("cost 1", "cost 2") +
              "plot $vertex with lines lc rgb '#0072B2' title 'frontier of all flows'" + layers +
              '\n'};
}

}  // namespace paraflow
