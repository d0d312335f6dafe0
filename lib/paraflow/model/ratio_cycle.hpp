/// The cycle with the least, or the greatest, ratio of cost to time (Megiddo 1979).
///
/// The least ratio is the largest λ at which no cycle has a negative cost - λ time. So a cycle of
/// time 0 makes the problem `unbounded` if its cost is negative, and otherwise plays no part.
#pragma once

#include <tuple>
#include <vector>

#include "paraflow/model/common/assume.hpp"
#include "paraflow/model/common/fields.hpp"
#include "paraflow/model/common/linear_program.hpp"
#include "paraflow/model/common/record.hpp"
#include "paraflow/model/common/verdict.hpp"

namespace paraflow {

/// For the mean cost of a cycle, all times are 1.
template <OrderedRing T>
struct BasicTimedGraph {
  Digraph graph;
  std::vector<T> cost;
  std::vector<T> time;  ///< None is negative.

  static auto fields(auto& self) { return std::tie(self.graph, self.cost, self.time); }
};
using TimedGraph = BasicTimedGraph<Exact>;

/// It is `infeasible` if no cycle takes time. For a greatest ratio, the proof is on negated costs.
template <OrderedField T>
struct BasicCycleAnswer : BasicValueAnswer<T> {
  std::vector<ArcId> cycle;       ///< In the order of travel.
  std::vector<Node> cycle_nodes;  ///< The tail of each of those arcs.
  /// For the lengths T cost - C time, where C and T are the totals of the cycle. Without a cycle,
  /// for the costs of the arcs that `time_potentials` leave tight.
  std::vector<T> potentials;
  std::vector<T> time_potentials;  ///< Without a cycle: for the lengths -time.

  static void members(auto& self, auto visit) {
    visit(Part::arc_result, "cycle", self.cycle);
    visit(Part::result, "cycle_nodes", self.cycle_nodes);
    visit(Part::certificate, "potentials", self.potentials);
    visit(Part::certificate, "time_potentials", self.time_potentials);
  }

  static auto fields(auto& self) {
    return std::tuple_cat(
        BasicValueAnswer<T>::fields(self),
        std::tie(self.cycle, self.cycle_nodes, self.potentials, self.time_potentials));
  }
};
using CycleAnswer = BasicCycleAnswer<Exact>;

template <OrderedField T>
void validate(const BasicTimedGraph<T>& timed) {
  validate(timed.graph);
  const std::size_t count = timed.graph.arcs.size();
  detail::assume(timed.cost.size() == count && timed.time.size() == count,
                 "each arc needs one cost and one time");
  detail::assume(detail::has_no_negative(timed.time), "a time is negative; expected 0 or more");
}

Verdict verify_ratio_cycle(const TimedGraph& timed, Sense sense, const CycleAnswer& answer);

}  // namespace paraflow
