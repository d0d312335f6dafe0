/// Fair shares of a flow among weighted sinks (Ichimori 1982, Algorithms 3.3 and 3.4).
///
/// Each rule takes O(|T|) maximum flows, for |T| sinks.
#pragma once

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "paraflow/model/share.hpp"
#include "paraflow/problems/capacities/max_flows.hpp"
#include "paraflow/problems/capacities/share_levels.hpp"
#include "paraflow/run/dispatch.hpp"

namespace paraflow {

namespace detail {

/// Works on the network with an arc from each sink to a last sink, and one from a first source.
template <OrderedField T>
class Sharing {
 public:
  Sharing(FieldRun<T>& run, const BasicSharingNetwork<T>& instance)
      : run_(run),
        instance_(instance),
        node_count_(instance.graph.node_count),
        arc_count_(instance.graph.arc_count()),
        network_{instance.graph, instance.capacity, node_count_, node_count_ + 1} {
    network_.graph.node_count += 2;
    for (const auto& [node, weight] : instance.sinks) {
      all_.push_back({node, network_.graph.arc_count(), weight});
      network_.graph.arcs.push_back({node, network_.sink});
    }
    network_.graph.arcs.push_back({network_.source, instance.source});
    network_.capacity.resize(network_.graph.arcs.size(), Bound<T>::infinity());
  }

  BasicSharingAnswer<T> solve(const BasicSharingGoal<T>& goal) && {
    if (goal.supply) network_.capacity.back() = *goal.supply;
    const MaxFlowResult<T> largest = max_flow(run_, network_);
    answer_.status = largest.status;
    if (largest.status == Status::unbounded) {
      answer_.flow = unit_flow<T>(largest.path, arc_count_);
      return std::move(answer_);
    }
    supply_ = largest.value;
    run_.order.cover(supply_);
    answer_.cut = original_nodes(largest.cut, node_count_);
    if (goal.supply && run_.less(supply_, *goal.supply)) {
      answer_.status = Status::infeasible;
      return std::move(answer_);
    }
    network_.capacity.back() = supply_;
    if (goal.rule == SharingRule::lexicographic) {
      share_lexicographically(goal.proof);
    } else {
      apply_rule(goal.rule);
    }
    std::vector<T> ratios;
    for (const Sink& sink : all_) {
      answer_.shares[sink.node] = current_.flow[sink.arc];
      ratios.push_back(current_.flow[sink.arc] / sink.weight);
    }
    answer_.value =
        goal.rule == SharingRule::maximin ? std::ranges::min(ratios) : std::ranges::max(ratios);
    current_.flow.resize(arc_count_);
    answer_.flow = current_.flow;
    return std::move(answer_);
  }

 private:
  struct Sink {
    Node node;
    ArcId arc;
    T weight;
  };
  using Sinks = std::vector<Sink>;

  void apply_rule(SharingRule rule) {
    if (rule == SharingRule::minimax) {
      run_.stats.counters["iteration_bound"] = all_.size();
      return raise_level(supply_ / weight_of(all_));
    }
    if (rule == SharingRule::optimal) return raise_level(maximin(false));
    maximin(true);
    for (const Sink& sink : all_) network_.capacity[sink.arc] = Bound<T>::infinity();
    current_ = max_flow_from(run_, network_, std::move(current_));
  }

  static T weight_of(const Sinks& sinks) {
    T total{};
    for (const Sink& sink : sinks) total += sink.weight;
    return total;
  }

  /// Those inside the cut, and those outside.
  [[nodiscard]] std::pair<Sinks, Sinks> split(const Sinks& sinks,
                                              const std::vector<Node>& cut) const {
    std::pair<Sinks, Sinks> sides;
    for (const Sink& sink : sinks) {
      (std::ranges::binary_search(cut, sink.node) ? sides.first : sides.second).push_back(sink);
    }
    return sides;
  }

  static T received(const Sinks& sinks, const MaxFlowResult<T>& result) {
    T total{};
    for (const Sink& sink : sinks) total += result.flow[sink.arc];
    return total;
  }

  /// A maximum flow that extends the current one, with each sink limited to `level` × weight.
  MaxFlowResult<T> flow_at(const T& level) {
    for (const Sink& sink : all_) network_.capacity[sink.arc] = level * sink.weight;
    MaxFlowResult<T> result = max_flow_from(run_, network_, current_);
    ++run_.stats.oracle_calls;
    run_.trace_row("level|flow", level, result.value);
    return result;
  }

  /// Algorithm 3.3. No share ever falls, which is what Algorithm 3.4 relies on.
  void raise_level(T level) {
    answer_.minimax_cut.resize(node_count_);
    std::iota(answer_.minimax_cut.begin(), answer_.minimax_cut.end(), Node{0});
    while (true) {
      run_.value_is_at_least(level);
      current_ = flow_at(level);
      ++run_.stats.counters["iterations"];
      const Sinks inside = split(all_, current_.cut).first;
      if (!run_.less(current_.value, supply_) || inside.empty()) return;
      answer_.minimax_cut = original_nodes(current_.cut, node_count_);
      const T next = level + (supply_ - current_.value) / weight_of(inside);
      require_progress(level, next);
      level = next;
    }
  }

  /// Newton's method from above, on the highest level that every sink can have at once.
  T maximin(bool is_the_value) {
    for (T level = supply_ / weight_of(all_);;) {
      if (is_the_value) run_.value_is_at_most(level);
      MaxFlowResult<T> result = flow_at(level);
      const Sinks outside = split(all_, result.cut).second;
      if (!run_.less(result.value, level * weight_of(all_)) || outside.empty()) {
        current_ = std::move(result);
        return level;
      }
      answer_.maximin_cut = original_nodes(result.cut, node_count_);
      const T next = received(outside, result) / weight_of(outside);
      require_progress(next, level);
      level = next;
    }
  }

  void share_lexicographically(LevelProof form) {
    auto [flow, shares, levels] = LevelSplitting(run_, instance_, supply_).split();
    current_.flow = std::move(flow);
    for (const Sink& sink : all_) current_.flow.push_back(std::move(shares.at(sink.node)));
    answer_.levels = std::move(levels);
    apply_form(form, answer_);
  }

  FieldRun<T>& run_;
  const BasicSharingNetwork<T>& instance_;
  Node node_count_;
  ArcId arc_count_;
  CapacityNetwork<T> network_;
  Sinks all_;
  T supply_{};
  MaxFlowResult<T> current_;
  BasicSharingAnswer<T> answer_;
};

}  // namespace detail

template <OrderedField T = Exact>
BasicSharingAnswer<T> solve_sharing(const BasicSharingNetwork<T>& network,
                                    const BasicSharingGoal<T>& goal = {},
                                    const SolveOptions& options = {}) {
  validate(network, goal);
  const auto solve = [&](auto& run, const auto& own_network, const auto& own_goal) {
    return detail::Sharing(run, own_network).solve(own_goal);
  };
  return solve_on<T>(options, solve, network, goal);
}

PARAFLOW_PRECOMPILED(solve_sharing);

}  // namespace paraflow
