#include "paraflow/catalog/common/problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "paraflow/number/text.hpp"

namespace paraflow {

const Problem* find_problem(std::string_view name) {
  const auto found = std::ranges::find(problems(), name, &Problem::name);
  return found == problems().end() ? nullptr : &*found;
}

Task detail::task_answered_by(const JsonValue& answer, TaskInput input,
                              const std::vector<Problem>& table) {
  const Question question = read_question(answer);
  const auto problem = std::ranges::find(table, question.problem, &Problem::name);
  if (problem == table.end()) {
    answer.at("problem").fail(in_quotes(question.problem) + " is not a problem");
  }
  Arguments arguments(question);
  arguments.merge(input.arguments);
  arguments.require_only(problem->options, problem->name);
  input.arguments = std::move(arguments);
  return problem->load(input);
}

const TextFile& TaskInput::only_file() const {
  if (files.size() == 1) return files.front();
  throw std::invalid_argument(
      fmt::format("expected one instance FILE, or - for standard input, but got {}", files.size()));
}

}  // namespace paraflow
