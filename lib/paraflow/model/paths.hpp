/// All the efficient paths between two nodes, under any number of costs.
///
/// A vector of costs *covers* another if it is nowhere greater. A path is efficient if no other
/// path covers its costs, unless with the very same costs.
#pragma once

#include <algorithm>
#include <tuple>
#include <vector>

#include "paraflow/model/common/assume.hpp"
#include "paraflow/model/common/fields.hpp"
#include "paraflow/model/common/graph.hpp"
#include "paraflow/model/common/record.hpp"
#include "paraflow/model/common/verdict.hpp"

namespace paraflow {

template <OrderedField T>
struct BasicPathNetwork {
  Digraph graph;
  std::vector<std::vector<T>> costs;  ///< By criterion, then by arc. None is negative.
  Node source = 0;
  Node sink = 0;
  std::vector<ArcId> closed;  ///< The arcs that no path may take.
  bool is_undirected = false;

  static auto fields(auto& self) {
    return std::tie(self.graph, self.costs, self.source, self.sink, self.closed,
                    self.is_undirected);
  }

  /// By the index of a step.
  [[nodiscard]] std::vector<bool> open_steps() const {
    std::vector<bool> is_open(2 * graph.arcs.size(), is_undirected);
    for (ArcId arc = 0; arc < graph.arc_count(); ++arc) is_open[Step::along(arc).index()] = true;
    for (const ArcId arc : closed)
      is_open[Step::along(arc).index()] = is_open[Step::against(arc).index()] = false;
    return is_open;
  }
};
using PathNetwork = BasicPathNetwork<Exact>;

/// It is `infeasible` if there is no path.
template <OrderedField T>
struct BasicPathsAnswer : AnswerSummary {
  std::vector<std::vector<T>>
      points;  ///< The costs of the efficient paths, in lexicographic order.
  std::vector<std::vector<Node>> paths;  ///< One for each point.
  std::vector<std::vector<ArcId>> path_arcs;
  std::vector<Node> dead_ends;  ///< The nodes from which no path leads to the sink.
  /// By criterion, then by node: no path from there to the sink costs less.
  std::vector<std::vector<T>> bounds;
  /// A *label* is a node with the costs of some way to it from the source.
  std::vector<Node> label_nodes;
  std::vector<std::vector<T>> label_costs;  ///< By criterion, then by label.

  static void members(auto& self, auto visit) {
    visit(Part::result, "points", self.points);
    visit(Part::result, "paths", self.paths);
    visit(Part::arc_result, "path_arcs", self.path_arcs);
    visit(Part::certificate, "dead_ends", self.dead_ends);
    visit(Part::certificate, "bounds", self.bounds);
    visit(Part::certificate, "nodes", self.label_nodes);
    visit(Part::certificate, "costs", self.label_costs);
  }

  static auto fields(auto& self) {
    return std::tuple_cat(AnswerSummary::fields(self),
                          std::tie(self.points, self.paths, self.path_arcs, self.dead_ends,
                                   self.bounds, self.label_nodes, self.label_costs));
  }
};
using PathsAnswer = BasicPathsAnswer<Exact>;

template <OrderedField T>
void validate(const BasicPathNetwork<T>& network) {
  validate(network.graph);
  const Digraph& graph = network.graph;
  detail::assume(std::max(network.source, network.sink) < graph.node_count,
                 "the source and the sink must be nodes of the graph");
  detail::assume(!network.costs.empty(), "a path needs a cost");
  for (const std::vector<T>& column : network.costs) {
    detail::assume(column.size() == graph.arcs.size(), "each criterion needs one cost per arc");
    detail::assume(detail::has_no_negative(column),
                   "a cost is negative; for paths, expected 0 or more");
  }
  for (const ArcId arc : network.closed)
    detail::assume(arc < graph.arc_count(), "a closed arc is not in the graph");
}

/// Each label, extended by any arc, is covered by another label; or with the bounds added, by a
/// point. So by induction on its arcs, every path to the sink is covered by a point.
Verdict verify_paths(const PathNetwork& network, const PathsAnswer& answer);

}  // namespace paraflow
