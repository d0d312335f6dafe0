#include "paraflow/catalog/problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "paraflow/catalog/entries.hpp"
#include "paraflow/number/roots.hpp"

namespace paraflow {

InstanceSize detail::size_of(const Digraph& graph, const std::optional<Exact>& bound) {
  return {graph.node_count, graph.arcs.size(),
          bound ? std::optional(log2_of(*bound)) : std::nullopt};
}

std::optional<TextFile> detail::side_file(const TaskInput& input, std::string_view option) {
  if (input.files.size() == 2) return input.files.back();
  if (!input.arguments.has(option)) return std::nullopt;
  return read_text_file(input.arguments.text(option));
}

Question detail::with_side_files(Question question, const TaskInput& input) {
  for (const char* name : {"supplies", "trips"}) {
    if (input.arguments.has(name)) {
      question.parameters.emplace_back(name, input.arguments.text(name));
    }
  }
  return question;
}

Node detail::node_option(const Arguments& arguments, std::string_view option,
                         const NamedNetwork& network) {
  if (network.names.empty()) return arguments.node(option, network.graph.node_count);
  const auto found = std::ranges::find(network.names, arguments.text(option));
  if (found == network.names.end())
    Arguments::fail(option, "no arc has the node " + in_quotes(arguments.text(option)));
  return static_cast<Node>(found - network.names.begin());
}

void detail::note_flags(Question& question, const Arguments& arguments,
                        std::initializer_list<const char*> flags) {
  for (const char* flag : flags) {
    if (arguments.flag(flag)) question.parameters.emplace_back(flag, true);
  }
}

double detail::log2_of(const Exact& bound) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, ceil(bound).numerator().backend().data());
  return static_cast<double>(exponent) + std::log2(mantissa);
}

std::vector<std::string> Problem::method_names() const {
  std::vector<std::string> names;
  for (const Method method : methods) names.push_back(name_of(method));
  names.insert(names.end(), own_methods.begin(), own_methods.end());
  return names;
}

const Problem* find_problem(std::string_view name) {
  const auto found = std::ranges::find(problems(), name, &Problem::name);
  return found == problems().end() ? nullptr : &*found;
}

Task detail::task_answered_by(const JsonValue& answer, TaskInput input) {
  const Question question = read_question(answer);
  const Problem* const problem = find_problem(question.problem);
  if (problem == nullptr) {
    answer.at("problem").fail(in_quotes(question.problem) + " is not a problem");
  }
  Arguments arguments(question);
  arguments.merge(input.arguments);
  arguments.require_only(problem->options, problem->name);
  input.arguments = std::move(arguments);
  return problem->load(input);
}

const TextFile& TaskInput::only_file() const {
  if (files.size() == 1) return files.front();
  throw std::invalid_argument(
      fmt::format("expected one instance FILE, or - for standard input, but got {}", files.size()));
}

}  // namespace paraflow
