// Rules about the project as a whole.

#include <boost/algorithm/string/replace.hpp>
#include <fstream>
#include <regex>

#include "paraflow/catalog/common/problem.hpp"
#include "paraflow/io/text/text_file.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {

namespace {

using Graph = std::map<std::string, std::set<std::string>>;

/// From each source to the project's headers that it includes, as an include spells them.
Graph includes_of_sources() {
  Graph includes;
  const std::filesystem::path root = PARAFLOW_SOURCE;
  for (const std::string top : {"lib", "generators", "experiments", "cli", "python/native"}) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(root / top)) {
      if (!entry.path().string().ends_with("pp")) continue;
      auto& own = includes[entry.path().lexically_relative(top == "lib" ? root / top : root)];
      std::ifstream file(entry.path());
      for (std::string line; std::getline(file, line);) {
        if (line.starts_with("#include \"") || line.starts_with("#include <paraflow"))
          own.insert(line.substr(10, line.size() - 11));
      }
    }
  }
  return includes;
}

/// What is left once all that leads nowhere is taken away.
std::string circles_in(Graph graph) {
  const auto is_free = [&](const auto& entry) {
    return std::ranges::none_of(entry.second, [&](const std::string& next) {
      return next != entry.first && graph.contains(next);
    });
  };
  while (std::erase_if(graph, is_free) > 0) {
  }
  std::string names;
  for (const auto& entry : graph) names += entry.first + ' ';
  return names;
}

}  // namespace

TEST_CASE("each layer includes only those that it may") {
  const std::vector<std::string> above_catalog{"number", "model", "io", "plot", "catalog"};
  const auto and_catalog = [&](std::set<std::string> layers) {
    layers.insert(above_catalog.begin(), above_catalog.end());
    return layers;
  };
  const std::set<std::string> solving{"number", "model", "kernels", "search", "run", "solvers"};
  std::set<std::string> studying = and_catalog(solving);
  studying.insert({"problems", "generators", "harness", "lemmas"});
  const Graph allowed{
      {"number", {}},
      {"model", {"number"}},
      {"search", {"number", "model"}},
      {"kernels", {"number", "model"}},
      {"certificates", {"number", "model"}},
      {"io", {"number", "model"}},
      {"plot", {"number", "model", "io"}},
      {"run", {"number", "model", "search"}},
      {"solvers", solving},
      {"problems", solving},
      {"catalog", and_catalog({"run", "solvers", "problems", "certificates"})},
      {"generators", and_catalog({})},
      {"harness", and_catalog({"generators"})},
      {"hunt", and_catalog({"generators", "harness"})},
      {"lemmas", studying},
      {"claims.cpp", studying},
      {"benchmarks", studying},
      {"cli", and_catalog({"generators", "harness", "hunt", "lemmas"})},
      {"python", and_catalog({"generators", "harness", "hunt", "lemmas", "search"})}};
  const auto layer_of = [](const std::filesystem::path& path) -> std::string {
    const bool is_nested = *path.begin() == "paraflow" || *path.begin() == "experiments";
    return *std::next(path.begin(), is_nested ? 1 : 0);
  };
  const Graph includes = includes_of_sources();
  CHECK(includes.size() > 400);
  for (const auto& entry : includes) {
    const std::string layer = layer_of(entry.first);
    if (layer == "paraflow.hpp" || entry.first.starts_with("pch/")) continue;
    for (const std::string& header : entry.second) {
      CHECK_MESSAGE((layer_of(header) == layer || allowed.at(layer).contains(layer_of(header))),
                    entry.first, " includes ", header);
    }
  }
}

TEST_CASE("no modules include each other in a circle, and no folders do") {
  Graph modules;
  Graph folders;
  for (const auto& [source, headers] : includes_of_sources()) {
    for (const std::filesystem::path header : headers) {
      modules[source.substr(0, source.size() - 4)].insert(header.parent_path() / header.stem());
      folders[std::filesystem::path(source).parent_path()].insert(header.parent_path());
    }
  }
  CHECK(circles_in(modules) == "");
  CHECK(circles_in(folders) == "");
  CHECK(circles_in({{"a", {"b"}}, {"b", {"a", "c"}}, {"c", {"c"}}}) == "a b ");
}

TEST_CASE("each problem is four files of its name, and is in the documented header") {
  const auto root = std::filesystem::path(PARAFLOW_SOURCE) / "lib/paraflow";
  const std::string header = read_text_file(root / "paraflow.hpp").text;
  for (const Problem& problem : problems()) {
    const std::string name = boost::replace_all_copy(problem.name, "-", "_");
    for (const auto& file :
         {"model/" + name + ".hpp", "certificates/" + name + ".cpp", "catalog/" + name + ".cpp"}) {
      CHECK_MESSAGE(exists(root / file), file);
    }
    CHECK_MESSAGE(std::regex_search(header, std::regex("paraflow/problems/\\w+/" + name + ".hpp")),
                  name);
  }
}

}  // namespace paraflow::test
