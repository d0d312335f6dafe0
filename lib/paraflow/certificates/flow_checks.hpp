/// The checks that proofs about flows are made of. Each is one pass over the network.
///
/// They trust nothing in an answer, not even the lengths of its lists.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "paraflow/certificates/verdict.hpp"
#include "paraflow/model/answer.hpp"
#include "paraflow/model/network.hpp"

namespace paraflow::detail {

using Numbers = std::vector<Exact>;

/// The answer is exact, and does not merely report a limit.
Verdict check_is_certified(const AnswerSummary& answer);

Verdict check_equal(std::string_view what, const std::optional<Exact>& stated, const Exact& actual);

/// At each node. `flow` has one entry per arc.
Numbers net_outflow(const Digraph& graph, const Numbers& flow);

/// Each objective of `flow`, which has one entry per arc.
Numbers objectives_of(const Network<Exact>& network, const Numbers& flow);

/// `flow` keeps the bounds and meets the supplies.
Verdict check_feasible(const Transshipment<Exact>& network, const Numbers& flow);

/// `ray` is a circulation that no bound limits.
Verdict check_ray(const Transshipment<Exact>& network, const Numbers& ray);

/// Complementary slackness: the feasible `flow` minimises the objectives under `weights`.
Verdict check_least_cost(const Network<Exact>& network, const Numbers& flow, const Numbers& weights,
                         const Numbers& potentials);

/// The least weighted objective that the potentials allow any flow. Empty if they allow any.
std::optional<Exact> dual_bound(const Network<Exact>& network, const Numbers& weights,
                                const Numbers& potentials);

/// The answer's flow is feasible, and has the objectives stated.
Verdict check_outcome(const Network<Exact>& network, const FlowAnswer<Exact>& answer);

/// The answer's flow is feasible, has the objectives stated, and is of least weighted cost.
Verdict check_weighted_optimum(const Network<Exact>& network, const FlowAnswer<Exact>& answer);

/// The answer's flow is feasible, and its ray can be added to it without end.
Verdict check_flow_and_ray(const Transshipment<Exact>& network, const FlowAnswer<Exact>& answer);

/// Marks the nodes of `cut`. Empty if it names a node twice, or one that is not there.
std::optional<std::vector<bool>> members_of(const std::vector<Node>& cut, Node node_count);

/// The supply inside the answer's cut cannot cross it, by the amount stated.
Verdict check_infeasible(const Transshipment<Exact>& network, const FlowAnswer<Exact>& answer);

}  // namespace paraflow::detail
