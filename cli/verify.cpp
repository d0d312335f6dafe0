#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <stdexcept>

#include "cli/common.hpp"
#include "paraflow/io/text/plural.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::cli {
namespace {

/// So that a reader can see that the answer is to the question that they had in mind.
void print_what_is_proved(const JsonValue& answer, const Question& question,
                          std::vector<std::string> files) {
  std::cout << "verified: the " << question.problem << " answer '" << answer.at("status").text()
            << "' is proved\n";
  const auto line = [](std::string_view label, const std::string& text) {
    if (!text.empty()) std::cout << fmt::format("{:<13}{}\n", fmt::format("{}:", label), text);
  };
  std::vector<std::string> parameters;
  const Arguments arguments(question);
  for (const auto& [name, parameter] : question.parameters) {
    if (std::ranges::count(detail::side_file_options, name) == 0) {
      parameters.push_back(fmt::format("{} {}", name, arguments.text(name)));
    } else if (files.size() == 1) {
      files.push_back(arguments.text(name));
    }
  }
  line("parameters", fmt::format("{}", fmt::join(parameters, "; ")));
  line("files", fmt::format("{}", fmt::join(files, ", ")));
  if (const auto value = answer.find("value")) line("value", to_string(value->number()));
  if (const auto enclosure = answer.find("enclosure")) {
    const std::vector<Exact> ends = enclosure->numbers();
    // The solver's ends have at most this many digits, so they are shown whole.
    const auto digits = static_cast<int>(arguments.whole("digits", 1, 10'000) + 6);
    line("value", fmt::format("irrational, in [{}, {}]", to_decimal(ends[0], digits),
                              to_decimal(ends[1], digits)));
  }
  const auto count = [&](const char* key) {
    return answer.find(key) ? answer.at(key).items().size() : 0;
  };
  if (count("points") > 0) line("efficient", fmt::format("{} points", count("points")));
  if (count("range") > 0) return line("curve", detail::counted(count("breakpoints"), "breakpoint"));
  if (count("vertices") == 0) return;
  line("frontier", fmt::format("{} vertices, {} rays, {} facets", count("vertices"), count("rays"),
                               count("facets")));
}

ExitCode run_verify(const Invocation& invocation) {
  if (invocation.operands.empty()) {
    throw std::invalid_argument("expected ANSWER.json, and then the instance that it answers");
  }
  const JsonValue answer = JsonValue::parse(read_text_file(invocation.operands.front()));
  const Task task = detail::task_answered_by(
      answer,
      {read_files(std::span(invocation.operands).subspan(1)), invocation.options, print_warning});
  if (const Verdict verdict = task.verify(answer); !verdict) {
    std::cout << "rejected: " << verdict.flaw() << '\n';
    return ExitCode::check_failed;
  }
  print_what_is_proved(answer, task.question,
                       {invocation.operands.begin() + 1, invocation.operands.end()});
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
                  {"trips", "FILE", "The same for the trips of a TNTP network"},
                  {"towards", "FILE", "The same for the second network of a value curve"},
                  {"towards-supplies", "FILE", "The same for its supplies"}},
      .run = run_verify,
  };
}

}  // namespace paraflow::cli
