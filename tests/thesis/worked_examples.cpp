#include <regex>

#include <doctest/doctest.h>

#include <map>
#include <string>

#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/problems/capacities/share.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {

// The examples of Ichimori's thesis, with the steps that it prints.
namespace {

/// With one space in place of the padding between columns.
std::string traced(const std::string& command) {
  const Ran ran = Sandbox().run("cd $SOURCE/docs/examples; paraflow solve " + command + " --trace");
  CHECK_MESSAGE(ran.code == 0, ran.err);
  return std::regex_replace(ran.err, std::regex(" +"), " ") + ran.out;
}

}  // namespace

TEST_CASE("Section 2.4: capacity expansion reaches 10 in three steps") {
  CHECK_HAS(traced("minimax-flow expansion.max --method expansion"),
            "level flow\n5 10\n15/2 25/2\n10 15\nstatus:      "
            "optimal\nvalue:       10\n");
  CHECK_HAS(traced("minimax-flow expansion.max --method expansion --integer"),
            "level flow\n5 10\n8 13\n10 15\nstatus:      optimal\nvalue:   "
            "    10\n");
}

TEST_CASE("Section 3.5: the parametric maximum flow ends at 30") {
  const std::string text = traced("minimax-flow weighted.max --method parametric");
  for (const char* step : {"maximum flow 7\n", "\n9 12/5\n", "the levels from 9 to 45\n",
                           "\n30 7\n", "1/15 D + 5\n", "value:       30\n"}) {
    CHECK_HAS(text, step);
  }
  CHECK_HAS(traced("minimax-flow weighted.max --method bisection --integer"), "value:       30\n");
}

TEST_CASE("Section 4.4: the week takes 23 workers") {
  const std::string text = traced("staffing --demand 16,11,17,13,15,19,14");
  CHECK_HAS(text, "y_alpha 19, y_beta 67/3, y_gamma 21\npartial sums 4, 9, 11, 17, 17, 23\n");
  CHECK_HAS(text,
            "value:       23\nroster:      4, 5, 2, 6, 0, 6, 0\ncover:       16, 15, 17, 17, 17, "
            "19, 14\n");
}

TEST_CASE("Section 4.5: the facilities cost 5") {
  const std::string text =
      traced("locate $SOURCE/tests/cases/facilities_on_a_line.json --method parametric");
  for (const char* step :
       {"cost verdict\n2 too low\n", "the last interval is from 4 to 41/8\n",
        "new facility 2 needs the cost 181/43\n", "new facility 3 needs the cost 5\n",
        "value:       5\n", "(16/3, 0)", "(169/30, 0)", "(5, 0)"}) {
    CHECK_HAS(text, step);
  }
}

TEST_CASE("the optimal sharing keeps the maximin share, which a fresh flow would lose") {
  const SharingNetwork network = read_sharing(
      {"", "p max 5 4\nn 1 s\nn 3 t\nn 4 t\nn 5 t\na 1 2 1\na 2 3 1\na 2 4 1\na 1 5 1\n"});
  CHECK(solve_sharing(network).shares ==
        std::map<Node, Exact>{{2, Exact(1) / 2}, {3, Exact(1) / 2}, {4, 1}});
}

TEST_CASE("input outside a model gets a message that names the cause") {
  const Sandbox box;
  box.write("r.gr", "p sp 2 1\na 1 2 -1\n");
  box.write("g.edge", "p edge 2 2\ne 1 2 1 1\ne 1 2 1 4\n");
  box.write("z.edge", "p edge 2 2\ne 1 2 1 1\ne 1 2 5 0\n");
  box.write("f.json", "{\"existing\": [[0, 0]],\n\"new\": 1, \"to_existing\": {\"rates\": 1}}");
  for (const auto& [command, message] : std::map<std::string, std::string>{
           {"refuel-range r.gr --depot 1", "r.gr:2: the length is negative"},
           {"stochastic-tree g.edge --limit 0", "below every tree's mean"},
           {"stochastic-tree z.edge --limit 9", "no variance"},
           {"locate f.json", "f.json:2: "},
           {"staffing --demand 1,2 --off 2", "no day"},
           {"check-vertex $SOURCE/docs/examples/pipes.max --via 1", "other than the source"}}) {
    const Ran ran = box.run("paraflow solve " + command);
    CHECK(ran.code == 2);
    CHECK_HAS(ran.err, message);
  }
}

}  // namespace paraflow::test
