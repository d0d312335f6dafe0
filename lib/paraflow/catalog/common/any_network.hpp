/// The graph of a file, whichever problem that is for.
#pragma once

#include <map>
#include <optional>

#include "paraflow/catalog/common/problem.hpp"

namespace paraflow {

/// What any of the files with a graph holds. A column that its format lacks is empty.
struct AnyNetwork : detail::ArcTable {
  FileKind kind = FileKind::min;
  std::optional<Node> source;
  std::map<Node, Exact> sinks;
};

/// From a min, max, gr or edge file, or from a table. Throws `InputError`.
AnyNetwork read_any_network(const TaskInput& input);

}  // namespace paraflow
