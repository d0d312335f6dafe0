#include <iostream>
#include <stdexcept>

#include "cli/common.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::cli {
namespace {

ExitCode run_verify(const Invocation& invocation) {
  if (invocation.operands.empty()) {
    throw std::invalid_argument("expected ANSWER.json, and then the instance that it answers");
  }
  const JsonValue answer = JsonValue::parse(read_text_file(invocation.operands.front()));
  const Question question = read_question(answer);
  const Problem* const problem = find_problem(question.problem);
  if (problem == nullptr) {
    answer.at("problem").fail(in_quotes(question.problem) + " is not a problem");
  }
  Arguments arguments(question);
  arguments.merge(invocation.options);
  arguments.require_only(problem->options, problem->name);
  const Task task = problem->load(
      {read_files(std::span(invocation.operands).subspan(1)), arguments, print_warning});
  if (const Verdict verdict = task.verify(answer); !verdict) {
    std::cout << "rejected: " << verdict.flaw() << '\n';
    return ExitCode::check_failed;
  }
  std::cout << "verified: the " << question.problem << " answer '" << answer.at("status").text()
            << "' is proved\n";
  return ExitCode::success;
}

}  // namespace

Command verify_command() {
  return {
      .name = "verify",
      .summary = "Check the certificate of an answer, without solving anything",
      .example = "paraflow verify answer.json network.min",
      .operands = {"FILE", "", "The answer from solve --json, and then its instance"},
      .options = {{"supplies", "FILE", "In place of the file that the answer names"},
                  {"trips", "FILE", "The same for the trips of a TNTP network"}},
      .run = run_verify,
  };
}

}  // namespace paraflow::cli
