/// A ratio of two costs, as a line through the origin.
#pragma once

#include <vector>

#include "paraflow/plot/gnuplot.hpp"

namespace paraflow {

/// `outline` is the side of the outcomes that faces the line of the least ratio. Throws
/// `std::invalid_argument` if `optimum` is empty.
Plot plot_ratio(const std::vector<std::vector<Exact>>& outline, const std::vector<Exact>& optimum);

/// The cost so far against the time so far, once round a cycle, and the line of its ratio. `walk`
/// has those two at each node, from (0, 0). Throws `std::invalid_argument` if that is all.
Plot plot_cycle(const std::vector<std::vector<Exact>>& walk);

}  // namespace paraflow
