/// The picture of any instance that has a graph, and of any answer on it.
#pragma once

#include <optional>
#include <vector>

#include "paraflow/catalog/common/problem.hpp"
#include "paraflow/plot/network_picture.hpp"

namespace paraflow {

/// It shows the flow, cut, cycle, paths or tree that `answer` has, and does not judge them. `names`
/// replace those of the nodes. Throws `InputError`, or `std::invalid_argument` if there is no
/// graph, or one that is too large.
NetworkPicture picture_of(TaskInput input, const std::optional<JsonValue>& answer = {},
                          const NodeLabels& names = {});

namespace detail {

std::vector<OptionSpec> picture_options();

/// Whether `--plot` can show its network.
inline bool is_on_one_graph(const Problem& problem) {
  return problem.graph.kind != FileKind::unknown ||
         std::ranges::count(problem.options, "trips", &OptionSpec::name) > 0;
}

}  // namespace detail

}  // namespace paraflow
