#include "generators/family.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "generators/entries.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

const std::vector<Family>& families() {
  static const std::vector<Family> table{
      detail::netgen_family(),      detail::grid_family(),        detail::transport_family(),
      detail::assignment_family(),  detail::circulation_family(), detail::degenerate_family(),
      detail::f1_family(),          detail::f2_family(),          detail::f3_family(),
      detail::pipes_family(),       detail::sharing_family(),     detail::roads_family(),
      detail::demands_family(),     detail::facilities_family(),  detail::uncertain_family(),
      detail::traffic_family(),     detail::crowded_family(),     detail::frames_family(),
      detail::levels_family(),      detail::sink_grid_family(),   detail::trap_family(),
      detail::hidden_trap_family(), detail::fixed_trap_family(),  detail::timed_family(),
      detail::sloped_family(),      detail::counter_family(),     detail::moving_family(),
      detail::zadeh_family(),
  };
  return table;
}

std::vector<OptionSpec> common_family_options() {
  return {{"nodes", "N", "The number of nodes"},
          {"arcs", "N", "The number of arcs"},
          {"bits", "B", "The size of the numbers"},
          {"seed", "S", "Which instance of this size (default 1)"}};
}

Generated generate(const Family& family, const Arguments& arguments) {
  std::vector<OptionSpec> known = common_family_options();
  known.insert(known.end(), family.options.begin(), family.options.end());
  arguments.require_only(known, "the family " + family.name);
  Recipe recipe(arguments);
  Draft draft = family.draw(recipe);

  // The options are numbers and names of our own, so the command is safe in a shell and in JSON.
  const std::string command = "paraflow generate " + family.name + recipe.used().as_flags();
  if (draft.syntax == Syntax::json) {
    draft.text.insert(1, fmt::format("\n  \"comment\": \"{}\",", command));
  } else if (draft.question.values().empty()) {
    draft.text.insert(0, fmt::format("c {}\n", command));
  } else {
    draft.text.insert(0, fmt::format("c {}\nc made for:{}\n", command, draft.question.as_flags()));
  }
  Generated generated{{"<" + family.name + ">", std::move(draft.text)}, draft.question, {}};
  for (const auto& [name, text] : arguments.values()) {
    if (!recipe.used().has(name)) generated.ignored.push_back(name);
  }
  return generated;
}

Generated generate(std::string_view family, Arguments::Map options) {
  const auto found = std::ranges::find(families(), family, &Family::name);
  if (found == families().end()) throw std::invalid_argument(in_quotes(family) + " is no family");
  return generate(*found, Arguments(std::move(options)));
}

}  // namespace paraflow
