#include "experiments/harness/spec/read_spec.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/spec/table_readers.hpp"
#include "experiments/harness/store/rows.hpp"

namespace paraflow::harness {
namespace {

void add_option_columns(const Grid& grid, Spec& spec) {
  for (const auto* options : {&grid.family_columns, &grid.problem_columns}) {
    for (const auto& [option, column] : *options) {
      if (std::ranges::count(spec.option_columns, column) == 0) {
        spec.option_columns.push_back(column);
      }
    }
  }
}

/// A problem's counters become columns, unless they are among the usual counters.
void add_own_columns(const TomlValue& table, const Grid& grid, Spec& spec) {
  for (const Problem& problem : grid.problems) {
    for (const std::string& counter : problem.counters) {
      if (is_counter(counter) || std::ranges::count(spec.own_columns, counter) > 0) continue;
      if (is_usual(counter) || std::ranges::count(spec.option_columns, counter) > 0) {
        table.at("problems")
            .fail(fmt::format("the counter '{}' of '{}' has the name of another column", counter,
                              problem.name));
      }
      spec.own_columns.push_back(counter);
    }
  }
}

void read_derived_columns(const TomlValue& table, Spec& spec) {
  for (const TomlValue& column : table.members()) {
    const std::string& name = column.key();
    if (!detail::is_column_name(name)) {
      column.fail("expected a name of letters, digits and '_' that does not start with a digit");
    }
    if (is_usual(name) || std::ranges::count(spec.extra_columns(), name) > 0) {
      column.fail("another column has this name");
    }
    spec.derived.push_back({name, detail::read_formula(column, spec)});
  }
}

}  // namespace

std::string detail::read_label(const TomlValue& table, std::string_view key,
                               std::string_view fallback, Spec& spec) {
  const TomlValue* const label = table.find(key);
  if (label == nullptr || !label->is_table()) return table.text(key, fallback);
  label->allow({"math"});
  try {
    return spec.math.emplace_back(label->at("math").text()).plain;
  } catch (const std::invalid_argument& error) {
    label->fail(error.what());
  }
}

Spec read_spec(const TextFile& file, Repertoire repertoire) {
  const TomlValue root = TomlValue::parse(file);
  const TomlValue* const format = root.find("format");
  const auto version = static_cast<int>(format == nullptr ? 1 : format->whole(1, 1'000'000));
  if (version > spec_format) {
    format->fail(fmt::format("this build knows the versions up to {}", spec_format));
  }
  root.allow({"format", "title", "limits", "repeat_seconds", "problem", "solver", "generator",
              "grid", "columns", "figure"});
  Spec spec{.file_name = file.name, .format = version, .title = root.text("title", "Experiment")};
  if (const TomlValue* const limits = root.find("limits")) {
    for (const TomlValue& limit : limits->members({"seconds", "megabytes"})) {
      if (limit.key() == "seconds") {
        spec.limits.seconds = limit.real(1e-4, 1e8);
      } else {
        spec.limits.megabytes = static_cast<std::uint64_t>(limit.whole(1, 100'000'000));
      }
    }
  }
  if (const TomlValue* const repeat = root.find("repeat_seconds")) {
    spec.repeat_seconds = repeat->real(0, spec.limits.seconds / 4);
  }
  detail::read_programs(root, repertoire, spec);
  const std::vector<TomlValue> grids = root.at("grid").items();
  for (const TomlValue& grid : grids) {
    spec.grids.push_back(detail::read_grid(grid, repertoire, spec));
    add_option_columns(spec.grids.back(), spec);
  }
  for (std::size_t i = 0; i < grids.size(); ++i) add_own_columns(grids[i], spec.grids[i], spec);
  if (const TomlValue* const derived = root.find("columns")) read_derived_columns(*derived, spec);
  for (const TomlValue& figure : root.items("figure")) {
    spec.figures.push_back(detail::read_figure(figure, spec));
  }
  for (Figure& figure : spec.figures) figure.math = spec.math;
  return spec;
}

}  // namespace paraflow::harness
