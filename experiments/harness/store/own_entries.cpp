#include "experiments/harness/store/own_entries.hpp"

#include <algorithm>
#include <array>
#include <sstream>
#include <utility>

namespace paraflow::harness::detail {
namespace {

constexpr auto traits = std::to_array<std::pair<std::string_view, bool Problem::*>>({
    {"chooses_method", &Problem::chooses_method},
    {"has_flow_solver", &Problem::has_flow_solver},
    {"has_max_flow_solver", &Problem::has_max_flow_solver},
    {"has_oracle", &Problem::has_oracle},
    {"is_linear", &Problem::is_linear},
});

void write_heading(JsonWriter& json, const std::string& name,
                   const std::vector<OptionSpec>& options) {
  json.begin_object().key("name").text(name).key("options").begin_object();
  for (const OptionSpec& option : options) json.key(option.name).text(option.form);
  json.end_object();
}

void write_entry(JsonWriter& json, const Family& family) {
  write_heading(json, family.name, family.options);
  json.end_object();
}

void write_entry(JsonWriter& json, const Problem& problem) {
  write_heading(json, problem.name, problem.options);
  paraflow::detail::write_parameter(json.key("methods"), problem.methods);
  paraflow::detail::write_parameter(json.key("counters"), problem.counters);
  for (const auto& [name, trait] : traits) json.key(name).boolean(problem.*trait);
  json.key("has_middle").boolean(static_cast<bool>(problem.aim_at_middle)).end_object();
}

std::vector<OptionSpec> read_option_forms(const JsonValue& entry) {
  std::vector<OptionSpec> options;
  for (const JsonValue& option : entry.at("options").members())
    options.push_back({.name = option.key(), .form = option.text()});
  return options;
}

template <class Entry>
std::vector<Entry> without(std::vector<Entry> entries, const std::vector<Entry>& usual) {
  const auto text_of = [](const Entry& entry) {
    std::ostringstream out;
    JsonWriter json(out);
    write_entry(json, entry);
    return std::move(out).str();
  };
  std::erase_if(entries, [&](const Entry& entry) {
    return std::ranges::count(usual, text_of(entry), text_of) > 0;
  });
  return entries;
}

}  // namespace

OwnEntries OwnEntries::among(std::vector<Problem> problems, std::vector<Family> families) {
  return {without(std::move(problems), paraflow::problems()),
          without(std::move(families), paraflow::families())};
}

OwnEntries OwnEntries::read(const JsonValue& object) {
  OwnEntries own;
  for (const JsonValue& entry : object.at("problems").items()) {
    Problem problem{.name = entry.at("name").text(), .options = read_option_forms(entry)};
    for (const JsonValue& name : entry.at("methods").items())
      problem.methods.push_back(name.text());
    for (const JsonValue& name : entry.at("counters").items())
      problem.counters.push_back(name.text());
    for (const auto& [name, trait] : traits) problem.*trait = entry.at(name).boolean();
    if (entry.at("has_middle").boolean()) problem.aim_at_middle = [](TaskInput& /*input*/) {};
    own.problems.push_back(std::move(problem));
  }
  for (const JsonValue& entry : object.at("families").items())
    own.families.push_back({.name = entry.at("name").text(), .options = read_option_forms(entry)});
  return own;
}

void OwnEntries::write(JsonWriter& json) const {
  json.begin_object().key("problems").begin_list();
  for (const Problem& problem : problems) write_entry(json, problem);
  json.end_list().key("families").begin_list();
  for (const Family& family : families) write_entry(json, family);
  json.end_list().end_object();
}

}  // namespace paraflow::harness::detail
