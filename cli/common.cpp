#include "cli/common.hpp"

#include <fmt/format.h>

#include <iostream>
#include <stdexcept>

namespace paraflow::cli {

void print_warning(const std::string& warning) { std::cerr << warning << '\n'; }

std::vector<TextFile> read_files(std::span<const std::string> paths) {
  std::vector<TextFile> files;
  for (const std::string& path : paths) files.push_back(read_text_file(path));
  return files;
}

const std::string& only_operand(const Invocation& invocation, const std::string& what) {
  if (invocation.operands.size() == 1) return invocation.operands.front();
  throw std::invalid_argument(
      fmt::format("expected one {}, but got {}", what, invocation.operands.size()));
}

}  // namespace paraflow::cli
