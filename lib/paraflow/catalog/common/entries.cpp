#include "paraflow/catalog/common/entries.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "paraflow/io/formats/node_table.hpp"
#include "paraflow/number/roots.hpp"

namespace paraflow::detail {

InstanceSize size_of(const Digraph& graph, const std::optional<Exact>& bound) {
  return {graph.node_count, graph.arcs.size(),
          bound ? std::optional(log2_of(*bound)) : std::nullopt};
}

InstanceSize stated_size(const TextFile& file) {
  std::istringstream lines(file.text);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string letter;
    std::string kind;
    InstanceSize size;
    if (words >> letter >> kind >> size.nodes >> size.arcs && letter == "p") return size;
  }
  return {};
}

std::optional<TextFile> side_file(const TaskInput& input, std::string_view option) {
  if (input.files.size() == 2) return input.files.back();
  if (!input.arguments.has(option)) return std::nullopt;
  return read_text_file(input.arguments.text(option));
}

Question with_input_options(Question question, const TaskInput& input) {
  const auto note = [&](const char* name) {
    if (input.arguments.has(name))
      question.parameters.emplace_back(name, input.arguments.text(name));
  };
  std::ranges::for_each(side_file_options, note);
  note("columns");
  note("decimal");
  return question;
}

Node node_option(const Arguments& arguments, std::string_view option, const NamedNetwork& network) {
  if (network.names.empty()) return arguments.node(option, network.graph.node_count);
  const std::string& name = arguments.text(option);
  const auto found = std::ranges::find(network.names, name);
  if (found != network.names.end()) return static_cast<Node>(found - network.names.begin());
  if (const std::optional<Node> twin = NodeNames(network.names).find(name)) return *twin;
  Arguments::fail(option, "no arc has the node " + in_quotes(name));
}

void refuse_unless(bool applies, const TaskInput& input, std::initializer_list<const char*> options,
                   const std::string& formats) {
  for (const char* option : options) {
    if (!applies && input.arguments.has(option) && input.arguments.text(option) != "false")
      refuse_option(input, option, formats);
  }
}

void note_flags(Question& question, const Arguments& arguments,
                std::initializer_list<const char*> flags) {
  for (const char* flag : flags) {
    if (arguments.flag(flag)) question.parameters.emplace_back(flag, true);
  }
}

double log2_of(const Exact& bound) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, ceil(bound).numerator().backend().data());
  return static_cast<double>(exponent) + std::log2(mantissa);
}

}  // namespace paraflow::detail
