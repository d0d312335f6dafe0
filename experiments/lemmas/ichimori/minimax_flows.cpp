/// Chapter 2, and Sections 3.3 and 3.4.

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "experiments/lemmas/ichimori/claims.hpp"
#include "experiments/lemmas/ichimori/printed_flows.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/problems/capacities/minimax_flow.hpp"

namespace paraflow::lemmas::ichimori {

namespace {

using Cut = std::vector<ArcId>;

struct Pipes : Written<Pipes> {
  static constexpr std::string_view extension = ".max";

  explicit Pipes(const TextFile& file) : Written(file), network(read_weighted_max(file)) {
    if (!is_in_scope()) return;
    for (const NodeSet cut :
         cuts_between(network.graph.node_count, {network.source}, {network.sink})) {
      cuts.insert(arcs_out_of(cut, network.graph));
    }
    full = flow_within(network.capacity);
  }

  static std::string write(Dice& dice) {
    dice.sweeps(
        "Two or three nodes, and at most two arcs from a node to a later one, of capacity 1 or 2 "
        "and weight 0, 1 or 2.");
    const int nodes = dice.between(2, dice.nodes(3, 5));
    std::string arcs;
    for (std::size_t count = 0; dice.more(count, dice.arcs(2, 9)); ++count) {
      const int tail = dice.between(1, nodes - 1);
      const int head = dice.rarely(8) ? dice.between(2, nodes) : dice.between(tail + 1, nodes);
      const int capacity = dice.between(1, dice.largest(2, 5));
      arcs +=
          fmt::format("a {} {} {} {}\n", tail, head, capacity, dice.between(0, dice.largest(2, 3)));
    }
    return dimacs_text("max", nodes, fmt::format("n 1 s\nn {} t\n", nodes), arcs);
  }

  /// Without weights, and mostly in layers of parallel arcs, which take several expansions.
  static Pipes draw_layers(Dice& dice) {
    dice.sweeps(
        "A path of three nodes, with at most three parallel arcs of capacity 1 or 2 in each of its "
        "two steps.");
    const int nodes = dice.between(3, dice.nodes(3, 5));
    std::string arcs;
    for (int tail = 1; tail < nodes; ++tail) {
      for (std::size_t count = 0; (count == 0 && dice.size(0, 1) == 1) ||
                                  dice.more(count, dice.size(3, std::max(2, 6 - tail)));
           ++count) {
        const int head = dice.rarely(10) ? dice.between(2, nodes) : tail + 1;
        arcs += fmt::format("a {} {} {}\n", tail, head,
                            dice.between(1, dice.size(2, 3 * tail * tail - tail)));
      }
    }
    return of(dimacs_text("max", nodes, fmt::format("n 1 s\nn {} t\n", nodes), arcs));
  }

  [[nodiscard]] bool is_in_scope() const {
    return is_small(network.graph, network.capacity) &&
           has_pure_terminals(network.graph, network.source, {network.sink}) &&
           std::ranges::all_of(network.weight, &Exact::is_integer) &&
           std::ranges::all_of(network.capacity,
                               [](const auto& c) { return c.value().is_integer(); });
  }

  [[nodiscard]] bool is_unweighted() const {
    return network.weight == Numbers(network.weight.size(), 1);
  }

  [[nodiscard]] Exact flow_within(const std::vector<Bound<Exact>>& capacity) const {
    return capacity_of(
        std::ranges::min(cuts, {}, [&](const Cut& cut) { return capacity_of(cut, capacity); }),
        capacity);
  }

  /// The capacities of G(D).
  [[nodiscard]] std::vector<Bound<Exact>> at(const Exact& level,
                                             FlowDomain domain = FlowDomain::real) const {
    return detail::capacities_at(network, level, domain);
  }

  [[nodiscard]] std::vector<Cut> minimum_cuts(const std::vector<Bound<Exact>>& capacity) const {
    std::vector<Cut> result(cuts.begin(), cuts.end());
    std::erase_if(result, [&, least = flow_within(capacity)](const Cut& cut) {
      return capacity_of(cut, capacity) > least;
    });
    return result;
  }

  [[nodiscard]] Exact least_root(const Cut& cut) const {
    std::vector<Ramp> ramps;
    for (const ArcId arc : cut) ramps.push_back({network.capacity[arc], network.weight[arc], 0});
    return least_reaching(ramps, full, 0).value();
  }

  [[nodiscard]] Exact optimum() const {
    return least_root(std::ranges::max(cuts, {}, [&](const Cut& cut) { return least_root(cut); }));
  }

  /// Rounding down costs each arc less than a unit, so this is within a weight of the real one.
  [[nodiscard]] Exact whole_optimum() const {
    Exact level = floor(optimum());
    while (flow_within(at(level, FlowDomain::integer)) < full) level += 1;
    return level;
  }

  /// Each c w.
  [[nodiscard]] Numbers tops() const {
    Numbers result;
    for (std::size_t arc = 0; arc < network.weight.size(); ++arc) {
      result.push_back(network.capacity[arc].value() * network.weight[arc]);
    }
    return result;
  }

  WeightedNetwork network;
  std::set<Cut> cuts;
  Exact full;  ///< v*
};

/// Iteration i of Algorithm 2.1. Iteration 0 has only its cut.
struct Expansion {
  Exact level;
  Exact flow;
  Cut cut;
};

using Expansions = std::vector<Expansion>;

/// Visits the runs of Algorithm 2.1, with least roots, under every choice of minimum cuts.
void for_each_expansion(const Pipes& c, const std::function<void(const Expansions&)>& visit,
                        Expansions run = {}) {
  if (!c.is_unweighted() || c.full == 0) return;
  if (run.size() > 1 && run.back().flow == c.full) return visit(run);
  const Exact level = run.empty() ? 0 : c.least_root(run.back().cut);
  const auto capacity = run.empty() ? c.network.capacity : c.at(level);
  run.emplace_back();
  for (const Cut& cut : c.minimum_cuts(capacity)) {
    run.back() = {level, capacity_of(cut, capacity), cut};
    for_each_expansion(c, visit, run);
  }
}

/// Visits the runs with their counts m(i). An arc whose capacity equals the level may be called
/// active or dead, so both are tried.
void for_each_count(const Pipes& c,
                    const std::function<void(const Expansions&, const Numbers&)>& visit) {
  for_each_expansion(c, [&](const Expansions& run) {
    for (const bool is_tie_active : {false, true}) {
      Numbers active;
      for (const Expansion& step : run) {
        active.emplace_back(std::ranges::count_if(step.cut, [&](ArcId arc) {
          return step.level < c.network.capacity[arc] ||
                 (is_tie_active && step.level == c.network.capacity[arc]);
        }));
      }
      visit(run, active);
    }
  });
}

void lemma_2_1(const Pipes& c, Judge& judge) {
  for_each_count(c, [&](const Expansions& run, const Numbers& m) {
    for (std::size_t i = 1; i + 1 < run.size(); ++i) {
      judge.at_most("the gain is at least its bound", (c.full - run[i].flow) * m[i + 1] / m[i],
                    run[i + 1].flow - run[i].flow);
    }
  });
}

void lemma_2_2(const Pipes& c, Judge& judge) {
  for_each_count(c, [&](const Expansions& run, const Numbers& m) {
    const std::size_t k = run.size() - 1;
    if (k < 2) return;
    for (std::size_t i = 1; i < k; ++i) judge.less("the count falls", m[i], m[i - 1]);
    judge.at_most("the last count does not rise", m[k], m[k - 1]);
  });
}

/// The prose before Algorithm 2.1 reduces only the arcs that the first flow puts above c1.
void reduce_some_arcs(const Pipes& c, Judge& judge) {
  if (!c.is_unweighted() || c.full == 0) return;
  Transshipment<Exact> flows{c.network.graph, std::vector<Bound<Exact>>(c.network.weight.size()),
                             c.network.capacity, Numbers(c.network.graph.node_count)};
  flows.supply[c.network.source] = c.full;
  flows.supply[c.network.sink] = -c.full;
  const Exact level = c.least_root(c.minimum_cuts(c.network.capacity).front());
  for (const Numbers& flow : integer_flows(flows, 3000).value_or(std::vector<Numbers>{})) {
    auto capacity = c.network.capacity;
    for (std::size_t arc = 0; arc < flow.size(); ++arc) {
      if (flow[arc] > level) capacity[arc] = level;
    }
    if (c.flow_within(capacity) == c.full) {
      return judge.equal("c1 is the optimum", level, c.optimum(),
                         "The reduced network carries v*, by putting more than c1 = {left} on an "
                         "arc that was not reduced. The optimum is {right}.");
    }
  }
}

void least_roots_are_bounds(const Pipes& c, Judge& judge) {
  for_each_expansion(c, [&](const Expansions& run) {
    for (std::size_t i = 2; i < run.size(); ++i) {
      judge.at_most("the root is at most the optimum", run[i].level, c.optimum());
    }
  });
}

void roots_are_unique(const Pipes& c, Judge& judge) {
  for_each_expansion(c, [&](const Expansions& run) {
    for (std::size_t i = 2; i < run.size(); ++i) {
      const Cut& cut = run[i - 1].cut;
      if (capacity_of(cut, c.network.capacity) == c.full) continue;
      judge.less("a higher level is no root", c.full,
                 capacity_of(cut, c.at(run[i].level + Exact(1) / 1000)));
    }
  });
}

/// A mended algorithm, and the library's form of it.
void both_are_right(const Pipes& c, const Exact& result, Method method, FlowDomain domain,
                    Judge& judge) {
  const Exact optimum = domain == FlowDomain::real ? c.optimum() : c.whole_optimum();
  judge.equal("the result is the optimum", result, optimum, misses_optimum);
  judge.equal("so is the library's",
              or_infinity(solve_minimax_flow(c.network, domain, {.method = method}).value), optimum,
              misses_optimum);
}

void printed_expansion(const Pipes& c, Judge& judge) {
  if (!c.is_unweighted()) return;
  const auto level = detail::algorithm_2_1(c.network, FlowDomain::real).level;
  if (judge.that("Step 1 finds an arc", level.has_value(),
                 "No flow reaches the sink, so the minimum cut has no arc to take c1 from.")) {
    judge.equal("the result is the optimum", level.value(), c.optimum(), misses_optimum);
  }
}

void mended_expansion(const Pipes& c, Judge& judge) {
  if (!c.is_unweighted()) return;
  for (const FlowDomain domain : {FlowDomain::real, FlowDomain::integer}) {
    both_are_right(c, detail::algorithm_2_1(c.network, domain).level.value_or(0), Method::expansion,
                   domain, judge);
  }
}

bool is_zero_optimal(const Pipes& c) { return c.flow_within(c.at(0)) == c.full; }

void printed_bisection(const Pipes& c, Judge& judge) {
  if (is_zero_optimal(c)) return;
  const Exact rounds(bit_length(std::ranges::max(c.tops()) - 1));
  judge.equal("the result is the optimum", detail::algorithm_3_1(c.network, rounds),
              c.whole_optimum(),
              "It starts from D'' = P, which is the number of rounds. So it gives {left}, but the "
              "optimum is {right}.");
}

void mended_bisection(const Pipes& c, Judge& judge) {
  const Exact result =
      is_zero_optimal(c) ? 0 : detail::algorithm_3_1(c.network, std::ranges::max(c.tops()));
  both_are_right(c, result, Method::bisection, FlowDomain::integer, judge);
}

void printed_parametric(const Pipes& c, Judge& judge) {
  if (is_zero_optimal(c)) return;
  const auto level = detail::algorithm_3_2(c.network, std::nullopt);
  if (judge.that("Step 1 finds D'", level.has_value(),
                 "No c w is too low, so D' is a maximum over nothing.")) {
    judge.equal("the result is the optimum", level.value(), c.optimum(), misses_optimum);
  }
}

void mended_parametric(const Pipes& c, Judge& judge) {
  const Exact result = is_zero_optimal(c) ? 0 : detail::algorithm_3_2(c.network, 0).value();
  both_are_right(c, result, Method::parametric, FlowDomain::real, judge);
}

void add_chapter_2(Claims& claims) {
  Chapter<Pipes> claim(claims, "ichimori", Pipes::draw_layers);
  claim.fails(Grade::misprint, "section-2.2", "the prose before Algorithm 2.1",
              "If the flow keeps its value when the arcs that carry more than c1 are reduced to "
              "c1, then c1 is optimal.",
              reduce_some_arcs);
  claim.corrected("The same, with every arc reduced, as Step 2 has it.",
                  [](const Pipes& c, Judge& judge) {
                    for_each_expansion(c, [&](const Expansions& run) {
                      if (run.size() == 2)
                        judge.equal("c1 is the optimum", run[1].level, c.optimum());
                    });
                  });
  claim.holds("equation-2.1", "(2.1)", "Its least root is a lower bound on the optimum.",
              least_roots_are_bounds);
  claim.corrected("It has no other root, unless the cut is a minimum one of the whole network.",
                  roots_are_unique);
  claim.fails(Grade::degenerate, "algorithm-2.1", "Algorithm 2.1", "It ends at the optimum.",
              printed_expansion);
  claim.corrected("With 0 for no flow, it ends at the real or the integer optimum.",
                  mended_expansion);
  claim.holds("lemma-2.1", "Lemma 2.1",
              "An iteration gains at least m(i+1)/m(i) of the flow that is missing.", lemma_2_1);
  claim.holds("lemma-2.2", "Lemma 2.2",
              "The number of active arcs in the cut falls at each iteration but the last.",
              lemma_2_2);
  claim.holds("lemma-2.3", "Lemma 2.3",
              "There are at most as many iterations as the first cut has arcs.",
              [](const Pipes& c, Judge& judge) {
                for_each_expansion(c, [&](const Expansions& run) {
                  judge.bounded("k is at most m0", Exact(run.size() - 1), Exact(run[0].cut.size()));
                });
              });
  claim.holds(
      "theorem-2.4", "Theorem 2.4, as a count", "Algorithm 2.1 takes at most m0 + 1 maximum flows.",
      [](const Pipes& c, Judge& judge) {
        if (!c.is_unweighted() || c.full == 0) return;
        const detail::ExpansionRun run = detail::algorithm_2_1(c.network, FlowDomain::real);
        judge.bounded("the flows are at most m0 + 1", Exact(run.flows), Exact(run.first_cut + 1));
      });
  claim.holds("proposition-2.5", "Proposition 2.5",
              "The last level is the optimum, whichever minimum cuts are taken.",
              [](const Pipes& c, Judge& judge) {
                for_each_expansion(c, [&](const Expansions& run) {
                  judge.equal("the last level is the optimum", run.back().level, c.optimum());
                });
              });
}

}  // namespace

void add_minimax_flows(Claims& claims) {
  add_chapter_2(claims);
  Chapter<Pipes> claim(claims, "ichimori");
  claim.fails(Grade::misprint, "algorithm-3.1", "Algorithm 3.1",
              "Bisection from 0 to P ends at the integer optimum.", printed_bisection);
  claim.corrected("Bisection from 0 to the largest c w does, after a test of 0.", mended_bisection);
  claim.fails(Grade::degenerate, "algorithm-3.2", "Algorithm 3.2", "It ends at the optimum.",
              printed_parametric);
  claim.corrected("It does after a test of 0, which is then the first lower end.",
                  mended_parametric);
}

}  // namespace paraflow::lemmas::ichimori
