/// Tells formats apart by their contents, since the endings of file names vary.
#pragma once

#include <cstdint>
#include <string_view>

#include "paraflow/io/text/text_file.hpp"

namespace paraflow {

/// A `timed` file is one of Dasdan's: it has any name on its `p` line, and two numbers on each arc.
enum class FileKind : std::uint8_t {
  unknown,
  min,
  max,
  pmax,
  gr,
  timed,
  edge,
  vlp,
  mop,
  tntp,
  json,
  lp
};

FileKind kind_of(const TextFile& file);

constexpr bool is_dimacs(FileKind kind) { return kind >= FileKind::min && kind <= FileKind::edge; }

constexpr bool is_program(FileKind kind) {
  return kind == FileKind::vlp || kind == FileKind::mop || kind == FileKind::lp;
}

namespace detail {

/// Throws an `InputError` that names the file's format, and says what was `expected`.
[[noreturn]] void refuse_kind(const TextFile& file, FileKind kind, std::string_view expected);

}  // namespace detail

}  // namespace paraflow
