#include "paraflow/certificates/flow_checks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

Verdict check_length(std::string_view what, const Numbers& list, std::size_t expected) {
  if (list.size() == expected) return Verdict::accept();
  return Verdict::reject(
      fmt::format("the {} has {} entries, but the instance needs {}", what, list.size(), expected));
}

/// By how much the supply inside exceeds the most that can leave. Empty if there is no most.
std::optional<Exact> trapped_supply(const Transshipment<Exact>& network,
                                    const std::vector<bool>& inside) {
  Exact trapped;
  for (Node node = 0; node < network.graph.node_count; ++node) {
    if (inside[node]) trapped += network.supply[node];
  }
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    const auto [tail, head] = network.graph.arcs[arc];
    if (inside[tail] == inside[head]) continue;
    const Bound<Exact>& bound = inside[tail] ? network.upper[arc] : network.lower[arc];
    if (!bound.is_finite()) return std::nullopt;
    trapped += inside[tail] ? -bound.value() : bound.value();
  }
  return trapped;
}

Exact reduced_cost_of(const Network<Exact>& network, ArcId arc, const Numbers& weights,
                      const Numbers& potentials) {
  const auto [tail, head] = network.graph.arcs[arc];
  Exact reduced_cost = potentials[tail] - potentials[head];
  for (std::size_t k = 0; k < weights.size(); ++k) {
    reduced_cost += weights[k] * network.costs[k][arc];
  }
  return reduced_cost;
}

}  // namespace

Verdict check_is_certified(const AnswerSummary& answer) {
  if (!answer.exact) return Verdict::reject("the answer was computed on doubles and has no proof");
  if (answer.status == Status::limit) return Verdict::reject("the run stopped at a limit");
  return Verdict::accept();
}

Verdict check_equal(std::string_view what, const std::optional<Exact>& stated,
                    const Exact& actual) {
  if (stated == actual) return Verdict::accept();
  return Verdict::reject(fmt::format("the {} is {}, but the answer gives {}", what,
                                     to_string(actual), stated ? to_string(*stated) : "none"));
}

Numbers net_outflow(const Digraph& graph, const Numbers& flow) {
  Numbers outflow(graph.node_count);
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    outflow[graph.arcs[arc].tail] += flow[arc];
    outflow[graph.arcs[arc].head] -= flow[arc];
  }
  return outflow;
}

Numbers objectives_of(const Network<Exact>& network, const Numbers& flow) {
  Numbers objectives;
  for (const Numbers& costs : network.costs) {
    Exact total;
    for (std::size_t arc = 0; arc < costs.size(); ++arc) {
      if (flow[arc] != 0) total += costs[arc] * flow[arc];
    }
    objectives.push_back(total);
  }
  return objectives;
}

Verdict check_feasible(const Transshipment<Exact>& network, const Numbers& flow) {
  if (auto verdict = check_length("flow", flow, network.graph.arcs.size()); !verdict) {
    return verdict;
  }
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    if (flow[arc] < network.lower[arc] || network.upper[arc] < flow[arc]) {
      return Verdict::reject(
          fmt::format("the flow {} on arc {} is outside its bounds [{}, {}]", to_string(flow[arc]),
                      arc + 1, to_string(network.lower[arc]), to_string(network.upper[arc])));
    }
  }
  const Numbers outflow = net_outflow(network.graph, flow);
  for (Node node = 0; node < network.graph.node_count; ++node) {
    if (outflow[node] != network.supply[node]) {
      return Verdict::reject(
          fmt::format("the flow is unbalanced at node {}: its net outflow is {}, not {}", node + 1,
                      to_string(outflow[node]), to_string(network.supply[node])));
    }
  }
  return Verdict::accept();
}

Verdict check_ray(const Transshipment<Exact>& network, const Numbers& ray) {
  if (auto verdict = check_length("ray", ray, network.graph.arcs.size()); !verdict) return verdict;
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    if ((ray[arc] > 0 && network.upper[arc].is_finite()) ||
        (ray[arc] < 0 && network.lower[arc].is_finite())) {
      return Verdict::reject(fmt::format("a bound of arc {} limits the ray", arc + 1));
    }
  }
  if (net_outflow(network.graph, ray) != Numbers(network.graph.node_count)) {
    return Verdict::reject("the ray is not a circulation");
  }
  return Verdict::accept();
}

Verdict check_least_cost(const Network<Exact>& network, const Numbers& flow, const Numbers& weights,
                         const Numbers& potentials) {
  auto verdict = check_length("list of weights", weights, network.costs.size());
  if (verdict) verdict = check_length("list of potentials", potentials, network.graph.node_count);
  if (!verdict) return verdict;
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    const Exact reduced_cost = reduced_cost_of(network, arc, weights, potentials);
    if (reduced_cost == 0) continue;
    const Bound<Exact>& best = reduced_cost > 0 ? network.lower[arc] : network.upper[arc];
    if (best != flow[arc]) {
      return Verdict::reject(fmt::format(
          "the flow is not proved optimal: arc {} has reduced cost {}, but carries {} and not {}",
          arc + 1, to_string(reduced_cost), to_string(flow[arc]), to_string(best)));
    }
  }
  return Verdict::accept();
}

std::optional<Exact> dual_bound(const Network<Exact>& network, const Numbers& weights,
                                const Numbers& potentials) {
  if (potentials.size() != network.graph.node_count) return std::nullopt;
  Exact bound;
  for (Node node = 0; node < network.graph.node_count; ++node) {
    bound -= potentials[node] * network.supply[node];
  }
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    const Exact reduced_cost = reduced_cost_of(network, arc, weights, potentials);
    if (reduced_cost == 0) continue;
    const Bound<Exact>& best = reduced_cost > 0 ? network.lower[arc] : network.upper[arc];
    if (!best.is_finite()) return std::nullopt;
    bound += reduced_cost * best.value();
  }
  return bound;
}

Verdict check_outcome(const Network<Exact>& network, const FlowAnswer<Exact>& answer) {
  if (auto verdict = check_feasible(network, answer.flow); !verdict) return verdict;
  if (answer.objectives == objectives_of(network, answer.flow)) return Verdict::accept();
  return Verdict::reject("the objectives given are not those of the flow");
}

Verdict check_weighted_optimum(const Network<Exact>& network, const FlowAnswer<Exact>& answer) {
  if (auto verdict = check_outcome(network, answer); !verdict) return verdict;
  const FlowCertificate<Exact>& proof = answer.certificate;
  return check_least_cost(network, answer.flow, proof.weights, proof.potentials);
}

Verdict check_flow_and_ray(const Transshipment<Exact>& network, const FlowAnswer<Exact>& answer) {
  if (answer.value) return Verdict::reject("an unbounded answer has no value");
  if (auto verdict = check_feasible(network, answer.flow); !verdict) return verdict;
  return check_ray(network, answer.certificate.ray);
}

std::optional<std::vector<bool>> members_of(const std::vector<Node>& cut, Node node_count) {
  std::vector<bool> inside(node_count);
  for (const Node node : cut) {
    if (node >= node_count || inside[node]) return std::nullopt;
    inside[node] = true;
  }
  return inside;
}

Verdict check_infeasible(const Transshipment<Exact>& network, const FlowAnswer<Exact>& answer) {
  if (answer.value) return Verdict::reject("an infeasible answer has no value");
  const auto inside = members_of(answer.certificate.cut, network.graph.node_count);
  if (!inside) return Verdict::reject("the cut is not a set of the instance's nodes");
  const std::optional<Exact> trapped = trapped_supply(network, *inside);
  const bool is_everything = answer.certificate.cut.size() == inside->size();
  if (!trapped || *trapped == 0 || (*trapped < 0 && !is_everything)) {
    return Verdict::reject("the cut proves nothing: its supply can leave it");
  }
  if (answer.imbalance && answer.shortfall) {
    return Verdict::reject("one cut cannot prove both an imbalance and a shortfall");
  }
  return is_everything ? check_equal("imbalance", answer.imbalance, *trapped)
                       : check_equal("shortfall", answer.shortfall, *trapped);
}

}  // namespace paraflow::detail
