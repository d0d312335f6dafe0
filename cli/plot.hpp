/// Writes plots and pictures, with the programs that print them.
#pragma once

#include <filesystem>

#include "paraflow/plot/script.hpp"

namespace paraflow::cli {

/// Throws `std::invalid_argument` unless a plot, or else a picture, can have that name.
void check_plot_name(const std::filesystem::path& path, bool may_be_picture = false);

void write_plot(const std::filesystem::path& path, const Plot& plot);
void write_plot(const std::filesystem::path& path, const NetworkPicture& picture);

}  // namespace paraflow::cli
