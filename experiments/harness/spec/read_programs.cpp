#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>

#include "experiments/harness/spec/table_readers.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::harness {
namespace {

/// A word that is all one name in braces is taken for a placeholder. Other braces are the user's.
std::vector<std::string> read_command(const TomlValue& command,
                                      const std::vector<std::string>& placeholders) {
  if (!command.is_list() && command.text().find(' ') != std::string::npos) {
    command.fail(R"(no shell splits it; expected a list of words, as in ["python3", "mine.py"])");
  }
  std::vector<std::string> words;
  for (const TomlValue& item : command.items()) {
    const std::string& word = words.emplace_back(item.text());
    if (!word.starts_with('{') || !word.ends_with('}')) continue;
    const std::string name = word.substr(1, word.size() - 2);
    if (detail::is_column_name(name) && std::ranges::count(placeholders, name) == 0) {
      item.fail(fmt::format("unknown placeholder {}; expected one of {{{}}}", in_quotes(word),
                            fmt::join(placeholders, "}, {")));
    }
  }
  if (words.front().empty()) command.fail("expected the name of a program first");
  return words;
}

/// Its name is added to those that are `taken`. Each of `options` is one more placeholder.
Program read_program(const TomlValue& table, std::vector<std::string> placeholders,
                     std::vector<std::string>& taken, const std::vector<TomlValue>& options = {}) {
  Program program{.line = table.line(), .name = table.at("name").text()};
  const auto is_same = [&](const std::string& name) { return boost::iequals(name, program.name); };
  if (program.name.empty() || std::ranges::any_of(taken, is_same)) {
    table.at("name").fail(in_quotes(program.name) + " is taken; expected a name of its own");
  }
  taken.push_back(program.name);
  for (const TomlValue& file : table.items("files")) program.files.push_back(file.text());
  for (const TomlValue& option : options) {
    const std::string& name = program.options.emplace_back(option.text());
    if (!detail::is_column_name(name) || std::ranges::count(placeholders, name) > 0) {
      option.fail("expected a new name of small letters, digits and '_'");
    }
    placeholders.push_back(name);
  }
  program.command = read_command(table.at("command"), placeholders);
  for (const std::string& name : program.options) {
    if (!program.uses(name)) table.at("command").fail(fmt::format("expected {{{}}} in it", name));
  }
  for (const TomlValue& name : table.items("optional"))
    program.optional.push_back(name.one_of(placeholders));
  return program;
}

/// It has no `load`: each run starts the program.
Problem read_problem(const TomlValue& table, const Program& program) {
  Problem problem{.name = program.name};
  for (const TomlValue& method : table.at("methods").items()) {
    if (method.text().empty() || method.text() == "default" ||
        std::ranges::count(problem.methods, method.text()) > 0)
      method.fail(in_quotes(method.text()) + " is taken; expected a name of its own");
    problem.methods.push_back(method.text());
  }
  if (problem.methods.size() > 1 && !program.uses("method"))
    table.at("command").fail("expected {method} in it");
  for (const auto& [key, form] : {std::pair("options", "VALUE"), {"list_options", "LIST"}}) {
    for (const TomlValue& option : table.items(key))
      problem.options.push_back({.name = option.text(), .form = form});
  }
  if (!problem.options.empty() && !program.uses("question"))
    table.at("command").fail("expected {question} in it, which has the options");
  return problem;
}

}  // namespace

bool Program::uses(std::string_view placeholder) const {
  const std::string braced = fmt::format("{{{}}}", placeholder);
  return std::ranges::any_of(
      command, [&](const std::string& word) { return word.find(braced) != std::string::npos; });
}

/// A program may have the name of a problem, a method or a family, so that a spec outlasts the
/// arrival of new ones. Only a default can be run without being named, and so be confused with it.
void detail::read_programs(const TomlValue& root, Repertoire& repertoire, Spec& spec) {
  std::vector<std::string> problem_names;
  for (const TomlValue& table : root.items("problem")) {
    table.allow({"name", "command", "files", "methods", "options", "list_options"});
    spec.problems.push_back(
        read_program(table, {"instance", "question", "method", "count", "scratch"}, problem_names));
    repertoire.problems.push_back(read_problem(table, spec.problems.back()));
  }
  std::vector<std::string> methods{"default", "paraflow"};
  for (const Problem& problem : repertoire.problems) {
    if (!problem.methods.empty()) methods.push_back(problem.methods.front());
  }
  for (const TomlValue& table : root.items("solver")) {
    table.allow({"name", "command", "files"});
    spec.solvers.push_back(
        read_program(table, {"instance", "lp", "question", "problem", "scratch"}, methods));
  }
  std::vector<std::string> family_names;
  for (const TomlValue& table : root.items("generator")) {
    table.allow({"name", "command", "files", "options", "optional"});
    spec.generators.push_back(read_program(table, {"nodes", "arcs", "bits", "seed", "scratch"},
                                           family_names, table.items("options")));
  }
}

}  // namespace paraflow::harness
