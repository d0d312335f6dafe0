#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <limits>

#include "experiments/harness/spec/table_readers.hpp"

namespace paraflow::harness::detail {
namespace {

/// Of two with one name it takes the later, which is the user's.
template <class Entry>
std::vector<Entry> read_entries(const std::vector<TomlValue>& items,
                                const std::vector<Entry>& table) {
  std::vector<std::string> names;
  for (const Entry& entry : table) names.push_back(entry.name);
  std::vector<Entry> chosen;
  for (const TomlValue& item : items) {
    chosen.push_back(
        *std::ranges::find(table.rbegin(), table.rend(), item.one_of(names), &Entry::name));
  }
  return chosen;
}

template <NamedEnum Enum>
std::vector<Enum> read_choices(const std::vector<TomlValue>& items) {
  std::vector<Enum> choices;
  for (const TomlValue& item : items) choices.push_back(item.choice<Enum>());
  return choices;
}

std::vector<std::string> read_wholes(const std::vector<TomlValue>& items, std::int64_t least,
                                     std::int64_t most) {
  std::vector<std::string> texts;
  for (const TomlValue& item : items) texts.push_back(std::to_string(item.whole(least, most)));
  return texts;
}

/// `nodes` and `arcs` go in pairs, and a list of one pairs with all of the other.
std::vector<Arguments> read_sizes(const TomlValue& table) {
  const auto nodes = read_wholes(table.values("nodes"), 1, Recipe::max_size);
  const auto arcs = read_wholes(table.values("arcs"), 1, Recipe::max_size);
  if (nodes.size() > 1 && arcs.size() > 1 && nodes.size() != arcs.size()) {
    table.at("arcs").fail("expected one number, or one for each of 'nodes'");
  }
  std::vector<Arguments> sizes(std::max({nodes.size(), arcs.size(), std::size_t{1}}));
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    if (!nodes.empty()) sizes[i].set("nodes", nodes[i % nodes.size()]);
    if (!arcs.empty()) sizes[i].set("arcs", arcs[i % arcs.size()]);
  }
  const TomlValue* const densities = table.find("arcs_per_node");
  if (densities == nullptr) return sizes;
  if (nodes.empty() || !arcs.empty()) {
    densities->fail("expected it beside 'nodes', and in place of 'arcs'");
  }
  std::vector<Arguments> product;
  for (const TomlValue& item : densities->values()) {
    if (product.size() > 1'000'000) item.fail("expected at most 1000000 sizes");
    const std::int64_t density = item.whole(1, 1'000'000);
    for (const Arguments& size : sizes) {
      product.emplace_back(size).set("arcs",
                                     std::to_string(std::stoll(size.text("nodes")) * density));
    }
  }
  return product;
}

/// A generator is a family that cannot draw by itself.
std::vector<Family> families_of(const Repertoire& repertoire, const Spec& spec) {
  std::vector<Family> all = repertoire.families;
  for (const Program& generator : spec.generators) {
    all.push_back({.name = generator.name});
    for (const std::string& name : generator.options) all.back().options.push_back({.name = name});
  }
  return all;
}

/// A generator must be given all that its command asks for, and must be told all that varies.
void require_fit_of_generator(const TomlValue& table, const Program& generator, const Grid& grid) {
  const auto varies = [&](const char* name) {
    const Arguments& first = grid.sizes.front();
    return first.has(name) && std::ranges::any_of(grid.sizes, [&](const Arguments& size) {
             return size.text(name) != first.text(name);
           });
  };
  const auto require = [&](const std::string& name, bool is_given, bool is_varied) {
    const bool may_lack = std::ranges::count(generator.optional, name) > 0;
    if (generator.uses(name) ? is_given || may_lack : !is_varied) return;
    table.fail(fmt::format("the command of '{}' has {}{{{}}}, but this grid {}", generator.name,
                           is_given ? "no " : "", name,
                           is_given ? "varies that" : "gives no value for it"));
  };
  require("nodes", grid.sizes.front().has("nodes"), varies("nodes"));
  require("arcs", grid.sizes.front().has("arcs"), varies("arcs"));
  require("bits", !grid.bits.empty(), grid.bits.size() > 1);
  require("seed", true, grid.seeds.size() > 1);
  for (const std::string& name : generator.options) {
    require(name, grid.variants.front().has(name), false);
  }
}

void read_instances(const TomlValue& table, const std::vector<Family>& families, Grid& grid) {
  grid.families = read_entries(table.items("families"), families);
  for (const TomlValue& file : table.items("files")) grid.files.push_back(file.text());
  if (grid.families.empty() == grid.files.empty()) {
    table.fail("expected either 'families' or 'files'");
  }
  for (const char* key :
       {"nodes", "arcs", "arcs_per_node", "bits", "seeds", "independent", "family_options"}) {
    if (grid.families.empty() && table.find(key) != nullptr) {
      table.at(key).fail("this applies to 'families', not to 'files'");
    }
  }
  if (const TomlValue* const made = table.find("as_made")) {
    if (grid.files.empty()) made->fail("this applies to 'files'; a family is always taken as made");
    grid.is_as_made = made->boolean();
  }
  grid.sizes = read_sizes(table);
  grid.bits = read_wholes(table.values("bits"), 1, Recipe::max_bits);
  grid.seeds = read_wholes(table.values("seeds"), 0, std::numeric_limits<std::int64_t>::max());
  if (const TomlValue* const own = table.find("independent")) grid.is_independent = own->boolean();
  grid.has_arcs_per_node = table.find("arcs_per_node") != nullptr;
}

void require_fit_of_solver(const TomlValue& item, const Program& solver, const Grid& grid) {
  for (const Problem& problem : grid.problems) {
    if (solver.uses("lp") && !problem.is_linear) {
      item.fail(fmt::format("'{}' needs {{lp}}, but the problem '{}' is no linear program",
                            solver.name, problem.name));
    }
  }
}

void read_methods(const TomlValue& table, const Spec& spec, Grid& grid) {
  const auto has = [](const Problem& problem, const std::string& name) {
    return name == "default" || std::ranges::count(problem.methods, name) > 0;
  };
  std::vector<std::string> known = all_names<Method>();
  known.emplace_back("default");
  for (const Problem& problem : grid.problems) {
    known.insert(known.end(), problem.methods.begin(), problem.methods.end());
  }
  for (const Program& solver : spec.solvers) known.push_back(solver.name);
  std::vector<std::string> ours;
  for (const TomlValue& item : table.items("methods")) {
    const std::string name = grid.methods.emplace_back(item.one_of(known));
    if (const auto solver = std::ranges::find(spec.solvers, name, &Program::name);
        solver != spec.solvers.end()) {
      require_fit_of_solver(item, *solver, grid);
      continue;
    }
    ours.push_back(name);
    if (std::ranges::none_of(grid.problems, [&](const auto& p) { return has(p, name); })) {
      item.fail(fmt::format("no problem of this grid has the method '{}'", item.text()));
    }
  }
  for (const Problem& problem : grid.problems) {
    if (problem.methods.empty() || ours.empty()) continue;
    if (std::ranges::none_of(ours, std::bind_front(has, problem))) {
      table.at("methods").fail(fmt::format("the problem '{}' has none of these", problem.name));
    }
  }
}

void read_tolerances(const TomlValue& table, Grid& grid) {
  for (const TomlValue& item : table.items("tolerances")) {
    if (std::ranges::count(grid.numbers, NumberKind::floating) == 0) {
      item.fail("exact numbers have none; expected 'double' among the 'numbers'");
    }
    std::optional<double>& tolerance = grid.tolerances.emplace_back();
    if (boost::to_lower_copy(item.text()) != "default") tolerance = item.real(0, 1);
    if (tolerance == 1.0) item.fail("expected less than 1");
  }
}

}  // namespace

Grid read_grid(const TomlValue& table, const Repertoire& repertoire, Spec& spec) {
  table.allow({"label",          "families",      "files",      "as_made", "nodes",
               "arcs",           "arcs_per_node", "bits",       "seeds",   "independent",
               "family_options", "problems",      "options",    "target",  "methods",
               "flow_solvers",   "numbers",       "tolerances", "oracles", "count"});
  Grid grid{.line = table.line(), .label = read_label(table, "label", "", spec)};
  read_instances(table, families_of(repertoire, spec), grid);
  grid.problems = read_entries(table.at("problems").items(), repertoire.problems);
  read_options(table, repertoire, spec.format, grid);
  for (const Program& generator : spec.generators) {
    if (std::ranges::count(grid.families, generator.name, &Family::name) == 0) continue;
    require_fit_of_generator(table, generator, grid);
  }
  if (const TomlValue* const target = table.find("target")) grid.target = target->choice<Target>();
  read_methods(table, spec, grid);
  grid.flow_solvers = read_choices<FlowSolver>(table.items("flow_solvers"));
  grid.numbers = read_choices<NumberKind>(table.items("numbers"));
  read_tolerances(table, grid);
  grid.oracles = read_choices<SideTestForm>(table.items("oracles"));
  if (const TomlValue* const count = table.find("count")) grid.count = count->boolean();
  return grid;
}

}  // namespace paraflow::harness::detail
