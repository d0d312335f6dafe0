// False answers to the problems on a function of the user's, which no file can hold.

#include "tests/certificates/own_functions.hpp"

#include "paraflow/problems/own/ratio.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

using Offers = std::vector<Exact>;

/// One of the offers is to be taken.
Oracle<Exact> choice_among(const Offers& first, const Offers& second) {
  const auto cheapest = [](const Offers& weights) {
    Offers taken(weights.size());
    taken[std::ranges::min_element(weights) - weights.begin()] = 1;
    return taken;
  };
  return {cheapest, {first, second}};
}

Threshold<Exact> stairs_to(const Exact& top, int rise = 1) {
  const auto refute = [=](const Exact& x) { return x < top ? std::optional(x) : std::nullopt; };
  return {refute, [=](const Exact& x) { return floor(x) + rise; }};
}

}  // namespace

std::vector<std::string> refusals_on_own_functions() {
  std::vector<std::string> flaws;
  const auto forge = [&](auto answer, auto verify, auto edit, const char* flaw) {
    CHECK(verify(answer).flaw() == "");
    edit(answer);
    CHECK_HAS(flaws.emplace_back(verify(answer).flaw()), flaw);
  };
  const auto refuse = [&](const Verdict& verdict, const char* flaw) {
    CHECK_HAS(flaws.emplace_back(verdict.flaw()), flaw);
  };
  const Oracle oracle = choice_among({1, 2, 6}, {7, 3, 1});
  const auto mix = solve_minimax(oracle);
  const auto as_mix = [&](const auto& answer) { return verify_minimax(oracle, {}, answer); };
  forge(
      mix, as_mix, [](auto& a) { a.weights.pop_back(); }, "needs a weight");
  forge(
      mix, as_mix,
      [](auto& a) {
        a.weights = {1, 0};
      },
      "has a cheaper solution");
  forge(
      mix, as_mix, [](auto& a) { a.solutions[0].pop_back(); }, "wrong length");
  forge(
      mix, as_mix, [](auto& a) { a.shares.pop_back(); }, "needs a share");
  forge(
      mix, as_mix, [](auto& a) { a.amounts[0] = 1; }, "not the mix");
  forge(
      mix, as_mix, [](auto& a) { a.objectives[0] = 1; }, "not those of the amounts");
  forge(
      mix, as_mix, [](auto& a) { a.value = 2; }, "but the answer gives 2");
  forge(
      mix, as_mix, [](auto& a) { a = {{Status::infeasible}}; }, "does have a solution");
  const Oracle none([](const Offers&) { return std::optional<Offers>(); }, oracle.costs);
  refuse(verify_minimax(none, {}, mix), "now has no solution");
  const Oracle first([](const Offers&) { return Offers{1, 0, 0}; }, oracle.costs);
  refuse(verify_minimax(first, {}, mix), "is dearer");

  const auto ratio = solve_ratio(oracle);
  const auto as_ratio = [&](const auto& answer) { return verify_ratio(oracle, answer); };
  forge(
      ratio, as_ratio, [](auto& a) { a.value = 0; }, "not those of the ratio");
  forge(
      ratio, as_ratio, [](auto& a) { a.value = 1, a.weights[1] = -1; }, "has a cheaper solution");
  const auto taking = [](Offers amounts, Offers objectives, int share) {
    return [=](MixAnswer<Exact>& a) {
      a.solutions = {amounts}, a.shares = {share}, a.objectives = objectives, a.amounts = amounts;
      for (Exact& amount : a.amounts) amount *= share;
    };
  };
  forge(ratio, as_ratio, taking({1, 0, 0}, {2, 14}, 2), "one whole solution");
  forge(ratio, as_ratio, taking({0, 0, 0}, {0, 0}, 1), "is not positive");
  forge(ratio, as_ratio, taking({0, 1, 0}, {2, 3}, 1), "the ratio of the solution is 2/3");

  const auto frontier = solve_frontier(oracle);
  const auto as_frontier = [&](const auto& answer) { return verify_frontier(oracle, answer); };
  forge(
      frontier, as_frontier, [](auto& a) { a.certificate->solutions[1][1] = 2; }, "vertex 2");
  forge(
      frontier, as_frontier, [](auto& a) { a.facets[2].bound += 1; }, "has a cheaper solution");
  refuse(as_frontier(solve_frontier(none)), "does have a solution");

  const ThresholdAnswer<Exact> three = solve_threshold(stairs_to(3));
  const auto as_three = [&](const auto& answer) { return verify_threshold(stairs_to(3), answer); };
  forge(
      three, as_three, [](auto& a) { a.refuted = -1; }, "before the start");
  forge(
      three, as_three, [](auto& a) { a.refuted = a.value = 9; }, "said to be refuted");
  forge(
      three, as_three, [](auto& a) { a.refuted = 0, a.value = 2; }, "refutes the value");
  forge(
      three, as_three, [](auto& a) { a.value = 4; }, "accepts another trial");
  refuse(verify_threshold(stairs_to(3, 0), three), "not beyond the trial");
  const Threshold endless([](const Exact& x) { return std::optional(x); },
                          [](const Exact&) { return Bound<Exact>::infinity(); });
  refuse(verify_threshold(endless, three), "refutes every trial");
  return flaws;
}

}  // namespace paraflow::test
