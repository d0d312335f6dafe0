/// Section 5.3.

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "experiments/lemmas/ichimori/claims.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/problems/trees/stochastic_tree.hpp"

namespace paraflow::lemmas::ichimori {

namespace {

using Tree = std::vector<ArcId>;

struct Trees : Written<Trees> {
  static constexpr std::string_view extension = ".edge";

  explicit Trees(const TextFile& file)
      : Written(file),
        graph(read_uncertain_graph(file)),
        limit(read_options_line(file).number("limit")) {
    if (graph.mean.size() > 12 || std::ranges::count(graph.variance, 0) > 0 ||
        graph.graph.node_count < 2)
      return;
    all = spanning_trees(graph.graph);
    for (ArcId i = 0; i < graph.mean.size(); ++i) {
      for (ArcId j = 0; j < graph.mean.size(); ++j) {
        if (graph.mean[i] >= graph.mean[j] || graph.variance[i] <= graph.variance[j]) continue;
        swaps[(graph.mean[i] - graph.mean[j]) / (graph.variance[j] - graph.variance[i])]
            .emplace_back(i, j);
      }
    }
  }

  static std::string write(Dice& dice) {
    dice.sweeps(
        "Two nodes and one to three edges between them, of mean 0 to 2 and variance 1 to 3, with "
        "the limit 0 or 6.");
    const int nodes = dice.between(2, dice.nodes(2, 4));
    std::string edges;
    for (int count = 0;
         count + 1 < nodes || dice.more(static_cast<std::size_t>(count), dice.arcs(3, 6));
         ++count) {
      const int u = count + 1 < nodes ? count + 1 : dice.between(1, nodes - 1);
      const int v = count + 1 < nodes ? u + 1 : dice.between(u + 1, nodes);
      const int mean = dice.between(0, dice.largest(2, 5));
      edges += fmt::format("e {} {} {} {}\n", u, v, mean,
                           dice.between(1, dice.largest(3, std::max(4, 9 - mean))));
    }
    return options_line({{"limit", std::to_string(dice.between(0, dice.size(1, 6 * nodes)) *
                                                  dice.size(6, 1))}}) +
           dimacs_text("edge", nodes, "", edges);
  }

  [[nodiscard]] bool is_in_scope() const { return !all.empty(); }

  /// M(T) + x V(T)
  [[nodiscard]] Exact weight(const Tree& tree, const Exact& x) const {
    Exact total;
    for (const ArcId edge : tree) total += graph.mean[edge] + x * graph.variance[edge];
    return total;
  }
  [[nodiscard]] Exact variance(const Tree& tree) const { return weight(tree, 1) - weight(tree, 0); }

  /// t², with the sign of t.
  [[nodiscard]] Exact score(const Tree& tree) const {
    const Exact room = limit - weight(tree, 0);
    return room * magnitude(room) / variance(tree);
  }
  [[nodiscard]] Exact best_of(const std::vector<Tree>& trees) const {
    return score(std::ranges::max(trees, {}, [this](const Tree& tree) { return score(tree); }));
  }
  [[nodiscard]] Tree least_at(const Exact& x) const {
    return std::ranges::min(all, {}, [&](const Tree& tree) { return weight(tree, x); });
  }
  [[nodiscard]] Exact room() const { return limit - weight(least_at(0), 0); }

  /// For each k, the point at `share` of the way from R(k) to R(k + 1).
  [[nodiscard]] Numbers between_swaps(const Exact& share = Exact(1) / 2) const {
    Numbers points;
    Exact before;
    for (const auto& [x, pairs] : swaps) {
      points.push_back(before + share * (x - before));
      before = x;
    }
    points.push_back(before + 2 * share);
    return points;
  }

  [[nodiscard]] std::vector<Tree> generated() const {
    std::vector<Tree> trees;
    for (const Exact& x : between_swaps()) trees.push_back(least_at(x));
    return trees;
  }

  /// The rule of Proposition 5.4.
  [[nodiscard]] Tree exchanged(const Tree& tree, std::pair<ArcId, ArcId> pair) const {
    Tree next = tree;
    std::ranges::replace(next, pair.first, pair.second);
    std::ranges::sort(next);
    return std::ranges::count(all, next) > 0 ? next : tree;
  }

  UncertainGraph graph;
  Exact limit;
  std::vector<Tree> all;
  std::map<Exact, std::vector<std::pair<ArcId, ArcId>>> swaps;
};

void each_best_is_least(const Trees& c, Judge& judge) {
  const Exact best = c.best_of(c.all);
  for (const Tree& tree : c.all) {
    if (c.score(tree) != best) continue;
    Numbers excess;
    for (const Exact& x : c.between_swaps()) {
      excess.push_back(c.weight(tree, x) - c.weight(c.least_at(x), x));
    }
    judge.equal("a best tree is least for some x", std::ranges::min(excess), 0,
                "Several trees have t = 0, and one of them is least for no positive x.");
  }
}

void some_best_is_generated(const Trees& c, Judge& judge) {
  if (c.room() >= 0) {
    judge.equal("the best generated tree is optimal", c.best_of(c.generated()), c.best_of(c.all));
  }
}

void lemma_5_2(const Trees& c, Judge& judge) {
  const Numbers early = c.between_swaps(Exact(1) / 100);
  const Numbers late = c.between_swaps(Exact(99) / 100);
  for (std::size_t k = 0; k < early.size(); ++k) {
    judge.equal("the means agree", c.weight(c.least_at(early[k]), 0),
                c.weight(c.least_at(late[k]), 0));
    judge.equal("the variances agree", c.variance(c.least_at(early[k])),
                c.variance(c.least_at(late[k])));
  }
}

void proposition_5_4(const Trees& c, bool allows_ties, Judge& judge) {
  const Numbers x = c.between_swaps();
  std::size_t k = 0;
  for (const auto& [swap, pairs] : c.swaps) {
    ++k;
    if (!allows_ties && pairs.size() > 1) continue;
    for (const auto& pair : pairs) {
      judge.equal("the exchange gives a least tree",
                  c.weight(c.exchanged(c.least_at(x[k - 1]), pair), x[k]),
                  c.weight(c.least_at(x[k]), x[k]),
                  "Several pairs swap at one x. After one exchange the tree weighs {left}, but a "
                  "least one weighs {right}.");
    }
  }
}

void exchanges(const Trees& c, bool is_printed, Judge& judge) {
  if (c.room() <= 0) return;
  const std::vector<Tree> fresh = c.generated();
  std::vector<Tree> trees{fresh.front()};
  for (const auto& [x, pairs] : c.swaps) {
    trees.push_back(is_printed || pairs.size() == 1 ? c.exchanged(trees.back(), pairs.front())
                                                    : fresh[trees.size()]);
  }
  judge.equal("the result is the optimum", c.best_of(trees), c.best_of(c.all),
              "Several pairs swap at one x. The best tree that it meets has t² = {left}, but "
              "another has {right}.");
}

void no_better_than_even(const Trees& c, bool is_printed, Judge& judge) {
  const Tree heaviest =
      std::ranges::max(c.all, {}, [&](const Tree& tree) { return c.weight(tree, 0); });
  if (is_printed ? c.limit <= c.weight(heaviest, 0) : c.room() <= 0) {
    judge.at_most("no tree has a positive t", c.best_of(c.all), 0,
                  "A tree has a positive t, with t² = {left}. Section 5.3 has the least mean, "
                  "which is right.");
  }
}

}  // namespace

void add_stochastic_trees(Claims& claims) {
  Chapter<Trees> claim(claims, "ichimori");
  claim.fails(
      Grade::misprint, "section-5.1", "the assumption in Section 5.1",
      "If the limit is at most the largest mean of a tree, no tree has a probability above 1/2.",
      [](const Trees& c, Judge& judge) { no_better_than_even(c, true, judge); });
  claim.corrected("The same, with the least mean.",
                  [](const Trees& c, Judge& judge) { no_better_than_even(c, false, judge); });
  claim.holds(
      "lemma-5.1", "Lemma 5.1",
      "If the limit exceeds the least mean, each best tree is least for M + xV at some positive x.",
      [](const Trees& c, Judge& judge) {
        if (c.room() > 0) each_best_is_least(c, judge);
      });
  claim.fails(
      Grade::degenerate, "lemma-5.1-border", "Lemma 5.1, with the assumption of Section 5.3",
      "That also holds if the limit equals the least mean.", [](const Trees& c, Judge& judge) {
        if (c.room() >= 0) each_best_is_least(c, judge);
      });
  claim.corrected("Then it holds for some best tree.", [](const Trees& c, Judge& judge) {
    if (c.room() == 0) some_best_is_generated(c, judge);
  });
  claim.holds("lemma-5.2", "Lemma 5.2",
              "The least tree's mean and variance do not change between two swaps.", lemma_5_2);
  claim.holds("theorem-5.3", "Theorem 5.3",
              "A best tree is least at one of the midpoints between swaps.",
              some_best_is_generated);
  claim.fails(Grade::degenerate, "proposition-5.4", "Proposition 5.4",
              "At a swap, one exchange of its pair keeps the tree least.",
              [](const Trees& c, Judge& judge) { proposition_5_4(c, true, judge); });
  claim.corrected("It does if no other pair swaps there.",
                  [](const Trees& c, Judge& judge) { proposition_5_4(c, false, judge); });
  claim.fails(Grade::degenerate, "algorithm-5.2", "Algorithm 5.2",
              "With one exchange at each swap, it finds a best tree.",
              [](const Trees& c, Judge& judge) { exchanges(c, true, judge); });
  claim.corrected("It does with a fresh tree wherever several pairs swap.", [](const Trees& c,
                                                                               Judge& judge) {
    if (c.room() < 0) return;
    exchanges(c, false, judge);
    judge.equal(
        "so is the library's",
        or_infinity(solve_stochastic_tree(c.graph, c.limit, {.method = Method::exchange}).value),
        c.best_of(c.all));
  });
}

}  // namespace paraflow::lemmas::ichimori
