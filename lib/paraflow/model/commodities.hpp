/// Several flows on one graph, which may share its capacities (Yang and Goh 1999).
#pragma once

#include <algorithm>
#include <vector>

#include "paraflow/model/linear_program.hpp"
#include "paraflow/model/record.hpp"

namespace paraflow {

struct Commodity {
  std::vector<Exact> supply;              ///< By node.
  std::vector<Bound<Exact>> upper;        ///< By arc. No flow is negative.
  std::vector<std::vector<Exact>> costs;  ///< By criterion, then by arc.

  friend bool operator==(const Commodity&, const Commodity&) = default;
};

struct CommodityNetwork {
  Digraph graph;
  std::vector<Bound<Exact>> capacity;  ///< On the sum of all flows.
  std::vector<Commodity> commodities;

  [[nodiscard]] std::size_t criteria() const {
    return commodities.empty() ? 0 : commodities.front().costs.size();
  }
  [[nodiscard]] bool shares_capacity() const {
    return std::ranges::any_of(capacity, &Bound<Exact>::is_finite);
  }
  /// One commodity, without the shared capacities.
  [[nodiscard]] Network<Exact> alone(std::size_t commodity) const;

  friend bool operator==(const CommodityNetwork&, const CommodityNetwork&) = default;
};

void validate(const CommodityNetwork& network);

/// The variables and the first rows are those of each commodity in turn. Then each arc of finite
/// capacity has a row.
LinearProgram as_program(const CommodityNetwork& network);

/// To `multicommodity`, which is `feasible` or `infeasible`, and to `congestion`.
///
/// Under the weights as costs, each commodity pays at least what its potentials show. If all pay
/// more than t times the weighted capacities, then t times the capacities do not suffice.
struct CommodityAnswer : ValueAnswer {
  std::vector<std::vector<Exact>> flows;  ///< By commodity, then by arc.
  std::vector<ArcId> bottlenecks;         ///< The arcs of positive weight.
  std::vector<Exact> weights;
  std::vector<std::vector<Exact>> potentials;

  static void members(auto& self, auto visit) {
    visit(Part::result, "flows", self.flows);
    visit(Part::result, "bottlenecks", self.bottlenecks);
    visit(Part::certificate, "weights", self.weights);
    visit(Part::certificate, "potentials", self.potentials);
  }
};

}  // namespace paraflow
