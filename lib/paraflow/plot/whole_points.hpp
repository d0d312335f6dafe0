/// The efficient outcomes of whole flows, against the frontier of all flows.
#pragma once

#include "paraflow/model/whole_flow.hpp"
#include "paraflow/plot/gnuplot.hpp"

namespace paraflow {

/// Throws `std::invalid_argument` if there is no point.
Plot plot_whole_points(const WholeAnswer& answer);

}  // namespace paraflow
