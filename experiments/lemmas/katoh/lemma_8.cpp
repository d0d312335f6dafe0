/// Where on the frontier the nearest point lies, for a point below it.

#include "experiments/lemmas/katoh/claims.hpp"
#include "paraflow/number/roots.hpp"

namespace paraflow::lemmas::katoh {
namespace {

bool has_edge_above(const WithPoint& c) { return c.is_below() && c.joints() >= 1; }

bool meets_case_i(const WithPoint& c) {
  return has_edge_above(c) && c.delta(c.vertex(1), c.joint(1)) > 0;
}

bool meets_case_ii(const WithPoint& c) {
  return has_edge_above(c) && c.delta(c.vertices().back(), c.joint(c.joints())) < 0;
}

std::vector<std::size_t> vertices_of_case_iii(const WithPoint& c) {
  std::vector<std::size_t> found;
  for (std::size_t k = 2; k <= c.joints(); ++k) {
    if (c.delta(c.vertex(k), c.joint(k - 1)) <= 0 && c.delta(c.vertex(k), c.joint(k)) >= 0) {
      found.push_back(k);
    }
  }
  return found;
}

std::vector<std::size_t> edges_of_case_iv(const WithPoint& c, std::size_t first) {
  std::vector<std::size_t> found;
  for (std::size_t k = first; k <= c.joints(); ++k) {
    if (c.delta(c.vertex(k), c.joint(k)) <= 0 && c.delta(c.vertex(k + 1), c.joint(k)) >= 0) {
      found.push_back(k);
    }
  }
  return found;
}

/// The point of edge k with (f1 - q1) / (f2 - q2) = ratio, which is the form of (56).
Numbers point_with_ratio(const WithPoint& c, std::size_t k, const Exact& ratio) {
  const auto gap = [&](std::size_t i) {
    return dot({1, -ratio}, c.vertex(i)) - dot({1, -ratio}, c.point());
  };
  return mix(gap(k + 1) / (gap(k + 1) - gap(k)), c.vertex(k), c.vertex(k + 1));
}

Exact radicand(const WithPoint& c, std::size_t k) {
  return c.distance.alpha[1] / (c.distance.alpha[0] * c.joint(k));
}

/// No outcome that the search of the hull finds is nearer.
void is_nearest(const WithPoint& c, const Numbers& outcome, Judge& judge) {
  judge.equal("it has the least distance", c.distance_to(outcome), c.optimum());
}

bool is_left_for_case_iv(const WithPoint& c) {
  return has_edge_above(c) && c.distance.p == 2U && !meets_case_i(c) && !meets_case_ii(c) &&
         vertices_of_case_iii(c).empty();
}

void case_iv(const WithPoint& c, std::size_t first, Judge& judge) {
  judge.some("some edge meets the condition of (iv)", edges_of_case_iv(c, first).size());
  for (const std::size_t k : edges_of_case_iv(c, first)) {
    is_nearest(c, point_with_ratio(c, k, radicand(c, k)), judge);
  }
}

/// For p = 2, the square of the printed sum is rational if α1 α2 is a square.
void equation_42(const WithPoint& c, Judge& judge) {
  const RootBounds root = root_bounds(c.distance.alpha[0] * c.distance.alpha[1], 2, 1);
  if (c.distance.p != 2U || root.low != root.high) return;
  for (const Numbers& f : c.vertices()) {
    const Exact product = (f[0] - c.distance.point[0]) * (f[1] - c.distance.point[1]);
    judge.equal("(42) and (46) have one square", c.distance_to(f) + 2 * root.low * product,
                c.distance_to(f));
  }
}

void equation_42_corrected(const WithPoint& c, Judge& judge) {
  const auto& [q, alpha, p, is_one_sided] = c.distance;
  for (std::size_t k = 1; k <= c.joints(); ++k) {
    const Numbers f = mix(Exact(1) / 3, c.vertex(k), c.vertex(k + 1));
    const Exact on_edge = (c.vertex(k)[0] - f[0]) / c.joint(k) + c.vertex(k)[1];
    judge.equal(
        "(42) and (46) have one p-th power", c.distance_to(f),
        alpha[0] * power(f[0] - q[0], p.value()) + alpha[1] * power(on_edge - q[1], p.value()));
  }
}

/// (53) says that δ vanishes. It has one solution if δ rises strictly along the edge.
void equation_53(const WithPoint& c, Judge& judge) {
  for (const std::size_t k : edges_of_case_iv(c, 1)) {
    const auto delta = [&](int thirds) {
      return c.delta(mix(Exact(thirds) / 3, c.vertex(k + 1), c.vertex(k)), c.joint(k));
    };
    for (const int thirds : {0, 1, 2}) {
      judge.less("the difference of its sides rises along the edge", delta(thirds),
                 delta(thirds + 1));
    }
  }
}

void equation_53_corrected(const WithPoint& c, Judge& judge) {
  if (c.distance.p > 1U) return equation_53(c, judge);
  for (const Numbers& flow : c.optimal_flows(c.distance.alpha[1] / c.distance.alpha[0])) {
    is_nearest(c, c.outcome(flow), judge);
  }
}

void equation_56(const WithPoint& c, Judge& judge) {
  const unsigned degree = c.distance.p.value() - 1;
  for (const std::size_t k : edges_of_case_iv(c, 1)) {
    if (!judge.some("the exponent has a denominator", degree)) return;
    const RootBounds root = root_bounds(radicand(c, k), degree, 4);
    judge.equal("its coefficient is rational", power(root.low, degree), radicand(c, k));
  }
}

void equation_56_corrected(const WithPoint& c, Judge& judge) {
  for (const std::size_t k : edges_of_case_iv(c, 1)) {
    const RootBounds root = root_bounds(radicand(c, k), c.distance.p.value() - 1, 30);
    judge.at_most("just below the root, (53) has not been met",
                  c.delta(point_with_ratio(c, k, root.low), c.joint(k)), 0);
    judge.at_most("just above the root, (53) has been met", 0,
                  c.delta(point_with_ratio(c, k, root.high), c.joint(k)));
  }
}

void add_equations_of_lemma_8(Claims& claims) {
  using About = ClaimAbout<WithPoint>;
  claims.insert(
      claims.end(),
      {
          About{.id = "katoh/equation-42",
                .source = "(42); the fault may be the OCR's",
                .statement =
                    "The sum of the p-th roots of its terms is the distance that (46) minimises.",
                .recorded = Finding::refuted,
                .hypothesis = has_edge_above,
                .conclusion = equation_42},
          About{.id = "katoh/equation-42/corrected",
                .source = "(42)",
                .statement = "The p-th root of their sum is.",
                .hypothesis = has_edge_above,
                .conclusion = equation_42_corrected},
          About{.id = "katoh/equation-53",
                .source = "(53)",
                .statement = "For every p, it determines μ on the edge of (iv).",
                .recorded = Finding::refuted,
                .hypothesis = has_edge_above,
                .conclusion = equation_53},
          About{.id = "katoh/equation-53/corrected",
                .source = "(53)",
                .statement = "It does for p ≥ 2; for p = 1, any optimum of P(α2/α1) is nearest.",
                .hypothesis = has_edge_above,
                .conclusion = equation_53_corrected},
          About{.id = "katoh/equation-56",
                .source = "(56)",
                .statement = "For every p, it gives μ by arithmetic alone.",
                .recorded = Finding::refuted,
                .hypothesis = has_edge_above,
                .conclusion = equation_56},
          About{
              .id = "katoh/equation-56/corrected",
              .source = "(56)",
              .statement =
                  "For p ≥ 2, and with a root that may be irrational, it has the solution of (53).",
              .hypothesis =
                  [](const WithPoint& c) { return has_edge_above(c) && c.distance.p > 1U; },
              .conclusion = equation_56_corrected},
      });
}

}  // namespace

std::optional<Numbers> printed_lemma_8(const WithPoint& c) {
  if (meets_case_i(c)) return c.vertex(1);
  if (meets_case_ii(c)) return c.vertex(c.joints());
  if (const auto found = vertices_of_case_iii(c); !found.empty()) return c.vertex(found.front());
  if (const auto found = edges_of_case_iv(c, 2); !found.empty()) {
    return point_with_ratio(c, found.front(), radicand(c, found.front()));
  }
  return std::nullopt;
}

void add_lemma_8(Claims& claims) {
  using About = ClaimAbout<WithPoint>;
  claims.insert(
      claims.end(),
      {
          About{.id = "katoh/lemma-8-i",
                .source = "Lemma 8(i)",
                .statement = "If the distance rises from the first vertex, that is nearest.",
                .hypothesis = meets_case_i,
                .conclusion = [](const WithPoint& c,
                                 Judge& judge) { is_nearest(c, c.vertex(1), judge); }},
          About{.id = "katoh/lemma-8-ii",
                .source = "Lemma 8(ii); the fault may be the OCR's",
                .statement =
                    "If the distance falls up to the last vertex, the one before it is nearest.",
                .recorded = Finding::refuted,
                .hypothesis = meets_case_ii,
                .conclusion = [](const WithPoint& c,
                                 Judge& judge) { is_nearest(c, c.vertex(c.joints()), judge); }},
          About{.id = "katoh/lemma-8-ii/corrected",
                .source = "Lemma 8(ii)",
                .statement = "If the distance falls up to the last vertex, that is nearest.",
                .hypothesis = meets_case_ii,
                .conclusion = [](const WithPoint& c,
                                 Judge& judge) { is_nearest(c, c.vertex(c.joints() + 1), judge); }},
          About{
              .id = "katoh/lemma-8-iii",
              .source = "Lemma 8(iii)",
              .statement =
                  "If the distance falls up to an inner vertex and rises from it, that is nearest.",
              .hypothesis = has_edge_above,
              .conclusion =
                  [](const WithPoint& c, Judge& judge) {
                    for (const std::size_t k : vertices_of_case_iii(c)) {
                      is_nearest(c, c.vertex(k), judge);
                    }
                  }},
          About{.id = "katoh/lemma-8-iv",
                .source = "Lemma 8(iv) and the text after it, for p = 2",
                .statement = "If no other case applies, (53) gives the nearest point on an edge "
                             "other than the first.",
                .recorded = Finding::refuted,
                .hypothesis = is_left_for_case_iv,
                .conclusion = [](const WithPoint& c, Judge& judge) { case_iv(c, 2, judge); }},
          About{.id = "katoh/lemma-8-iv/corrected",
                .source = "Lemma 8(iv), for p = 2",
                .statement = "The same on any edge.",
                .hypothesis = is_left_for_case_iv,
                .conclusion = [](const WithPoint& c, Judge& judge) { case_iv(c, 1, judge); }},
      });
  add_equations_of_lemma_8(claims);
}

}  // namespace paraflow::lemmas::katoh
