/// The two flow problems on numbers that depend on the unknown, with the options of the catalog.
#pragma once

#include "paraflow/catalog/common/arguments.hpp"
#include "paraflow/model/common/network.hpp"
#include "paraflow/number/unknown.hpp"

namespace paraflow::detail {

using UnknownFlow = FlowAnswer<Unknown<Exact>>;

UnknownFlow mincost_at_unknown(Network<Unknown<Exact>> network, const Arguments& arguments);
UnknownFlow maxflow_at_unknown(const CapacityNetwork<Unknown<Exact>>& network,
                               const Arguments& arguments);

}  // namespace paraflow::detail
