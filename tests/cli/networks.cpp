#include <regex>

#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

constexpr const char* orange = "#D55E00";
constexpr const char* blue = "#0072B2";

/// The labels of the arcs of that colour, in their order.
std::string arcs_coloured(const std::string& dot, const std::string& colour) {
  const std::regex arc(R"re((\d+ -> \d+) \[label="([^"]*)", color=")re" + colour);
  std::string found;
  for (auto i = std::sregex_iterator(dot.begin(), dot.end(), arc); i != std::sregex_iterator(); ++i)
    found += i->str(1) + ": " + i->str(2) + "; ";
  return found;
}

}  // namespace

TEST_CASE("a picture shows the flow, the cut or the cycle of its answer") {
  const Sandbox box;
  const auto drawn = [&](const std::string& question, const std::string& file) {
    box.write("network", file);
    return box.output("paraflow solve " + question + " - --plot p.dot < network > log; cat p.dot");
  };
  const std::string cut =
      drawn("maxflow", "p max 3 4\nn 1 s\nn 3 t\na 1 2 9\na 2 3 1\na 2 3 2\na 2 2 5\n");
  CHECK(arcs_coloured(cut, orange) == "2 -> 3: 1 of 1; 2 -> 3: 2 of 2; ");
  CHECK(arcs_coloured(cut, blue) == "1 -> 2: 3 of 9; ");
  const std::string flow =
      drawn("mincost", "p min 2 3\nn 1 3\nn 2 -3\na 1 2 1 2 7\na 1 2 0 5 1/2\na 2 1 0 1 0\n");
  CHECK(arcs_coloured(flow, blue) == "1 -> 2: 1 of 1 to 2 (7); 1 -> 2: 2 of 5 (1/2); ");
  CHECK_HAS(flow, "mincost: optimal, 8");
  const std::string cycle =
      drawn("mincost", "p min 2 3\na 1 2 0 inf -2\na 1 2 0 1 5\na 2 1 0 inf 1\n");
  CHECK(arcs_coloured(cycle, orange) == "1 -> 2: 0 of ∞ (-2); 2 -> 1: 0 of ∞ (1); ");
  const std::string route = drawn("refuel-route --source 1 --sink 3 --stations 2 --range 4",
                                  "p sp 3 4\na 1 2 4\na 1 2 3\na 2 3 4\na 1 3 5\n");
  CHECK(arcs_coloured(route, blue) == "1 -> 2: (3); 2 -> 3: (4); ");
  CHECK_HAS(route, "2\\nstation");
  const std::string paths = drawn("paths --source c --sink a --undirected",
                                  "from,to,cost,cost2\na,b,1,2\nb,c,1,1\na,c,3,9\n");
  CHECK(arcs_coloured(paths, blue) == "1 -> 2: (1, 2); 2 -> 3: (1, 1); ");
  CHECK_HAS(paths, "c\\nsource");
}

TEST_CASE("a stored answer is drawn as a new one is, but not on another network") {
  const Sandbox box;
  const std::string fresh = box.output(
      "cp \"$SOURCE\"/docs/examples/pipes.max .; paraflow solve maxflow pipes.max --plot a.dot "
      "--output a.json > log; cat a.dot");
  CHECK(box.output("paraflow draw pipes.max --answer a.json --output b.dot; cat b.dot") == fresh);
  box.write("other.max", "p max 2 1\nn 1 s\nn 2 t\na 1 2 1\n");
  CHECK_HAS(box.run("paraflow draw other.max --answer a.json --output b.dot").err, "a.json:");
  CHECK_HAS(box.run("paraflow draw pipes.max --output b.gif").err,
            ".svg, .pdf, .png, .dot or .tex");
  CHECK_HAS(box.run("paraflow draw a.dot --output a.dot").err, "input");
}

TEST_CASE("names stay text in each form of a picture") {
  const Sandbox box;
  box.write("arcs.csv", "from,to,cost\n\"<b>&amp;\"\"];\",\\N\\input{x}$_,1\n");
  CHECK_HAS(box.output("paraflow draw arcs.csv --output p.pdf; pdftotext p.pdf -"), "<b>&amp;\"];");
  CHECK_HAS(box.output("pdftotext p.pdf -"), "\\N\\input{x}$_");
  const std::string svg = box.output(
      "paraflow draw arcs.csv --output p.svg; python3 -c \"import xml.etree.ElementTree as x; "
      "print(*x.parse('p.svg').getroot().itertext())\"");
  CHECK_HAS(svg, "<b>&amp;\"];");
  CHECK(!has(box.output("paraflow draw arcs.csv --output p.tex; cat p.tex"), "\\input"));
  CHECK(box.output("paraflow draw arcs.csv --output p.png; cat p.png").substr(1, 3) == "PNG");
}

TEST_CASE("a network too large to read is refused with its size, and its answer stands") {
  const Sandbox box;
  const Ran refused = box.run(
      "paraflow generate netgen --nodes 64 --arcs 201 --costs 1 > n.min; paraflow draw n.min "
      "--output p.svg");
  CHECK(refused.code == 2);
  CHECK_HAS(refused.err, "64 nodes and 201 arcs");
  const Ran solved = box.run("paraflow solve mincost n.min --plot p.svg");
  CHECK_HAS(solved.out, "optimal");
  CHECK_HAS(solved.err, "64 nodes and 201 arcs");
  CHECK(!exists(box / "p.svg"));
}

TEST_CASE("the page of claims draws each counterexample that has a graph") {
  const Sandbox box;
  const std::string page =
      box.output("paraflow lemmas katoh/reduction-1 ichimori/algorithm-4.3 --markdown --out found");
  CHECK_HAS(page, "![Its network](<found/katoh-reduction-1.svg>)");
  CHECK_HAS(box.read("found/katoh-reduction-1.svg"), "<svg");
  CHECK(page.find("![") == page.rfind("!["));
  CHECK_HAS(page, "## What was swept");
}

}  // namespace paraflow::test
