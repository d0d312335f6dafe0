#include "paraflow/io/answers/program_answer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "paraflow/io/answers/answer_json.hpp"

namespace paraflow::detail {

namespace {

using Rows = std::vector<std::vector<Exact>>;

bool has_constant(const NamedProgram& program) {
  return !program.objective_names.empty() && program.variables.size() > program.column_names.size();
}

std::string solution_text(const NamedProgram& program, const TextReport& report,
                          const std::vector<Exact>& solution) {
  constexpr std::size_t longest = 12;
  std::vector<std::string> terms;
  for (std::size_t j = 0; j < solution.size(); ++j) {
    if (solution[j] == 0) continue;
    if (terms.size() == longest)
      return fmt::format("{} and more; --json lists all", fmt::join(terms, ", "));
    terms.push_back(
        fmt::format("{} = {}", printable(program.column_names[j]), report.show(solution[j])));
  }
  if (terms.empty()) return "all are 0";
  return fmt::format("{}{}", fmt::join(terms, ", "),
                     terms.size() < solution.size() ? "; the rest are 0" : "");
}

void write_by_name(const NamedProgram& program, JsonWriter& json, std::string_view key,
                   const Rows& rows) {
  if (rows.empty()) return;
  json.key(key).begin_list();
  for (const std::vector<Exact>& row : rows) {
    json.begin_object();
    for (std::size_t j = 0; j < program.column_names.size(); ++j)
      json.key(program.column_names[j]).number(row[j]);
    json.end_object();
  }
  json.end_list();
}

/// One word for all objectives, if they are alike.
std::vector<std::string> senses_of(const NamedProgram& program, const char* least,
                                   const char* most) {
  std::vector<std::string> words;
  for (const bool is_negated : program.is_negated)
    words.emplace_back(is_negated == (program.sense == Sense::minimise) ? most : least);
  if (std::ranges::adjacent_find(words, std::not_equal_to()) == words.end()) words.resize(1);
  return words;
}

void write_objective_names(const NamedProgram& program, JsonWriter& json) {
  json.key("objective_names").begin_list();
  for (const std::string& name : program.objective_names) json.text(name);
  json.end_list();
  if (const auto senses = senses_of(program, "min", "max"); senses.size() > 1)
    write_parameter(json.key("senses"), senses);
}

void describe_sense(const NamedProgram& program, const TextReport& report) {
  report.line("sense",
              fmt::format("{}", fmt::join(senses_of(program, "minimise", "maximise"), ", ")));
}

}  // namespace

FrontierAnswer<Exact> without_constant(const NamedProgram& program, FrontierAnswer<Exact> answer) {
  if (!answer.certificate || !has_constant(program)) return answer;
  for (Rows* rows : {&answer.certificate->solutions, &answer.certificate->directions}) {
    for (std::vector<Exact>& row : *rows) row.pop_back();
  }
  return answer;
}

FrontierAnswer<Exact> with_constant(const NamedProgram& program, FrontierAnswer<Exact> answer) {
  if (!answer.certificate || !has_constant(program)) return answer;
  for (const auto& [rows, value] :
       {std::pair(&answer.certificate->solutions, 1), {&answer.certificate->directions, 0}}) {
    // An answer of the first release has it already.
    for (std::vector<Exact>& row : *rows) {
      if (row.size() == program.column_names.size()) row.emplace_back(value);
    }
  }
  return answer;
}

void describe_program(const NamedProgram& program, const TextReport& report,
                      const FrontierAnswer<Exact>& answer) {
  constexpr std::size_t longest = 12;
  describe_sense(program, report);
  if (answer.status != Status::optimal) return;
  if (program.costs.size() == 1) report.line("value", report.show(answer.vertices.front().front()));
  if (!answer.certificate || program.column_names.empty()) return;
  const Rows& solutions = answer.certificate->solutions;
  for (std::size_t i = 0; i < std::min(solutions.size(), longest); ++i) {
    report.line(answer.vertices.size() == 1 ? "solution" : fmt::format("solution {}", i + 1),
                solution_text(program, report, solutions[i]));
  }
}

void write_program_results(const NamedProgram& program, JsonWriter& json,
                           const FrontierAnswer<Exact>& answer) {
  if (program.costs.size() == 1 && answer.status == Status::optimal)
    json.key("value").number(answer.vertices.front().front());
  if (program.objective_names.empty()) return;
  write_objective_names(program, json);
  if (!answer.certificate) return;
  write_by_name(program, json, "solutions", answer.certificate->solutions);
  write_by_name(program, json, "directions", answer.certificate->directions);
}

GoalAnswer<Exact> without_constant(const NamedProgram& program, GoalAnswer<Exact> answer) {
  for (std::vector<Exact>* row : {&answer.solution, &answer.ray}) {
    if (has_constant(program) && !row->empty()) row->pop_back();
  }
  return answer;
}

GoalAnswer<Exact> with_constant(const NamedProgram& program, GoalAnswer<Exact> answer) {
  if (!has_constant(program)) return answer;
  if (answer.status != Status::infeasible || !answer.weights.empty())
    answer.solution.emplace_back(1);
  if (answer.status == Status::unbounded) answer.ray.emplace_back();
  return answer;
}

void describe_program(const NamedProgram& program, const TextReport& report,
                      const GoalAnswer<Exact>& answer) {
  describe_sense(program, report);
  if (answer.value && !program.column_names.empty())
    report.line("solution", solution_text(program, report, answer.solution));
}

void write_program_results(const NamedProgram& program, JsonWriter& json,
                           const GoalAnswer<Exact>& answer) {
  if (program.objective_names.empty()) return;
  write_objective_names(program, json);
  if (!answer.solution.empty()) write_by_name(program, json, "solutions", {answer.solution});
}

}  // namespace paraflow::detail
