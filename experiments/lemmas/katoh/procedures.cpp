/// The procedures: as printed, and as the library has them.

#include "experiments/lemmas/katoh/claims.hpp"
#include "paraflow/kernels/orlin.hpp"
#include "paraflow/number/linear.hpp"
#include "paraflow/problems/bicriteria/budget.hpp"
#include "paraflow/problems/bicriteria/minimax.hpp"
#include "paraflow/problems/bicriteria/nearest.hpp"

namespace paraflow::lemmas::katoh {
namespace {

/// The procedures are too slow to run many times on a user's large network.
bool is_small(const Circulation& c) { return c.network().graph.arc_count() <= 100; }

SolveOptions as_in_the_paper() { return {.method = Method::parametric, .oracle = Oracle::printed}; }

/// SOLVEBMCP with its strict inequalities, over Orlin's algorithm and with (21) mended.
class PrintedProcedure {
 public:
  explicit PrintedProcedure(const WithGoal& c)
      : goal_(c.goal),
        solver_(make_weighted_solver(c.network(), as_in_the_paper())),
        low_(1 / (c.printed_m() + 1)),
        high_(c.printed_m() + 1),
        epsilon_(1 / (2 * power(c.printed_m(), 2) + 1)) {}

  /// Empty if it halts in Step 3.
  std::optional<Numbers> run() && {
    if (Numbers first = solve(low_); gap(first) > 0) return first;
    if (Numbers last = solve(high_); gap(last) < 0) return last;
    solver_->follow(
        {1, 0}, {0, 1}, [&](const Exact& lambda) { return test(lambda); }, PathScheme::dijkstra);
    return output_;
  }

 private:
  Numbers solve(const Exact& lambda) { return solver_->solve({1, lambda}).outcome; }
  [[nodiscard]] Exact gap(const Numbers& outcome) const {
    return dot({1, -1}, scaled(goal_, outcome));
  }

  Side test(const Exact& lambda) {
    if (lambda <= low_) return Side::above;
    if (lambda >= high_) return Side::below;
    const std::array x{solve(lambda - epsilon_), solve(lambda), solve(lambda + epsilon_)};
    for (const Numbers& outcome : x) {
      if (gap(outcome) == 0) output_ = outcome;
    }
    if (output_) return Side::here;
    if (x[0] == x[2] || dot({1, lambda}, x[0]) != dot({1, lambda}, x[2])) {
      return gap(x[1]) < 0 ? Side::above : Side::below;
    }
    if (gap(x[2]) < 0) return Side::above;
    if (gap(x[0]) > 0) return Side::below;
    output_ = mix(gap(x[2]) / (gap(x[2]) - gap(x[0])), x[0], x[2]);
    return Side::here;
  }

  Achievement<Exact> goal_;
  std::unique_ptr<WeightedSolver<Exact>> solver_;
  Exact low_;
  Exact high_;
  Exact epsilon_;
  std::optional<Numbers> output_;
};

void theorem_1(const WithGoal& c, Judge& judge) {
  const std::optional<Numbers> outcome = PrintedProcedure(c).run();
  if (judge.some("it has an output", outcome ? 1 : 0)) {
    judge.equal("its value is least", c.worst(outcome.value()), c.optimum());
  }
}

void theorem_1_corrected(const WithGoal& c, Judge& judge) {
  judge.equal("its value is least",
              c.worst(c.outcome(solve_minimax(c.network(), c.goal, as_in_the_paper()).flow)),
              c.optimum());
}

void theorem_3(const WithLimit& c, Judge& judge) {
  if (c.vertices().back()[1] > c.limit) return;
  const std::optional<Numbers> outcome =
      c.vertex(1)[1] <= c.limit ? c.vertex(1) : printed_lemma_7(c);
  if (judge.some("it has an output", outcome ? 1 : 0)) {
    judge.equal("its f1 is least", outcome.value()[0], c.optimum());
  }
}

void theorem_3_corrected(const WithLimit& c, Judge& judge) {
  const FlowAnswer<Exact> answer = solve_budget(c.network(), c.limit, as_in_the_paper());
  judge.equal("its f1 is least",
              answer.value ? Bound<Exact>(c.outcome(answer.flow)[0]) : Bound<Exact>::infinity(),
              c.optimum());
}

void theorem_4(const WithPoint& c, Judge& judge) {
  if (!c.is_below() || c.distance.p != 2U || c.joints() == 0) return;
  const std::optional<Numbers> outcome = printed_lemma_8(c);
  if (judge.some("it has an output", outcome ? 1 : 0)) {
    judge.equal("its distance is least", c.distance_to(outcome.value()), c.optimum());
  }
}

void theorem_4_corrected(const WithPoint& c, Judge& judge) {
  if (c.distance.p > 2U || !(c.is_listed() || c.is_below())) return;
  judge.equal(
      "its distance is least",
      c.distance_to(c.outcome(solve_nearest(c.network(), c.distance, as_in_the_paper()).flow)),
      c.optimum());
}

/// An order that counts the comparisons made while no shortest-path call is under way.
struct SpyingOrder {
  NearOrder<Exact> order;
  bool is_inside = false;
  int inside = 0;
  int outside = 0;

  Sign sign(const Linear<Exact>& function) {
    ++(is_inside ? inside : outside);
    return order.sign(function);
  }
  Sign compare(const Linear<Exact>& a, const Linear<Exact>& b) { return sign(a - b); }
};

/// With infinite bounds the kernel starts with Bellman-Ford, which the spy cannot tell from the
/// rest.
void remark_2(const Circulation& c, Judge& judge) {
  if (!c.is_listed()) return;
  std::vector<Linear<Exact>> costs;
  for (ArcId arc = 0; arc < c.network().graph.arc_count(); ++arc) {
    costs.push_back({c.network().costs[0][arc], c.network().costs[1][arc]});
  }
  SpyingOrder spy{NearOrder<Exact>(Ratio<Exact>(c.before_joint(1)), Tilt::none)};
  Orlin<Exact>(c.network())
      .solve(costs, spy, [](const auto& view, Node source, auto exits, SpyingOrder& order) {
        order.is_inside = true;
        auto route = DijkstraRoutes{}(view, source, exits, order);
        order.is_inside = false;
        return route;
      });
  if (spy.inside + spy.outside > 0) judge.equal("no comparison is made elsewhere", spy.outside, 0);
}

}  // namespace

void add_procedures(Claims& claims) {
  claims.insert(
      claims.end(),
      {
          ClaimAbout<WithGoal>{.id = "katoh/theorem-1",
                               .source = "Theorem 1",
                               .statement = "SOLVEBMCP returns an optimum.",
                               .recorded = Finding::refuted,
                               .hypothesis = is_small,
                               .conclusion = theorem_1},
          ClaimAbout<WithGoal>{.id = "katoh/theorem-1/corrected",
                               .source = "Theorem 1",
                               .statement = "The parametric method of minimax, with the printed "
                                            "side test, returns an optimum.",
                               .hypothesis = is_small,
                               .conclusion = theorem_1_corrected},
          ClaimAbout<Circulation>{
              .id = "katoh/remark-2",
              .source = "Remark 2, on Orlin's algorithm",
              .statement =
                  "The kernel compares functions of λ only inside its shortest-path calls.",
              .hypothesis = is_small,
              .conclusion = remark_2},
          ClaimAbout<WithLimit>{
              .id = "katoh/theorem-3",
              .source = "Theorem 3",
              .statement = "The procedure of (36) to (41) returns an optimum, if there is one.",
              .recorded = Finding::refuted,
              .conclusion = theorem_3},
          ClaimAbout<WithLimit>{.id = "katoh/theorem-3/corrected",
                                .source = "Theorem 3",
                                .statement = "The parametric method of budget returns an optimum, "
                                             "or finds that there is none.",
                                .hypothesis = is_small,
                                .conclusion = theorem_3_corrected},
          ClaimAbout<WithPoint>{
              .id = "katoh/theorem-4",
              .source = "Theorem 4, for p = 2",
              .statement = "The procedure that follows Lemma 8 returns a nearest outcome.",
              .recorded = Finding::refuted,
              .conclusion = theorem_4},
          ClaimAbout<WithPoint>{.id = "katoh/theorem-4/corrected",
                                .source = "Theorem 4, for p = 2",
                                .statement = "The parametric method of nearest returns a nearest "
                                             "outcome, wherever the point is.",
                                .draw = WithPoint::draw_anywhere,
                                .hypothesis = is_small,
                                .conclusion = theorem_4_corrected},
      });
}

}  // namespace paraflow::lemmas::katoh
