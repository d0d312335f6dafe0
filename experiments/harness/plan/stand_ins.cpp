#include "experiments/harness/plan/stand_ins.hpp"

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>

#include "experiments/harness/spec/toml_value.hpp"
#include "experiments/harness/store/folder.hpp"

namespace paraflow::harness::detail {
namespace {

/// A spec may spell a name in other letters than the program does.
bool has_name(const std::vector<std::string>& names, const std::string& name) {
  return std::ranges::any_of(names, [&](const auto& other) { return boost::iequals(other, name); });
}

void add_name(std::vector<std::string>& names, const std::string& name) {
  if (!has_name(names, name)) names.push_back(name);
}

/// The entries for the names under `key` that are not `usual`, with the options that `grid` gives.
template <class Entry>
std::vector<std::size_t> add_unknown(std::vector<Entry>& own, const std::vector<Entry>& usual,
                                     const std::vector<std::string>& programs,
                                     const TomlValue& grid, const char* key,
                                     const char* options_key, const Manifest& manifest) {
  std::vector<std::string> known = programs;
  for (const Entry& entry : usual) known.push_back(entry.name);
  std::vector<std::size_t> places;
  for (const TomlValue& name : grid.items(key)) {
    if (has_name(known, name.text())) continue;
    auto entry = std::ranges::find(own, name.text(), &Entry::name);
    if (entry == own.end()) entry = own.insert(entry, {.name = name.text()});
    places.push_back(static_cast<std::size_t>(entry - own.begin()));
    const TomlValue* const options = grid.find(options_key);
    if (options == nullptr) continue;
    for (const TomlValue& option : options->members()) {
      const bool is_file = !option.is_list() && has_name(manifest.inputs, option.text());
      entry->options.push_back({.name = option.key(), .form = is_file ? "FILE" : "VALUE"});
    }
  }
  return places;
}

OwnEntries read_off_rows(const Folder& folder, const TomlValue& spec) {
  std::vector<std::string> programs;
  for (const char* key : {"solver", "generator", "problem"}) {
    for (const TomlValue& table : spec.items(key)) programs.push_back(table.at("name").text());
  }
  const std::vector<Row> rows = folder.rows();
  OwnEntries own;
  for (const TomlValue& grid : spec.items("grid")) {
    add_unknown(own.families, families(), programs, grid, "families", "family_options",
                folder.manifest());
    for (const std::size_t place : add_unknown(own.problems, problems(), programs, grid, "problems",
                                               "options", folder.manifest())) {
      Problem& problem = own.problems[place];
      for (const Row& row : rows) {
        if (!boost::iequals(row["problem"], problem.name) || !row["program"].empty()) continue;
        problem.name = row["problem"];
        if (!row["method"].empty()) add_name(problem.methods, row["method"]);
      }
      // A method whose runs are all still to be made shows only in the spec.
      for (const TomlValue& method : grid.items("methods")) {
        const bool is_own = method.text() != "default" && !has_name(programs, method.text());
        if (is_own && grid.items("problems").size() == 1) add_name(problem.methods, method.text());
      }
    }
  }
  return own;
}

template <class Entry>
void add_lacking(std::vector<Entry>& entries, const std::vector<Entry>& callers,
                 const std::vector<Entry>& stand_ins) {
  for (const Entry& stand_in : stand_ins) {
    if (std::ranges::count(callers, stand_in.name, &Entry::name) == 0) entries.push_back(stand_in);
  }
}

}  // namespace

Repertoire with_stand_ins(Repertoire repertoire, const std::filesystem::path& folder,
                          const TextFile& spec) {
  const Folder stored(folder);
  const std::optional<OwnEntries>& described = stored.manifest().own;
  const OwnEntries own = described ? *described : read_off_rows(stored, TomlValue::parse(spec));
  const OwnEntries callers = OwnEntries::among(repertoire.problems, repertoire.families);
  add_lacking(repertoire.problems, callers.problems, own.problems);
  add_lacking(repertoire.families, callers.families, own.families);
  return repertoire;
}

}  // namespace paraflow::harness::detail
