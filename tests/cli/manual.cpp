// The manual is held to the product. Its Python is run by python/tests/test_manual.py.

#include <boost/algorithm/string.hpp>
#include <regex>

#include "experiments/harness/store/rows.hpp"
#include "paraflow/catalog/common/problem.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {
namespace {

const std::filesystem::path manual_root = PARAFLOW_SOURCE;

std::vector<std::filesystem::path> manual_pages() {
  std::vector pages{manual_root / "README.md", manual_root / "results/README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(manual_root / "docs")) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  return pages;
}

/// The parts of `text` between each `start` and the next `end`.
std::vector<std::string> all_between(const std::string& text, const std::string& start,
                                     const std::string& end) {
  std::vector<std::string> parts;
  for (auto at = text.find(start); at != std::string::npos; at = text.find(start, at)) {
    at += start.size();
    parts.push_back(text.substr(at, text.find(end, at) - at));
  }
  return parts;
}

std::string without_indents(const std::string& text) {
  return std::regex_replace('\n' + text, std::regex("\n +"), "\n");
}

}  // namespace

TEST_CASE("the commands in the manual print what it shows" * doctest::test_suite("slow")) {
  // In a block marked `console`, each command starts with "$ ". Each other line is the start of a
  // line of its output, up to a final "...".
  int commands = 0;
  for (const auto& page : manual_pages()) {
    const Sandbox box;
    box.run(
        "ln -s $SOURCE/docs $SOURCE/experiments .; ln -s $(dirname $(command -v paraflow)) build");
    std::istringstream lines(read_text_file(page).text);
    std::string output;
    bool is_inside = false;
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("```")) {
        is_inside = line == "```console";
      } else if (is_inside && line.starts_with("$ ")) {
        const Ran ran = box.run(line.substr(2));
        CHECK_MESSAGE(ran.code == 0, line, ran.err);
        output = '\n' + ran.err + ran.out;
        ++commands;
      } else if (is_inside) {
        CHECK_HAS(output,
                  '\n' + (line.ends_with("...") ? line.substr(0, line.size() - 3) : line + '\n'));
      }
    }
  }
  CHECK(commands >= 10);
}

TEST_CASE("each excerpt in the manual is from an example that the tests run") {
  const Sandbox box;
  const std::string examples =
      without_indents(box.output("cat $SOURCE/docs/examples/*.{cpp,toml}"));
  int excerpts = 0;
  for (const auto& page : manual_pages()) {
    for (const char* start : {"```cpp\n", "```toml\n"}) {
      for (const std::string& block : all_between(read_text_file(page).text, start, "```")) {
        CHECK_MESSAGE(has(examples, without_indents(block)), page, block);
        ++excerpts;
      }
    }
  }
  CHECK(excerpts >= 3);
  CHECK(box.output("cd $SOURCE; $(dirname $(command -v paraflow))/docs/examples/first") ==
        "410/7\n");
}

TEST_CASE("each link in the manual leads to a file, and to a heading in it") {
  int links = 0;
  for (const auto& page : manual_pages()) {
    for (const std::string& link : all_between(read_text_file(page).text, "](", ")")) {
      if (link.starts_with("http")) continue;
      ++links;
      const std::size_t mark = std::min(link.find('#'), link.size());
      const auto file = mark == 0 ? page : page.parent_path() / link.substr(0, mark);
      REQUIRE_MESSAGE(exists(file), page, ": ", link);
      if (mark == link.size()) continue;
      std::set<std::string> anchors;
      for (const std::string& heading : all_between(read_text_file(file).text, "# ", "\n")) {
        const std::string words =
            std::regex_replace(boost::to_lower_copy(heading), std::regex("[^a-z0-9 -]"), "");
        anchors.insert('#' + boost::replace_all_copy(words, " ", "-"));
      }
      CHECK_MESSAGE(anchors.contains(link.substr(mark)), page, ": ", link);
    }
  }
  CHECK(links > 50);
}

TEST_CASE("the manual has every problem, and every column of runs.csv") {
  const auto page = [](const char* name) {
    return read_text_file(manual_root / "docs" / name).text;
  };
  const std::string pages = page("problems.md") + page("parametric.md") + page("thesis.md");
  for (const Problem& problem : problems())
    CHECK_MESSAGE(has(pages, "solve " + problem.name + ' '), problem.name);
  for (const harness::Column& column : harness::columns()) {
    CHECK_MESSAGE(has(page("columns.md"), '`' + std::string(column.name) + '`'), column.name);
  }
}

}  // namespace paraflow::test
