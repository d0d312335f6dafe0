/// The instance of the problems on paths between two nodes.
#pragma once

#include <string>
#include <utility>

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/io/formats/file_kind.hpp"

namespace paraflow::detail {

struct PathInput {
  SharedNetwork network;  ///< An arc that no path may take has the upper bound 0.
  Node source = 0;
  Node sink = 0;

  [[nodiscard]] Question question(std::string problem) const {
    return {
        std::move(problem),
        {{"source", node_parameter(source, *network)}, {"sink", node_parameter(sink, *network)}}};
  }
};

using GrReader = Network<Exact> (*)(const TextFile&, const Warn&);

/// Takes the costs of the files in turn.
NamedNetwork read_gr_files(const TaskInput& input, GrReader read);

/// From a TNTP network, a table of arcs, or gr files whose costs are taken in turn.
PathInput read_path_input(const TaskInput& input, FileKind kind, Edges edges);

}  // namespace paraflow::detail
