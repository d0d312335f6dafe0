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

}  // namespace paraflow
