/// Minimum-cost flow by enhanced capacity scaling (Orlin 1993; Ahuja, Magnanti and Orlin, 10.7).
///
/// Flows need an ordered ring, and costs an additive group with an order. The method is strongly
/// polynomial, with O(m log n) shortest-path calls, all on the n original nodes. Costs are compared
/// only inside those calls, which is what Katoh asks of his kernel (Remarks 1 and 2).
///
/// The invariant: no open step has a negative reduced cost. An arc is open forwards while it has
/// slack, and backwards while it has flow. `ScalingFlow` says where each shipment goes.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "paraflow/kernels/bellman_ford.hpp"
#include "paraflow/kernels/dijkstra.hpp"
#include "paraflow/kernels/min_cost.hpp"
#include "paraflow/kernels/scaling_flow.hpp"

namespace paraflow {

namespace detail {

/// The residual graph on the original nodes, with reduced costs as lengths.
template <OrderedRing Flow, AdditiveGroup Cost>
struct ResidualGraph {
  using Length = Cost;

  const StandardForm<Flow>* form;
  const Incidence* incidence;
  const ScalingFlow<Flow>* flow;
  std::vector<Cost> cost;
  std::vector<Cost> potential;

  [[nodiscard]] const Digraph& graph() const { return form->graph; }
  [[nodiscard]] std::span<const Step> steps_from(Node node) const {
    return incidence->steps_from(node);
  }
  [[nodiscard]] bool is_open(Step step) const {
    if (!step.is_forward()) return flow->carries(2 * step.arc());
    return !form->capacity[step.arc()].is_finite() || flow->carries(2 * step.arc() + 1);
  }
  [[nodiscard]] Cost length(Step step) const {
    Cost rise = potential[step.from(graph())] - potential[step.to(graph())];
    const Cost& arc_cost = cost[step.arc()];
    return step.is_forward() ? std::move(rise) + arc_cost : std::move(rise) - arc_cost;
  }
};

}  // namespace detail

template <OrderedRing Flow>
class Orlin {
 public:
  explicit Orlin(const Transshipment<Flow>& network)
      : form_(network),
        incidence_(form_.graph),
        links_(detail::link_graph(form_)),
        link_incidence_(links_) {}

  /// No flow in a run exceeds this multiple of the sum of all supplies and finite bounds.
  static Exact flow_growth(const Digraph& graph) { return link_node_bound(graph) * 64; }
  /// With 64-bit flows, no cost in a run exceeds this multiple of the largest arc cost: there are
  /// at most 64N shipments, and each lowers the least potential by at most 2n + 2 arc costs.
  static Exact cost_growth(const Digraph& graph) {
    return link_node_bound(graph) * (graph.node_count + 1) * 1024;
  }

  /// `costs` has one entry for each arc of the network. Each solve starts afresh.
  template <AdditiveGroup Cost, Order<Cost> O,
            RouteFinder<detail::ResidualGraph<Flow, Cost>, O> Finder = DijkstraRoutes>
  MinCostResult<Flow, Cost> solve(std::vector<Cost> costs, O& order, Finder finder = {}) const {
    const Node node_count = form_.graph.node_count;
    if (!form_.is_balanced()) {
      return detail::infeasible_by<Flow, Cost>(std::vector<bool>(node_count, true), node_count);
    }
    detail::ScalingFlow<Flow> flow(form_, links_, link_incidence_);
    detail::ResidualGraph<Flow, Cost> residual{&form_, &incidence_, &flow,
                                               form_.standard_costs(std::move(costs)),
                                               std::vector<Cost>(node_count)};
    // At first only the arcs without a capacity are open.
    auto start = bellman_ford(residual, order);
    if (start.negative_cycle.empty()) {
      for (Node node = 0; node < node_count; ++node) {
        residual.potential[node] = std::move(*start.tree.distance[node]);
      }
    } else {
      // All that is left to learn is whether any flow is feasible.
      residual.cost.assign(residual.cost.size(), Cost{});
    }
    while (const auto shipment = flow.next_shipment()) {
      ship(*shipment, flow, residual, order, finder);
    }
    if (!flow.cut().empty()) return detail::infeasible_by<Flow, Cost>(flow.cut(), node_count);

    MinCostResult<Flow, Cost> result;
    result.flow = form_.original_flow(std::move(flow).finish());
    if (start.negative_cycle.empty()) {
      result.potential = std::move(residual.potential);
    } else {
      result.status = Status::unbounded;
      result.cycle = form_.original_steps(std::move(start.negative_cycle));
    }
    return result;
  }

 private:
  static Exact link_node_bound(const Digraph& graph) {
    return Exact(graph.arcs.size()) * 2 + graph.node_count + 1;
  }

  /// Sends Δ units along a shortest path, and moves the potentials so that the path costs nothing.
  template <AdditiveGroup Cost, Order<Cost> O, class Finder>
  void ship(const detail::Shipment& shipment, detail::ScalingFlow<Flow>& flow,
            detail::ResidualGraph<Flow, Cost>& residual, O& order, Finder& finder) const {
    const std::vector<ArcId> out_of = links_to_use(shipment.from, flow);
    const std::vector<ArcId> into = links_to_use(shipment.to, flow);
    const Node source = out_of.empty() ? shipment.from : links_.arcs[out_of.front()].tail;
    std::vector<Exit<Cost>> exits;
    if (into.empty()) exits.push_back({shipment.to});
    for (const ArcId link : into) exits.push_back({links_.arcs[link].tail});
    if (into.size() == 2) exits.front().toll = residual.length(Step::along(into.front() / 2));

    const Route<Cost> route = finder(residual, source, std::span<const Exit<Cost>>(exits), order);
    for (Node node = 0; node < form_.graph.node_count; ++node) {
      const auto& distance = route.tree.distance[node];
      if (distance) residual.potential[node] += *distance - route.horizon;
    }
    if (!out_of.empty()) flow.send(Step::against(out_of.front()));
    for (const Step step : route.tree.path_to(exits[route.exit].node, form_.graph)) {
      const Step on_flow_link = Step::along(2 * step.arc());
      const Step on_slack_link = Step::against(2 * step.arc() + 1);
      flow.send(step.is_forward() ? on_flow_link : on_flow_link.reversed());
      if (!form_.capacity[step.arc()].is_finite()) continue;
      flow.send(step.is_forward() ? on_slack_link : on_slack_link.reversed());
    }
    if (!into.empty()) flow.send(Step::along(into[route.exit]));
    flow.complete(shipment);
  }

  /// The links by which a path may enter or leave `end`, if it is a depot. A link that carries
  /// flow has reduced cost zero, so it alone will do.
  [[nodiscard]] std::vector<ArcId> links_to_use(Node end,
                                                const detail::ScalingFlow<Flow>& flow) const {
    if (end < form_.graph.node_count) return {};
    const ArcId flow_link = 2 * (end - form_.graph.node_count);
    if (flow.carries(flow_link)) return {flow_link};
    if (flow.carries(flow_link + 1)) return {flow_link + 1};
    return {flow_link, flow_link + 1};
  }

  detail::StandardForm<Flow> form_;
  Incidence incidence_;
  Digraph links_;
  Incidence link_incidence_;
};

}  // namespace paraflow
