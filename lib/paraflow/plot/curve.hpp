/// A curve in λ, with its slope beside it.
#pragma once

#include <string>

#include "paraflow/model/common/curve.hpp"
#include "paraflow/plot/gnuplot.hpp"

namespace paraflow {

/// `label` names the value. Throws `std::invalid_argument` if there is no curve.
Plot plot_curve(const Curve<Exact>& curve, const std::string& label);

}  // namespace paraflow
