/// Fair shares of a flow among weighted sinks (Ichimori 1982, Algorithms 3.3 and 3.4).
///
/// By Newton's method, each rule takes O(|T|) maximum flows, for |T| sinks.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <stdexcept>
#include <utility>
#include <vector>

#include "paraflow/model/share.hpp"
#include "paraflow/problems/capacities/level_splitting.hpp"
#include "paraflow/problems/capacities/share_oracle.hpp"
#include "paraflow/run/dispatch.hpp"

namespace paraflow {

namespace detail {

inline std::vector<Method> share_methods() { return methods_for<ShareOracle<Exact>>(); }

/// Puts the cuts that the levels stand for in their place, if `form` asks for that.
template <OrderedField T>
void apply_form(LevelProof form, BasicSharingAnswer<T>& answer) {
  constexpr std::uint64_t most_listed = 10'000;
  const std::uint64_t listed =
      std::accumulate(answer.levels.begin(), answer.levels.end(), std::uint64_t{0});
  if (form == LevelProof::levels || (form == LevelProof::by_size && listed > most_listed)) return;
  answer.level_cuts.resize(std::ranges::max(answer.levels));
  for (Node node = 0; node < answer.levels.size(); ++node) {
    for (std::uint32_t cut = 0; cut < answer.levels[node]; ++cut)
      answer.level_cuts[cut].push_back(node);
  }
  answer.levels.clear();
}

template <OrderedField T>
class Sharing {
 public:
  Sharing(FieldRun<T>& run, const BasicSharingNetwork<T>& instance, Method method)
      : run_(run),
        instance_(instance),
        method_(method),
        node_count_(instance.graph.node_count),
        arc_count_(instance.graph.arc_count()),
        network_(instance) {}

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
    for (const auto& sink : network_.sinks) {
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
  void apply_rule(SharingRule rule) {
    const T even = supply_ / network_.total_weight;
    if (rule == SharingRule::minimax) {
      run_.stats.counters["iteration_bound"] = network_.sinks.size();
      search(ShareAim::minimax, even);
    } else if (rule == SharingRule::optimal) {
      search(ShareAim::minimax, search(ShareAim::floor, even));
    } else {
      search(ShareAim::maximin, even);
      for (const auto& sink : network_.sinks) network_.capacity[sink.arc] = Bound<T>::infinity();
      current_ = max_flow_from(run_, network_, std::move(current_));
    }
  }

  /// From a level that the optimum cannot pass to the optimum. The supply itself shows that bound,
  /// which all nodes stand for in the proof of a minimax, and none in that of a maximin.
  T search(ShareAim aim, const T& level) {
    ShareOracle<T> oracle(run_, network_, aim, std::move(current_));
    const bool is_minimax = aim == ShareAim::minimax;
    typename ShareOracle<T>::Witness bound{std::vector<Node>(is_minimax ? node_count_ : 0),
                                           oracle.turned(level)};
    std::iota(bound.cut.begin(), bound.cut.end(), Node{0});
    const auto [lambda, witness] = ThresholdSearch(run_, oracle, bound.root, bound).run(method_);
    (is_minimax ? answer_.minimax_cut : answer_.maximin_cut) =
        original_nodes(witness->cut, node_count_);
    current_ = std::move(oracle.last);
    return oracle.turned(*lambda);
  }

  void share_lexicographically(LevelProof form) {
    std::vector<T> balance(node_count_);
    std::vector<T> weights(node_count_);
    balance[instance_.source] = supply_;
    for (const auto& [node, weight] : instance_.sinks) weights[node] = weight;
    std::vector<Node> nodes(node_count_);
    std::vector<ArcId> arcs(arc_count_);
    std::iota(nodes.begin(), nodes.end(), Node{0});
    std::iota(arcs.begin(), arcs.end(), ArcId{0});
    auto [flow, regions, region_of] = LevelSplitting(run_, instance_.graph, instance_.capacity,
                                                     std::move(balance), std::move(weights))
                                          .split(std::move(nodes), std::move(arcs));
    current_.flow = std::move(flow);
    for (const auto& sink : network_.sinks) {
      // Only rounding can make a level negative.
      const T& level = regions[region_of[sink.node]].level.value();
      current_.flow.push_back(std::max(level, T{}) * sink.weight);
    }
    answer_.levels = std::move(region_of);
    apply_form(form, answer_);
  }

  FieldRun<T>& run_;
  const BasicSharingNetwork<T>& instance_;
  Method method_;
  Node node_count_;
  ArcId arc_count_;
  SinkNetwork<T> network_;
  T supply_{};
  MaxFlowResult<T> current_;
  BasicSharingAnswer<T> answer_;
};

template <OrderedField T>
BasicSharingAnswer<T> share_out(FieldRun<T>& run, const BasicSharingNetwork<T>& network,
                                const BasicSharingGoal<T>& goal, Method method) {
  return Sharing(run, network, method).solve(goal);
}

PARAFLOW_PRECOMPILED(share_out);

}  // namespace detail

template <OrderedField T = Exact>
BasicSharingAnswer<T> solve_sharing(const BasicSharingNetwork<T>& network,
                                    const BasicSharingGoal<T>& goal = {},
                                    const SolveOptions& options = {}) {
  validate(network, goal);
  const Method method = choose_method(options, detail::share_methods());
  if (goal.rule == SharingRule::lexicographic && method != Method::newton) {
    throw std::invalid_argument(
        "the rule 'lexicographic' searches for no single level; expected the method 'newton'");
  }
  const auto solve = [&](auto& run, const auto& own_network, const auto& own_goal) {
    return detail::share_out(run, own_network, own_goal, method);
  };
  return solve_on<T>(options, solve, network, goal);
}

extern PARAFLOW_INSTANCE(solve_sharing, Exact);

}  // namespace paraflow
