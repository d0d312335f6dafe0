#include "experiments/harness/experiment.hpp"
#include "experiments/harness/report.hpp"
#include "experiments/harness/store/folder.hpp"
#include "paraflow/paraflow.hpp"
#include "tests/experiments/studies.hpp"

namespace paraflow::test {
namespace {

harness::Repertoire with_longest_road(const std::string& counter) {
  harness::Repertoire known;
  known.problems.push_back(make_problem<RoadNetwork>({
      .name = "longest-road",
      .methods = {"Scan", "bisection"},
      .counters = {counter},
      .read = [](const TaskInput& input) { return read_roads(input.only_file()); },
      .solve =
          [=](const RoadNetwork& roads, const SolveOptions& options) {
            ValueAnswer answer{{Status::optimal}, std::ranges::max(roads.length)};
            answer.stats.counters[counter] = options.method_name() == "Scan"
                                                 ? roads.length.size()
                                                 : options.method == Method::bisection;
            return answer;
          },
      .is_right = [](const RoadNetwork& roads,
                     const Exact& value) { return std::ranges::count(roads.length, value) > 0; },
  }));
  return known;
}

}  // namespace

TEST_CASE("a problem of the user's has its own instances, methods and counters") {
  const Sandbox box;
  box.write("own.toml", R"([[grid]]
families = "roads"
nodes = [9, 16]
problems = "longest-road"
methods = ["scan", "bisection"]
[[figure]]
name = "looks"
x = "nodes"
y = "looks"
)");
  const harness::Repertoire known = with_longest_road("looks");
  CHECK(harness::run_experiment(harness::Study(box / "own.toml", known), box / "out")
            .failures.empty());
  const auto rows = harness::Folder(box / "out").finished_rows();
  REQUIRE(rows.size() == 4);
  for (const harness::Row& row : rows) {
    CHECK(row["verified"] == "true");
    CHECK(row["looks"] == (row["method"] == "Scan" ? row["arcs"] : "1"));
  }
  CHECK(rows[0]["method"] == "Scan");
  std::ostringstream log;
  harness::write_report(box / "out", log, known);
  CHECK_HAS(box.read("out/figures/looks.svg"), "Scan");
  CHECK_THROWS_WITH(harness::Study(box / "own.toml", with_longest_road("seconds")),
                    doctest::Contains("has the name of another column"));
}

TEST_CASE("a search by hand makes a problem, whose folder is read without its code") {
  // The least λ that is at least each ratio of the first cost to the second.
  const auto solve = [](const Network<Exact>& network, const SolveOptions& options) {
    return on_field(options, [&]<class T>(FieldRun<T>& run) {
      const std::vector<T> cost = run.in(network.costs[0]), time = run.in(network.costs[1]);
      const auto is_enough = [&](const T& x) {
        ++run.stats.counters["looks"];
        return std::ranges::equal(cost, time, [&](const T& c, const T& t) { return c <= x * t; });
      };
      if (options.method == Method::bisection) {
        const auto side = [&](const T& x) { return is_enough(x) ? Side::below : Side::above; };
        const auto [low, high] = bisect<T>({T{}, T(1000)}, T(1) / T(1'000'000), side);
        return ValueAnswer{{Status::optimal}, simplest_between(run.out(low), run.out(high))};
      }
      auto order = run.order_below_least(is_enough, T{});
      for (std::size_t arc = 0; arc < cost.size(); ++arc) order.sign({cost[arc], -time[arc]});
      return ValueAnswer{{Status::optimal}, number_cast<Exact>(order.high().value())};
    });
  };
  const auto is_right = [](const Network<Exact>& network, const Exact& value) {
    Exact largest;
    for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc)
      largest = std::max(largest, network.costs[0][arc] / network.costs[1][arc]);
    return value == largest;
  };
  harness::Repertoire known;
  known.problems.push_back(
      make_problem({"steepest", {Method::parametric, Method::bisection}, solve, is_right}));
  Family lattice = *std::ranges::find(families(), "grid", &Family::name);
  lattice.name = "lattice";
  known.families.push_back(lattice);
  const Sandbox box;
  box.write("s.toml", R"(format = 2
[[grid]]
families = "lattice"
family_options = { rows = 2 }
nodes = [4, 8]
bits = 6
problems = "steepest"
methods = ["parametric", "bisection"]
[[grid]]
families = "grid"
problems = "mincost"
[[figure]]
name = "f"
x = "nodes"
y = "operations"
)");
  const harness::Study study(box / "s.toml", known);
  CHECK(harness::run_experiment(study, box / "whole").failures.empty());
  for (const std::size_t shard : {1, 2})
    harness::run_experiment(study, box / ("part" + std::to_string(shard)), 1, {shard, 2});
  SUBCASE("by its manifest") {}
  SUBCASE("by its rows, if a release made it that wrote no description") {
    box.run("sed -i 's/\"own\"/\"other\"/' */manifest.json");
  }
  CHECK_HAS(box.output("paraflow experiment status whole"), "5 of 5 runs are done, and it is fin");
  CHECK_HAS(box.output("paraflow experiment report whole"), "bisection");
  CHECK_HAS(box.output("paraflow experiment merge part1 part2 --out merged"), "5 runs");
  CHECK(without_times(rows_in(box, "merged")) == without_times(rows_in(box, "whole")));
  CHECK_HAS(box.output("paraflow experiment compare whole merged"), "steepest of lattice");
  CHECK_HAS(box.output("paraflow experiment reproduce merged"), "4 runs need code");
  const harness::Outcome again =
      harness::reproduce(box / "merged", 1, harness::Commands::skipped, known);
  CHECK(again.rows.size() == 5);
  CHECK(again.failures.empty());
}

TEST_CASE("another program can be a problem, with its own methods, verdict and counters") {
  const Sandbox box;
  box.write("count.sh", R"sh(arcs=$(grep -c ^a "$1")
[ "$2" = sloppy ] && arcs=1
echo "{\"status\": \"optimal\", \"value\": $arcs, \"verified\": $([ $arcs = 1 ] && echo false || echo true), \"seconds\": 1e-5, \"oracle_calls\": 3, \"bits\": 5}"
)sh");
  const std::string spec = R"([[problem]]
name = "count"
command = ["sh", "count.sh", "{instance}", "{method}"]
methods = ["grep", "sloppy"]
[[grid]]
families = "netgen"
nodes = 8
arcs = 20
problems = "count"
)";
  CHECK(run_spec(box, spec).code == 0);
  const Row row = rows_in(box, "out").at(0);
  CHECK(std::vector{row["value"], row["seconds"], row["oracle_calls"], row["own_bits"]} ==
        std::vector<std::string>{"20", "1e-05", "3", "5"});
  const Ran sloppy = run_spec(box, spec + R"(methods = ["grep", "sloppy"])");
  CHECK(sloppy.code == 1);
  CHECK_HAS(sloppy.out, "is not proved");
  CHECK_HAS(sloppy.out, "disagree");
}

TEST_CASE("a label is text in LaTeX, unless the spec marks it as mathematics") {
  const Sandbox box;
  const auto spec = [](const std::string& label) {
    return "[[grid]]\nfamilies = 'grid'\nproblems = 'minimax'\nlabel = " + label +
           "\n[[figure]]\nname = 'f'\nx = 'nodes'\ny = 'log_m'\nseries = ['label', 'method']\n";
  };
  const auto table_of = [&](const std::string& label) {
    CHECK(run_spec(box, spec(label)).code == 0);
    return box.output("paraflow experiment report out > /dev/null; cat out/figures/f.values.tex");
  };
  CHECK_HAS(table_of("'λ ≥ $n^2$, é'"), R"($\lambda$ $\ge$ \$n\textasciicircum{}2\$, é, newton)");
  CHECK_HAS(table_of(R"({ math = '\Theta(n^2 m^{1/2})' })"), R"($\Theta(n^2 m^{1/2})$, newton)");
  CHECK_HAS(box.read("out/figures/f.values.tex"), "log$_2$ M");
  CHECK(rows_in(box, "out").at(0)["label"] == "Θ(n² m^(1/2))");
  CHECK_HAS(box.read("out/figures/f.gp"), R"("Θ(n^{2} m^{1/2}), newton" enhanced)");
  for (const char* bad : {R"(\input{x})", "$x$", "x^^41", "{x", "x}", "x^2^3", "x^", "", "50%"})
    CHECK_HAS(run_spec(box, spec("{ math = '" + std::string(bad) + "' }")).err, "s.toml:5");
}

}  // namespace paraflow::test
