#include "paraflow/model/linear_program.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace paraflow {

std::uint32_t LinearProgram::add_variable(Range<Exact> range, SparseVector<Exact> column) {
  variables.push_back(std::move(range));
  columns.push_back(std::move(column));
  for (std::vector<Exact>& objective : costs) objective.emplace_back();
  return static_cast<std::uint32_t>(variables.size() - 1);
}

std::uint32_t LinearProgram::add_row(Range<Exact> range, const std::vector<Exact>& coefficients) {
  const auto row = static_cast<std::uint32_t>(rows.size());
  rows.push_back(std::move(range));
  for (std::size_t j = 0; j < coefficients.size(); ++j) {
    if (coefficients[j] != 0) columns[j].push_back({row, coefficients[j]});
  }
  return row;
}

void validate(const LinearProgram& program) {
  const auto is_empty = &Range<Exact>::is_empty;
  if (std::ranges::any_of(program.rows, is_empty) ||
      std::ranges::any_of(program.variables, is_empty)) {
    throw std::invalid_argument("no number lies between the bounds of a row or a variable");
  }
  const auto differs = [&](const auto& list) { return list.size() != program.variables.size(); };
  if (differs(program.columns) || std::ranges::any_of(program.costs, differs)) {
    throw std::invalid_argument("each variable needs a column, and a cost in each objective");
  }
  std::vector<const SparseVector<Exact>*> last_user(program.rows.size());
  for (const SparseVector<Exact>& column : program.columns) {
    for (const Entry<Exact>& entry : column) {
      if (entry.index < last_user.size() &&
          std::exchange(last_user[entry.index], &column) != &column)
        continue;
      throw std::invalid_argument("a column names a row twice, or one that is not there");
    }
  }
}

LinearProgram as_program(const Network<Exact>& network) {
  LinearProgram program;
  for (const Exact& supply : network.supply) program.add_row({supply, supply});
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    const auto [tail, head] = network.graph.arcs[arc];
    program.add_variable(
        {network.lower[arc], network.upper[arc]},
        tail == head ? SparseVector<Exact>{} : SparseVector<Exact>{{tail, 1}, {head, -1}});
  }
  program.costs = network.costs;
  return program;
}

}  // namespace paraflow
