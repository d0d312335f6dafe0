/// Flows, frontiers and curves as tables.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "paraflow/model/common/curve.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/model/whole_flow.hpp"

namespace paraflow {

/// As CSV. `names` may be empty. Without an optimal flow, or a vertex, there is only the header.
std::string flow_table(const Digraph& graph, const std::vector<std::string>& names,
                       const FlowAnswer<Exact>& answer);
std::string frontier_table(std::size_t criteria, const FrontierAnswer<Exact>& answer);
std::string points_table(const WholeAnswer& answer);
std::string curve_table(const CurveAnswer<Exact>& answer);

}  // namespace paraflow
