/// Sections 3.7 and 3.8.

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "experiments/lemmas/ichimori/claims.hpp"
#include "experiments/lemmas/ichimori/printed_flows.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/model/share.hpp"
#include "paraflow/problems/capacities/share.hpp"

namespace paraflow::lemmas::ichimori {

namespace {

/// The capacity of a cut of G*(D) is `fixed` + D `weight`.
struct SinkCut {
  Exact fixed;
  Exact weight;
  std::size_t sinks = 0;

  [[nodiscard]] Exact at(const Exact& level) const { return fixed + level * weight; }
  friend auto operator<=>(const SinkCut&, const SinkCut&) = default;
};

SinkCut sink_cut(const SharingNetwork& network, NodeSet nodes) {
  SinkCut cut{capacity_of(arcs_out_of(nodes, network.graph), network.capacity), 0};
  for (const auto& [sink, weight] : network.sinks) {
    if (!holds_node(nodes, sink)) continue;
    cut.weight += weight;
    ++cut.sinks;
  }
  return cut;
}

struct SharingTruth {
  explicit SharingTruth(const SharingNetwork& network) {
    for (const NodeSet nodes : cuts_between(network.graph.node_count, {network.source}, {})) {
      const SinkCut cut = sink_cut(network, nodes);
      if (cut.sinks == 0) {
        full = std::min<Bound<Exact>>(cuts.empty() ? cut.fixed : full, cut.fixed).value();
      }
      weight = std::max(weight, cut.weight);
      cuts.insert(cut);
    }
    maximin = full / weight;
    for (const SinkCut& cut : cuts) {
      if (cut.weight > 0) minimax = std::max(minimax, (full - cut.fixed) / cut.weight);
      if (cut.weight < weight) maximin = std::min(maximin, cut.fixed / (weight - cut.weight));
    }
  }

  [[nodiscard]] Exact flow_at(const Exact& level) const {
    return std::ranges::min(cuts, {}, [&](const SinkCut& cut) { return cut.at(level); }).at(level);
  }

  std::set<SinkCut> cuts;
  Exact full;
  Exact weight;
  Exact minimax;
  Exact maximin;
};

struct Sinks : Written<Sinks> {
  static constexpr std::string_view extension = ".max";

  explicit Sinks(const TextFile& file) : Written(file), network(read_sharing(file)) {}

  static std::string write(Dice& dice) {
    dice.sweeps(
        "A source and two sinks of weight 1, each with one arc from an earlier node, of capacity 1 "
        "or 2.");
    const int nodes = dice.between(3, dice.nodes(3, 6));
    std::string terminals = "n 1 s\n";
    std::string arcs;
    for (int node = 2; node <= nodes; ++node) {
      if (node == nodes || !dice.rarely(5)) {
        terminals += fmt::format("n {} t {}\n", node, dice.between(1, dice.largest(1, 3)));
      }
      const int tail = dice.size(0, 1) == 0 || dice.rarely(4) ? dice.between(1, node - 1) : 1;
      arcs += fmt::format("a {} {} {}\n", tail, node, dice.between(1, dice.largest(2, 3 * node)));
    }
    for (std::size_t count = 0; dice.rarely(3) && count < 4; ++count) {
      const int tail = dice.between(1, nodes);
      const int head = dice.between(2, nodes);
      arcs += fmt::format("a {} {} {}\n", tail, head, dice.between(1, 3));
    }
    return dimacs_text("max", nodes, terminals, arcs);
  }

  [[nodiscard]] bool is_in_scope() const { return is_small(network.graph, network.capacity); }

  /// Then the printed share, which is all the inflow to a sink, is also its net inflow.
  [[nodiscard]] bool is_as_assumed() const {
    std::vector<Node> sinks;
    for (const auto& [sink, weight] : network.sinks) sinks.push_back(sink);
    return has_pure_terminals(network.graph, network.source, sinks);
  }

  [[nodiscard]] SharingAnswer proved(SharingRule rule) const {
    SharingAnswer answer = solve_sharing(network, {rule, {}});
    insist(verify_sharing(network, {rule, {}}, answer));
    return answer;
  }

  SharingNetwork network;
};

/// An iteration of Algorithm 3.3 whose flow falls short.
struct Raise {
  const SharingTruth& truth;
  Exact level;
  SinkCut cut;
  std::optional<SinkCut> earlier;

  [[nodiscard]] Exact next() const { return level + (truth.full - cut.at(level)) / cut.weight; }
};

void follow_raises(const SharingTruth& truth, const Exact& level,
                   const std::optional<SinkCut>& earlier,
                   const std::function<void(const Raise&)>& visit) {
  const Exact flow = truth.flow_at(level);
  for (const SinkCut& cut : truth.cuts) {
    if (flow == truth.full || cut.at(level) > flow) continue;
    const Raise raise{truth, level, cut, earlier};
    visit(raise);
    if (cut.weight > 0) follow_raises(truth, raise.next(), cut, visit);
  }
}

/// A conclusion about each iteration, under every choice of minimum cuts.
Chapter<Sinks>::Conclusion at_each_raise(void (*conclude)(const Raise&, Judge&)) {
  return [conclude](const Sinks& c, Judge& judge) {
    const SharingTruth truth(c.network);
    follow_raises(truth, truth.full / truth.weight, std::nullopt,
                  [&](const Raise& raise) { conclude(raise, judge); });
  };
}

/// The values and the cuts are those of real flows, and are held against the list of all cuts.
void lemma_3_1(const Sinks& c, Judge& judge) {
  const SharingTruth truth(c.network);
  const std::vector<detail::SharingStep> steps = detail::algorithm_3_3(c.network);
  for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
    const SinkCut cut = sink_cut(c.network, steps[i].cut);
    const Exact& level = steps[i].level;
    judge.less("(3.5)", cut.at(level), cut.at(steps[i + 1].level));
    judge.equal("(3.6)", steps[i].value, cut.at(level));
    judge.equal("(3.7)", cut.at(level), truth.flow_at(level));
    judge.equal("(3.8)", cut.at(steps[i + 1].level), truth.full);
  }
}

void theorem_3_3(const Raise& r, Judge& judge) {
  judge.less("the level rises", r.level, r.next());
  judge.at_most("the next level is at most the optimum", r.next(), r.truth.minimax);
}

void least_level_is_optimal(const Sinks& c, Judge& judge) {
  judge.equal("the least level is the proved optimum", SharingTruth(c.network).minimax,
              or_infinity(c.proved(SharingRule::minimax).value));
}

void printed_raises(const Sinks& c, Judge& judge) {
  if (!c.is_as_assumed()) return;
  const std::vector<detail::SharingStep> steps = detail::algorithm_3_3(c.network);
  judge.equal("the result is the optimum", steps.back().level, SharingTruth(c.network).minimax,
              misses_optimum);
  judge.bounded("the iterations are at most |T|", Exact(steps.size()),
                Exact(c.network.sinks.size()));
}

/// The thesis leaves the maximin of Step 0 to Brown's method. Here it comes from the list of cuts.
void algorithm_3_4(const Sinks& c, Judge& judge) {
  if (!c.is_as_assumed()) return;
  const SharingTruth truth(c.network);
  const Numbers ratios = detail::algorithm_3_3(c.network, truth.maximin).back().ratios;
  judge.equal("the smallest ratio is the maximin", std::ranges::min(ratios), truth.maximin);
  judge.equal("the largest ratio is the minimax", std::ranges::max(ratios), truth.minimax);
}

}  // namespace

void add_sharing(Claims& claims) {
  Chapter<Sinks> claim(claims, "ichimori");
  claim.holds("section-3.7", "Section 3.7, after (3.12), with no arc out of a sink",
              "The least D with v(D) = v* is the least largest ratio.",
              [](const Sinks& c, Judge& judge) {
                if (c.is_as_assumed()) least_level_is_optimal(c, judge);
              });
  claim.corrected("With arcs out of a sink it is too, if a share is inflow less outflow.",
                  [](const Sinks& c, Judge& judge) {
                    if (!c.is_as_assumed()) least_level_is_optimal(c, judge);
                  });
  claim.holds("algorithm-3.3", "Algorithm 3.3", "It ends at the optimum within |T| iterations.",
              printed_raises);
  claim.holds("lemma-3.1", "Lemma 3.1",
              "The cut of an iteration is a least one, and grows to v* at the next level.",
              lemma_3_1);
  claim.holds("lemma-3.2", "Lemma 3.2", "While the flow falls short, the cut holds a sink.",
              at_each_raise([](const Raise& r, Judge& judge) {
                judge.some("the cut holds a sink", r.cut.sinks);
              }));
  claim.holds("theorem-3.3", "Theorem 3.3", "The levels rise, and never pass the optimum.",
              at_each_raise(theorem_3_3));
  claim.fails(
      Grade::ocr, "theorem-3.3-proof", "the end of the proof of Theorem 3.3",
      "The next level is below the optimum.", at_each_raise([](const Raise& r, Judge& judge) {
        judge.less(
            "the next level is below the optimum", r.next(), r.truth.minimax,
            "The next level is {left}, which is the optimum. The theorem itself allows that.");
      }));
  claim.corrected("It is, unless it is the last.", at_each_raise([](const Raise& r, Judge& judge) {
                    if (r.truth.flow_at(r.next()) == r.truth.full) return;
                    judge.less("the next level is below the optimum", r.next(), r.truth.minimax);
                  }));
  claim.holds("corollary-3.4", "Corollary 3.4", "The first level is at most the optimum.",
              [](const Sinks& c, Judge& judge) {
                const SharingTruth truth(c.network);
                judge.bounded("D1 is at most the optimum", truth.full / truth.weight,
                              truth.minimax);
              });
  claim.holds("theorem-3.5", "Theorem 3.5",
              "Each cut that falls short holds fewer sinks than the one before.",
              at_each_raise([](const Raise& r, Judge& judge) {
                if (r.earlier) {
                  judge.less("the sinks get fewer", Exact(r.cut.sinks), Exact(r.earlier->sinks));
                }
              }));
  claim.holds("proposition-3.6", "Proposition 3.6",
              "The maximin ratio is at most the minimax ratio.", [](const Sinks& c, Judge& judge) {
                const SharingTruth truth(c.network);
                judge.bounded("maximin is at most minimax", truth.maximin, truth.minimax);
              });
  claim.holds("proposition-3.7", "Proposition 3.7",
              "Some flow gives each sink exactly the maximin ratio.",
              [](const Sinks& c, Judge& judge) {
                const SharingTruth truth(c.network);
                const Exact level = c.proved(SharingRule::maximin).value.value();
                judge.equal("every sink is filled", truth.flow_at(level), level * truth.weight);
              });
  claim.holds("algorithm-3.4", "Algorithm 3.4", "Its sharing is both maximin and minimax.",
              algorithm_3_4);
}

}  // namespace paraflow::lemmas::ichimori
