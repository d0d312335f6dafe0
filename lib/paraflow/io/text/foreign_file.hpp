/// Formats that users bring, and that we do not read. The error names each, and a way to bring it
/// in.
#pragma once

#include <string>
#include <string_view>

#include "paraflow/io/text/text.hpp"

namespace paraflow::detail {

/// Each throws an `InputError` if it knows the format. The first is for bytes that are no text.
void refuse_foreign_bytes(const std::string& name, std::string_view bytes);
void refuse_foreign_text(const TextFile& file);

}  // namespace paraflow::detail
