/// The tree that shows where no whole flow has its outcome.
#pragma once

#include <vector>

#include "paraflow/certificates/common/requirements.hpp"
#include "paraflow/model/whole_flow.hpp"

namespace paraflow::detail {

/// No whole flow is at most one of the `corners` in both costs. The bounds are whole and finite.
/// Each step of the tree is one pass over the arcs and the corners.
void require_empty_corners(const Network<Exact>& network, std::vector<Numbers> corners,
                           const WholeAnswer& answer);

}  // namespace paraflow::detail
