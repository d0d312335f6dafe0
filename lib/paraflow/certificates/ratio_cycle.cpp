#include "paraflow/model/ratio_cycle.hpp"

#include <utility>

#include "paraflow/certificates/common/requirements.hpp"

namespace paraflow {

namespace detail {
namespace {

/// Returns the cycle's cost and time.
std::pair<Exact, Exact> require_closed_walk(const TimedGraph& timed, const CycleAnswer& answer) {
  const std::vector<Node>& nodes = answer.cycle_nodes;
  require(nodes.size() == answer.cycle.size(), "the cycle needs one node for each of its arcs");
  require_set(nodes, timed.graph.node_count);
  Exact cost;
  Exact time;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const ArcId arc = answer.cycle[i];
    require(arc < timed.graph.arc_count(), "the cycle has an arc that is not there");
    require(timed.graph.arcs[arc] == Arc{nodes[i], nodes[(i + 1) % nodes.size()]},
            "an arc of the cycle does not lead from its node to the next");
    cost += timed.cost[arc];
    time += timed.time[arc];
  }
  return {cost, time};
}

/// Potential of the tail, less that of the head, for each arc.
Numbers drops_of(const Digraph& graph, const Numbers& potentials) {
  require(potentials.size() == graph.node_count, "a list of potentials is not one for each node");
  Numbers drops;
  drops.reserve(graph.arcs.size());
  for (const auto [tail, head] : graph.arcs) drops.push_back(potentials[tail] - potentials[head]);
  return drops;
}

}  // namespace
}  // namespace detail

Verdict verify_ratio_cycle(const TimedGraph& timed, Sense sense, const CycleAnswer& answer) {
  using namespace detail;
  validate(timed);
  const std::vector<Form> forms{{Status::optimal, {"value", "cycle", "cycle_nodes", "potentials"}},
                                {Status::unbounded, {"cycle", "cycle_nodes"}},
                                {Status::infeasible, {"potentials", "time_potentials"}}};
  return judge(answer, forms, [&] {
    const Exact sign = sense == Sense::minimise ? 1 : -1;
    const auto [cost, time] = require_closed_walk(timed, answer);
    if (answer.status == Status::unbounded)
      return require(time == 0 && sign * cost < 0, "the cycle does not gain in no time");
    const Numbers drops = drops_of(timed.graph, answer.potentials);
    if (answer.status == Status::optimal) {
      require(time > 0, "the cycle takes no time, so it has no ratio");
      require_equal(answer.value, cost / time, "the ratio of the cycle is {}");
      for (ArcId arc = 0; arc < drops.size(); ++arc) {
        require(sign * (time * timed.cost[arc] - cost * timed.time[arc]) + drops[arc] >= 0,
                "the potentials do not rule out a better cycle");
      }
      return;
    }
    // The drops round a cycle sum to 0, so all its arcs are tight, and take no time.
    const Numbers time_drops = drops_of(timed.graph, answer.time_potentials);
    for (ArcId arc = 0; arc < drops.size(); ++arc) {
      require(time_drops[arc] >= timed.time[arc], "the potentials allow a cycle that takes time");
      if (time_drops[arc] > timed.time[arc]) continue;
      require(sign * timed.cost[arc] + drops[arc] >= 0,
              "the potentials allow a cycle that gains in no time");
    }
  });
}

}  // namespace paraflow
