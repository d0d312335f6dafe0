/// Minimum-cost flow by the primal network simplex, with block pricing (Grigoriadis 1986).
///
/// Flows need an ordered ring, and costs an additive group with an order. The method cannot cycle
/// (Cunningham 1976), but it is not polynomial. The tree outlives a solve and does not depend on
/// the costs, so the next solve starts from it, with any costs of any type.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/kernels/min_cost.hpp"
#include "paraflow/kernels/simplex_basis.hpp"

namespace paraflow {

namespace detail {

/// The cost side of a solve: potentials that make the tree's arcs free, and the search for an arc.
template <OrderedRing Flow, AdditiveGroup Cost, Order<Cost> O>
class SimplexPricing {
 public:
  /// Every artificial arc costs `artificial_cost`.
  SimplexPricing(const SimplexBasis<Flow>& basis, std::vector<Cost> costs,
                 const Cost& artificial_cost, O& order)
      : basis_(&basis),
        order_(&order),
        costs_(std::move(costs)),
        potential_(basis.potentials(costs_, artificial_cost)),
        block_size_(std::max(ArcId{16}, static_cast<ArcId>(std::sqrt(basis.arc_count())))) {}

  /// The most promising arc in the next block that has any, or none if the flow is optimal.
  std::optional<ArcId> choose_entering() {
    const ArcId count = basis_->arc_count();
    std::optional<ArcId> best;
    for (ArcId seen = 0; seen < count && !best;) {
      const ArcId end = std::min(count, cursor_ + block_size_);
      best = best_among(cursor_, end);
      seen += end - cursor_;
      cursor_ = end == count ? 0 : end;
    }
    return best;
  }

  /// Follows the exchange that brought in the arc last chosen.
  void update(Node moved_top) {
    const SpanningTree& tree = basis_->tree();
    price(tree.step_up(moved_top), candidate_);
    tree.for_subtree(moved_top, [&](Node node) { potential_[node] -= candidate_; });
  }

  std::vector<Cost> take_potentials() && {
    potential_.pop_back();
    return std::move(potential_);
  }

 private:
  std::optional<ArcId> best_among(ArcId begin, ArcId end) {
    std::optional<ArcId> best;
    for (ArcId arc = begin; arc < end; ++arc) {
      if (basis_->state(arc) == ArcState::in_tree) continue;
      price(basis_->entering_step(arc), candidate_);
      if (order_->sign(candidate_) != Sign::negative) continue;
      if (best && !is_less(candidate_, lowest_, *order_)) continue;
      best = arc;
      std::swap(lowest_, candidate_);
    }
    return best;
  }

  /// Writes the reduced cost of `step` in place, so that long numbers keep their storage.
  void price(Step step, Cost& result) const {
    result = potential_[step.from(basis_->graph())];
    result -= potential_[step.to(basis_->graph())];
    if (step.is_forward()) {
      result += costs_[step.arc()];
    } else {
      result -= costs_[step.arc()];
    }
  }

  const SimplexBasis<Flow>* basis_;
  O* order_;
  std::vector<Cost> costs_;
  std::vector<Cost> potential_;
  ArcId block_size_;
  ArcId cursor_ = 0;
  Cost candidate_{};
  Cost lowest_{};
};

}  // namespace detail

template <OrderedRing Flow>
class NetworkSimplex {
 public:
  explicit NetworkSimplex(const Transshipment<Flow>& network) : basis_(network) {}

  /// No flow in a run exceeds this multiple of the sum of all supplies and finite bounds.
  static Exact flow_growth(const Digraph& /*graph*/) { return 8; }
  /// No cost in a run exceeds this multiple of the largest arc cost.
  static Exact cost_growth(const Digraph& graph) { return Exact(graph.node_count + 1) * 4; }

  /// `costs` has one entry for each arc of the network.
  template <AdditiveGroup Cost, Order<Cost> O>
  MinCostResult<Flow, Cost> solve(std::vector<Cost> costs, O& order) {
    if (!has_started_) find_feasible_flow();
    if (!cut_.empty()) return detail::infeasible_by<Flow, Cost>(cut_, basis_.graph().node_count);
    const auto& form = basis_.form();
    detail::SimplexPricing pricing(basis_, form.standard_costs(std::move(costs)), Cost{}, order);
    MinCostResult<Flow, Cost> result;
    if (const auto unlimited = optimise(pricing)) {
      result.status = Status::unbounded;
      result.cycle = form.original_steps(basis_.cycle_of(*unlimited));
    } else {
      result.potential = std::move(pricing).take_potentials();
    }
    result.flow = form.original_flow(basis_.flow());
    return result;
  }

  /// For `ParametricSimplex`, which carries on from the last solve.
  detail::SimplexBasis<Flow>& basis() { return basis_; }

  /// Over all solves so far.
  [[nodiscard]] std::uint64_t pivots() const { return pivots_; }

 private:
  /// Pivots until the flow is optimal, or returns an arc whose cycle has no limit.
  template <AdditiveGroup Cost, Order<Cost> O>
  std::optional<ArcId> optimise(detail::SimplexPricing<Flow, Cost, O>& pricing) {
    // Rounding voids the proof that the method cannot cycle.
    const std::uint64_t patience = pivots_ + 1'000'000 + 1'000 * basis_.flow().size();
    while (const auto arc = pricing.choose_entering()) {
      const auto pivot = basis_.pivot(*arc);
      if (pivot.kind == detail::PivotKind::unbounded) return arc;
      if (pivot.kind == detail::PivotKind::exchange) pricing.update(pivot.moved_top);
      ++pivots_;
      if ((!is_exact<Flow> || !is_exact<Cost>)&&pivots_ > patience) {
        throw PrecisionError("rounding keeps the simplex from settling");
      }
    }
    return std::nullopt;
  }

  /// Phase one: minimises the flow on the artificial arcs.
  void find_feasible_flow() {
    has_started_ = true;
    const auto& form = basis_.form();
    const Node node_count = form.graph.node_count;
    if (!form.is_balanced()) {
      cut_.assign(node_count, true);
      return;
    }
    ExactOrder<int> order;
    detail::SimplexPricing pricing(basis_, std::vector<int>(basis_.arc_count()), 1, order);
    optimise(pricing);
    Flow stranded{};
    for (Node node = 0; node < node_count; ++node) {
      stranded += basis_.flow()[basis_.arc_count() + node];
    }
    if (form.amounts.sign(stranded) == Sign::zero) return basis_.empty_artificial_arcs();
    // No flow can pass from the nodes that drain into the root to those that the root feeds.
    for (const int potential : std::move(pricing).take_potentials()) cut_.push_back(potential < 0);
  }

  detail::SimplexBasis<Flow> basis_;
  bool has_started_ = false;
  std::vector<bool> cut_;  ///< Not empty if there is no feasible flow.
  std::uint64_t pivots_ = 0;
};

}  // namespace paraflow
