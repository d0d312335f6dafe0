/// Suggestions for a mistyped word.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace paraflow::detail {

/// As in "; did you mean 'seeds'?", with `prefix` before the word. Empty if none of `known` is
/// near.
std::string suggestion(std::string_view word, const std::vector<std::string>& known,
                       std::string_view prefix = "");

}  // namespace paraflow::detail
