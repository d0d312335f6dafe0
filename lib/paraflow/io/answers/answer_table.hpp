/// Flows and frontiers as tables.
#pragma once

#include <string>
#include <vector>

#include "paraflow/model/frontier.hpp"

namespace paraflow {

/// As CSV. `names` may be empty. Both throw `std::invalid_argument` if there is nothing to list.
std::string flow_table(const Digraph& graph, const std::vector<std::string>& names,
                       const FlowAnswer<Exact>& answer);
std::string frontier_table(const FrontierAnswer<Exact>& answer);

}  // namespace paraflow
