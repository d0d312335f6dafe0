/// What every gnuplot script of ours shares.
#pragma once

#include <string>
#include <string_view>

namespace paraflow {

/// A string literal in which gnuplot expands nothing. Write `noenhanced` after it.
std::string gnuplot_string(std::string_view text);

}  // namespace paraflow
