#include "paraflow/catalog/problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "paraflow/catalog/entries.hpp"

namespace paraflow {

const std::vector<Problem>& problems() {
  static const std::vector<Problem> table{
      detail::mincost_entry(), detail::maxflow_entry(), detail::minimax_entry(),
      detail::budget_entry(),  detail::nearest_entry(), detail::frontier_entry(),
  };
  return table;
}

const Problem* find_problem(std::string_view name) {
  const auto found = std::ranges::find(problems(), name, &Problem::name);
  return found == problems().end() ? nullptr : &*found;
}

const TextFile& TaskInput::only_file() const {
  if (files.size() == 1) return files.front();
  throw std::invalid_argument(
      fmt::format("expected one instance FILE, or - for standard input, but got {}", files.size()));
}

}  // namespace paraflow
