#include <doctest/doctest.h>

#include <boost/algorithm/string.hpp>
#include <regex>

#include <algorithm>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "paraflow/number/text.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {

// Each format in each form in which people save it, through the command.
namespace {

struct Sample {
  std::string file;
  std::string command;  ///< It reads the file `input`.
  std::string plain;    ///< A number in the file, and the same with a minus sign.
  std::string negative;
};

const std::vector<Sample> samples{
    {"routes.min", "solve minimax input", "6", "-10"},
    {"pipes.max", "solve maxflow input", "1"},
    {"roads.gr", "solve refuel-range input --depot 1", "1"},
    {"cables.edge", "solve stochastic-tree input --limit 15", "9"},
    {"circuit.d", "solve ratio-cycle input", "5"},
    {"slide.pmax", "solve parametric-cut input", "5"},
    {"summer.min", "solve value-curve routes.min --towards input", "6", "-20"},
    {"diet.vlp", "solve frontier input", "8"},
    {"diet.mop", "solve frontier input", "8"},
    {"town.tntp", "solve congestion input --trips trips.tntp", "100"},
    {"trips.tntp", "solve congestion town.tntp --trips input", "60.0"},
    {"routes.csv", "solve minimax input --supplies supplies.csv", "12"},
    {"supplies.csv", "solve minimax routes.csv --supplies input", "10", "-10"},
    {"commodities.json", "solve frontier input", "10", "-5"},
    {"facilities.json", "solve locate input", "9"},
    {"smoke.toml", "experiment run input --dry-run", "16"}};

std::string replaced_number(const std::string& text, const std::string& number,
                            const std::string& form) {
  return std::regex_replace(text, std::regex("([ ,])" + number + "(?=[ ,;}\\]\n])"), "$01" + form);
}

std::map<std::string, std::string> saved_forms(const Sample& sample, const std::string& clean) {
  const auto with = [&](const char* from, const char* to) {
    return boost::replace_all_copy(clean, from, to);
  };
  const bool is_structured = sample.file.ends_with("json") || sample.file.ends_with("toml");
  std::string wide = "\xFF\xFE";
  for (const char c : clean) wide += {c, '\0'};
  std::map<std::string, std::string> forms{
      {"byte-order mark", "\xEF\xBB\xBF" + clean},
      {"UTF-16", wide},
      {"CRLF", with("\n", "\r\n")},
      {"CR", with("\n", "\r")},
      {"padding", with("\n", "  \n  ")},
      {"no-break spaces", with("\n", "\u00A0\n\u00A0")},
      {"blank lines", with("\n", "\n\n")},
      {"no final newline", clean.substr(0, clean.size() - 1)},
      {"exponent", replaced_number(clean, sample.plain, sample.plain + "E+00")}};
  if (!sample.negative.empty()) forms["typographic minus"] = with("-", "\u2212");
  if (!sample.file.ends_with("csv")) forms["upper case"] = boost::to_upper_copy(clean);
  if (sample.file.ends_with("toml")) forms["Latin-1"] = "# caf\xE9\n" + clean;
  if (sample.file.ends_with("json")) {
    forms["Latin-1"] = with("\"comment\": \"", "\"comment\": \"caf\xE9 ");
  }
  if (is_structured) return forms;
  forms["title in Latin-1"] =
      "Donn\xE9"
      "es du r\xE9seau\n" +
      clean;
  forms["tabs"] = with(sample.file.ends_with("csv") ? "," : " ", "\t");
  if (!sample.file.ends_with("csv") && sample.plain != "60.0") {
    forms["decimal comma"] = replaced_number(clean, sample.plain, sample.plain + ",0");
  }
  return forms;
}

class Examples : public Sandbox {
 public:
  Examples() { run("cp $SOURCE/docs/examples/* $SOURCE/experiments/specs/smoke.toml ."); }

  /// Without the line that has the time.
  Ran answer(const std::string& command) const {
    return run("paraflow " + command + " | grep -v '^work'");
  }
};

}  // namespace

TEST_CASE("every format, in every form that people save, gives the clean file's answer") {
  const Examples box;
  for (const Sample& sample : samples) {
    const std::string clean = box.read(sample.file);
    box.write("input", clean);
    const Ran expected = box.answer(sample.command);
    REQUIRE_MESSAGE(expected.code == 0, expected.err);
    for (const auto& [form, bytes] : saved_forms(sample, clean)) {
      box.write("input", bytes);
      const Ran ran = box.answer(sample.command);
      CHECK_MESSAGE(bytes != clean, sample.file, ": ", form);
      CHECK_MESSAGE(ran.out == expected.out, sample.file, ": ", form, ": ", ran.err);
      if (form.starts_with("title")) CHECK_HAS(ran.err, "input:1: warning");
    }
    box.run("gzip -c " + sample.file + " > input");
    CHECK(box.answer(sample.command).out == expected.out);
    box.run("head -c 700 /dev/zero >> input");
    CHECK(box.answer(sample.command).out == expected.out);
    box.run("gzip -c " + sample.file + " | head -c -9 > input");
    CHECK_HAS(box.answer(sample.command).err, "input:1: the gzip data are damaged or cut off");
  }
}

TEST_CASE("a file that is cut off is never solved silently") {
  const Examples box;
  for (const Sample& sample : samples) {
    if (sample.file.ends_with("toml")) continue;
    const std::string clean = box.read(sample.file);
    // A table announces no length, so only a cut inside a row can be seen.
    box.write("input",
              clean.substr(0, sample.file.ends_with("csv") ? clean.rfind(',')
                                                           : clean.rfind('\n', clean.size() - 2)));
    CHECK_MESSAGE(box.answer(sample.command).err.starts_with("input:"), sample.file);
  }
}

TEST_CASE("Infinity may be spelt out, also bare in JSON") {
  const Examples box;
  box.write(
      "a.json",
      R"({"nodes": 2, "arcs": [{"tail": 1, "head": 2, "capacity": Infinity}], "commodities": [{"supply": {"1": 1, "2": -1}}]})");
  box.write("a.csv", "Head;Tail;Cost 1;Upper\nb;a;-0,5;Infinity\na;b;0;3\n");
  CHECK_HAS(box.answer("solve congestion a.json").out, "value:       0\n");
  CHECK_HAS(box.answer("solve mincost a.csv").out, "value:       -3/2 ");
}

TEST_CASE("each encoding gives the text that iconv was given, however few its accents") {
  const Sandbox box;
  const std::string prose = "# The cost of the flow on the arcs that go to the town of the caf";
  for (const std::string& text :
       {std::string("p min 2 0\n"), std::string("tail,head\nZ\u00FCrich,1\n"), prose + "\u00E9\n",
        prose + "\u00E9 \u20AC \u00DF\u00E4\u00F6\n"}) {
    box.write("plain", text);
    for (const std::string encoding : {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32",
                                       "UTF-32LE", "UTF-32BE", "WINDOWS-1252"}) {
      REQUIRE(box.run("iconv -f UTF-8 -t " + encoding + " plain > saved").code == 0);
      CHECK_MESSAGE(read_text_file(box / "saved").text == text, encoding);
    }
  }
  CHECK(decode_text("", "\uFEFFcaf\xE9").text == "caf\u00E9");
  box.run("iconv -f UTF-8 -t UTF-16 plain | head -c -1 > saved");
  CHECK_THROWS_WITH(read_text_file(box / "saved"), doctest::Contains("middle of a character"));
}

TEST_CASE("a table's names come back in the answer, and stay text in the output") {
  const Examples box;
  CHECK(box.output("paraflow solve minimax routes.csv --supplies supplies.csv | grep -v ^work") ==
        box.output("paraflow solve minimax routes.min | grep -v ^work"));
  box.write("a.csv", "tail,head,upper,cost\n=cmd(),\"Nara, \"\"old\"\"\",1/3,2\n");
  box.write("s.csv", "node,supply\n=cmd(),1/3\n\"Nara, \"\"old\"\"\",-1/3\n");
  const Ran ran = box.run(
      "paraflow solve mincost a.csv --supplies s.csv --json --output f.csv | tee a.json; paraflow "
      "verify a.json a.csv");
  CHECK_HAS(ran.out, R"x("arcs": [["=cmd()", "Nara, \"old\""]])x");
  CHECK(ran.code == 0);
  CHECK(box.read("f.csv") ==
        "tail,head,flow,exact_flow\n'=cmd(),\"Nara, \"\"old\"\"\",0.33333333333333333,1 / 3\n");
  box.write("s.csv", "node,supply\n=cmd(),1\n\"Nara, \"\"old\"\"\",-1\n");
  const Ran stuck = box.run("paraflow solve mincost a.csv --supplies s.csv --output f.csv");
  CHECK_HAS(stuck.out, "cannot leave the nodes {=cmd()}");
  CHECK(box.read("f.csv") == "tail,head,flow,exact_flow\n");
  box.write("s.csv", "node,supply\nNara,1\n");
  CHECK_HAS(box.run("paraflow solve mincost a.csv --supplies s.csv").err,
            "s.csv:2: no arc has the node 'Nara'");
  box.write("a.csv", "tail,head,cost\nNara,b,1\nb,nara,1\n");
  CHECK_HAS(box.run("paraflow solve mincost a.csv").err,
            "a.csv:3: warning: 'nara' is named only here");
  box.write("a.csv", "tail,cost\na,1\n");
  CHECK_HAS(box.run("paraflow solve mincost a.csv").err,
            "the columns are 'tail', 'cost'; expected 'tail' and 'head'");
  box.write("a.csv", "tail,head,cost\na,b,0,5\n");
  CHECK_HAS(box.run("paraflow solve mincost a.csv").err, "a.csv:2: the row has 4 cells");
  box.run("paraflow solve frontier routes.min --output f.csv");
  CHECK(box.read("f.csv").starts_with("kind,f1,f2,exact_f1,exact_f2\nvertex,"));
}

TEST_CASE("a title may hold the name of a column, and a spec any letters") {
  const Examples box;
  CHECK_HAS(
      box.run(
             "(echo From,Osaka; cat routes.csv) | paraflow solve mincost - --supplies supplies.csv")
          .out,
      "value:       42\n");
  box.write("a.toml", "\"cl\u00E9\" = 1\n");
  CHECK_HAS(box.run("paraflow experiment run a.toml --dry-run").err,
            "a.toml:1: unknown key 'cl\u00E9'");
  box.write("a.toml", "format = 1\n\n[=]\n[[grid]]\n");
  CHECK(box.run("paraflow experiment run a.toml --dry-run").err.starts_with("a.toml:3: "));
  box.write("a.toml", "title = \u00E9t\u00E9\n");
  CHECK(box.run("paraflow experiment run a.toml --dry-run").err.starts_with("a.toml:1: "));
}

TEST_CASE("input beyond a limit is refused with the cause") {
  const Sandbox box;
  box.write("nodes", "p min 99999999 0\n");
  box.write("columns", "p vlp min 0 1000000 0 64 0\ne\n");
  box.write("digits", "p min 1 0\nn 1 " + std::string(max_number_length + 1, '7'));
  box.write("deep", "{\"arcs\":" + std::string(100, '['));
  box.run("truncate -s 5G sparse");
  for (const auto& [file, cause] :
       std::map<std::string, std::string>{{"nodes", "number of nodes"},
                                          {"columns", "too many"},
                                          {"digits", "too long"},
                                          {"deep", "nested too deeply"},
                                          {"sparse", "larger than"},
                                          {"/dev/zero", "larger than"}}) {
    const Ran ran = box.run("paraflow solve frontier " + file);
    CHECK(ran.code == 2);
    CHECK_HAS(ran.err, cause);
  }
  CHECK_HAS(box.run("head -c 30M /dev/zero | gzip -1 > a; cat a a a a a a a a a > b; paraflow "
                    "solve mincost b")
                .err,
            "unpacks to more than");
}

TEST_CASE("a full disk and a closed pipe are reported") {
  const Examples box;
  CHECK_HAS(box.run("paraflow solve minimax routes.min > /dev/full").err, "could not be written");
  CHECK_HAS(box.run("ln -s /dev/full f.csv; paraflow solve minimax routes.min --output f.csv").err,
            "No space left");
  CHECK_HAS(box.run("paraflow generate netgen --nodes 9000 | true").err, "could not be written");
}

TEST_CASE("the manual's own algorithm gets its plot, in 40 lines") {
  const Examples box;
  const auto programs = std::filesystem::path(PARAFLOW_COMMAND).parent_path() / "docs/examples";
  const Ran ran = box.run("'" + programs.string() + "/ratio_cycle' ratio_cycle.toml out");
  CHECK_MESSAGE(ran.code == 0, ran.err);
  CHECK_HAS(box.read("out/figures/ratio-cycle.svg"), "bisection");
  CHECK(std::ranges::count(box.read("ratio_cycle.cpp"), '\n') <= 40);
  CHECK_HAS(box.run("'" + programs.string() + "/study' smoke.toml smoke").out, "minimax: 8/3\n");
}

}  // namespace paraflow::test
