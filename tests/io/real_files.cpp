// Files as the field's tools write them.

#include <boost/algorithm/string.hpp>

#include "paraflow/paraflow.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

std::string public_file(const std::string& name) {
  return "'" + (reference_data() / name).string() + "'";
}

/// What the reader says of `text`: its warnings, and then its error.
template <class Read>
std::string remarks_on(const std::string& text, Read read) {
  std::string remarks;
  try {
    read(TextFile{"f", text}, [&](const std::string& warning) { remarks += warning + '\n'; });
  } catch (const InputError& error) {
    remarks += error.what();
  }
  return remarks;
}

}  // namespace

TEST_CASE("each case that was once misread gives its right answer, which is proved") {
  const Sandbox box;
  box.run("cp -r $SOURCE/tests/cases/* .");
  std::istringstream lines(box.read("expected.txt"));
  int count = 0;
  for (std::string line; std::getline(lines, line);) {
    if (line.empty() || line.starts_with('#')) continue;
    INFO(line);
    ++count;
    const std::size_t space = line.find(' ');
    const std::size_t arrow = line.find(" => ");
    const std::string enter = "cd " + line.substr(0, space) + "; ";
    const std::string arguments = line.substr(space + 1, arrow - space - 1);
    const Ran ran = box.run(enter + "paraflow solve " + arguments);
    std::vector<std::string> texts;
    boost::iter_split(texts, line.erase(0, arrow + 4), boost::first_finder(" && "));
    const bool is_refused = std::erase(texts, "refused") > 0;
    CHECK_MESSAGE(ran.code == (is_refused ? 2 : 0), ran.err);
    if (std::erase(texts, "quiet") > 0) CHECK(ran.err == "");
    for (const std::string& text : texts) CHECK_HAS(ran.err + ran.out, text);
    if (is_refused) continue;
    const std::string files =
        arguments.substr(arguments.find(' '), arguments.find(" --") - arguments.find(' '));
    const std::string flags =
        std::string(has(arguments, "--json") ? "" : " --json") +
        (arguments.starts_with("frontier") && !has(arguments, "--cert") ? " --certificate" : "");
    CHECK_HAS(
        box.run(enter + "paraflow solve " + arguments + flags + " > a; paraflow verify a" + files)
            .out,
        "verified");
  }
  CHECK(count >= 35);
}

TEST_CASE("what an MPS file says is either used, or named in a warning or an error") {
  const auto read = [](const TextFile& file, const Warn& warn) { read_mps(file, {}, warn); };
  const std::string head = "ROWS\n N o\n L r\nCOLUMNS\n x o 1 r 1\n";
  for (const auto& [rest, message] : std::vector<std::pair<std::string, std::string>>{
           {"QUADOBJ\n x x 1\nENDATA\n", "f:6: the file has a quadratic section, QUADOBJ"},
           {"ENDATA\nNAME q\nQSECTION o\n x x 1\nENDATA\n",
            "f:8: the file has a quadratic section"},
           {"CSECTION k 0 QUAD\nENDATA\n", "a conic section"},
           {"SOS\n S1 SOS s 1\nENDATA\n", "a special ordered set"},
           {"WEIGHTS\nENDATA\n", "f:6: 'WEIGHTS' is not a section"},
           {" x r 2\nENDATA\n",
            "f:6: the coefficient of the column 'x' in the row 'r' is given a second"},
           {" y o 1\n x s 1\nENDATA\n", "the column 'x' comes again"},
           {" y o one\nENDATA\n", "f:6: bad coefficient of the column 'y'"},
           {"RHS\n b r 1\n b r 2\nENDATA\n", "f:8: the row 'r' gets a second value"},
           {"RHS\n b r 1e25\nENDATA\n", "taken as finite"},
           {"RHS\n b r -1e30\nENDATA\n", "f:7: the row 'r' needs a finite right-hand side"},
           {"RHS\n b o 1\nENDATA\n", "GLPK adds it"},
           {"RANGES\n b o 1\nENDATA\n", "a range on the objective 'o' plays no part"},
           {"RANGES\n b r 1\n c r 2\nENDATA\n", "only the first set in RANGES counts, so 'c'"},
           {"BOUNDS\n UP b x 1\n UP b x 2\nENDATA\n", "the column 'x' gets a bound again"},
           {"BOUNDS\n UP b x -1\nENDATA\n", "takes away the lower bound of 0, here from 'x'"},
           {"BOUNDS\n BV b x\nENDATA\n",
            "integer variables, such as 'x'; expected a linear program, or --relax"},
           {"BOUNDS\n SC b x 4\nENDATA\n", "semi-continuous variables"},
           {"  * a remark\nENDATA\n", "is taken as a comment"},
           {"ENDATA\n y o 1\n", "text after ENDATA is left out"},
           {"RHS\n", "the file ends without the line 'ENDATA'"}}) {
    CHECK_HAS(remarks_on(head + rest, read), message);
  }
  CHECK_HAS(remarks_on("*<meta origsense='MAX'>\n" + head + "ENDATA\n", read),
            "f:1: this comment speaks of a maximum");
  CHECK_HAS(remarks_on("ROWS\n N  COST\n G  ROW 1\nCOLUMNS\n X COST 1 ROW 1 1\nENDATA\n", read),
            "f:5: the line leaves the columns of fixed MPS");
  const NamedProgram relaxed =
      read_mps({"",
                "OBJNAME b\nROWS\n N a\n N b\nUSERCUTS\n L cut\nLAZYCONS\n L lazy\nCOLUMNS\n"
                " m 'MARKER' 'INTORG'\n x a 1 b 2.5D+1\n y b 1 cut 1\n m 'MARKER' 'INTEND'\n z "
                "lazy 1\n w b 1\n"
                "BOUNDS\n LO s y 2\n LO s z 3\n SC s z 4\n UP s w -1\n LO s w -5\nENDATA\n"},
               {.relax = true});
  CHECK(relaxed.costs == std::vector<std::vector<Exact>>{{25, 1, 0, 1}});
  CHECK(relaxed.rows.size() == 1);
  CHECK(relaxed.variables == std::vector<Range<Exact>>{{0, 1}, {.lower = 2}, {0, 4}, {-5, -1}});
}

TEST_CASE("a VLP cone is taken only if it is the orthant") {
  const auto remarks = [](const std::string& cone) {
    return remarks_on("p vlp min 0 1 0 2 0 dualcone 3 0\nk 1 1 2\nk 2 2 1\n" + cone + "e\n",
                      read_vlp);
  };
  CHECK(remarks("k 1 3 1\nk 2 3 5\n") == "");
  CHECK_HAS(remarks("k 1 3 1\nk 2 3 -1\n"), "f:1: the file asks for another ordering cone");
  CHECK_HAS(remarks("k 2 1 1\n"), "another ordering cone");
  CHECK_HAS(remarks("k 1 0 1\n"), "the duality parameter plays no part");
}

TEST_CASE("a fault in a TNTP file names its link or its trip") {
  const std::string head =
      "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n1 2 1 1 1 ;\n";
  CHECK_HAS(remarks_on(head + "3 9 1 1 1 ;\n", read_tntp_network),
            "f:5: the node 9 is not from 1 to 3, and the links name 4");
  CHECK_HAS(remarks_on(head + "2 3 1 1 1 ; 3 1 1 1 1 ;\n", read_tntp_network),
            "one link to a line");
  CHECK_HAS(remarks_on(head + "2\t3\t\t1\t1\t0\t0\t;\n", read_tntp_network),
            "the capacity of the link is missing");
  CHECK(remarks_on(head + "2\t\t3\t\t1\t\t1\t\t1\t\t;\n", read_tntp_network) == "");
  CHECK_HAS(remarks_on(head + "2\t3\t0\t1\t\t0\t0\t;\n", read_tntp_network), "is taken as closed");
  const TrafficNetwork roads = read_tntp_network({"", head + "2 3 1 1 1 ;\n"});
  const auto trips = [&](const std::string& text) {
    return remarks_on(
        "<TOTAL OD FLOW> 5.0\n<END OF METADATA>\nOrigin 1\n" + text,
        [&](const TextFile& file, const Warn& warn) { read_tntp_origins(file, roads, warn); });
  };
  CHECK_HAS(trips("2 : 1; 2 : 4;\n"), "f:4: the trip from 1 to 2 is given a second time");
  CHECK_HAS(trips("7 : 5;\n"), "the trip from 1 to 7 names the node 7");
  CHECK_HAS(trips("1 : 5;\n"), "such as the trip from 1 to 1, use no link");
  CHECK_HAS(trips("2 : 4.96;\n"), "f:4: the trips sum to 4.96, but the metadata announce 5; is");
  CHECK_HAS(trips("2 : 5.1;\n"), "warning: the trips sum to 5.1");
}

TEST_CASE("a table may have NetworkX's headers, and a foreign format is named") {
  const Sandbox box;
  box.write("arcs.csv", "source,target,weight,capacity\na,b,3,9\n");
  box.write("nodes.csv", "node,demand\na,-2\nb,2\n");
  CHECK_HAS(box.output("paraflow solve mincost arcs.csv nodes.csv"), "value:       6\n");
  box.write("arcs.csv", "from,to,cost\n1,7,1\n07,1,1\n");
  CHECK_HAS(box.run("paraflow solve mincost arcs.csv").err,
            "'7' and '07' are the same number, but are taken as two nodes");
  box.write("model", "\\ a model\nMaximize\n obj: x\nSubject To\n c: x <= 1\nEnd\n");
  for (const std::string problem : {"mincost", "congestion", "locate"}) {
    CHECK_HAS(box.run("paraflow solve " + problem + " model").err, "model:1: this is an LP file");
  }
}

TEST_CASE("an export keeps decimals, and warns of numbers that other solvers cannot hold") {
  const Sandbox box;
  const Ran ran = box.run(
      "paraflow export mincost $SOURCE/tests/cases/readers/export_scaled.min --to lp | tee p.lp");
  CHECK_HAS(ran.out, "+ 0.00012345678901234567 x1\n  + 1000.5 x2");
  CHECK(ran.err == "");
  CHECK_HAS(box.output("clp p.lp -solve"), "Optimal objective 0.000123456789");
  box.write("long.min", "p min 2 1\na 1 2 0 1e40 0.1234567890123456789\n");
  const Ran warned = box.run("paraflow export mincost long.min --to lp");
  CHECK_HAS(warned.out, "<= 1e40\n");
  CHECK_HAS(warned.err, "a number has 19 digits");
  CHECK_HAS(warned.err, "too large");
}

TEST_CASE("the public MPS and MOP files give their published answers" *
          doctest::skip(!has_reference_data()) * doctest::test_suite("slow")) {
  const Sandbox box;
  const auto solve = [&](const std::string& name, const std::string& more = "") {
    return box.output("paraflow solve frontier " + public_file(name) + more);
  };
  CHECK_HAS(solve("mop/highs_test.mps"), "value:       -19/4 (-4.75)");
  CHECK_HAS(solve("mop/unbounded.mop"), "ray:         (1, -2)");
  CHECK_HAS(solve("mop/AP_p-3_n-5.mop", " --relax"), "frontier:    10 vertices");
  CHECK_HAS(solve("netlib/forplan.mps.gz"), "(-664.21896");
  CHECK_HAS(box.output("paraflow export frontier " + public_file("netlib/scsd1.mps.gz") +
                       " --to lp > p.lp; glpsol --lp p.lp -o out > log; cat out"),
            "value = 8.66666667");
}

TEST_CASE("every public TNTP network is read with its trips" *
          doctest::skip(!has_reference_data()) * doctest::test_suite("slow")) {
  int count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(reference_data() / "tntp")) {
    const std::string name = entry.path().string();
    if (!has(name, "_net.")) continue;
    ++count;
    const TrafficNetwork roads = read_tntp_network(read_text_file(name));
    std::string warnings;
    const CommodityNetwork network =
        read_tntp_origins(read_text_file(boost::replace_last_copy(name, "_net.", "_trips.")), roads,
                          [&](const std::string& line) { warnings += line; });
    validate(network);
    CHECK_MESSAGE(network.commodity_count() >= 38, name);
    CHECK_MESSAGE(!has(warnings, "the trips sum to"), warnings);
  }
  CHECK(count >= 6);
}

}  // namespace paraflow::test
