/// Section 5.2.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "experiments/lemmas/ichimori/claims.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/model/check_vertex.hpp"
#include "paraflow/problems/capacities/check_vertex.hpp"

namespace paraflow::lemmas::ichimori {

namespace {

struct Checkpoint : Written<Checkpoint> {
  static constexpr std::string_view extension = ".max";

  explicit Checkpoint(const TextFile& file)
      : Written(file), network(read_max(file)), s(network.source), t(network.sink) {
    const Arguments given = read_options_line(file);
    u = given.node("via", network.graph.node_count);
    if (given.has("gain")) gain = given.number("gain");
  }

  static std::string write(Dice& dice) {
    dice.sweeps(
        "Three nodes and at most two edges, none a loop, of capacity 1 or 2, with the gain 1.");
    const int nodes = dice.between(3, dice.nodes(3, 5));
    std::string arcs;
    for (std::size_t count = 0; dice.more(count, dice.arcs(2, 8)); ++count) {
      const int tail = dice.between(0, nodes - 1);
      const int head = (tail + dice.between(1, nodes - 1)) % nodes;
      arcs += fmt::format("a {} {} {}\n", tail + 1, head + 1, dice.between(1, dice.largest(2, 4)));
    }
    return options_line({{"via", "2"},
                         {"gain", fmt::format("{}/2", dice.between(2, dice.size(2, 6)) % 6 +
                                                          dice.size(0, 1))}}) +
           dimacs_text("max", nodes, "n 1 s\nn 3 t\n", arcs);
  }

  [[nodiscard]] bool is_in_scope() const {
    return is_small(network.graph, network.capacity) && u != s && u != t && gain > 0;
  }

  /// By (5.1) a flow may run against an arc.
  [[nodiscard]] Exact flow(const std::vector<Node>& from, Node to) const {
    Numbers capacities;
    for (const NodeSet cut : cuts_between(network.graph.node_count, from, {to})) {
      capacities.push_back(capacity_of(arcs_out_of(cut, network.graph), network.capacity) +
                           capacity_of(arcs_out_of(~cut, network.graph), network.capacity));
    }
    return std::ranges::min(capacities);
  }

  [[nodiscard]] Exact optimum(const Exact& factor = 1) const {
    const CheckVertexAnswer answer = solve_check_vertex(network, {u, factor});
    insist(verify_check_vertex(network, {u, factor}, answer));
    return answer.value.value();
  }

  /// The points B and C of Figure 5.1, from Steps 1 to 6.
  [[nodiscard]] std::array<Exact, 4> corners() const {
    const Exact su1 = flow({s}, u);
    const Exact tu1 = flow({s, t}, u) - su1;
    const Exact tu2 = flow({u}, t);
    return {su1, tu1, su1 + tu1 - tu2, tu2};
  }

  CapacityNetwork<Exact> network;
  Node s;
  Node t;
  Node u = 0;
  Exact gain = 1;
};

void three_cases(const Checkpoint& c, bool is_printed, Judge& judge) {
  const auto [su1, tu1, su2, tu2] = c.corners();
  Exact value = tu2;
  if (tu1 >= su1) {
    value = is_printed ? tu1 : su1;
  } else if (su2 < tu2) {
    value = (su1 * (is_printed ? su2 : tu2) - su2 * tu1) / (su1 + tu2 - su2 - tu1);
  }
  judge.equal("the formula of the case gives the optimum", value, c.optimum(), misses_optimum);
}

void step_7(const Checkpoint& c, bool is_printed, Judge& judge) {
  const auto [su1, tu1, su2, tu2] = c.corners();
  const bool is_on_bc = (su1 - tu1) * (su2 - tu2) < 0;
  judge.equal("Step 7 gives the optimum",
              is_on_bc ? (su1 * tu2 - su2 * tu1) / (su1 + tu2 - su2 - tu1)
                       : std::min(is_printed ? su2 : su1, tu2),
              c.optimum(), misses_optimum);
}

/// Two flows of one value, from `first` and from `second`, that both end at `end` (Hu 1963).
Exact converging(const Checkpoint& c, Node first, Node second, Node end) {
  return std::min({c.flow({first}, end), c.flow({second}, end), c.flow({first, second}, end) / 2});
}

}  // namespace

void add_check_vertex(Claims& claims) {
  Chapter<Checkpoint> claim(claims, "ichimori");
  claim.holds("section-5.2", "Section 5.2, (5.7) to (5.10)",
              "The optimum is the largest v for which both the flows g1 and g2 exist.",
              [](const Checkpoint& c, Judge& judge) {
                judge.equal("the two flows give the optimum",
                            std::min(c.flow({c.s}, c.t), converging(c, c.s, c.t, c.u)), c.optimum(),
                            misses_optimum);
              });
  claim.corrected("Whenever g2 exists, so does g1.", [](const Checkpoint& c, Judge& judge) {
    judge.at_most("g1 allows as much as g2", converging(c, c.s, c.t, c.u), c.flow({c.s}, c.t));
  });
  claim.fails(Grade::ocr, "equation-5.4", "(5.4)",
              "With the first flow ending at the sink, the model has the problem's optimum.",
              [](const Checkpoint& c, Judge& judge) {
                judge.equal("the model gives the optimum", converging(c, c.s, c.u, c.t),
                            c.optimum(), misses_optimum);
              });
  claim.corrected("The same, with the first flow ending at the check vertex.",
                  [](const Checkpoint& c, Judge& judge) {
                    judge.equal("the model gives the optimum", converging(c, c.s, c.t, c.u),
                                c.optimum());
                  });
  claim.fails(Grade::ocr, "section-5.2-cases", "the text before Algorithm 5.1",
              "The formulas of the three cases give the optimum.",
              [](const Checkpoint& c, Judge& judge) { three_cases(c, true, judge); });
  claim.corrected("They do with v_tu2 in case (2) and v_su1 in case (3).",
                  [](const Checkpoint& c, Judge& judge) { three_cases(c, false, judge); });
  claim.fails(Grade::ocr, "algorithm-5.1", "Algorithm 5.1", "Step 7 gives the optimum.",
              [](const Checkpoint& c, Judge& judge) { step_7(c, true, judge); });
  claim.corrected(
      "It does with min(v_su1, v_tu2). With any gain g, the optimum is min(a, b/g, k/(1 + g)).",
      [](const Checkpoint& c, Judge& judge) {
        step_7(c, false, judge);
        judge.equal("the formula gives the optimum",
                    std::min({c.flow({c.s}, c.u), c.flow({c.u}, c.t) / c.gain,
                              c.flow({c.s, c.t}, c.u) / (1 + c.gain)}),
                    c.optimum(c.gain));
      });
}

}  // namespace paraflow::lemmas::ichimori
