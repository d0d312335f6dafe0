/// How large and how close joint points can be, and how to recognise one.

#include "experiments/lemmas/katoh/claims.hpp"
#include "paraflow/certificates/flow.hpp"
#include "paraflow/problems/flow/mincost.hpp"

namespace paraflow::lemmas::katoh {
namespace {

void joints_within(const Circulation& c, const Exact& bound, Judge& judge) {
  if (c.joints() == 0) return;
  judge.bounded("1 over the first joint point is within the bound", 1 / c.joint(1), bound);
  judge.bounded("the last joint point is within the bound", c.joint(c.joints()), bound);
}

void gaps_within(const Circulation& c, const Exact& bound, Judge& judge) {
  for (std::size_t k = 1; k < c.joints(); ++k) {
    judge.bounded("1 over a gap is within the bound squared", 1 / (c.joint(k + 1) - c.joint(k)),
                  bound * bound);
  }
}

void sharper_bound(const Circulation& c, Judge& judge) {
  const Exact bound =
      std::min(c.network().graph.node_count, c.network().graph.arc_count()) * c.largest_cost();
  for (std::size_t k = 1; k <= c.joints(); ++k) {
    judge.bounded("a numerator is within the bound", Exact(c.joint(k).numerator()), bound);
    judge.bounded("a denominator is within the bound", Exact(c.joint(k).denominator()), bound);
  }
  gaps_within(c, bound, judge);
}

/// `sign` is 1 for the numerator as it is printed.
void gap_numerator(const Circulation& c, int sign, Judge& judge) {
  for (std::size_t k = 1; k < c.joints(); ++k) {
    const auto rise = [&](std::size_t i) { return c.vertex(i + 1)[0] - c.vertex(i)[0]; };
    const auto fall = [&](std::size_t i) { return c.vertex(i)[1] - c.vertex(i + 1)[1]; };
    const Exact numerator = sign * (rise(k) * fall(k + 1) - rise(k + 1) * fall(k));
    judge.equal("the formula gives the gap", numerator / (fall(k) * fall(k + 1)),
                c.joint(k + 1) - c.joint(k));
    judge.at_most("its numerator is at least 1", 1, numerator);
  }
}

/// The largest of `sign` times objective `i`, by a solve whose certificate is checked.
Bound<Exact> extreme_objective(const Circulation& c, std::size_t i, int sign) {
  Network<Exact> network = c.network();
  for (Exact& cost : network.costs[i]) cost *= -sign;
  const FlowAnswer<Exact> answer = solve_mincost(network, i);
  if (!verify_mincost(network, i, answer)) throw std::logic_error("a flow was not proved");
  return answer.value ? Bound<Exact>(-*answer.value) : Bound<Exact>::infinity();
}

void equation_28(const Circulation& c, Judge& judge) {
  for (std::size_t i = 0; i < 2; ++i) {
    for (const int sign : {1, -1}) {
      judge.bounded("no cost of a flow exceeds M", extreme_objective(c, i, sign), c.printed_m());
    }
  }
}

void equation_28_corrected(const Circulation& c, Judge& judge) {
  for (const Numbers& f : c.vertices()) {
    judge.bounded("no cost of a vertex exceeds M", std::max(magnitude(f[0]), magnitude(f[1])),
                  c.printed_m());
  }
}

/// Tries each joint point, the points at ε and ε/2 from it, and every choice among tied optima.
void lemma_6(const Circulation& c, Judge& judge) {
  const Exact epsilon = 1 / (2 * c.printed_m() * c.printed_m() + 1);
  const auto optima = [&](const Exact& lambda) {
    std::vector<Numbers> outcomes = c.hull();
    std::erase_if(outcomes, [&, least = c.value(lambda)](const Numbers& f) {
      return dot({1, lambda}, f) != least;
    });
    return outcomes;
  };
  for (std::size_t k = 1; k <= c.joints(); ++k) {
    for (const int halves : {0, -2, -1, 1, 2, 6}) {
      const Exact lambda = c.joint(k) + halves * epsilon / 2;
      bool is_joint = false;
      for (std::size_t i = 1; i <= c.joints(); ++i) is_joint = is_joint || c.joint(i) == lambda;
      for (const Numbers& x : optima(lambda - epsilon)) {
        for (const Numbers& y : optima(lambda + epsilon)) {
          const bool crosses_here = x[1] != y[1] && (y[0] - x[0]) / (x[1] - y[1]) == lambda;
          judge.equal("the test is true just at a joint point", crosses_here ? 1 : 0,
                      is_joint ? 1 : 0);
        }
      }
    }
  }
}

}  // namespace

void add_lemmas_5_and_6(Claims& claims) {
  using About = ClaimAbout<Circulation>;
  claims.insert(
      claims.end(),
      {
          About{.id = "katoh/equation-25",
                .source = "(23) to (25)",
                .statement = "M is positive, so that Lemma 5 and Step 0 can divide by it.",
                .recorded = Finding::refuted,
                .conclusion = [](const Circulation& c,
                                 Judge& judge) { judge.less("M is positive", 0, c.printed_m()); }},
          About{.id = "katoh/equation-25/corrected",
                .source = "(23) to (25)",
                .statement = "M is positive if there is a joint point.",
                .hypothesis = [](const Circulation& c) { return c.joints() > 0; },
                .conclusion = [](const Circulation& c,
                                 Judge& judge) { judge.less("M is positive", 0, c.printed_m()); }},
          About{.id = "katoh/lemma-5-i",
                .source = "Lemma 5, (26)",
                .statement = "Joint points lie from 1/M to M.",
                .conclusion = [](const Circulation& c,
                                 Judge& judge) { joints_within(c, c.printed_m(), judge); }},
          About{.id = "katoh/lemma-5-ii",
                .source = "Lemma 5, (27)",
                .statement = "Joint points are at least 1/M² apart.",
                .conclusion = [](const Circulation& c,
                                 Judge& judge) { gaps_within(c, c.printed_m(), judge); }},
          About{.id = "katoh/lemma-5-sharper",
                .source = "not in the paper",
                .statement = "With K = min(n, m) a2, a joint point is a fraction of integers up to "
                             "K, and 1/K² from any other.",
                .conclusion = sharper_bound},
          About{
              .id = "katoh/lemma-5-proof",
              .source = "the proof of Lemma 5",
              .statement = "The printed fraction is the gap between two joint points, and its "
                           "numerator is at least 1.",
              .recorded = Finding::refuted,
              .conclusion = [](const Circulation& c, Judge& judge) { gap_numerator(c, 1, judge); }},
          About{.id = "katoh/lemma-5-proof/corrected",
                .source = "the proof of Lemma 5",
                .statement = "The same, with the sign of the numerator changed.",
                .conclusion = [](const Circulation& c,
                                 Judge& judge) { gap_numerator(c, -1, judge); }},
          About{.id = "katoh/equation-28",
                .source = "(28)",
                .statement = "Both costs of every flow are at most M in size.",
                .recorded = Finding::refuted,
                .conclusion = equation_28},
          About{.id = "katoh/equation-28/corrected",
                .source = "(28)",
                .statement = "Both costs of every vertex of the frontier are at most M in size.",
                .conclusion = equation_28_corrected},
          About{.id = "katoh/lemma-6",
                .source = "Lemma 6",
                .statement = "λ is a joint point exactly if the lines of optima at λ - ε and λ + ε "
                             "cross at λ alone.",
                .conclusion = lemma_6},
      });
}

}  // namespace paraflow::lemmas::katoh
