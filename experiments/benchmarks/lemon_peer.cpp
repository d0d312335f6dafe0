#include "experiments/benchmarks/lemon_peer.hpp"

#include <lemon/capacity_scaling.h>
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace paraflow::bench {

namespace {

using PeerGraph = lemon::StaticDigraph;
using PeerSimplex = lemon::NetworkSimplex<PeerGraph, std::int64_t, std::int64_t>;
using PeerScaling = lemon::CapacityScaling<PeerGraph, std::int64_t, std::int64_t>;
using PeerCostScaling = lemon::CostScaling<PeerGraph, std::int64_t, std::int64_t>;

}  // namespace

struct LemonPeer::State {
  std::vector<PeerArc> arcs;
  PeerGraph graph;
  std::optional<PeerSimplex> simplex;
  std::optional<PeerScaling> scaling;
  std::optional<PeerCostScaling> cost_scaling;
};

LemonPeer::LemonPeer(const std::vector<std::int64_t>& supply, const std::vector<PeerArc>& arcs)
    : state_(std::make_unique<State>()) {
  state_->arcs = arcs;
  std::stable_sort(state_->arcs.begin(), state_->arcs.end(),
                   [](const PeerArc& a, const PeerArc& b) { return a.tail < b.tail; });
  std::vector<std::pair<int, int>> ends;
  for (const PeerArc& arc : state_->arcs) ends.emplace_back(arc.tail, arc.head);
  state_->graph.build(static_cast<int>(supply.size()), ends.begin(), ends.end());
  PeerSimplex& simplex = state_->simplex.emplace(state_->graph);
  PeerGraph::ArcMap<std::int64_t> upper(state_->graph);
  PeerGraph::NodeMap<std::int64_t> supplies(state_->graph);
  int id = 0;
  for (const PeerArc& arc : state_->arcs) {
    upper[PeerGraph::arc(id++)] = arc.capacity.value_or(simplex.INF);
  }
  id = 0;
  for (const std::int64_t amount : supply) supplies[PeerGraph::node(id++)] = amount;
  simplex.upperMap(upper).supplyMap(supplies);
  PeerGraph::ArcMap<std::int64_t> cost(state_->graph);
  id = 0;
  for (const PeerArc& arc : state_->arcs) cost[PeerGraph::arc(id++)] = arc.costs[0];
  state_->scaling.emplace(state_->graph).upperMap(upper).supplyMap(supplies).costMap(cost);
  state_->cost_scaling.emplace(state_->graph).upperMap(upper).supplyMap(supplies).costMap(cost);
}

LemonPeer::~LemonPeer() = default;

PeerPoint LemonPeer::solve(const PeerPoint& weights) {
  ++solves_;
  PeerGraph::ArcMap<std::int64_t> cost(state_->graph);
  int id = 0;
  for (const PeerArc& arc : state_->arcs) {
    cost[PeerGraph::arc(id++)] = weights[0] * arc.costs[0] + weights[1] * arc.costs[1];
  }
  if (state_->simplex->costMap(cost).run() != PeerSimplex::OPTIMAL) {
    throw std::logic_error("LEMON found no optimum");
  }
  PeerPoint outcome{};
  id = 0;
  for (const PeerArc& arc : state_->arcs) {
    const std::int64_t flow = state_->simplex->flow(PeerGraph::arc(id++));
    outcome = {outcome[0] + flow * arc.costs[0], outcome[1] + flow * arc.costs[1]};
  }
  return outcome;
}

std::int64_t LemonPeer::solve_by_capacity_scaling() {
  if (state_->scaling->run() != PeerScaling::OPTIMAL)
    throw std::logic_error("LEMON found no optimum");
  return state_->scaling->totalCost();
}

std::int64_t LemonPeer::solve_by_cost_scaling() {
  if (state_->cost_scaling->run() != PeerCostScaling::OPTIMAL)
    throw std::logic_error("LEMON found no optimum");
  return state_->cost_scaling->totalCost();
}

std::optional<PeerPoint> LemonPeer::below_chord(const PeerPoint& left, const PeerPoint& right) {
  const PeerPoint normal{left[1] - right[1], right[0] - left[0]};
  if (normal[0] <= 0 || normal[1] <= 0) return std::nullopt;
  const std::int64_t divisor = std::gcd(normal[0], normal[1]);
  const PeerPoint found = solve({normal[0] / divisor, normal[1] / divisor});
  __extension__ using Wide = __int128;
  const Wide height =
      Wide{normal[0]} * (found[0] - left[0]) + Wide{normal[1]} * (found[1] - left[1]);
  return height < 0 ? std::optional(found) : std::nullopt;
}

std::array<PeerPoint, 2> LemonPeer::find_edge(
    const std::function<bool(const PeerPoint&)>& is_past) {
  std::array<PeerPoint, 2> ends{solve({1, 0}), solve({0, 1})};
  if (is_past(ends[0])) return {ends[0], ends[0]};
  if (!is_past(ends[1])) return {ends[1], ends[1]};
  while (const auto found = below_chord(ends[0], ends[1])) ends[is_past(*found) ? 1 : 0] = *found;
  return ends;
}

std::vector<PeerPoint> LemonPeer::frontier() {
  std::vector<PeerPoint> points{solve({1, 0})};
  for (std::vector<PeerPoint> ahead{solve({0, 1})}; !ahead.empty();) {
    if (const auto found = below_chord(points.back(), ahead.back())) {
      ahead.push_back(*found);
    } else {
      points.push_back(ahead.back());
      ahead.pop_back();
    }
  }
  return points;
}

}  // namespace paraflow::bench
