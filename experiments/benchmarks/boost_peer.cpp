#include "experiments/benchmarks/boost_peer.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <cstddef>
#include <numeric>
#include <utility>

namespace paraflow::bench {

struct BoostPeer::State {
  using Graph =
      boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                         boost::no_property, std::uint32_t, std::uint32_t>;

  Graph graph;
  std::vector<std::int64_t> capacity;
  std::vector<std::int64_t> residual;
  std::vector<Graph::edge_descriptor> reverse;
};

BoostPeer::BoostPeer(std::uint32_t node_count, const std::vector<PeerPipe>& arcs)
    : state_(std::make_unique<State>()) {
  // Edge 2i is arc i, and edge 2i + 1 is its reverse.
  const auto ends_of = [&](std::uint32_t edge) {
    const PeerPipe& arc = arcs[edge / 2];
    return edge % 2 == 0 ? std::pair(arc.tail, arc.head) : std::pair(arc.head, arc.tail);
  };
  std::vector<std::uint32_t> sorted(2 * arcs.size());
  std::iota(sorted.begin(), sorted.end(), 0U);
  std::stable_sort(sorted.begin(), sorted.end(), [&](std::uint32_t a, std::uint32_t b) {
    return ends_of(a).first < ends_of(b).first;
  });
  std::vector<std::uint32_t> place(sorted.size());
  for (std::uint32_t i = 0; i < sorted.size(); ++i) place[sorted[i]] = i;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
  for (const std::uint32_t edge : sorted) {
    ends.push_back(ends_of(edge));
    state_->capacity.push_back(edge % 2 == 0 ? arcs[edge / 2].capacity : 0);
    state_->reverse.emplace_back(ends.back().second, place[edge ^ 1U]);
  }
  state_->residual.resize(sorted.size());
  state_->graph = State::Graph(boost::edges_are_sorted, ends.begin(), ends.end(), node_count);
}

BoostPeer::~BoostPeer() = default;

std::int64_t BoostPeer::max_flow(std::uint32_t source, std::uint32_t sink) {
  const auto by_edge = [this](auto& values) {
    return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, state_->graph));
  };
  return boost::push_relabel_max_flow(state_->graph, source, sink, by_edge(state_->capacity),
                                      by_edge(state_->residual), by_edge(state_->reverse),
                                      get(boost::vertex_index, state_->graph));
}

std::function<double()> boost_least_ratio(std::uint32_t node_count,
                                          const std::vector<PeerTimedArc>& arcs) {
  using Graph =
      boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, PeerTimedArc,
                                         boost::no_property, std::uint32_t, std::uint32_t>;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
  for (const PeerTimedArc& arc : arcs) ends.emplace_back(arc.tail, arc.head);
  const auto graph = std::make_shared<Graph>(boost::edges_are_unsorted_multi_pass, ends.begin(),
                                             ends.end(), arcs.begin(), node_count);
  return [graph] {
    std::vector<Graph::edge_descriptor> cycle;
    return boost::minimum_cycle_ratio(*graph, get(boost::vertex_index, *graph),
                                      get(&PeerTimedArc::cost, *graph),
                                      get(&PeerTimedArc::time, *graph), &cycle);
  };
}

}  // namespace paraflow::bench
