/// Lets a folder be read without the program that made it.
#pragma once

#include <filesystem>

#include "experiments/harness/spec/spec.hpp"

namespace paraflow::harness::detail {

/// Adds a stand-in for each problem and family of that program's own, unless the repertoire has one
/// of its own by that name. A folder that does not describe them has them read off its rows.
Repertoire with_stand_ins(Repertoire repertoire, const std::filesystem::path& folder,
                          const TextFile& spec);

}  // namespace paraflow::harness::detail
