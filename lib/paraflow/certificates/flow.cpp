#include "paraflow/certificates/flow.hpp"

#include "paraflow/certificates/flow_checks.hpp"

namespace paraflow {
namespace {

/// The constraints on a flow from source to sink whose value is that of `flow`.
Transshipment<Exact> with_value_of(const CapacityNetwork<Exact>& network,
                                   const std::vector<Exact>& flow) {
  const Digraph& graph = network.graph;
  Transshipment<Exact> result{graph, std::vector<Bound<Exact>>(graph.arcs.size()), network.capacity,
                              std::vector<Exact>(graph.node_count)};
  Exact& value = result.supply[network.source];
  for (std::size_t arc = 0; arc < std::min(flow.size(), graph.arcs.size()); ++arc) {
    if (graph.arcs[arc].tail == network.source) value += flow[arc];
    if (graph.arcs[arc].head == network.source) value -= flow[arc];
  }
  result.supply[network.sink] = -value;
  return result;
}

Verdict check_infinite_path(const CapacityNetwork<Exact>& network, const std::vector<Exact>& ray) {
  CapacityNetwork<Exact> unlimited = network;
  for (Bound<Exact>& capacity : unlimited.capacity) {
    if (capacity.is_finite()) capacity = 0;
  }
  const Transshipment<Exact> constraints = with_value_of(unlimited, ray);
  if (!detail::check_feasible(constraints, ray) || constraints.supply[network.source] <= 0) {
    return Verdict::reject("the ray is not a flow to the sink on arcs of infinite capacity");
  }
  return Verdict::accept();
}

Verdict check_minimum_cut(const CapacityNetwork<Exact>& network, const std::vector<Node>& cut,
                          const Exact& value) {
  const auto inside = detail::members_of(cut, network.graph.node_count);
  if (!inside || !(*inside)[network.source] || (*inside)[network.sink]) {
    return Verdict::reject("the cut is not a set of nodes with the source and without the sink");
  }
  Exact capacity;
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    const auto [tail, head] = network.graph.arcs[arc];
    if (!(*inside)[tail] || (*inside)[head]) continue;
    if (!network.capacity[arc].is_finite())
      return Verdict::reject("the cut has no finite capacity");
    capacity += network.capacity[arc].value();
  }
  return detail::check_equal("capacity of the cut", value, capacity);
}

}  // namespace

Verdict verify_mincost(const Network<Exact>& network, std::size_t objective,
                       const FlowAnswer<Exact>& answer) {
  validate(network);
  if (objective >= network.costs.size()) return Verdict::reject("the instance has no such cost");
  if (auto verdict = detail::check_is_certified(answer); !verdict) return verdict;
  if (answer.status == Status::infeasible) return detail::check_infeasible(network, answer);
  if (answer.status == Status::unbounded) {
    if (auto verdict = detail::check_flow_and_ray(network, answer); !verdict) return verdict;
    const bool improves = detail::objectives_of(network, answer.certificate.ray)[objective] < 0;
    return improves ? Verdict::accept() : Verdict::reject("the ray does not lower the cost");
  }
  if (auto verdict = detail::check_weighted_optimum(network, answer); !verdict) return verdict;
  std::vector<Exact> weights(network.costs.size());
  weights[objective] = 1;
  if (answer.certificate.weights != weights) {
    return Verdict::reject("the weights are not those of the cost asked for");
  }
  return detail::check_equal("cost of the flow", answer.value, answer.objectives[objective]);
}

Verdict verify_maxflow(const CapacityNetwork<Exact>& network, const FlowAnswer<Exact>& answer) {
  validate(network);
  if (auto verdict = detail::check_is_certified(answer); !verdict) return verdict;
  if (answer.status == Status::infeasible) return Verdict::reject("the zero flow is feasible");
  const Transshipment<Exact> constraints = with_value_of(network, answer.flow);
  if (auto verdict = detail::check_feasible(constraints, answer.flow); !verdict) return verdict;
  if (answer.status == Status::unbounded) {
    if (answer.value) return Verdict::reject("an unbounded answer has no value");
    return check_infinite_path(network, answer.certificate.ray);
  }
  const Exact& value = constraints.supply[network.source];
  if (auto verdict = detail::check_equal("value of the flow", answer.value, value); !verdict) {
    return verdict;
  }
  return check_minimum_cut(network, answer.certificate.cut, value);
}

}  // namespace paraflow
