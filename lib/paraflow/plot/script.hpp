/// From a plot to the script with which gnuplot prints it.
#pragma once

#include <filesystem>
#include <string>

#include "paraflow/plot/gnuplot.hpp"

namespace paraflow::detail {

/// The ending of `name` chooses SVG, PDF or PNG. Any other throws `std::invalid_argument`.
std::string plot_script(const std::filesystem::path& name, const Plot& plot);

}  // namespace paraflow::detail
