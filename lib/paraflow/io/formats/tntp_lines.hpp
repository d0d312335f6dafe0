/// What a TNTP network and its trips have in common.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "paraflow/io/text/line_reader.hpp"

namespace paraflow::detail {

/// The same lines, with each of `<`, `>`, `:` and `;` as a field of its own, and without comments.
TextFile spaced_tntp(const TextFile& file);

/// Calls `visit` with each key in lower case, and the place of its value.
void read_metadata(LineReader& reader,
                   const std::function<void(const std::string&, std::size_t)>& visit);

/// The number of a node, which need not be from 1 to N.
std::uint64_t read_label(const LineReader& reader, std::size_t place, std::string_view what);

}  // namespace paraflow::detail
