/// The graph of a file, whichever problem that is for.
#pragma once

#include <map>
#include <optional>

#include "paraflow/catalog/common/problem.hpp"

namespace paraflow {

/// What any of the files with a graph holds. A column that its format lacks is empty. Of a pmax
/// file, the costs are the slopes.
struct AnyNetwork : detail::ArcTable {
  FileKind kind = FileKind::min;
  std::optional<Node> source;
  std::map<Node, Exact> sinks;
  std::vector<Node> more_sources;
  std::optional<Transshipment<Exact>> towards;  ///< The second network of a min file that has two.
};

/// From a file in the style of DIMACS, or from a table, whose columns are named as `use` has them.
/// Throws `InputError`.
AnyNetwork read_any_network(const TaskInput& input, const GraphInput& use = {},
                            detail::Edges edges = detail::Edges::kept);

}  // namespace paraflow
