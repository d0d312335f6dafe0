#include "paraflow/io/formats/program_builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "paraflow/model/frontier.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {

std::uint32_t ProgramBuilder::add_objective(std::string_view name) {
  if (program.costs.size() == max_criteria)
    reader_.fail(fmt::format("too many objectives; expected at most {}", max_criteria));
  reader_.expect_table(program.costs.size() + 1, columns.size(), "objectives and columns");
  program.costs.emplace_back(columns.size());
  program.objective_names.emplace_back(name);
  program.is_negated.push_back(false);
  return static_cast<std::uint32_t>(program.costs.size() - 1);
}

void ProgramBuilder::set_weight(std::uint32_t objective, const Exact& weight) {
  program.is_negated[objective] = weight < 0;
  reader_.warn_once("priority",
                    "priorities and weights play no part, but for the sign of a weight; each "
                    "objective counts by itself");
}

std::uint32_t ProgramBuilder::add_column(std::string_view name) {
  reader_.expect_table(program.costs.size(), columns.size() + 1, "objectives and columns");
  const std::uint32_t column = program.add_variable({});
  places_.add(program.column_names.emplace_back(name), column);
  columns.push_back({reader_.line()});
  return column;
}

void ProgramBuilder::set_bound(std::uint32_t column, Side side, Bound<Exact> value) {
  std::optional<Bound<Exact>>& own = columns[column].*side;
  if (own && *own != value) {
    reader_.warn_once("again", fmt::format("the column {} gets a bound again; the later one counts",
                                           in_quotes(program.column_names[column])));
  }
  own = std::move(value);
  columns[column].line = reader_.line();
}

Bound<Exact> ProgramBuilder::as_limit(Bound<Exact> value, const std::string& what) const {
  static const Exact infinite = power(10, 30);
  static const Exact doubtful = power(10, 20);
  if (!value.is_finite() || magnitude(value.value()) < doubtful) return value;
  if (magnitude(value.value()) < infinite) {
    reader_.warn_once(
        "doubtful",
        fmt::format(
            "the {} is taken as finite, but from 1e20 on CPLEX and HiGHS take it as infinite",
            what));
    return value;
  }
  reader_.warn_once("infinite",
                    fmt::format("the {} is taken as infinite, as is any from 1e30 on", what));
  return value < 0 ? Bound<Exact>::minus_infinity() : Bound<Exact>::infinity();
}

void ProgramBuilder::relax(const std::string& what) const {
  if (options_.relax) return;
  reader_.fail(fmt::format(
      "the file has {}; expected a linear program, or --relax to take all variables as real",
      what));
}

NamedProgram ProgramBuilder::finish(Sense sense) && {
  for (std::size_t j = 0; j < columns.size(); ++j) {
    const Column& column = columns[j];
    Range<Exact>& range = program.variables[j];
    range = {column.lower.value_or(0), column.upper.value_or(Bound<Exact>::infinity())};
    if (range.is_empty()) {
      reader_.fail_at(column.line,
                      fmt::format("no number lies between the bounds {} and {} of the column {}",
                                  to_string(range.lower), to_string(range.upper),
                                  in_quotes(program.column_names[j])));
    }
    if (column.is_semicontinuous)
      range = {std::min<Bound<Exact>>(range.lower, 0), std::max<Bound<Exact>>(range.upper, 0)};
    std::erase_if(program.columns[j], [](const Entry<Exact>& entry) { return entry.value == 0; });
  }
  for (const auto& [objective, value] : constants_) {
    if (value == 0) continue;
    if (program.variables.size() == columns.size()) program.add_variable({1, 1});
    program.costs[objective].back() = value;
  }
  for (std::size_t k = 0; k < program.costs.size(); ++k) {
    for (Exact& cost : program.costs[k]) cost *= program.is_negated[k] ? -1 : 1;
  }
  program.sense = options_.sense.value_or(sense);
  return std::move(program);
}

}  // namespace paraflow::detail
