/// As much of the supplies as can be shipped: a cheapest maximum flow between two more nodes.
#pragma once

#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/model/mincost.hpp"

namespace paraflow::detail {

/// Sets how `parts` solve and verify. The answer is on the network's own arcs and nodes, but that
/// its potentials end with those of the two.
void ship_in_part(TaskParts<FlowAnswer<Exact>>& parts, const Network<Exact>& network,
                  MincostGoal goal);

}  // namespace paraflow::detail
