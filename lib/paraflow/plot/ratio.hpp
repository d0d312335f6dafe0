/// The least ratio of two costs, as the line from the origin that touches the outcomes.
#pragma once

#include <vector>

#include "paraflow/plot/gnuplot.hpp"

namespace paraflow {

/// `outline` is the side of the outcomes that faces that line. Throws `std::invalid_argument` if
/// `optimum` is empty.
Plot plot_ratio(const std::vector<std::vector<Exact>>& outline, const std::vector<Exact>& optimum);

}  // namespace paraflow
