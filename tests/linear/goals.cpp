#include <fmt/format.h>

#include <boost/algorithm/string/case_conv.hpp>
#include <numeric>

#include "paraflow/paraflow.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/reference_lp.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

CostGoal<Exact> draw_goal(std::size_t costs) {
  Numbers alpha;
  Numbers beta;
  for (std::size_t k = 0; k < costs; ++k) {
    alpha.push_back(Exact(draw(1, 3)) / draw(1, 2));
    beta.push_back(draw_number(Data::awkward, 6));
  }
  const bool is_budget = one_in(2);
  note(is_budget ? "budget " + detail::point_text(beta)
                 : detail::point_text(alpha) + detail::point_text(beta));
  for (Exact& limit : beta) limit += is_budget ? 4 : 0;
  return is_budget ? CostGoal<Exact>::budget({beta.begin() + 1, beta.end()})
                   : CostGoal<Exact>::minimax(alpha, beta);
}

/// Holds an answer to cddlib, for costs that are minimised. Returns what kind of case it was.
std::string expect_best_for(const Network<Exact>& network, const CostGoal<Exact>& goal,
                            Status status, const std::optional<Exact>& value,
                            const Numbers& objectives) {
  const std::size_t arcs = network.graph.arcs.size();
  ReferenceLp program(network, 1);
  for (std::size_t k = 0; k < network.costs.size(); ++k)
    program.at_most(times(1, network.costs[k], {-goal.direction[k]}), goal.base[k]);
  const Optimum truth = program.minimise(unit(arcs));
  EXPECT_EQ(name_of(status), name_of(truth.status));
  EXPECT(value == truth.value);
  if (!value) return name_of(status) + (objectives.empty() ? "" : " by its limits");
  ReferenceLp no_worse(network, 0);
  Numbers sum(arcs);
  for (std::size_t k = 0; k < network.costs.size(); ++k) {
    no_worse.at_most(network.costs[k], objectives[k]);
    for (std::size_t arc = 0; arc < arcs; ++arc) sum[arc] += network.costs[k][arc];
  }
  const Optimum least = no_worse.minimise(sum);
  EXPECT(!least.value ||
         least.value == std::accumulate(objectives.begin(), objectives.end(), Exact{}));
  return "optimal";
}

/// Dense rows, with fractions, free variables and ranges.
LinearProgram draw_dense_program(std::size_t costs) {
  LinearProgram program;
  const auto range = [] {
    const Exact low = draw_number(Data::awkward, 3) - 1;
    return Range<Exact>{one_in(6) ? Bound<Exact>::minus_infinity() : low,
                        one_in(6) ? Bound<Exact>::infinity() : low + draw(0, 8)};
  };
  const auto row = [&] {
    Numbers numbers(program.variables.size());
    for (Exact& number : numbers) number = draw_number(Data::awkward, 4);
    return numbers;
  };
  for (int count = draw(1, 7); count > 0; --count) program.add_variable(range());
  for (int count = draw(1, 4); count > 0; --count) program.add_row(range(), row());
  while (program.costs.size() < costs) program.costs.push_back(row());
  program.sense = one_in(3) ? Sense::maximise : Sense::minimise;
  return program;
}

}  // namespace

TEST_CASE(
    "with any number of costs, a goal has the value of its linear program and an efficient flow") {
  std::map<std::string, int> seen;
  for_all(1200, [&] {
    const Network<Exact> network =
        draw_network(Data::awkward, static_cast<std::size_t>(draw(2, 8)));
    const CostGoal<Exact> goal = draw_goal(network.costs.size());
    const FlowAnswer<Exact> answer = solve_goal(
        network, goal, with_drawn_numbers({.flow_solver = every_flow_solver.at(draw(0, 3))}));
    EXPECT_PROVED(verify_goal(network, goal, answer));
    ++seen[expect_best_for(network, goal, answer.status, answer.value, answer.objectives)];

    // The same as a program whose negated costs are maximised.
    LinearProgram program = as_program(network);
    program.sense = Sense::maximise;
    for (Numbers& costs : program.costs) costs = times(-1, costs);
    const CostGoal<Exact> mirrored = goal.as_minimised(Sense::maximise);
    const GoalAnswer<Exact> own = solve_goal(program, mirrored, with_drawn_numbers({}));
    EXPECT_PROVED(verify_goal(program, mirrored, own));
    expect_best_for(network, goal, own.status,
                    own.value ? std::optional(-*own.value) : std::nullopt,
                    times(-1, own.objectives));
  });
  for (const std::string kind : {"optimal", "infeasible", "infeasible by its limits", "unbounded"})
    CHECK_MESSAGE(seen[kind] > share_of(10), kind);
}

TEST_CASE("with 3 to 8 costs, minimax and budget agree with QSopt_ex on what export writes" *
          doctest::test_suite("slow")) {
  const Sandbox box;
  int optima = 0;
  for_all(150, [&] {
    const auto costs = static_cast<std::size_t>(draw(3, 8));
    std::ostringstream text;
    const int kind = draw(0, 3);
    if (kind == 0) write_vlp(text, draw_dense_program(costs));
    if (kind == 1) write_min(text, draw_network(Data::awkward, costs));
    if (kind > 1) {
      Arguments::Map options{{"nodes", "6"},
                             {"bits", "4"},
                             {"costs", std::to_string(costs)},
                             {"seed", std::to_string(draw(1, 999))}};
      if (kind == 3) options.insert({{"commodities", "2"}, {"shared", one_in(2) ? "0" : "1"}});
      text << generate(kind == 2 ? "degenerate" : "traffic", options).file.text;
    }
    if (kind == 1 && !has(text.str(), "\na "))
      return;  // Only an arc tells how many costs there are.
    box.write("input", text.str());
    const bool is_budget = one_in(2);
    std::string numbers = std::to_string(draw(-9, 400));
    for (std::size_t k = is_budget ? 2 : 1; k < costs; ++k)
      numbers += fmt::format(",{}/3", draw(-9, 2000));
    const std::string question =
        (is_budget ? "budget input --limit=" : "minimax input --beta=") + numbers;
    note(question + '\n' + text.str());
    const JsonValue answer = box.run("paraflow solve " + question + " --json | tee a.json").json();
    EXPECT(has(box.run("paraflow verify a.json input").out, "verified"));
    const std::string peer =
        box.run("rm -f p.sol; paraflow export " + question + " --to lp" +
                " > p.lp && esolver -L -O p.sol p.lp > /dev/null 2>&1; cat p.sol")
            .out;
    EXPECT(has(peer, "status = " + boost::to_upper_copy(answer.at("status").text())));
    if (!answer.find("value")) return;
    EXPECT(has(peer, "Value = " + answer.at("value").text() + '\n'));
    ++optima;
  });
  CHECK(optima > share_of(40));
}

TEST_CASE("a tie in the worst cost goes to the solution that is better in the others") {
  const Network<Exact> network = read_min(
      {"", "p min 2 3\nn 1 1\nn 2 -1\na 1 2 0 1 5 4 1\na 1 2 0 1 9 -9 -9\na 1 2 0 1 5 3 1\n"});
  CHECK(solve_goal(network, CostGoal<Exact>::minimax({1, 1, 1}, {0, 0, 0})).objectives ==
        Numbers{5, 3, 1});
  CHECK(solve_goal(network, CostGoal<Exact>::budget({4, 1})).objectives == Numbers{5, 3, 1});
}

TEST_CASE("an oracle with three costs is mixed") {
  // One of three items, each of which costs 1 in a cost of its own.
  const Oracle<> pick(
      [](const Numbers& weights) {
        Numbers amounts(3);
        amounts[std::ranges::min_element(weights) - weights.begin()] = 1;
        return amounts;
      },
      {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
  const CostGoal<Exact> goal = CostGoal<Exact>::minimax({1, 2, 3}, {0, 0, 0});
  const MixAnswer<Exact> answer = solve_goal(pick, goal);
  CHECK(answer.amounts == Numbers{Exact(6) / 11, Exact(3) / 11, Exact(2) / 11});
  CHECK(verify_goal(pick, goal, answer).flaw() == "");
  CHECK(verify_goal(pick, CostGoal<Exact>::minimax({1, 2, 4}, {0, 0, 0}), answer).flaw() != "");
}

TEST_CASE("the commands take three costs, and a program that is maximised") {
  const Sandbox box;
  box.write("three.min",
            "p min 2 3\nn 1 6\nn 2 -6\na 1 2 0 6 1 0 0\na 1 2 0 6 0 1 0\na 1 2 0 6 0 0 1\n");
  // The gains are x + 1 and y, with x + y at most 4.
  box.write("gain.mps",
            "NAME\nOBJSENSE\n MAX\nROWS\n N a\n N b\n L r\nCOLUMNS\n x a 1 r 1\n y b 1 r 1\nRHS\n"
            " rhs r 4 a -1\nENDATA\n");
  const auto explored = [&](const std::string& file, const std::string& levels) {
    return box.output("printf '" + levels + "\\nsave r.json\\n' | paraflow explore " + file +
                      "; paraflow verify r.json " + file);
  };
  const std::string three = explored("three.min", "0 0 0\\n2 4 6");
  CHECK_HAS(three, "At best, f3 is 0.");
  CHECK_HAS(three, "outcome:     1, 2, 3\nachievement: 1/2");
  const std::string gain = explored("gain.mps", "5 4 1 0");
  CHECK_HAS(gain, "On the frontier, f1 runs from 1 to 5.");
  CHECK_HAS(gain, "outcome:     3, 2\nachievement: 1/2");
  CHECK_HAS(box.output("paraflow solve budget gain.mps --limit 3 --plot a.svg"),
            "solution:    x = 1, y = 3");
  box.write("s.toml",
            "format = 2\n[[grid]]\nfiles = 'three.min'\nproblems = 'budget'\noptions.limit = [[1, "
            "2], [0, 1]]\n");
  CHECK_HAS(box.output("paraflow experiment run s.toml --out out > /dev/null; grep -c "
                       "',optimal,true,[35],' out/runs.csv"),
            "2\n");
  CHECK_HAS(box.run("paraflow solve minimax three.min --alpha 1,2").err, "expected 3 numbers");
  CHECK_HAS(box.run("paraflow solve minimax three.min --method parametric").err, "for two costs");
  CHECK_HAS(
      box.output("paraflow hunt budget --costs 3 --maximize flow_solves --tries 40 --output h"),
      "verified");
}

}  // namespace paraflow::test
