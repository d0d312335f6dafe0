#include "paraflow/catalog/common/partial_shipment.hpp"

#include <algorithm>
#include <utility>

#include "paraflow/problems/flow/mincost.hpp"

namespace paraflow::detail {
namespace {

/// Each supply becomes an arc from the one new node, and each demand an arc to the other.
Network<Exact> between_two_more(Network<Exact> network) {
  const Node source = network.graph.node_count;
  network.supply.resize(network.graph.node_count += 2);
  for (Node node = 0; node < source; ++node) {
    const Exact supply = std::exchange(network.supply[node], 0);
    if (supply == 0) continue;
    network.add_arc(supply > 0 ? Arc{source, node} : Arc{node, source + 1}, 0, magnitude(supply),
                    std::vector<Exact>(network.costs.size()));
  }
  return network;
}

/// With what the first arcs leave for the others to carry. One of the wrong length stays so.
void complete_flow(const Digraph& graph, ArcId own_arcs, std::vector<Exact>& flow) {
  if (flow.size() != own_arcs) return flow.resize(graph.arcs.size() + 1);
  std::vector<Exact> outflow(graph.node_count);
  for (ArcId arc = 0; arc < own_arcs; ++arc) {
    outflow[graph.arcs[arc].tail] += flow[arc];
    outflow[graph.arcs[arc].head] -= flow[arc];
  }
  for (ArcId arc = own_arcs; arc < graph.arc_count(); ++arc) {
    const auto [tail, head] = graph.arcs[arc];
    flow.push_back(outflow[head] - outflow[tail]);
  }
}

}  // namespace

void ship_in_part(TaskParts<FlowAnswer<Exact>>& parts, const Network<Exact>& network,
                  MincostGoal goal) {
  const auto wider = share(between_two_more(network));
  const Node source = network.graph.node_count;
  const ArcId arcs = network.graph.arc_count();
  goal.terminals = Arc{source, source + 1};
  parts.solve = [=](const SolveOptions& options) {
    FlowAnswer<Exact> answer = solve_mincost(*wider, goal, options);
    for (std::vector<Exact>* flow : {&answer.flow, &answer.certificate.ray})
      flow->resize(std::min<std::size_t>(flow->size(), arcs));
    std::erase_if(answer.certificate.cut, [&](Node node) { return node >= source; });
    return answer;
  };
  parts.verify = [=](FlowAnswer<Exact> answer) {
    std::vector<Node>& cut = answer.certificate.cut;
    if (std::ranges::any_of(cut, [&](Node node) { return node >= source; }))
      return Verdict::reject("the cut names a node that is not there");
    if (answer.status == Status::infeasible) {
      // The two are on one side of such a cut, and the answer does not say on which.
      if (verify_mincost(*wider, goal, answer)) return Verdict::accept();
      cut.insert(cut.end(), {source, source + 1});
    } else {
      complete_flow(wider->graph, arcs, answer.flow);
    }
    if (answer.status == Status::optimal) cut.push_back(source);
    if (answer.status == Status::unbounded)
      complete_flow(wider->graph, arcs, answer.certificate.ray);
    return verify_mincost(*wider, goal, answer);
  };
}

}  // namespace paraflow::detail
