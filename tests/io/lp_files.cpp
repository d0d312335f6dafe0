// The LP format. The expected values are worked out by hand, or come from GLPK and CBC.

#include <fmt/format.h>

#include "paraflow/io/formats/lp_reader.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

/// The sense and costs, then each column, then each row. Or else the error.
std::string program_in(const std::string& text, bool relax = false) {
  try {
    const NamedProgram program = read_lp({"f", text}, {relax});
    std::string all = program.sense == Sense::minimise ? "min" : "max";
    for (const std::vector<Exact>& costs : program.costs) {
      for (const Exact& cost : costs) all += ' ' + to_string(cost);
      all += ';';
    }
    const auto range = [](const Range<Exact>& own) {
      return to_string(own.lower) + ".." + to_string(own.upper);
    };
    for (std::size_t j = 0; j < program.column_names.size(); ++j) {
      all += fmt::format(" {} {}", program.column_names[j], range(program.variables[j]));
      for (const auto& [row, value] : program.columns[j])
        all += fmt::format(" {}:{}", row, to_string(value));
      all += ';';
    }
    for (const Range<Exact>& row : program.rows) all += ' ' + range(row);
    return all;
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string with_rows(const std::string& rows, bool relax = false) {
  return program_in("min\nx\nst\n" + rows + "\nend\n", relax);
}

}  // namespace

TEST_CASE("each tool's way to write one LP gives that program") {
  const std::string truth = "max 3 -1/2; x 0..3 0:1 1:1; y -inf..inf 0:1 1:-2; -inf..4 -1..inf";
  for (const char* text : {"\\ENCODING=ISO-8859-1\n\\Problem name: t\n\nMaximize\n obj1: 3 x - 0.5 "
                           "y\nSubject To\n c1: x + y <= 4\n"
                           " c2: x\n     - 2 y >= -1\nBounds\n 0 <= x <= 3\n      y Free\nEnd\n",
                           "\\ Model t\nMaximize\n  3 x + -0.5 y\nSubject To\n R0: x + y <= "
                           "4\nLazy Constraints\n a-b[1,2]: x - 2 y >= -1\n"
                           "Bounds\n x <= 3\n -infinity <= y <= +infinity\nEnd",
                           "\\* Problem: t *\\\n\nMaximize\n obj: + 3 x - 5e-01 y\n\nSubject To\n "
                           "r_1: + x + y <= 4\n r_2: + x - 2 y >= -1\n\n"
                           "Bounds\n 0 <= x <= 3\n -Inf <= y <= 1e+30\n\nEnd\n",
                           "max\n obj: +3 x -0.5 y \nst\n c1: +1 x +1 y <= +4\n c2: +1 x -2 y >= "
                           "-1\nbounds\n x <= 3\n y free\nbin\ngen\nsemi\nend\n",
                           "A title\nMAXIMISE 3x-.5y \\ by hand\ns.t. x+y=<4\nx + 1 - y - y => "
                           "0\nBOUND\n3 >= x\ny > -inf\nEND\n",
                           "Maximize:\n profit : 3 * x \u2212 1/2 y\nsuch that:\n x + y \u2264 4,0 "
                           "two: -1 <= x - 2y <= inf\nUser Cuts\n x <= 1\n"
                           "Bounds\n x < 3\n y free\nEnd\n"}) {
    CHECK_MESSAGE(program_in(text) == truth, std::string(text));
  }
}

TEST_CASE("in an LP file, a name may look like a number, a keyword or a sum") {
  CHECK(with_rows("2e1 e1 + 2e + x[a-b,-1] + y(1,_2) + ~r_4 = 1") ==
        "min 1 0 0 0 0 0; x 0..inf; e1 0..inf 0:20; e 0..inf 0:2; x[a-b,-1] 0..inf 0:1; y(1,_2) "
        "0..inf 0:1; ~r_4 0..inf 0:1; 1..1");
  CHECK(with_rows(
            "end + bin + free >= 1\nmax: general <= 2\nbounds\nfree free\nbin = 2\ngeneral free") ==
        "min 1 0 0 0 0; x 0..inf; end 0..inf 0:1; bin 2..2 0:1; free -inf..inf 0:1; general "
        "-inf..inf 1:1; 1..inf -inf..2");
  CHECK(with_rows("empty: <= +0\n0 >= -1\nx - x = 0") == "min 1; x 0..inf; -inf..0 -1..inf 0..0");
}

TEST_CASE("an LP file has constants, several objectives, and integers only when they are relaxed") {
  CHECK(
      program_in("Minimize multi-objectives\n a: Priority=2 Weight=1 AbsTol=0 RelTol=1e-4\n x + 7\n"
                 " b: Weight=-0.5\n 2 x - 1\nEnd") == "min 1 7; -2 1; x 0..inf;");
  CHECK(with_rows("x + y + z >= 1\nbounds\n2 <= z <= 5\ngenerals "
                  "x\nbinaries\ny\nsemi-continuous\nz\nsos\ns: S1:: x:1 y:2",
                  true) == "min 1 0 0; x 0..inf 0:1; y 0..1 0:1; z 0..5 0:1; 1..inf");
  CHECK_HAS(with_rows("generals\nx"), "f:5: the file has integer variables, such as 'x'");
  CHECK_HAS(with_rows("semis\nx"), "f:5: the file has semi-continuous variables");
  CHECK_HAS(with_rows("sos\ns: S1:: x:1"), "f:5: the file has a special ordered set");
}

TEST_CASE("what an LP file cannot mean is refused with its line and its name") {
  for (const auto& [rows, cause] : std::map<std::string, std::string>{
           {"x + [ x ^ 2 ] <= 1", "f:4: the file has quadratic terms"},
           {"x * y <= 1", "f:4: the file has quadratic terms"},
           {"x^2 <= 1", "f:4: the file has quadratic terms"},
           {"b = 1 -> x <= 3", "f:4: the file has an indicator constraint"},
           {"General Constraints\n c: x = MAX ( y , z )",
            "f:4: the section 'General Constraints' is not linear"},
           {"PWLObj\n x: (1, 1)", "f:4: the section 'PWLObj' is not linear"},
           {"3 (x + y) <= 1", "f:4: '(x' is no name"},
           {"x / 2 <= 1", "f:4: '/' is no name"},
           {"x <= 2 y", "f:4: expected the end of the line"},
           {"x y <= 2", "f:4: expected + or - between two terms, not 'y'"},
           {"x <= 1,000", "f:4: bad right-hand side: the comma in '1,000' is ambiguous"},
           {"x + y\nc: x <= 1", "f:5: expected <=, >= or =, not 'c'"},
           {"1 <= x >= 2", "f:4: expected two relations that point the same way"},
           {"3 <= x <= 2", "f:4: no number lies between the two sides"},
           {"bounds\nx <= -1", "f:5: no number lies between the bounds 0 and -1 of the column 'x'"},
           {"bounds\nx <= 1 y <= 1", "f:5: expected the end of the line after a bound"},
           {"maximize\nx", "f:4: a second sense"},
           {"end\nx <= 1", "f:5: there is more after the line 'End'"}}) {
    CHECK_HAS(with_rows(rows), cause);
  }
  CHECK_HAS(program_in("min\nx\nst\nx >= 1\n"), "f:4: the file ends without the line 'End'");
  CHECK_HAS(program_in("min\nx\nc: x >= 1\nend\n"), "f:3: the objective has a relation");
  CHECK_HAS(program_in("max: 3x + 2y;\nc1: x + y <= 4;\n"), "f:1: this is lp_solve's own format");
  std::string many = "min multi-objectives\n";
  for (int k = 0; k < 65; ++k) many += "o:\nx\n";
  CHECK_HAS(program_in(many + "end"), "f:130: too many objectives");
}

TEST_CASE("the programs that users brought have their frontiers, and each proof holds") {
  const Sandbox box;
  box.run("cp $SOURCE/tests/cases/programs/* .");
  CHECK_HAS(box.run("sed s/Maximize/Maximze/ gain.lp | paraflow solve frontier -").err,
            "the file has no objective");
  CHECK_HAS(box.run("paraflow solve frontier gain.lp --integer").err,
            "--integer: expected it with a min file");
  for (const auto& [arguments, vertices] : std::map<std::string, std::string>{
           {"bakery.lp", R"([["11"]])"},
           {"gain.lp", R"([["11"]])"},
           {"digits.lp", R"([["1234567890123"]])"},
           {"two_goals.lp", R"([["11", "19"], ["20", "4"]])"},
           {"mixed.mop --sense max,min", R"([["15", "12"], ["6", "3"], ["0", "0"]])"},
           {"negative_weight.mps", R"([["0", "0"], ["3", "6"], ["12", "15"]])"},
           {"negative_weight.mps --sense max", R"([["12", "15"], ["0", "0"]])"},
           {"negative_weight.mps --sense min,min", R"([["0", "0"]])"}}) {
    CHECK_HAS(box.output(fmt::format("paraflow solve frontier {} --certificate --json > a.json; "
                                     "paraflow verify a.json {}; cat a.json",
                                     arguments, arguments.substr(0, arguments.find(' ')))),
              "\"vertices\": " + vertices);
  }
}

TEST_CASE("an LP file that GLPK or CBC has written has that tool's optimum" *
          doctest::test_suite("slow")) {
  const Sandbox box;
  int compared = 0;
  for_all(25, [&] {
    std::string mps = "NAME t FREE\nROWS\n N o\n";
    for (int i = 0; i < 4; ++i) mps += fmt::format(" {} r{}\n", "LLGE"[draw(0, 3)], i);
    mps += "COLUMNS\n";
    std::string bounds;
    for (int j = 0; j < 7; ++j) {
      mps += fmt::format(" x{} o {}\n", j, draw(-36, 36) / 4.0);
      for (int i = 0; i < 4; ++i) mps += fmt::format(" x{} r{} {}\n", j, i, draw(-20, 20) / 2.0);
      bounds += fmt::format(" LO b x{0} {1}\n UP b x{0} {2}\n", j, -draw(0, 3), draw(1, 9));
    }
    box.write("m.mps", mps + fmt::format("RHS\n s r0 {} r1 2\nRANGES\n g r0 3\nBOUNDS\n{}ENDATA\n",
                                         draw(-3, 3), bounds));
    const std::string theirs = box.output(
        "glpsol --freemps m.mps --wlp glpk.lp -w s.txt > /dev/null; "
        "cbc m.mps -presolve off -export cbc.lp > /dev/null; grep '^s' s.txt");
    if (!has(theirs, " f f ")) return;
    ++compared;
    for (const std::string file : {"glpk.lp", "cbc.lp"}) {
      const Exact ours =
          box.run("paraflow solve frontier --json " + file).json().at("value").number();
      EXPECT(std::abs(number_cast<double>(ours) - std::stod(theirs.substr(theirs.rfind(' ')))) <
             1e-9);
    }
  });
  CHECK(compared > share_of(12));
}

TEST_CASE("each public program has the same frontier after it is written as LP" *
          doctest::skip(!has_reference_data()) * doctest::test_suite("slow")) {
  const Sandbox box;
  int count = 0;
  for (const char* folder : {"mop", "netlib", "vlp"}) {
    for (const auto& entry : std::filesystem::directory_iterator(reference_data() / folder)) {
      const std::string file = entry.path();
      // The second has an ordering cone that is refused.
      if (file.ends_with(".front") || file.ends_with("ex05.vlp")) continue;
      CAPTURE(file);
      const std::string results = " --relax --json | grep -E '^ .(status|sense|vertices|facets)'";
      CHECK(box.output("paraflow export frontier --relax --to lp '" + file +
                       "' | paraflow solve frontier -" + results) ==
            box.output("paraflow solve frontier '" + file + "'" + results));
      ++count;
    }
  }
  CHECK(count == 28);
}

}  // namespace paraflow::test
