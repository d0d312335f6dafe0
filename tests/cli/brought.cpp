// Files and questions as users bring them. The expected values are worked out by hand, or are those
// of the same graph in its DIMACS format.

#include <fmt/format.h>

#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

/// A folder with the cases and the manual's examples.
struct Brought : Sandbox {
  Brought() {
    run("cp $SOURCE/tests/cases/{tables,modelling,programs}/* $SOURCE/docs/examples/*.* .");
  }

  /// The answer, which must be proved. The file is the second word.
  [[nodiscard]] std::string proved(const std::string& question) const {
    const std::size_t start = question.find(' ') + 1;
    return output(fmt::format(
        "paraflow solve {} --json > a.json; paraflow verify a.json {} > /dev/null; cat a.json",
        question, question.substr(start, question.find(' ', start) - start)));
  }
  [[nodiscard]] std::string value(const std::string& question) const {
    return JsonValue::parse({"a", proved(question)}).at("value").text();
  }
  [[nodiscard]] std::string refusal(const std::string& question) const {
    const Ran ran = run("paraflow solve " + question);
    return ran.code == 2 ? ran.err : "it was not refused";
  }
  [[nodiscard]] bool rejects(const std::string& edit, const std::string& file) const {
    return run(fmt::format("sed '{}' a.json > b.json; paraflow verify b.json {}", edit, file))
        .out.starts_with("rejected");
  }
};

}  // namespace

TEST_CASE("the graph files that users brought have their answers") {
  const Brought box;
  CHECK_HAS(box.proved("paths streets.csv --source 9000000001 --sink 9000000003 --columns "
                       "cost1=length,cost2=travel_time"),
            R"([["341/2", "361/10"], ["1001/4", "18"]])");
  CHECK_HAS(box.proved("paths three.edgelist --source a --sink c"), R"("points": [["2"]])");
  CHECK_HAS(box.refusal("paths three.graphml --source a --sink c"),
            "a GraphML file, which is not read. In Python, give paraflow.solve what "
            "networkx.read_graphml");
  CHECK(box.value("maxflow pipes.csv --source well --sink town") == "5");
  CHECK(box.value("maxflow three.edgelist --source a --sink c") == "6");
  CHECK_HAS(box.refusal("paths streets.csv --source 1 --sink 2"),
            "streets.csv:1: there is no column 'cost1' among 'u', 'v', 'key', 'osmid', 'name', "
            "'length', 'travel_time', 'geometry'; expected it, or --columns cost1=COLUMN");
}

TEST_CASE("a list of edges is read as each tool writes it, or what is unclear is asked") {
  const Brought box;
  const auto with = [&](const std::string& text) {
    box.write("g", text);
    return std::string("paths g --source u --sink t");
  };
  for (const std::string text :
       {"u v 1.125\nv t 0.875\nu t 5\n", "# made by hand\n  u\tv  1\n\n v t 1\n# more\nu t 5",
        "u,v,1\nv,t,1\nu,t,5\n", "u v 0,5\nv t 1,5\nu t 5\n",
        "# to from weight\nv u 1\nt v 1\nt u 5\n", "from to cost\nu v 1\nv t 1\nu t 5\n",
        "u v {'name': 'a, b: {', 'weight': 1}\nv t {'weight': np.float64(1.0), 'ids': [1, 2]}\n",
        "u,v,{'weight': 1, 'x': 2}\nv,t,{'weight': 1}\nu,t,{'weight': 5}\n", "u v {}\nv t {}\n",
        "u x\nx t\n", "from to cost\n\"3\" \"u\" \"New York\" 1\n\"1\" \"New York\" \"t\" 1\n",
        "from\tto\tcost\n1\tu\tv\t1\n2\tv\tt\t1\n3\tu\tt\t5\n",
        "\"\",\"from\",\"to\",\"cost\"\n\"1\",\"u\",\"v\",1\n\"2\",\"v\",\"t\",1\n",
        "u #v 1\n#v t 1\nu t 5\n"}) {
    CAPTURE(text);
    CHECK_HAS(box.proved(with(text)), R"("points": [["2"]])");
  }
  CHECK_HAS(box.refusal(with("u v 9 1\nv t 9 1\n")),
            "g:1: the 4 columns have no header, so what they mean is unclear");
  CHECK_HAS(box.proved(with("u v 9 1\nv t 9 1\n") + " --columns cost1=4"), R"("points": [["2"]])");
  CHECK_HAS(box.refusal(with("0,1,2\nu,v,1\nv,t,1\n")), "g:1: is this line a header");
  CHECK_HAS(box.proved(with("0,1,2\nu,v,1\nv,t,1\n") + " --columns tail=0,head=1,cost1=2"),
            R"("points": [["2"]])");
  CHECK_HAS(box.refusal(with("origin,goal,km\nu,t,1\n")),
            "g:1: the columns are 'origin', 'goal', 'km'; expected 'tail' and 'head' among them, "
            "or --columns");
  CHECK_HAS(box.refusal(with("u v 1\nv t 1\nu t\n")), "g:3: the row has 2 cells; expected 3");
  CHECK_HAS(box.refusal(with("u v {'weight': 1}\nv t {'weight': 1\n")),
            "g:2: expected two nodes and then attributes");
  CHECK_HAS(box.refusal(with("from,to,cost\n1,2,0,5\n2,3,1,5\n")), "g:2: the row has 4 cells");
  CHECK_HAS(box.refusal("maxflow gephi.csv --source a --sink c"),
            "there is no column 'capacity' among");
}

TEST_CASE("each problem on a graph has the same value from a table as from its own format") {
  const Brought box;
  struct Case {
    std::string problem, file, header, by_number, by_name;
  };
  for (const auto& [problem, file, header, by_number, by_name] : std::vector<Case>{
           {"maxflow", "pipes.max", "from to capacity", "", "--source n1 --sink n4"},
           {"minimax-flow", "weighted.max", "from to capacity weight", "", "--source n1 --sink n4"},
           {"check-vertex", "pipes.max", "u v capacity", "--via 3",
            "--source n1 --sink n4 --via n3"},
           {"share", "pipes.max", "u v capacity", "--rule minimax --sink 3=2,4",
            "--rule minimax --source n1 --sink n3=2,n4"},
           {"refuel-route", "roads.gr", "u v cost", "--source 1 --sink 4 --stations 5 --range 6",
            "--source n1 --sink n4 --stations n5 --range 6"},
           {"refuel-range", "roads.gr", "u v cost", "--depot 1 --stations 3,4",
            "--depot n1 --stations n3,n4"},
           {"stochastic-tree", "cables.edge", "u v mean variance", "--limit 21", "--limit 21"}}) {
    CAPTURE(problem);
    box.run(fmt::format(R"((echo {}; sed -nE 's/^[ae] (\S+) (\S+)/n\1 n\2/p' {} | tac) > t.txt)",
                        header, file));
    CHECK(box.value(fmt::format("{} t.txt {} --plot t.dot", problem, by_name)) ==
          box.value(fmt::format("{} {} {}", problem, file, by_number)));
    CHECK_HAS(box.read("t.dot"), "n3");
  }
}

TEST_CASE("a file that is not read is named, with a way to bring it in") {
  using namespace std::string_literals;
  const Brought box;
  for (const auto& [bytes, name] : std::map<std::string, std::string>{
           {"Creator \"igraph\"\ngraph\n[\n  node [ id 0 ]\n]\n", "a GML file"},
           {"graph [\n  directed 1\n]\n", "networkx.read_gml"},
           {"PK\3\4\0\0[Content_Types].xml xl/workbook.xml"s,
            "an Excel workbook, which is not read. Save the sheet as CSV"},
           {"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0"s, "pandas.read_excel"},
           {"PAR1\x15\4\0\0PAR1"s, "pandas.read_parquet"},
           {"\x80\4\x95\5\0\0\0\0\0\0\0}\x94."s, "a pickle"},
           {"%%MatrixMarket matrix coordinate real symmetric\n3 3 1\n2 1 5\n",
            "a Matrix Market file"}}) {
    box.write("g", bytes);
    for (const char* problem :
         {"mincost g", "frontier g", "maxflow g --source 1 --sink 2", "congestion g"})
      CHECK_HAS(box.refusal(problem), name);
  }
}

TEST_CASE("a maximum flow may have several sources and sinks, and its cut parts them all") {
  const Brought box;
  CHECK(box.value("maxflow pipes.csv --source well,pump --sink town") == "5");
  CHECK(box.value("maxflow pipes.csv --source well --sink pump,town") == "8");
  CHECK(box.value("maxflow pipes.csv --source town --sink pump,well --undirected") == "5");
  CHECK(box.value("maxflow two_sources.max --plot g.dot") == "5");
  CHECK_HAS(box.read("a.json"), R"("cut": [1, 2])");
  CHECK(box.rejects(R"(s/"cut": .1, 2./"cut": [1]/)", "two_sources.max"));
  CHECK_HAS(box.refusal("minimax-flow two_sources.max"), "two_sources.max:3: a second source");
  CHECK_HAS(box.refusal("maxflow pipes.csv --source well,town --sink town"),
            "other than the source");
}

TEST_CASE("a partial shipment is the cheapest of the largest") {
  const Brought box;
  CHECK(box.value("mincost short.min --partial") == "25");
  CHECK_HAS(box.read("a.json"), R"("flow_value": "7")");
  CHECK_HAS(box.read("a.json"), R"("flow": ["7", "3", "4"])");
  CHECK(box.rejects(R"(s/"7", "3", "4"/"6", "3", "3"/; s/"7"/"6"/; s/"25"/"21"/g)", "short.min"));
  CHECK(box.value("mincost routes.min --partial") == box.value("mincost routes.min"));
  box.write("more.min", "p min 3 2\nn 1 1\nn 2 1\nn 3 -1\na 1 3 0 5 4\na 3 2 0 5 3\n");
  CHECK(box.value("mincost more.min --partial") == "4");
  CHECK(box.value("mincost more.min --partial --undirected") == "3");
  for (const std::string arc : {"1 2 3 4", "2 1 1 4", "1 3 1 1", "3 2 1 1"}) {
    box.write("forced.min", "p min 3 1\nn 1 2\nn 2 -2\na " + arc + " 1\n");
    CHECK_HAS(box.proved("mincost forced.min --partial"), "infeasible");
  }
  box.write("loop.min", "p min 2 2\nn 1 2\nn 2 -3\na 1 2 0 1 1\na 2 2 0 inf -1\n");
  CHECK_HAS(box.proved("mincost loop.min --partial"), "unbounded");
}

TEST_CASE("the path from a node to itself has no arc") {
  const Brought box;
  CHECK_HAS(box.proved("paths ways.gr --source 2 --sink 2"),
            "\"points\": [[\"0\", \"0\"]],\n \"paths\": [[2]]");
  CHECK_HAS(box.proved("frontier ways.gr --source 2 --sink 2 --certificate"),
            R"("vertices": [["0", "0"]])");
  CHECK(box.value("refuel-route roads.gr --source 2 --sink 2 --range 0") == "0");
}

TEST_CASE("a cost that is maximised gives the answer for its negative, in the user's signs") {
  const Brought box;
  // The outcomes of whole flows are (1, 1), (5, 6) and (9, 8).
  box.write("g.min", "p min 2 3\nn 1 1\nn 2 -1\na 1 2 0 1 1 1\na 1 2 0 1 5 6\na 1 2 0 1 9 8\n");
  CHECK(box.value("mincost g.min --sense max") == "9");
  CHECK(box.value("mincost g.min --sense min,max --cost 2") == "8");
  CHECK_HAS(
      box.output("paraflow export mincost g.min --sense max --to lp | paraflow solve frontier -"),
      "value:       9");
  CHECK_HAS(box.proved("frontier g.min --sense min,max --certificate"),
            R"("vertices": [["1", "1"], ["5", "6"], ["9", "8"]])");
  CHECK_HAS(box.read("a.json"), R"({"weights": ["5", "-4"], "bound": "1"})");
  CHECK(box.rejects("s/min,max/min/", "g.min"));
  CHECK_HAS(box.proved("frontier g.min --sense max --compact"), R"("vertices": [["9", "8"]])");
  CHECK_HAS(box.proved("frontier g.min --sense max,min --integer --certificate"),
            R"([["9", "8"], ["5", "6"], ["1", "1"]])");
  CHECK(box.value("budget g.min --sense min,max --limit 7") == "7");
  CHECK(box.value("budget g.min --sense max,min --limit 3") == "23/7");
  CHECK(box.value("budget g.min --sense max,min --limit 7 --integer --certificate") == "5");
  CHECK_HAS(box.output("paraflow solve budget g.min --sense min,max --limit 9"),
            "no flow has a second cost above 8");
  CHECK(box.value("minimax g.min --sense max --beta 0,-3") == "5");
  // The achievements (9 - f1) / 8 and (f2 - 1) / 7 meet on the first edge.
  CHECK_HAS(box.proved("minimax g.min --sense min,max --aspiration 1,8 --reservation 9,1"),
            R"("objectives": ["73/17", "87/17"])");
  CHECK_HAS(box.output("echo 1 8 9 1 | paraflow explore g.min --sense min,max"),
            "achievement: 10/17");
  CHECK(box.value("nearest g.min --sense min,max --point 5,4 --one-sided") == "0");
  CHECK(box.value("nearest g.min --sense min,max --point 9,10 --one-sided") == "4");
  CHECK(box.value("budget mixed.mop --sense max,min --limit 6") == "9");
  CHECK(box.value("minimax negative_weight.mps --aspiration 0,15 --reservation 12,0") == "-5/9");
  CHECK_HAS(box.refusal("frontier g.min --sense max,min,min"), "one for each of the 2, not 3");
}

}  // namespace paraflow::test
