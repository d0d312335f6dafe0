#include "paraflow/problems/whole/folding.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <tuple>
#include <utility>

#include "paraflow/model/common/stop.hpp"
#include "paraflow/number/roots.hpp"

namespace paraflow::detail {

Folding::Folding(const Network<Exact>& original)
    : original_(original), work_(original), hub_(work_.graph.node_count++), arcs_at_(hub_ + 1) {
  work_.supply.emplace_back();
  for (ArcId arc = 0; arc < work_.graph.arc_count(); ++arc) {
    bundles_.push_back({arc});
    move(arc, work_.graph.arcs[arc]);
  }
  while (std::exchange(changes_, 0) > 0) {
    stop_point();
    merge_parallel_arcs();
    for (Node node = 0; node < hub_; ++node) bypass(node);
    for (Node node = 0; node < hub_; ++node) detach_from(node);
    if (changes_ == 0) merge_twins();
  }
  finish();
}

void Folding::drop(ArcId arc) {
  for (const Node end : {work_.graph.arcs[arc].tail, work_.graph.arcs[arc].head})
    arcs_at_[end].erase(arc);
  ++changes_;
}

/// A loop goes to the hub, so that no other node has one.
void Folding::move(ArcId arc, Arc ends) {
  drop(arc);
  if (ends.tail == ends.head) ends = {hub_, hub_};
  work_.graph.arcs[arc] = ends;
  for (const Node end : {ends.tail, ends.head}) arcs_at_[end].insert(arc);
}

void Folding::absorb(ArcId kept, ArcId arc) {
  for (auto* bounds : {&work_.lower, &work_.upper})
    (*bounds)[kept] = (*bounds)[kept].value() + (*bounds)[arc].value();
  std::ranges::copy(std::exchange(bundles_[arc], {}), std::back_inserter(bundles_[kept]));
  drop(arc);
}

Node Folding::other_end(ArcId arc, Node node) const {
  const auto [tail, head] = work_.graph.arcs[arc];
  return tail == node ? head : tail;
}

void Folding::merge_parallel_arcs() {
  for (Node node = 0; node <= hub_; ++node) {
    std::map<std::tuple<Node, Exact, Exact>, ArcId> first;
    for (const ArcId arc : std::set(arcs_at_[node])) {
      if (work_.graph.arcs[arc].tail != node) continue;
      const ArcId kept =
          first.try_emplace({other_end(arc, node), work_.costs[0][arc], work_.costs[1][arc]}, arc)
              .first->second;
      if (kept == arc) continue;
      const auto range = [&](ArcId one) {
        return std::pair(work_.lower[one].value(), work_.upper[one].value());
      };
      unfoldings_.emplace_back([arc, kept, own = range(arc), other = range(kept)](auto& flow) {
        flow[arc] = std::clamp(Exact(), std::max(own.first, flow[kept] - other.second),
                               std::min(own.second, flow[kept] - other.first));
        flow[kept] -= flow[arc];
      });
      absorb(kept, arc);
    }
  }
}

/// If all that enters the node by one arc leaves by one other, the tighter of them does for both.
void Folding::bypass(Node node) {
  if (arcs_at_[node].size() != 2 || work_.supply[node] != 0) return;
  ArcId kept = *arcs_at_[node].begin();
  ArcId arc = *arcs_at_[node].rbegin();
  const auto is_looser = [&] {
    return !(work_.lower[kept] < work_.lower[arc] || work_.upper[arc] < work_.upper[kept]);
  };
  if (!is_looser()) std::swap(kept, arc);
  const Arc own = work_.graph.arcs[kept];
  const Arc other = work_.graph.arcs[arc];
  if (!is_looser() || (own.head == node) == (other.head == node)) return;
  for (std::vector<Exact>& costs : work_.costs) costs[kept] += costs[arc];
  drop(arc);
  move(kept, own.head == node ? Arc{own.tail, other.head} : Arc{other.tail, own.head});
  unfoldings_.emplace_back([kept, arc](auto& flow) { flow[arc] = flow[kept]; });
}

/// A node with one neighbour sends it a fixed amount, so it might as well send that to the hub. The
/// stages of a chain then lie side by side, and the end that sends is the one that is not the hub.
void Folding::detach_from(Node node) {
  while (!arcs_at_[node].empty()) {
    const Node neighbour = other_end(*arcs_at_[node].begin(), node);
    const auto is_shared = [&](ArcId arc) { return other_end(arc, node) == neighbour; };
    if (neighbour == hub_ || !std::ranges::all_of(arcs_at_[node], is_shared)) return;
    const Exact supply = work_.supply[node];
    work_.supply[neighbour] += supply;
    work_.supply[node] = magnitude(supply);
    work_.supply[hub_] -= magnitude(supply);
    for (const ArcId arc : std::set(arcs_at_[node])) {
      const bool sends = (work_.graph.arcs[arc].tail == node) == (supply >= 0);
      move(arc, sends ? Arc{node, hub_} : Arc{hub_, node});
    }
    node = neighbour;
  }
}

/// Twins have the same supply, neighbours and bounds, and the same costs but for a potential.
void Folding::merge_twins() {
  using Side = std::tuple<Node, bool, std::array<Exact, 2>, Exact, Exact>;
  struct Twins {
    std::vector<Node> nodes;
    std::vector<std::vector<ArcId>> arcs;
  };
  std::map<std::pair<Exact, std::vector<Side>>, Twins> by_sides;
  for (Node node = 0; node < hub_; ++node) {
    std::map<Side, ArcId> sorted;
    for (const ArcId arc : arcs_at_[node]) {
      const int sign = work_.graph.arcs[arc].tail == node ? 1 : -1;
      sorted[{other_end(arc, node),
              sign > 0,
              {sign * work_.costs[0][arc], sign * work_.costs[1][arc]},
              work_.lower[arc].value(),
              work_.upper[arc].value()}] = arc;
    }
    std::vector<Side> sides;
    std::vector<ArcId> arcs;
    for (const auto& [side, arc] : sorted) {
      sides.push_back(side);
      arcs.push_back(arc);
      for (std::size_t k = 0; k < 2; ++k)
        std::get<2>(sides.back())[k] -= std::get<2>(sorted.begin()->first)[k];
    }
    Twins& twins = by_sides[{work_.supply[node], std::move(sides)}];
    twins.nodes.push_back(node);
    twins.arcs.push_back(std::move(arcs));
  }
  // A merger changes its neighbours, which wait for the next round.
  std::vector<bool> is_changed(hub_ + 1);
  for (auto& [sides, twins] : by_sides) {
    if (twins.nodes.size() == 1 || sides.second.empty() || is_changed[twins.nodes[0]]) continue;
    for (const Side& side : sides.second) is_changed[std::get<0>(side)] = true;
    merge_twins(twins.nodes, std::move(twins.arcs));
  }
}

/// The units are dealt out like cards, and those that come in are taken back in the same order. So
/// each twin gets an even share of each arc, and exactly its own supply.
void Folding::merge_twins(const std::vector<Node>& nodes, std::vector<std::vector<ArcId>> arcs) {
  std::vector<int> signs;
  for (const ArcId arc : arcs[0]) signs.push_back(work_.graph.arcs[arc].tail == nodes[0] ? 1 : -1);
  for (std::size_t twin = 1; twin < nodes.size(); ++twin) {
    work_.supply[nodes[0]] += std::exchange(work_.supply[nodes[twin]], 0);
    for (std::size_t i = 0; i < signs.size(); ++i) absorb(arcs[0][i], arcs[twin][i]);
  }
  unfoldings_.emplace_back([signs, arcs = std::move(arcs)](std::vector<Exact>& flow) {
    Exact dealt;
    for (std::size_t i = 0; i < signs.size(); ++i) {
      const Exact before = std::exchange(dealt, dealt + signs[i] * flow[arcs[0][i]]);
      for (std::size_t twin = 0; twin < arcs.size() && dealt != before; ++twin) {
        flow[arcs[twin][i]] =
            signs[i] * (ceil((dealt - twin) / arcs.size()) - ceil((before - twin) / arcs.size()));
      }
    }
  });
}

void Folding::finish() {
  folded_ = Network<Exact>(0, 2);
  std::vector<Node> renamed(hub_ + 1);
  for (Node node = 0; node <= hub_; ++node) {
    if (arcs_at_[node].empty()) continue;
    renamed[node] = folded_.graph.node_count++;
    folded_.supply.push_back(work_.supply[node]);
  }
  folded_arc_.resize(bundles_.size());
  for (ArcId arc = 0; arc < work_.graph.arc_count(); ++arc) {
    const auto [tail, head] = work_.graph.arcs[arc];
    if (!arcs_at_[tail].contains(arc)) continue;
    for (const ArcId member : bundles_[arc]) folded_arc_[member] = folded_.graph.arc_count();
    kept_.push_back(arc);
    folded_.add_arc({renamed[tail], renamed[head]}, work_.lower[arc], work_.upper[arc],
                    {work_.costs[0][arc], work_.costs[1][arc]});
  }
  const Incidence incidence(original_.graph);
  std::vector<bool> is_seen(hub_);
  const auto grow_from = [&](Node node) {
    is_seen[node] = true;
    for (const Step step : incidence.steps_from(node)) {
      if (is_seen[step.to(original_.graph)]) continue;
      is_seen[step.to(original_.graph)] = true;
      forest_.push_back(step);
    }
  };
  for (Node root = 0, next = 0; root < hub_; ++root) {
    for (grow_from(root); next < forest_.size(); ++next)
      grow_from(forest_[next].to(original_.graph));
  }
}

std::vector<std::vector<ArcId>> Folding::bundles() const {
  std::vector<std::vector<ArcId>> large = bundles_;
  std::erase_if(large, [](const std::vector<ArcId>& bundle) { return bundle.size() < 2; });
  return large;
}

std::vector<Exact> Folding::unfolded(std::vector<Exact> flow) const {
  if (unfoldings_.empty()) return flow;
  std::vector<Exact> all(bundles_.size());
  for (ArcId arc = 0; arc < flow.size(); ++arc) all[kept_[arc]] = std::move(flow[arc]);
  for (const auto& unfold : std::views::reverse(unfoldings_)) unfold(all);
  return all;
}

std::vector<Exact> Folding::lifted(const std::array<Exact, 2>& weights,
                                   const std::vector<Exact>& potentials) const {
  const auto cost_in = [&](const Network<Exact>& network, ArcId arc) {
    return weights[0] * network.costs[0][arc] + weights[1] * network.costs[1][arc];
  };
  std::vector<Exact> all(hub_);
  for (const Step step : forest_) {
    Exact rise = cost_in(original_, step.arc());
    if (const std::optional<ArcId> arc = folded_arc_[step.arc()]) {
      const auto [tail, head] = folded_.graph.arcs[*arc];
      rise -= cost_in(folded_, *arc) + potentials[tail] - potentials[head];
    }
    all[step.to(original_.graph)] =
        all[step.from(original_.graph)] + (step.is_forward() ? rise : -rise);
  }
  return all;
}

}  // namespace paraflow::detail
