/// The DIMACS format for minimum-cost flow, with any number of costs on each arc.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <optional>
#include <utility>

#include "paraflow/io/text/text_file.hpp"
#include "paraflow/model/common/network.hpp"

namespace paraflow {

/// How many costs a problem can use.
struct CostCount {
  std::size_t least = 1;
  std::optional<std::size_t> most;
};

/// Throws `InputError`.
Network<Exact> read_min(const TextFile& file, CostCount costs = {}, const Warn& warn = {});

void write_min(std::ostream& out, const Network<Exact>& network);

namespace detail {

/// The two halves of a file that holds one min file after the other. Each line keeps its number.
std::optional<std::pair<TextFile, TextFile>> split_min(const TextFile& file);

}  // namespace detail

}  // namespace paraflow
