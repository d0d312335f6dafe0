#include "experiments/harness/execute/outside_solver.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <sstream>

#include "paraflow/io/answers/answer_json.hpp"
#include "paraflow/io/formats/lp_format.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::harness::detail {
namespace {

/// The problem and its parameters, with those that the family or the target chose.
std::string question_json(const Question& question) {
  std::ostringstream out;
  JsonWriter json(out);
  json.begin_object().key("problem").text(question.problem).key("parameters").begin_object();
  for (const auto& [name, parameter] : question.parameters) {
    paraflow::detail::write_parameter(json.key(name), parameter);
  }
  json.end_object().end_object();
  return std::move(out).str();
}

struct Handout {
  std::string placeholder;
  std::string ending;
  std::string text;
};

std::vector<Handout> handouts_for(const Program& solver, const TaskInput& input, const Task& task) {
  std::vector<Handout> all;
  if (solver.uses("instance")) {
    const TextFile& file = input.only_file();
    std::filesystem::path name = file.name;
    if (name.extension() == ".gz") name.replace_extension();
    all.push_back({"instance", name.extension(), file.text});
  }
  if (solver.uses("question")) all.push_back({"question", ".json", question_json(task.question)});
  if (solver.uses("lp")) {
    std::ostringstream out;
    write_lp(out, task.program(), task.whole_variables);
    all.push_back({"lp", ".lp", std::move(out).str()});
  }
  return all;
}

Claim claim_in(const JsonValue& line) {
  const JsonValue status = line.at("status");
  const auto known = from_name<Status>(boost::to_lower_copy(status.text()));
  if (!known) {
    status.fail(fmt::format("expected one of {}, not {}", fmt::join(all_names<Status>(), ", "),
                            in_quotes(status.text())));
  }
  Claim claim{.status = *known};
  const bool may_have_value = *known == Status::optimal || *known == Status::feasible;
  if (const auto value = line.find("value"); value && may_have_value) {
    claim.value = value->number();
    claim.is_decimal = value->text().find_first_of(".eE") != std::string::npos;
  }
  for (const JsonValue& member : line.members()) {
    const std::string& name = member.key();
    if (name == "status" || name == "value" || !line.find(name)) continue;
    if (member.is_list() || member.is_object()) continue;
    if (claim.counters.size() == 100) member.fail("expected at most 100 counters");
    claim.counters[printable(name, 100)] =
        member.is_boolean() ? (member.boolean() ? "1" : "0") : printable(member.text(), 200);
  }
  return claim;
}

Claim read_claim(const std::string& last_line) {
  try {
    return claim_in(JsonValue::parse(decode_text("its last line", last_line)));
  } catch (const InputError& error) {
    throw std::runtime_error(
        fmt::format("expected a JSON object with a status and a value, not {}; {}",
                    in_quotes(last_line.substr(0, last_line.find('\n'))), error.what()));
  }
}

}  // namespace

Claim ask_program(const Command& program, const TaskInput& input, const Task& task,
                  Arguments values, const Limits& limits, double repeat_seconds) {
  const std::vector<Handout> handouts = handouts_for(program.program(), input, task);
  const AlarmPause pause;
  values.set("problem", task.question.problem);
  const auto once = [&] {
    const Scratch scratch;
    for (const auto& [placeholder, ending, text] : handouts) {
      values.set(placeholder, scratch.path() / (placeholder + ending));
      write_text_file(values.text(placeholder), text);
    }
    return program.run(values, scratch, Output::last_line, limits);
  };
  const Finished first = once();
  Claim claim = read_claim(first.output);
  claim.usage = first.usage;
  for (double spent = first.usage.seconds; spent < repeat_seconds;) {
    const Finished again = once();
    spent += again.usage.seconds;
    if (again.usage.seconds < claim.usage.seconds)
      claim.counters = read_claim(again.output).counters;
    claim.usage.seconds = std::min(claim.usage.seconds, again.usage.seconds);
    claim.usage.cpu_seconds = std::min(claim.usage.cpu_seconds, again.usage.cpu_seconds);
  }
  return claim;
}

}  // namespace paraflow::harness::detail
