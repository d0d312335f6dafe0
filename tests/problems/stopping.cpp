#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "paraflow/catalog/common/problem.hpp"
#include "paraflow/io/answers/answer_json.hpp"
#include "paraflow/io/formats/vlp.hpp"
#include "paraflow/problems/flow/mincost.hpp"
#include "paraflow/problems/multicriteria/weight_space.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/reference_lp.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {

// A solve is stopped at a chosen point, and not by the clock, so each run is the same.
namespace {

SolveOptions stopping_after(int questions, SolveOptions options = {}) {
  options.should_stop = [questions]() mutable { return questions-- <= 0; };
  return options;
}

JsonValue document_of(const Solution& solution) {
  std::ostringstream out;
  solution.write_json(out);
  return JsonValue::parse({"answer", out.str()});
}

struct Stoppable {
  std::string problem;
  std::string family;
  Arguments::Map size;
  bool gives_interval = false;
  NumberKind number = NumberKind::automatic;
};

Task task_for(const Stoppable& what) {
  const Problem& problem = *find_problem(what.problem);
  const Generated made = generate(what.family, what.size);
  TaskInput input{problem.reads_files ? std::vector{made.file} : std::vector<TextFile>{},
                  made.question.select(problem.options)};
  if (problem.aim_at_middle) problem.aim_at_middle(input);
  return problem.load(input);
}

/// Stops it ever later. Returns how many of those answers had something to show.
template <class Look>
int count_findings(const Task& task, const SolveOptions& options, Look has_true_findings) {
  int findings = 0;
  for (int questions = 0;; questions += 1 + questions / 12) {
    const Solution part = task.solve(stopping_after(questions, options));
    if (part.summary.status != Status::limit) {
      CHECK(questions > 0);
      CHECK(part.verify().flaw() == "");
      return findings;
    }
    CHECK(part.summary.reason == "it was asked to stop");
    CHECK(!part.verify());
    findings += has_true_findings(document_of(part)) ? 1 : 0;
  }
}

}  // namespace

TEST_CASE("each search stops when asked to, with an interval that holds what it sought") {
  const Arguments::Map small{{"nodes", "8"}};
  for (const Stoppable& what : std::vector<Stoppable>{
           {"minimax", "netgen", small, true},
           {"budget", "netgen", small, true},
           {"nearest", "netgen", small},
           {"mincost", "netgen", small},
           {"minimax-flow", "pipes", small, true},
           {"share", "sharing", small, true},
           {"ratio-cycle", "timed", {{"nodes", "40"}}, true},
           {"parametric-cut", "sloped", {{"nodes", "18"}}},
           {"staffing", "demands", {{"nodes", "20"}}, true},
           {"locate", "facilities", {{"nodes", "3"}}, true},
           {"congestion", "traffic", small, true, NumberKind::rational},
           {"multicommodity", "traffic", small},
           {"maxflow", "pipes", small},
           {"refuel-range", "roads", {{"nodes", "16"}}},
           {"stochastic-tree", "uncertain", small},
       }) {
    CAPTURE(what.problem);
    const Task task = task_for(what);
    std::vector<std::optional<Method>> methods{std::nullopt};
    for (const Method method : methods_of(what.problem)) {
      if (method == Method::bisection || method == Method::parametric) methods.emplace_back(method);
    }
    int findings = 0;
    for (const std::optional<Method>& method : methods) {
      const SolveOptions options{.method = method, .number = what.number};
      const JsonValue whole = document_of(task.solve(options));
      findings += count_findings(task, options, [&](const JsonValue& part) {
        const auto interval = read_summary(part).interval;
        if (!interval || !what.gives_interval) return false;
        const Bound<Exact> truth = whole.at(name_of(interval->of)).bound();
        CHECK(!(truth < interval->low || interval->high < truth));
        return Bound<Exact>() < interval->low || interval->high.is_finite();
      });
    }
    CHECK((findings > 0) == what.gives_interval);
  }
}

TEST_CASE(
    "a stopped search on whole flows or for a maximin gives its interval in the user's terms") {
  const auto check = [](const char* problem, const std::string& text, Arguments::Map options,
                        const Exact& truth) {
    const Task task =
        find_problem(problem)->load({{{"text", text}}, Arguments(std::move(options))});
    CHECK(task.solve({}).value == truth);
    CHECK(count_findings(task, {.method = Method::bisection}, [&](const JsonValue& part) {
            const KnownInterval known = read_summary(part).interval.value_or(KnownInterval{});
            CHECK(!(Bound<Exact>(truth) < known.low || known.high < Bound<Exact>(truth)));
            return known.low.is_finite() && known.high.is_finite();
          }) > 0);
  };
  // Of 90 units, 60 go by the arc of weight 1/14 and 30 by that of weight 1/7.
  check("minimax-flow", "p max 3 3\nn 1 s\nn 3 t\na 1 2 90 0\na 2 3 90 1/14\na 2 3 90 1/7\n",
        {{"integer", "true"}}, Exact(30) / 7);
  check("share", "p max 3 2\nn 1 s\nn 2 t 3\nn 3 t\na 1 2 20\na 1 3 90\n", {{"rule", "maximin"}},
        Exact(20) / 3);
}

TEST_CASE("a frontier or a curve that is stopped gives vertices of the whole one") {
  const auto check = [](const Task& task, const SolveOptions& options, const char* key) {
    const std::vector<Numbers> all = document_of(task.solve({})).table(key);
    CHECK(count_findings(task, options, [&](const JsonValue& part) {
            if (!part.find(key)) return false;
            for (const Numbers& point : part.table(key)) CHECK(std::ranges::count(all, point) == 1);
            return part.table(key).size() < all.size();
          }) > 0);
  };
  const Problem& frontier = *find_problem("frontier");
  const auto task_of = [&](const TextFile& file) { return frontier.load({{file}, {}, {}, true}); };
  const Task two = task_of(generate("netgen", {{"nodes", "24"}}).file);
  check(two, {}, "vertices");
  check(two, {.method = Method::dichotomic}, "vertices");
  check(task_of(generate("assignment", {{"nodes", "8"}, {"costs", "3"}}).file), {}, "vertices");
  check(find_problem("parametric-cut")->load({{generate("counter", {}).file}}), {}, "vertices");
  check(find_problem("value-curve")->load({{generate("zadeh", {}).file}}), {}, "vertices");
  std::ostringstream program;
  write_vlp(program, two.program());
  check(task_of({"", program.str()}), {}, "vertices");
  // A path may take the arcs from 1 to 2 and from 2 to 3 in either of two ways.
  const std::string arcs = "p sp 3 4\na 1 2 {}\na 1 2 {}\na 2 3 {}\na 2 3 {}\n";
  check(find_problem("paths")->load({{{"a.gr", fmt::format(fmt::runtime(arcs), 1, 2, 1, 3)},
                                      {"b.gr", fmt::format(fmt::runtime(arcs), 2, 1, 3, 1)}},
                                     Arguments(Arguments::Map{{"source", "1"}, {"sink", "3"}})}),
        {}, "points");
}

TEST_CASE("a stopped search in weight space lists no point that lies between two vertices") {
  // Under equal weights all tie, and the first is in the middle of the others.
  const std::vector<Numbers> points{{2, 2, 2}, {3, 3, 0}, {6, 0, 0}, {0, 6, 0}, {0, 0, 6}};
  const auto least = [&](const Numbers& weights) {
    const auto value = [&](const Numbers& point) { return dot_product(weights, point); };
    return BasicWeightedOptimum<Exact>{
        Status::optimal, std::ranges::min(points, {}, value), {}, {}};
  };
  std::size_t listed = 0;
  for (int questions = 0;; ++questions) {
    const auto part = search_weight_space<Exact>(3, least, stopping_after(questions), Proof::omit);
    for (const Numbers& vertex : part.vertices) CHECK(std::ranges::max(vertex) == 6);
    if (part.status != Status::limit) break;
    listed += part.vertices.size();
  }
  CHECK(listed > 0);
}

TEST_CASE("each flow solver stops, and a prepared network solves again after that") {
  const Network<Exact> network = generated("netgen", {{"nodes", "24"}});
  const std::optional<Exact> truth = solve_mincost(network).value;
  for (const FlowSolver solver : every_flow_solver) {
    // Without a guide, the first pivots are those that look for a feasible flow.
    for (const auto& [questions, number] : {std::pair(0, NumberKind::automatic),
                                            {10, NumberKind::automatic},
                                            {3, NumberKind::rational}}) {
      int left = questions;
      PreparedNetwork prepared(
          network,
          {.flow_solver = solver, .number = number, .should_stop = [&] { return left-- == 0; }});
      CHECK(solve_mincost(prepared, 0).status == Status::limit);
      CHECK(solve_mincost(prepared, 0).value == truth);
    }
  }
}

TEST_CASE("a solve within a solve does not hide that the outer one is to stop") {
  const Network<Exact> network = generated("netgen", {{"nodes", "8"}});
  bool has_gone_on = false;
  const auto outer = [&](auto& /*run*/) {
    FlowAnswer<Exact> inner = solve_mincost(network);
    has_gone_on = true;
    return inner;
  };
  CHECK(on_field({.time_limit = 0}, outer).reason == "the time limit was reached");
  CHECK(!has_gone_on);
  CHECK(solve_mincost(network, 0, {.time_limit = 1e9}).status == Status::optimal);
  CHECK_THROWS_AS(solve_mincost(network, 0, {.time_limit = -1}), std::invalid_argument);
}

}  // namespace paraflow::test
