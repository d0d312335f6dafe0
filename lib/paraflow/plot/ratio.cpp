#include "paraflow/plot/ratio.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "paraflow/number/text.hpp"

namespace paraflow {

Plot plot_ratio(const std::vector<std::vector<Exact>>& outline, const std::vector<Exact>& optimum) {
  if (optimum.empty()) throw std::invalid_argument("there is no ratio to draw");
  const PlotFrame frame(outline, 0.15);
  const std::vector ends{frame.far_along(optimum, optimum),
                         frame.far_along(optimum, {-optimum[0], -optimum[1]})};
  return {560, 440,
          frame.data("outline", outline) + frame.data("line", ends) +
              frame.data("optimum", {optimum}) + frame.axes("f\u2081", "f\u2082") +
              fmt::format("set clip two\nset key above horizontal reverse Left samplen 3\n"
                          "plot $outline with linespoints lc rgb '#0072B2' lw 2 pt 7 ps 0.6 title "
                          "'least f\u2081', $line with lines lc rgb '#D55E00' lw 1.2 dt 4 title "
                          "'f\u2081 / f\u2082 = {}', $optimum with points pt 13 lc rgb '#D55E00' "
                          "notitle\n",
                          to_decimal(optimum[0] / optimum[1], 4))};
}

Plot plot_cycle(const std::vector<std::vector<Exact>>& walk) {
  if (walk.size() < 2) throw std::invalid_argument("there is no cycle to draw");
  const PlotFrame frame(walk, 0.08);
  const std::vector<Exact>& total = walk.back();
  return {560, 440,
          frame.data("walk", walk) + frame.data("line", {walk.front(), total}) +
              frame.axes("time so far", "cost so far") +
              fmt::format("set key above horizontal reverse Left samplen 3\n"
                          "plot $walk with linespoints lc rgb '#0072B2' lw 2 pt 7 ps {} title "
                          "'round the cycle', $line with lines lc rgb '#D55E00' lw 1.2 dt 4 title "
                          "'cost / time = {}'\n",
                          walk.size() > 100 ? 0.2 : 0.6,
                          total[0] != 0  ? to_decimal(total[1] / total[0], 4)
                          : total[1] < 0 ? "-\u221E"
                                         : "\u221E")};
}

}  // namespace paraflow
