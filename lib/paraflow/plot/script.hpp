/// From a plot to the script with which gnuplot prints it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "paraflow/plot/gnuplot.hpp"

namespace paraflow::detail {

/// The ending of `name` chooses SVG, PDF or PNG. A PDF is as wide as a column of a paper. Any
/// other throws `std::invalid_argument`.
std::string plot_script(const std::filesystem::path& name, const Plot& plot);

/// A picture of nothing but one line of text.
Plot plot_of_text(std::string_view text);

/// The command that runs a script, without the settings of the user's own gnuplot.
inline std::vector<std::string> gnuplot_command(const std::string& script = "/dev/stdin") {
  return {"gnuplot", "--default-settings", script};
}

}  // namespace paraflow::detail
