/// From a plot or a picture to the program that prints it, and its script.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "paraflow/plot/gnuplot.hpp"
#include "paraflow/plot/network_picture.hpp"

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

/// The caller runs `command` on `script`. If that is empty, the script is the file itself.
struct Printing {
  std::vector<std::string> command;
  std::string script;
  /// From what the command has printed to the file.
  std::function<std::string(std::string)> finish = std::identity();
};

/// Whether the name ends in .dot or .tex, which only a picture of a network can be.
bool is_for_networks(const std::filesystem::path& name);

Printing printing_of(const std::filesystem::path& name, const Plot& plot);
Printing printing_of(const std::filesystem::path& name, const NetworkPicture& picture);

}  // namespace paraflow::detail
