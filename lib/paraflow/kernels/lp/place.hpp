/// A basis of a linear program, as simplex methods on any numbers hand it to each other.
#pragma once

#include <cstdint>

namespace paraflow::detail {

/// There is one for the slack of each row, and then one for each variable. A slack is the negative
/// of its row.
enum class Place : std::uint8_t { basic, at_lower, at_upper, at_zero };

}  // namespace paraflow::detail
