#include <fmt/format.h>

#include "experiments/harness/process/cores.hpp"
#include "experiments/hunt/climb.hpp"
#include "paraflow/catalog/common/problem.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

constexpr const char* against_newton =
    "paraflow hunt minimax --maximize flow_solves --method newton --flow-solver rounding ";

std::uint64_t solves_of(const Sandbox& box, const std::string& rest) {
  const Ran ran = box.run("paraflow solve minimax --json " + rest);
  return ran.json().at("stats").at("flow_solves").count();
}

}  // namespace

TEST_CASE("a hunt finds 12 arcs on which newton takes 14 solves" * doctest::test_suite("slow")) {
  const Sandbox box;
  const std::string said =
      box.output(against_newton + std::string("--nodes 2 --arcs 12 --output hard.min"));
  const std::uint64_t solves = solves_of(box, "--as-made hard.min");
  CHECK(solves >= 14);
  CHECK_HAS(said, fmt::format("score:       {}\ntries:       20000\nverified:", solves));
  CHECK_HAS(box.read("hard.min"), "\nc made for: minimax --alpha ");
  CHECK_HAS(box.read("hard.min"), "\np min 2 12\n");
}

TEST_CASE("a hunt's first line makes it again, on one core or on all") {
  const Sandbox box;
  const std::string command =
      "paraflow hunt budget --maximize 'operations / (1 + arcs)' --tries 300 --seed ";
  const std::string file = box.output(command + "2");
  CHECK(box.output("taskset -c 0 " + file.substr(2, file.find('\n') - 2)) == file);
  const std::string other = box.output(command + "3");
  CHECK(other.substr(other.find('\n')) != file.substr(file.find('\n')));
}

TEST_CASE("each problem on a graph can be hunted, and the result is verified") {
  const Sandbox box;
  for (const Problem& problem : problems()) {
    if (problem.graph.kind == FileKind::unknown) continue;
    const Ran ran = box.run("paraflow hunt " + problem.name +
                            " --maximize operations --tries 40 --output found");
    CHECK_MESSAGE(has(ran.out, "verified:"), problem.name, ran.err);
    CHECK(box.run("paraflow solve " + problem.name + " found --as-made").code == 0);
  }
}

TEST_CASE("a hunt can set one method against another, from a start whose supplies it keeps") {
  const Sandbox box;
  const std::string said = box.output(
      "paraflow generate netgen --nodes 6 > start.min; paraflow hunt minimax --start start.min "
      "--maximize flow_solves --method bisection --against newton --tries 200 --output hard.min");
  const Exact ratio = Exact(solves_of(box, "--as-made hard.min")) /
                      Exact(solves_of(box, "--as-made hard.min --method newton"));
  CHECK_HAS(said, "score:       " + to_decimal(ratio, 6) + '\n');
  CHECK(ratio >
        Exact(solves_of(box, "start.min --method bisection")) / Exact(solves_of(box, "start.min")));
  CHECK(read_min(read_text_file(box / "hard.min")).supply ==
        read_min(read_text_file(box / "start.min")).supply);
}

TEST_CASE("a hunt keeps its best on Ctrl-C, and when its folder is missing") {
  const Sandbox box;
  const Ran stopped = box.run(
      std::string(
          "python3 \"$SOURCE/tests/support/terminal.py\" 'the best score is' $'\\003\\003' -- ") +
      against_newton + "--tries 1000000000 --output hard.min");
  CHECK_HAS(stopped.out, "and then it was stopped");
  CHECK_HAS(stopped.out, fmt::format("score:       {}\r", solves_of(box, "--as-made hard.min")));
  const Ran astray = box.run(against_newton + std::string("--tries 10 --output nowhere/hard.min"));
  CHECK(astray.code == 2);
  CHECK_HAS(astray.out, "p min 4 12\n");
}

TEST_CASE("a hunt refuses what it cannot score") {
  const Sandbox box;
  box.write("start.min", "p min 2 1\na 1 2 0 1 1\n");
  for (const auto& [options, message] : std::map<std::string, std::string>{
           {"", "--maximize"},
           {"--maximize seconds", "differs from run to run"},
           {"--maximize 'pivots +'", "--maximize"},
           {"--maximize vertices --tries 5", "no instance had"},
           {"--maximize pivots --start start.min --nodes 3", "the start has its own"},
           {"--maximize pivots --start start.min --output start.min", "input"}}) {
    const Ran ran = box.run("paraflow hunt mincost " + options);
    CHECK(ran.code == 2);
    CHECK_HAS(ran.err, message);
  }
}

TEST_CASE("a climb reaches the top of a known hill, and then makes all else zero") {
  Random random(3);
  const hunt::Lengths lengths{.cost = 20, .capacity = 20};
  hunt::Climb climb(random_specimen({FileKind::min}, 3, 4, 1, lengths, random), lengths, 4000,
                    random);
  while (!climb.batch().empty()) {
    std::vector<hunt::Score> scores(climb.batch().size());
    harness::on_all_cores(scores.size(), [&](std::size_t i) {
      const Exact& cost = climb.batch()[i].network.costs[0][0];
      CHECK(magnitude(cost) < 1 << 20);
      scores[i] = std::min(cost, Exact(1000));
    });
    climb.report(scores);
  }
  CHECK(climb.score() == 1000);
  const AnyNetwork& best = climb.best().network;
  CHECK(best.costs[0][0] < 1143);
  CHECK(best.costs[0] == std::vector<Exact>{best.costs[0][0], 0, 0, 0});
  CHECK(best.upper == std::vector<Bound<Exact>>(4, Exact()));
}

TEST_CASE("a grid of files takes each as it was made, if it is asked to") {
  const Sandbox box;
  box.write("a.min", "c made for: minimax --beta 0,4\np min 2 2\na 1 2 0 1 2 -2\na 2 1 0 1 0 0\n");
  for (const auto& [key, value] : {std::pair("true", "2"), std::pair("false", "0")}) {
    box.write("s.toml",
              fmt::format("[[grid]]\nfiles = 'a.min'\nproblems = 'minimax'\nas_made = {}\n", key));
    CHECK(
        box.output("paraflow experiment run s.toml --out s > log; python3 -c \"import csv; "
                   "print(*(r['value'] for r in csv.DictReader(open('s/runs.csv'))), end='')\"") ==
        value);
  }
}

}  // namespace paraflow::test
