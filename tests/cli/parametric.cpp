// The ways into ratio-cycle, parametric-cut and value-curve.

#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

struct ParametricBox : Sandbox {
  ParametricBox() {
    run("cp $SOURCE/docs/examples/{circuit.d,slide.pmax,routes.min,summer.min} .");
  }

  /// What `solve` prints, once `verify` has accepted the same answer for `files`.
  [[nodiscard]] std::string proved(const std::string& problem, const std::string& files,
                                   const std::string& options = "") const {
    const std::string solve = "paraflow solve " + problem + ' ' + files + ' ' + options;
    CHECK_HAS(output(solve + " --json > a.json; paraflow verify a.json " + files), "verified");
    return output(solve);
  }
  [[nodiscard]] std::string refusal(const std::string& arguments) const {
    const Ran ran = run("paraflow solve " + arguments);
    CHECK_MESSAGE(ran.code != 0, arguments);
    return ran.err;
  }
};

}  // namespace

TEST_CASE("a ratio cycle is read from Dasdan's files, from gr files and from tables") {
  const ParametricBox box;
  box.write("cost.gr", "p sp 3 4\na 1 2 5\na 2 1 2\na 2 3 1\na 3 1 3\n");
  box.write("time.gr", "p sp 3 4\na 1 2 1\na 2 1 2\na 2 3 3\na 3 1 1\n");
  box.write("named.csv", "from,to,Time,cost\na,b,1,5\nb,a,2,2\nb,c,3,1\nc,a,1,3\n");
  box.write("other.csv", "from,to,hours,cost\na,b,1,5\nb,a,2,2\nb,c,3,1\nc,a,1,3\n");
  for (const char* files : {"circuit.d", "cost.gr time.gr", "named.csv"}) {
    CHECK_HAS(box.proved("ratio-cycle", files), "value:       9/5");
    CHECK_HAS(box.proved("ratio-cycle", files, "--sense max"), "value:       7/3");
    CHECK_HAS(box.proved("ratio-cycle", files, "--mean"), "value:       3\n");
  }
  CHECK_HAS(box.proved("ratio-cycle", "other.csv", "--columns time=hours"),
            "cycle:       a, b, c\n");
  CHECK_HAS(box.proved("ratio-cycle", "cost.gr", "--mean --sense max"), "value:       7/2");
  CHECK_HAS(box.refusal("ratio-cycle cost.gr"), "cost.gr:2: the arc has no time");
  CHECK_HAS(box.refusal("ratio-cycle other.csv"), "other.csv:2: the arc has no time");
  CHECK_HAS(box.refusal("ratio-cycle routes.min"), "this is a DIMACS min file");
  box.write("back.d", "p back 2 2\na 1 2 -5 1\nc\na 2 1 1 -1\n");
  CHECK_HAS(box.refusal("ratio-cycle back.d"), "back.d:4: the time is negative");
}

TEST_CASE("a direction that a table closes is in no cycle") {
  const ParametricBox box;
  box.write("roads.csv", "source,target,cost,reverse_cost\na,b,-1,4\nb,c,7,9\n");
  CHECK_HAS(box.proved("ratio-cycle", "roads.csv", "--mean"), "value:       8\n");
}

TEST_CASE("a parametric cut is read from a pmax file and from a table") {
  const ParametricBox box;
  box.write("a.csv", "from,to,slope,constant\ns,x,3,-3\ns,y,5,-5\nx,t,0,2\ny,t,0,1\nt,s,0,inf\n");
  box.write("b.csv", "from,to,rate,capacity\ns,x,3,0\ns,y,5,0\nx,t,0,2\ny,t,0,1\n");
  const std::string ends = "--source s --sink t";
  CHECK_HAS(box.proved("parametric-cut", "slide.pmax"),
            "joining:     {3} at 1/5\njoining:     {2} at 2/3\n");
  CHECK_HAS(box.proved("parametric-cut", "a.csv", ends), "joining:     {y} at 6/5\n");
  CHECK_HAS(box.proved("parametric-cut", "b.csv", ends + " --columns slope=rate --range 0.5,1"),
            "vertex:      (1/2, 5/2), then slope 3\nvertex:      (2/3, 3), then slope 0\n");
  CHECK_HAS(box.refusal("parametric-cut b.csv " + ends), "b.csv:1: there is no column 'slope'");
  CHECK_HAS(box.refusal("parametric-cut slide.pmax --range -1,1"), "expected a part of 0,inf");
  CHECK_HAS(box.refusal("parametric-cut slide.pmax --range 2,1"), "expected LOW <= HIGH");
  CHECK_HAS(box.refusal("parametric-cut slide.pmax --source 2"), "with a table of arcs");
  box.write("none.pmax", "p pmax 2 2\nn 1 s\nn 2 t\na 1 2 1 -2\na 1 2 -1 1\n");
  CHECK_HAS(box.refusal("parametric-cut none.pmax"), "none.pmax:5: the capacity leaves no lambda");
  box.write("inner.pmax", "p pmax 4 1\nn 1 s\nn 2 t\na 3 4 1 0\n");
  CHECK_HAS(box.refusal("parametric-cut inner.pmax --method nested"),
            "do not make the cuts nested");
}

TEST_CASE("the second state of a value curve is an option, an operand or the rest of the file") {
  const ParametricBox box;
  box.write("a.min", "p min 2 2\nn 1 1\nn 2 -1\na 1 2 0 2 1\na 1 2 0 1 5\n");
  box.write("b.min", "p min 2 2\nn 1 5\nn 2 -5\na 1 2 0 2 1\na 1 2 0 1 5\n");
  box.write("arcs.csv", "from,to,capacity,cost\nx,y,2,1\nx,y,1,5\n");
  box.write("few.csv", "node,supply\nx,1\ny,-1\n");
  box.write("many.csv", "node,supply\ny,-5\nx,5\n");
  box.run("cat a.min b.min > both");
  for (const auto& [files, options] :
       {std::pair("a.min", "--towards b.min"),
        {"a.min b.min", ""},
        {"both", ""},
        {"arcs.csv", "--supplies few.csv --towards-supplies many.csv"}}) {
    CHECK_HAS(box.proved("value-curve", files, options),
              "vertex:      (0, 1), then slope 4\nvertex:      (1/4, 2), then slope 20\n"
              "vertex:      (1/2, 7)\nlimit:");
  }
  CHECK(box.output("paraflow solve value-curve both --output c.csv > /dev/null; cat c.csv") ==
        "lambda,value,exact_lambda,exact_value\n0,1,0,1\n0.25,2,1 / 4,2\n0.5,7,1 / 2,7\n");
  CHECK_HAS(box.refusal("value-curve a.min"), "expected --towards FILE");
  CHECK_HAS(box.refusal("value-curve arcs.csv --towards-supplies many.csv --output many.csv"),
            "this is an input");
  CHECK_HAS(box.refusal("value-curve a.min --towards routes.min"), "routes.min: this network has");
  for (const auto& [arc, cause] : {std::pair("2 1 0 1 5", "the arc has other ends"),
                                   {"1 2 0 1 6", "the arc has other costs"},
                                   {"1 2 0 inf 5", "a bound is infinite in just one"}}) {
    box.write("both", box.read("a.min") + "p min 2 2\na 1 2 0 2 1\na " + arc + '\n');
    CHECK_HAS(box.refusal("value-curve both"), std::string("both:8: ") + cause);
  }
}

TEST_CASE("a picture shows what depends on lambda") {
  const ParametricBox box;
  const std::string cuts =
      box.output("paraflow solve parametric-cut slide.pmax --plot a.dot; cat a.dot");
  CHECK_HAS(cuts, "5\u03BB");
  CHECK_HAS(cuts, "joins at 1/5");
  CHECK_HAS(
      box.output(
          "paraflow solve value-curve routes.min --towards summer.min --plot a.dot; cat a.dot"),
      "sends 10\u03BB + 10");
}

}  // namespace paraflow::test
