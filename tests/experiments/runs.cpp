#include <fmt/format.h>

#include <csignal>

#include "experiments/harness/experiment.hpp"
#include "tests/experiments/studies.hpp"

namespace paraflow::test {
namespace {

constexpr const char* run_smoke = "paraflow experiment run $SOURCE/experiments/specs/smoke.toml ";

/// `minimax`, but with a fault in its answer under bisection.
harness::Repertoire with_faulty_bisection(const std::function<void(Solution&)>& fault) {
  harness::Repertoire repertoire;
  Problem& minimax = *std::ranges::find(repertoire.problems, "minimax", &Problem::name);
  minimax.load = [fault, load = minimax.load](const TaskInput& input) {
    Task task = load(input);
    task.solve = [fault, solve = task.solve](const SolveOptions& options) {
      Solution solution = solve(options);
      if (options.method == Method::bisection) fault(solution);
      return solution;
    };
    return task;
  };
  return repertoire;
}

harness::Outcome run_with_fault(const std::string& limits,
                                const std::function<void(Solution&)>& fault) {
  const Sandbox box;
  box.write(
      "s.toml",
      limits +
          "\n[[grid]]\nfamilies = 'f2'\nproblems = 'minimax'\nmethods = ['newton', 'bisection']\n");
  return run_experiment(harness::Study(box / "s.toml", with_faulty_bisection(fault)), box / "out");
}

}  // namespace

TEST_CASE("the smoke study gives the same rows however it is run" * doctest::test_suite("slow")) {
  const Sandbox box;
  const std::string run = run_smoke;
  REQUIRE(box.run(run + "--out one").code == 0);
  const std::vector<Row> rows = rows_in(box, "one");
  const std::string expected = without_times(rows);
  CHECK(rows.size() == 57);
  for (const Row& row : rows) {
    CHECK(row["verified"] == (row["number"] == "double" ? "false" : "true"));
  }

  box.run(run + "--out two --jobs 2");
  CHECK(without_times(rows_in(box, "two")) == expected);

  box.run("for i in 1 2 3; do " + run + "--out part$i --shard $i/3; done");
  CHECK_HAS(box.run("paraflow experiment merge part1 part3 --out merged").err,
            "shard 2/3 is missing");
  CHECK(box.run("paraflow experiment merge part3 part1 part2 --out merged").code == 0);
  CHECK(without_times(rows_in(box, "merged")) == expected);

  box.run(run +
          "--out killed & until [ $(cat killed/journal.csv | wc -l) -gt 5 ]; do :; done; kill -9 "
          "$!; wait;"
          "sed -n 2p killed/journal.csv > kept; printf '17,torn' >> killed/journal.csv");
  REQUIRE(!exists(box / "killed/runs.csv"));
  CHECK(box.run(run + "--out killed").code == 0);
  CHECK(without_times(rows_in(box, "killed")) == expected);
  CHECK_HAS(box.read("killed/runs.csv"), box.read("kept"));

  CHECK(box.run("paraflow experiment reproduce one --jobs 2").code == 0);
  std::vector<Row> changed = rows;
  changed[7].set("flow_solves", "1234");
  box.write("one/runs.csv", to_csv(changed));
  const Ran caught = box.run("paraflow experiment reproduce one --jobs 2");
  CHECK(caught.code == 1);
  CHECK_HAS(caught.out, "flow_solves was '1234'");
}

TEST_CASE("from another build, a changed count is reported and a changed answer fails") {
  const Sandbox box;
  box.write("s.toml", "[[grid]]\nfamilies = 'f2'\nproblems = 'minimax'\n");
  REQUIRE(box.run("paraflow experiment run s.toml --out out").code == 0);
  const std::vector<Row> rows = rows_in(box, "out");
  const auto reproduce_with = [&](const char* column, const char* text) {
    std::vector<Row> changed = rows;
    changed[0].set(column, text);
    box.write("out/runs.csv", to_csv(changed));
    return box.run("paraflow experiment reproduce out");
  };
  box.run(R"(sed -i 's/"processor": "/&other /' out/manifest.json)");
  CHECK(reproduce_with("flow_solves", "1234").code == 1);

  box.run(R"(sed -i 's/"commit": "/&other/' out/manifest.json)");
  const Ran counts = reproduce_with("flow_solves", "1234");
  CHECK(counts.code == 0);
  CHECK_HAS(counts.out, "flow_solves was '1234'");
  CHECK(reproduce_with("status", "limit").code == 0);
  CHECK(reproduce_with("status", "infeasible").code == 1);
  CHECK(reproduce_with("digest", "x0").code == 1);
  CHECK(reproduce_with("flow_solver", "orlin").code == 1);
}

TEST_CASE("a folder has copies of the user's files, and says what made it") {
  const Sandbox box;
  box.write("s.toml",
            "[[grid]]\nfiles = 'n.min'\nproblems = 'budget'\noptions = { limit = 60.5 }\n");
  const std::string run = "TZ=UTC-9 paraflow experiment run s.toml --out out --jobs 3";
  CHECK(box.run("cp $SOURCE/docs/examples/routes.min n.min; " + run).code == 0);
  CHECK_HAS(box.read("out/manifest.json"), "\"compiler\"");
  const JsonValue sitting = box.run("cat out/manifest.json").json().at("sittings").items(1)[0];
  CHECK(sitting.at("host").text() + '\n' == box.output("uname -n"));
  CHECK(sitting.at("jobs").count() == 3);
  CHECK(std::stol(box.output("echo $(($(date +%s) - $(date +%s -d " + sitting.at("date").text() +
                             ")))")) /
            3600 ==
        0);
  CHECK(box.run("rm n.min s.toml; mv out moved; paraflow experiment reproduce moved").code == 0);
}

TEST_CASE("a bad spec is refused with its line and the nearest known word") {
  const Sandbox box;
  const std::string start = "[[grid]]\nproblems = 'minimax'\n";
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {start + "families = 'f2'\nsedes = 1\n",
            "s.toml:4: unknown key 'sedes'; did you mean 'seeds'?"},
           {start + "families = 'netgem'\n",
            "s.toml:3: families: unknown value 'netgem'; did you mean 'netgen'?"},
           {start + "families = 'f2'\nmethods = 'dichotomic'\n",
            "s.toml:4: methods: no problem of this grid"},
           {start + "families = 'f2'\noptions = { alpha = [0, 1] }\n",
            "s.toml:1: minimax: each value of alpha"},
           {start + "files = 'none.min'\n", "s.toml:1: there is no file"},
           {start + "bits = [\n", "s.toml:3: "},
           {"format = 3\n", "s.toml:1: format: this build knows the versions up to 2"}}) {
    box.write("s.toml", text);
    const Ran ran = box.run("paraflow experiment run s.toml --out out");
    CHECK(ran.code == 2);
    CHECK_HAS(ran.err, message);
    CHECK(!exists(box / "out"));
  }
  const Ran listed = box.run(std::string(run_smoke) + "--dry-run");
  CHECK(std::ranges::count(listed.out, '\n') == 57);
  CHECK_HAS(listed.out, "run 2 (netgen nodes=6 arcs=18 bits=4 seed=1 minimax parametric rounding");
}

TEST_CASE("an independent grid draws new instances for each size and bit length") {
  const Sandbox box;
  const auto rows_with = [&](const std::string& independent) {
    box.write("s.toml",
              "format = 2\n[[grid]]\nfamilies = 'netgen'\nnodes = [6, 7]\nbits = [8, 9]\n"
              "seeds = [1, 2]\nproblems = 'mincost'\nindependent = " +
                  independent);
    REQUIRE(box.run("paraflow experiment run s.toml --out " + independent).code == 0);
    return rows_in(box, independent);
  };
  CHECK(rows_with("false").at(0)["drawn_seed"] == "");
  const std::vector<Row> rows = rows_with("true");
  std::set<std::string> seeds;
  for (const Row& row : rows) {
    seeds.insert(row["drawn_seed"]);
    const Ran again = box.run(fmt::format(
        "paraflow generate netgen --nodes {} --bits {} --seed {} | paraflow solve mincost - --json",
        row["nodes"], row["bits"], row["drawn_seed"]));
    CHECK(again.json().at("value").text() == row["value"]);
  }
  CHECK(seeds.size() == 8);
  // Four steps of SplitMix64, on 1, 6, 0 and 8, worked out in Python.
  CHECK(rows[0]["drawn_seed"] == "49352927888878");
}

TEST_CASE("a spec keeps the default flow solver of its format") {
  const Sandbox box;
  const auto plan = [&](const std::string& start, const std::string& end = "") {
    box.write("s.toml", start +
                            "\n[[grid]]\nfamilies = 'f2'\nproblems = 'minimax'\n"
                            "methods = ['newton', 'bisection']\n" +
                            end);
    return box.run("paraflow experiment run s.toml --dry-run").out;
  };
  CHECK_HAS(plan(""), "bisection orlin");
  CHECK_HAS(plan("format = 1"), "bisection orlin");
  CHECK_HAS(plan("format = 1"), "newton simplex");
  CHECK_HAS(plan("format = 1", "flow_solvers = 'rounding'"), "bisection rounding");
  CHECK_HAS(plan("format = 2"), "bisection rounding");
  CHECK_HAS(plan("format = 2"), "newton auto");
  const std::string pipes = "[[grid]]\nfamilies = 'pipes'\nproblems = 'maxflow'\n";
  CHECK_HAS(plan("format = 1", pipes + "flow_solvers = 'orlin'"), "maxflow auto)");
  CHECK_HAS(plan("format = 2", pipes + "flow_solvers = 'orlin'"), "maxflow push-relabel");
  CHECK_HAS(plan("format = 2", pipes + "flow_solvers = ['orlin', 'dinic']"), "maxflow dinic");
  CHECK_HAS(plan("format = 2", pipes + "numbers = 'double'"), "maxflow dinic");
  CHECK_HAS(plan("format = 2", "flow_solvers = 'dinic'"), "newton auto");
}

TEST_CASE("a run that crashes or hits a limit is a row that says so") {
  const auto crash = run_with_fault("", [](Solution&) { static_cast<void>(raise(SIGKILL)); });
  CHECK(crash.rows.at(0)["verified"] == "true");
  CHECK(crash.rows.at(1)["status"] == "crashed");
  const auto late = run_with_fault("limits.seconds = 0.3", [](Solution&) { pause(); });
  CHECK(late.rows.at(1)["status"] == "limit");
  CHECK(late.rows.at(1)["note"] == "time limit");
  CHECK(late.rows.at(1)["arcs"] == "4");
}

TEST_CASE("children are watched, whatever signals the command was started with") {
  const Sandbox box;
  box.write("s.toml",
            "limits.seconds = 0.05\n[[grid]]\nfamilies = 'circulation'\nnodes = 400\n"
            "problems = 'minimax'\nmethods = 'parametric'\ncount = false\n");
  for (const std::string how : {"block-signal=ALRM", "ignore-signal=ALRM", "ignore-signal=CHLD"}) {
    CHECK(box.run(fmt::format("env --{0} paraflow experiment run s.toml --out {0}", how)).code ==
          0);
    CHECK(rows_in(box, how).at(0)["note"] == "time limit");
  }
  box.write("gnuplot", "#!/bin/sh\nexit 1\n");
  const Ran plotted = box.run(
      "chmod +x gnuplot; PATH=$PWD:$PATH env --ignore-signal=CHLD paraflow solve minimax "
      "$SOURCE/docs/examples/routes.min --plot p.svg");
  CHECK(plotted.code == 2);
  CHECK_HAS(plotted.err, "gnuplot failed");
  CHECK(!exists(box / "p.svg"));
}

TEST_CASE("a run that outgrows its memory is a row that says so" * doctest::test_suite("slow")) {
  const auto large = run_with_fault("limits.megabytes = 50", [](Solution& solution) {
    solution.value = power(2, 2'000'000'000);
  });
  CHECK(large.rows.at(1)["status"] == "limit");
  CHECK(large.rows.at(1)["note"] == "memory limit");
}

TEST_CASE("a row has the solver's counts, and says how far an answer on doubles is off") {
  const auto row_with = [](const std::string& number, const Exact& factor) {
    const Sandbox box;
    box.write("s.toml",
              "[[grid]]\nfamilies = 'f2'\nproblems = 'minimax'\nmethods = 'bisection'\n"
              "numbers = '" +
                  number + "'\n");
    const auto fault = [&](Solution& solution) {
      solution.value = solution.value.value() * factor;
      solution.summary.stats.oracle_calls = 17;
      solution.summary.stats.flow_solves = 29;
    };
    const harness::Study study(box / "s.toml", with_faulty_bisection(fault));
    return run_experiment(study, box / "out").rows.at(0);
  };
  const Row exact = row_with("auto", 1);
  CHECK(exact["oracle_calls"] == "17");
  CHECK(exact["flow_solves"] == "29");
  const Row far = row_with("double", 1 + Exact(2) / 1'000'000'000);
  CHECK(far["wrong"] == "1");
  CHECK(far.number("relative_error").value() * 1e9 == doctest::Approx(2).epsilon(0.01));
  CHECK(row_with("double", 1 + Exact(1) / 2'000'000'000)["wrong"] == "0");
}

TEST_CASE("a run fails if its frontier differs from another's, or from its own when counted") {
  const auto other = run_with_fault(
      "", [](Solution& solution) { solution.essence = [] { return "other vertices"; }; });
  CHECK_HAS(other.failures.at(0), "disagree");
  const auto counted = run_with_fault("", [](Solution& solution) {
    if (solution.summary.stats.counts) solution.value = 1;
  });
  CHECK_HAS(counted.failures.at(0), "the counting pass gave another answer");
}

TEST_CASE("methods that disagree, and answers that are not proved, fail an experiment") {
  CHECK(run_with_fault("", [](Solution&) {}).failures.empty());
  CHECK_HAS(run_with_fault("", [](Solution& solution) { solution.value = 1; }).failures.at(0),
            "disagree");
  const auto unproved = run_with_fault(
      "", [](Solution& solution) { solution.verify = [] { return Verdict::reject("a flaw"); }; });
  CHECK_HAS(unproved.failures.at(0), "is not proved: a flaw");
}

}  // namespace paraflow::test
