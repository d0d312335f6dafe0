/// Lines from standard input, with editing and a history if that is a terminal.
#pragma once

#include <optional>
#include <string>

namespace paraflow::cli {

/// The prompt is shown only on a terminal. Empty at the end of the input.
std::optional<std::string> read_line(const char* prompt);

}  // namespace paraflow::cli
