
#include <algorithm>
#include <cctype>
#include <cmath>
#include <stdexcept>

#include "experiments/harness/spec/table_readers.hpp"

namespace paraflow::harness {

bool detail::may_be_column(const std::string& name, const Spec& spec) {
  const bool has_stand_in = std::ranges::any_of(spec.grids, [](const Grid& grid) {
    return !std::ranges::all_of(grid.problems, [](const Problem& one) { return bool(one.load); });
  });
  return std::ranges::count(spec.extra_columns(), name) > 0 ||
         ((!spec.solvers.empty() || has_stand_in) && is_column_name(name) && !is_usual(name));
}

Formula detail::read_formula(const TomlValue& item, const Spec& spec) {
  try {
    return {item.text(), [&](const std::string& name) { return may_be_column(name, spec); }};
  } catch (const std::invalid_argument& error) {
    item.fail(error.what());
  }
}

}  // namespace paraflow::harness
