#include "paraflow/problems/bicriteria/frontier_search.hpp"

#include <stdexcept>
#include <utility>

#include "paraflow/number/linear.hpp"
#include "paraflow/problems/bicriteria/katoh_bound.hpp"
#include "paraflow/search/bisection.hpp"
#include "paraflow/search/newton.hpp"

namespace paraflow {
namespace {

template <OrderedField Number>
class FrontierSearch {
 public:
  FrontierSearch(WeightedSolver<Number>& solver, const Goal<Number>& goal)
      : solver_(&solver), result_{Ends(goal), {}, {}} {}

  FrontierResult<Number> run(Method method) && {
    // Step 1 of SOLVEBMCP: the optimum may be at an end of the frontier.
    test(Number{});
    if (is_open()) test(Lambda::infinity());
    if (is_open() && method == Method::parametric) follow_kernel();
    if (is_open() && method == Method::bisection) bisect_fully();
    if (is_open() && method == Method::bisection_early) bisect_until_adjacent();
    // This is all of `newton`. After another method the ends are neighbours, and one step is left.
    if (is_open())
      newton_search(result_.bracket, [&](const Lambda& lambda) { return test(lambda); });
    return std::move(result_);
  }

 private:
  using Lambda = Bound<Number>;
  using Ends = Bracket<Number, LazyResult<Number>>;

  [[nodiscard]] bool is_open() const { return !result_.cut && result_.bracket.is_open(); }

  /// Step 2 of SOLVEBMCP.
  void follow_kernel() {
    ++result_.stats.flow_solves;
    solver_->follow({1, 0}, {0, 1}, [&](const Number& lambda) { return test_both_ends(lambda); });
    if (!is_open()) return;
    // λ* was no root, so the kernel gives one result on the whole interval that is left.
    const Number& low = result_.bracket.lower().lambda.value();
    const Lambda& high = result_.bracket.upper().lambda;
    test(high.is_finite() ? (low + high.value()) / 2 : low + 1);
  }

  template <SideTest<Number> Test>
  void bisect_katoh_interval(Test halve) {
    const Number bound = katoh_bound(solver_->network());
    bisect<Number>({1 / (bound + 1), bound + 1}, 1 / bound / bound, halve);
  }

  void bisect_fully() {
    bisect_katoh_interval([&](const Number& lambda) { return test(lambda); });
  }

  /// It takes a solve at the chord to learn whether the ends are neighbours. So that is tried once
  /// for each pair of ends, and only after a halving has found nothing new. A failed try is thrown
  /// away: to use it would be a step of `newton`.
  void bisect_until_adjacent() {
    bool has_tried = false;
    bisect_katoh_interval([&](const Number& lambda) {
      const auto outcomes = [&] {
        return std::pair(result_.bracket.lower().outcome, result_.bracket.upper().outcome);
      };
      const auto before = outcomes();
      const Side side = test(lambda);
      if (before != outcomes()) {
        has_tried = false;
      } else if (is_open() && !std::exchange(has_tried, true)) {
        const Ends kept = result_.bracket;
        if (test(kept.chord()) == Side::here) return Side::here;
        result_.bracket = kept;
      }
      return side;
    });
  }

  /// A side test by one solve. Any optimum of P(λ) will do, but `below` or `above` may then stand
  /// for λ* = λ. At 0 and at infinity, ties go to the other objective, so that the end is
  /// efficient.
  Side test(const Lambda& lambda) {
    ++result_.stats.oracle_calls;
    if (lambda == Lambda(Number{})) return record(lambda, Tilt::above);
    return record(lambda, lambda.is_finite() ? Tilt::none : Tilt::below);
  }

  /// The side test that Megiddo's order needs: it solves at λ + ε and, if need be, at λ - ε.
  Side test_both_ends(const Number& lambda) {
    ++result_.stats.oracle_calls;
    const Side side = record(lambda, Tilt::above);
    return side == Side::below ? record(lambda, Tilt::below) : side;
  }

  Side record(const Lambda& lambda, Tilt tilt) {
    const Side side = solve(lambda, tilt);
    if (!is_open() || !result_.bracket.is_pinned()) return side;
    // No tilt of this λ is bounded.
    return solve(result_.bracket.chord(), Tilt::none);
  }

  Side solve(const Lambda& lambda, Tilt tilt) {
    ++result_.stats.flow_solves;
    const Point<Number> pair = weights_at(lambda);
    const std::vector<Number> weights(pair.begin(), pair.end());
    const std::vector<Number> tie_break =
        lambda.is_finite() ? std::vector<Number>{0, Number(static_cast<int>(tilt))}
                           : std::vector<Number>{1, 0};
    auto found = tilt == Tilt::none ? solver_->solve(weights) : solver_->solve(weights, tie_break);
    if (found.status == Status::infeasible) {
      result_.cut = found.details().cut;
      return Side::here;
    }
    const auto kind = found.status == Status::optimal ? GeneratorKind::point : GeneratorKind::ray;
    return result_.bracket.record(
        {kind, {found.outcome[0], found.outcome[1]}, lambda, std::move(found.details)});
  }

  WeightedSolver<Number>* solver_;
  FrontierResult<Number> result_;
};

}  // namespace

template <OrderedField Number>
FrontierResult<Number> search_frontier(WeightedSolver<Number>& solver, const Goal<Number>& goal,
                                       const SolveOptions& options) {
  if (solver.network().costs.size() != 2) {
    throw std::invalid_argument("this problem needs a network with two objectives");
  }
  return FrontierSearch<Number>(solver, goal).run(options.search_method());
}

template FrontierResult<Exact> search_frontier(WeightedSolver<Exact>&, const Goal<Exact>&,
                                               const SolveOptions&);
template FrontierResult<double> search_frontier(WeightedSolver<double>&, const Goal<double>&,
                                                const SolveOptions&);

}  // namespace paraflow
