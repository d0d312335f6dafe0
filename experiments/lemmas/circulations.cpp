#include "experiments/lemmas/circulations.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace paraflow::lemmas {

Network<Exact> draw_circulation(Dice& dice, std::size_t costs) {
  dice.sweeps(
      "Two nodes and at most two arcs between them, of capacity 1, whose first two costs are -1, 0 "
      "or 1.");
  // Few nodes make many cycles, so they get more of the cases.
  const int most_nodes = dice.nodes(2, 3);
  const int nodes =
      std::min(most_nodes, dice.rarely(2) ? dice.between(2, std::max(most_nodes, 2)) : 2);
  const int largest = dice.between(1, dice.largest(1, 8));
  Network<Exact> network(static_cast<Node>(nodes), costs);
  for (std::size_t count = 0; dice.more(count, dice.arcs(2, 6)); ++count) {
    const Node tail = dice.index(network.graph.node_count);
    const Node step = 1 + dice.index(std::max<Node>(network.graph.node_count, 2) - 1);
    const Arc arc{tail, dice.rarely(12) ? tail : (tail + step) % network.graph.node_count};
    const int lower = dice.rarely(8) ? -1 : 0;
    const int upper = dice.between(1, (dice.largest(1, 8) + 1) / 2);
    const bool is_shut = dice.rarely(24);
    std::vector<Exact> own;
    while (own.size() < costs) {
      const Exact cost = dice.around_zero(own.size() < 2 ? largest : dice.size(0, largest));
      // Costs that pull against each other make a long frontier.
      const bool opposes = !own.empty() && dice.is_usual() && !dice.rarely(4);
      own.push_back(opposes && cost * own.back() > 0 ? -cost : cost);
    }
    network.add_arc(arc, lower, is_shut ? 0 : upper, std::move(own));
  }
  return network;
}

}  // namespace paraflow::lemmas
