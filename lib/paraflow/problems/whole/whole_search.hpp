/// One search of the triangles, from a network of `Exact` numbers to integers and back.
#pragma once

#include <optional>
#include <vector>

#include "paraflow/model/common/options.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/model/whole_flow.hpp"

namespace paraflow::detail {

struct WholeQuestion {
  Network<Exact> network;  ///< It has a flow, and its bounds are whole and finite.
  std::optional<CostGoal<Exact>> goal;
  std::vector<Exact> weights;  ///< The search starts where this sum is least.
  Proof proof = Proof::omit;
};

/// Gives the points that were found, with their flows, and the tree if it was asked for. After a
/// stop, `settled` is the first cost up to which they are all efficient, if the frontier's own
/// points are all there. With a `tally`, the search counts.
struct WholeFindings {
  WholeAnswer answer;
  std::optional<Exact> settled;
};
WholeFindings search_whole_flows(const WholeQuestion& question, const SolveOptions& options,
                                 Tally* tally);

}  // namespace paraflow::detail
