/// The problems in which the parameter is in the capacities (Ichimori 1982, Chapters 3 and 5).
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "paraflow/model/network.hpp"
#include "paraflow/model/record.hpp"

namespace paraflow {

struct WeightedNetwork : CapacityNetwork<Exact> {
  std::vector<Exact> weight;  ///< Of each arc, and not negative.
};

enum class FlowDomain : std::uint8_t { real, integer };

/// It is `unbounded` if there is no maximum flow. `flow` is then a path of infinite capacity.
struct MinimaxFlowAnswer : ValueAnswer {
  std::optional<Exact> flow_value;
  std::vector<Exact> flow;
  std::vector<Node> cut;    ///< Proves that the flow is a maximum one.
  std::vector<Node> limit;  ///< A cut that a smaller value would make too narrow for that flow.

  static void members(auto& self, auto visit) {
    visit(Part::result, "flow_value", self.flow_value);
    visit(Part::result, "flow", self.flow);
    visit(Part::certificate, "cut", self.cut);
    visit(Part::certificate, "limiting_cut", self.limit);
  }
};

/// A sink's share is its inflow less its outflow.
struct SharingNetwork {
  Digraph graph;
  std::vector<Bound<Exact>> capacity;
  Node source = 0;
  std::map<Node, Exact> sinks;  ///< Each with its positive weight.
};

/// Each rule is about the ratios of share to weight.
enum class SharingRule : std::uint8_t {
  optimal,        ///< Both minimax and maximin.
  minimax,        ///< The largest is as small as possible.
  maximin,        ///< The smallest is as large as possible.
  lexicographic,  ///< The smallest is as large as possible, then the next, and so on.
};

template <>
struct Names<SharingRule> {
  static constexpr auto table = std::to_array<Named<SharingRule>>({
      {SharingRule::optimal, "optimal"},
      {SharingRule::minimax, "minimax"},
      {SharingRule::maximin, "maximin"},
      {SharingRule::lexicographic, "lexicographic"},
  });
};

struct SharingGoal {
  SharingRule rule = SharingRule::optimal;
  std::optional<Exact> supply;  ///< By default, the maximum flow.
};

/// It is `infeasible` if the supply exceeds the maximum flow, and `unbounded` if there is neither.
struct SharingAnswer : ValueAnswer {
  std::map<Node, Exact> shares;
  std::vector<Exact> flow;
  std::vector<Node> cut;          ///< Limits the flow to all the sinks.
  std::vector<Node> minimax_cut;  ///< What cannot leave it goes to the sinks inside.
  std::vector<Node> maximin_cut;  ///< Limits the sinks outside. Empty if the supply does.
  /// For each ratio but the largest, a cut that limits all the sinks up to that ratio.
  std::vector<std::vector<Node>> level_cuts;

  static void members(auto& self, auto visit) {
    visit(Part::result, "shares", self.shares);
    visit(Part::result, "flow", self.flow);
    visit(Part::certificate, "cut", self.cut);
    visit(Part::certificate, "minimax_cut", self.minimax_cut);
    visit(Part::certificate, "maximin_cut", self.maximin_cut);
    visit(Part::certificate, "level_cuts", self.level_cuts);
  }
};

/// All flow passes through `via`, where it is multiplied by `gain`.
struct CheckVertex {
  Node via = 0;
  Exact gain = 1;
};

/// Flow against an edge is negative. If it is `unbounded`, the flows use infinite edges only.
struct CheckVertexAnswer : ValueAnswer {
  std::vector<Exact> before;
  std::vector<Exact> after;
  std::vector<Node> cut;

  static void members(auto& self, auto visit) {
    visit(Part::result, "flow_before", self.before);
    visit(Part::result, "flow_after", self.after);
    visit(Part::certificate, "cut", self.cut);
  }
};

void validate(const WeightedNetwork& network);
void validate(const SharingNetwork& network, const SharingGoal& goal);
void validate(const CapacityNetwork<Exact>& network, const CheckVertex& check);

}  // namespace paraflow
