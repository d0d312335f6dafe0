/// `frontier`, `minimax` and `budget` for whole flows on a network with two costs.
///
/// They need exact fractions, since they count on the gaps between outcomes. Each throws
/// `std::invalid_argument` if a supply is not whole, or if a cost falls without end.
#pragma once

#include "paraflow/model/common/options.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/model/whole_flow.hpp"

namespace paraflow {

/// Every efficient outcome, each with a flow. At a limit it has those that are known to be so.
WholeAnswer solve_whole_frontier(const Network<Exact>& network, const SolveOptions& options = {},
                                 Proof proof = Proof::include);

/// An efficient flow of least value. At a limit it has the best so far, and an interval.
WholeAnswer solve_whole_goal(const Network<Exact>& network, const CostGoal<Exact>& goal,
                             const SolveOptions& options = {}, Proof proof = Proof::include);

}  // namespace paraflow
