#include <fmt/format.h>

#include <regex>

#include "experiments/harness/execute/slurm.hpp"
#include "experiments/lemmas/checker.hpp"
#include "experiments/lemmas/katoh/instances.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {

using lemmas::Finding;

TEST_CASE("each claim has its recorded verdict, and a small counterexample that replays" *
          doctest::test_suite("slow")) {
  // The arcs in the smallest counterexamples that were known before the checker. Most have two.
  const std::map<std::string, int> known_arcs{
      {"katoh/lemma-1-iii", 3}, {"katoh/lemma-5-proof", 3}, {"katoh/reduction-1", 3}};
  const Sandbox box;
  const Ran ran = box.run("paraflow lemmas --seed 5 --json");
  CHECK(ran.code == 0);
  const std::vector<JsonValue> results = ran.json().at("claims").items();
  CHECK(results.size() == lemmas::claims().size());
  for (const JsonValue& result : results) {
    const std::string id = result.at("id").text();
    CAPTURE(id);
    CHECK(result.at("verdict").text() == result.at("recorded").text());
    if (result.at("verdict").text() == "holds") {
      CHECK(result.at("cases").count() >= 100);
      continue;
    }
    CHECK(result.find("grade").has_value());
    // The sentences that only compare two values start so.
    CHECK(!result.at("failure").at("sentence").text().starts_with("Here "));
    const JsonValue replayed =
        box.run(result.at("replay").text() + " --json").json().at("claims").items().at(0);
    CHECK(replayed.at("verdict").text() == "refuted");
    CHECK(replayed.at("failure").at("left").text() == result.at("failure").at("left").text());
    if (!id.starts_with("katoh")) continue;
    int arcs = 0;
    std::istringstream lines(result.at("counterexample").text());
    for (std::string line; std::getline(lines, line);) arcs += line.starts_with("a ") ? 1 : 0;
    CHECK(arcs <= (known_arcs.contains(id) ? known_arcs.at(id) : 2) + 1);
  }
}

TEST_CASE("each relation of each true claim is refuted once it is falsified" *
          doctest::test_suite("slow")) {
  for (const lemmas::Claim& claim : lemmas::claims()) {
    if (claim.recorded != Finding::holds) continue;
    const auto relations = check(claim, {.cases = 30}).relations;
    CHECK_MESSAGE(!relations.empty(), claim.id);
    for (const std::string& relation : relations) {
      CHECK_MESSAGE(check(claim, {.falsified = relation}).finding == Finding::refuted, claim.id,
                    ": ", relation);
    }
  }
}

TEST_CASE("a claim whose hypothesis is never met is untested, and a wrong record is a surprise") {
  using lemmas::katoh::Circulation;
  const auto at_most_one_joint = [](const Circulation& c, lemmas::Judge& judge) {
    judge.bounded("N <= 1", Exact(c.joints()), 1);
  };
  const lemmas::Claim never = lemmas::ClaimAbout<Circulation>{
      .hypothesis = [](const auto&) { return false; }, .conclusion = at_most_one_joint};
  CHECK(check(never, {.cases = 2}).finding == Finding::untested);
  const lemmas::Claim wrong = lemmas::ClaimAbout<Circulation>{.conclusion = at_most_one_joint};
  const lemmas::Result result = check(wrong);
  CHECK(result.is_surprise);
  CHECK(result.counterexample.value().failure.left == "2");
  CHECK(result.counterexample.value().failure.sentence == "Here it is 2, and the bound is 1.");
  CHECK_HAS(result.counterexample.value().text, "p min 2 2\n");
}

TEST_CASE("one seed gives one output, and the claims can be tried on a user's network") {
  const Sandbox box;
  const std::string command =
      "paraflow lemmas katoh/lemma-5-i katoh/equation-28 --cases 50 --seed ";
  CHECK(box.output(command + "3") == box.output(command + "3"));
  CHECK(box.output(command + "3") != box.output(command + "4"));
  const Ran own = box.run(
      "paraflow generate netgen --nodes 20 > n.min; paraflow lemmas katoh/lemma-4 katoh/lemma-5 "
      "--instance n.min");
  CHECK(own.code == 0);
  CHECK_HAS(own.out, "katoh/lemma-5-proof (the proof of Lemma 5)");
  CHECK_HAS(box.run("paraflow lemmas nobody").err, "no claim starts with 'nobody'");
  CHECK_HAS(box.run("echo 'p min 1 1' > cut.min; paraflow lemmas katoh --instance cut.min").err,
            "cut.min:1:");
}

TEST_CASE("the papers get the verdicts that their errata give, on the errata's own instances") {
  const Sandbox box;
  const auto verdict = [&](const std::string& id, const std::string& file) {
    box.write("instance", file);
    const Ran ran = box.run("paraflow lemmas " + id + " --instance instance --json");
    const JsonValue result = ran.json().at("claims").items().at(0);
    CHECK(result.at("id").text() == id);
    return result.find("grade") ? result.at("grade").text() : result.at("verdict").text();
  };
  const std::string edge = "p min 2 2\na 1 2 0 1 1 -1\na 2 1 0 1 0 0\n";
  const std::string below = "c made for: --point 0,-1 --p 2\n" + edge;
  CHECK(verdict("katoh/theorem-4", below) == "holds");
  CHECK(verdict("katoh/lemma-8-iv", below) == "untested");
  CHECK(verdict("katoh/lemma-8-cases", below) == "misprint");
  CHECK(verdict("katoh/equation-53", "c made for: --point 0,-1 --p 1\n" + edge) == "holds");
  CHECK(verdict("katoh/theorem-3", "c made for: --limit=-1/2\n" + edge) == "holds");
  CHECK(verdict("katoh/reduction-2", "c made for: --point 1,0\n" + edge) == "false");
  // With f1 = 0 throughout, λ = 0 reaches the nearest outcome.
  const std::string level = "a 2 1 0 1 0 0\na 1 2 0 1 0 2\n";
  CHECK(verdict("katoh/reduction-1", "c made for: --point 1,1\np min 2 2\n" + level) == "holds");
  CHECK(verdict("katoh/reduction-1",
                "c made for: --point 2,2\np min 2 3\n" + level + "a 1 2 0 1 2 0\n") == "false");
  CHECK(verdict("ichimori/theorem-4.3",
                "c made for: --stations 1,2,3 --range 1\np sp 4 3\na 1 4 1\na 2 4 1\na 3 4 1\n") ==
        "holds");
  CHECK(verdict("ichimori/section-3.7", "p max 3 2\nn 1 s\nn 2 t\nn 3 t\na 1 2 1\na 2 3 1\n") ==
        "untested");

  // The network of Yang and Goh's examples, with the capacities of its third and fourth arcs.
  const auto example = [](int third, int fourth) {
    return fmt::format(
        R"({{"nodes": 4, "arcs": [{{"tail": 1, "head": 2, "capacity": 10}},
        {{"tail": 1, "head": 3, "capacity": 3}}, {{"tail": 2, "head": 3, "capacity": {}}},
        {{"tail": 2, "head": 4, "capacity": {}}}, {{"tail": 3, "head": 4, "capacity": 6}}],
        "commodities": [{{"supply": {{"1": 5, "3": -5}}}}, {{"supply": {{"2": 7, "4": -7}}}}]}})",
        third, fourth);
  };
  CHECK(verdict("yang-goh/theorem-2", example(5, 5)) == "holds");
  CHECK(verdict("yang-goh/proposition-3", example(3, 5)) == "holds");
  CHECK(verdict("yang-goh/proposition-3", example(7, 2)) == "false");
  CHECK(verdict("yang-goh/theorem-2/corrected", example(7, 2)) == "holds");
  CHECK(verdict("yang-goh/theorem-2", "p min 2 1\na 1 2 0 1 1 1 1\n") == "untested");
}

TEST_CASE("a claim about all optimal flows is untested where only the frontier is known") {
  const Ran ran = Sandbox().run(
      "paraflow generate netgen --nodes 20 | "
      "paraflow lemmas katoh/lemma-1 katoh/lemma-2 katoh/lemma-3 --instance - --json");
  const std::vector<JsonValue> results = ran.json().at("claims").items();
  CHECK(results.size() == 9);
  for (const JsonValue& result : results) CHECK(result.at("verdict").text() == "untested");
}

TEST_CASE("the page of claims leads with the false ones") {
  const std::string page = Sandbox().output(
      "paraflow lemmas katoh/lemma-7 katoh/theorem-1 katoh/lemma-4-iii katoh/reduction --markdown");
  CHECK_HAS(page, "| degenerate case | 2 | 1 |");
  std::size_t place = 0;
  for (const char* heading : {"## False", "### katoh/reduction-1", "## Degenerate cases",
                              "### katoh/theorem-1", "## Misprints", "### katoh/lemma-7"}) {
    place = page.find(heading, place);
    CHECK_MESSAGE(place != std::string::npos, heading);
  }
}

TEST_CASE("each replay command works as printed, also that of a user's own claim") {
  const auto programs = std::filesystem::path(PARAFLOW_COMMAND).parent_path();
  const Sandbox box;
  for (const std::string& command :
       {harness::shell_word((programs / "docs/examples/conjecture").string()) + " \"it's\"",
        std::string("paraflow lemmas katoh/reduction-2"),
        std::string("paraflow lemmas katoh/reduction-2 --out \"it's here\"")}) {
    const std::string first = box.output(command);
    const std::size_t start = first.find("  replay: ");
    const std::string replay = first.substr(start + 10, first.find('\n', start) - start - 10);
    CHECK(has(replay, "printf") != has(command, "--out"));
    const std::string again = box.output(replay);
    CHECK(again.substr(0, start) == first.substr(0, start));
    CHECK_MESSAGE(std::regex_search(again, std::regex(" refuted +1 ")), again);
  }
  CHECK_HAS(box.output(harness::shell_word((programs / "docs/examples/conjecture").string())),
            "fails at: the best vertex is no worse than a flow. The best vertex has the maximum ");
}

}  // namespace paraflow::test
