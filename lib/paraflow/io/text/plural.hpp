/// Counts in words.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace paraflow::detail {

/// As in "1 run" and "2 runs".
inline std::string counted(std::uint64_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace paraflow::detail
