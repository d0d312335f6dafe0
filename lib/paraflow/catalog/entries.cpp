#include "paraflow/catalog/entries.hpp"

#include <algorithm>
#include <cmath>

#include "paraflow/number/roots.hpp"

namespace paraflow::detail {

InstanceSize size_of(const Digraph& graph, const std::optional<Exact>& bound) {
  return {graph.node_count, graph.arcs.size(),
          bound ? std::optional(log2_of(*bound)) : std::nullopt};
}

std::optional<TextFile> side_file(const TaskInput& input, std::string_view option) {
  if (input.files.size() == 2) return input.files.back();
  if (!input.arguments.has(option)) return std::nullopt;
  return read_text_file(input.arguments.text(option));
}

Question with_side_files(Question question, const TaskInput& input) {
  for (const char* name : side_file_options) {
    if (input.arguments.has(name)) {
      question.parameters.emplace_back(name, input.arguments.text(name));
    }
  }
  return question;
}

Node node_option(const Arguments& arguments, std::string_view option, const NamedNetwork& network) {
  if (network.names.empty()) return arguments.node(option, network.graph.node_count);
  const auto found = std::ranges::find(network.names, arguments.text(option));
  if (found == network.names.end())
    Arguments::fail(option, "no arc has the node " + in_quotes(arguments.text(option)));
  return static_cast<Node>(found - network.names.begin());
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
