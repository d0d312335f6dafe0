#include "experiments/hunt/hunt.hpp"

#include <fmt/format.h>

#include <atomic>
#include <csignal>
#include <iostream>

#include "cli/common.hpp"
#include "cli/status_line.hpp"
#include "experiments/harness/execute/slurm.hpp"
#include "paraflow/io/answers/answer_text.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::cli {
namespace {

std::atomic<bool> is_interrupted = false;

void note_interrupt(int /*signal*/) { is_interrupted = true; }

std::string score_text(const hunt::Score& score) { return score ? to_decimal(*score, 6) : "none"; }

/// The comment at the top of the result, which makes it again.
std::string origin_of(const Problem& problem, const Arguments& options) {
  std::string line = "c paraflow hunt " + problem.name;
  for (const auto& [name, text] : options.values()) {
    if (name != "output")
      line += " --" + name + (text == "true" ? "" : ' ' + harness::plain_shell_word(text));
  }
  return detail::printable(line) + '\n';
}

ExitCode run_hunt(const Problem& problem, const Invocation& invocation) {
  const Arguments& given = invocation.options;
  const Arguments options = given.select(hunt::hunt_options(problem));
  std::optional<TextFile> start;
  if (given.has("start")) start = read_text_file(given.text("start"));
  const std::string path = given.has("output") ? given.text("output") : "";
  if (start && !path.empty()) protect_inputs("--output", path, {&*start, 1}, {});
  hunt::Climb climb = hunt::start_climb(&problem, start, options);
  const hunt::Scorer scorer(problem, options, start, climb.best());

  for (const int signal : {SIGINT, SIGTERM}) static_cast<void>(std::signal(signal, note_interrupt));
  StatusLine status(true);
  while (!climb.batch().empty()) {
    const auto scores = scorer.score(climb.batch(), [] { return is_interrupted.load(); });
    if (!scores) break;
    climb.report(*scores);
    status.begin(climb.progress());
  }
  status.close();
  if (!climb.score()) {
    if (is_interrupted) return ExitCode::limit;
    Arguments::fail("maximize", "no instance had an optimum and all these counters");
  }
  const std::string file = origin_of(problem, given) + scorer.file_of(climb.best());
  try {
    if (!path.empty()) write_text_file(path, file);
  } catch (const std::exception&) {
    std::cout << file;  // Hours of work must not go with a slip in a folder's name.
    throw;
  }
  if (path.empty()) std::cout << file << std::flush;
  const Verdict verdict = scorer.verify(file, climb.score());
  (path.empty() ? std::cerr : std::cout) << fmt::format(
      "score:       {}\ntries:       {}{}\n{}\n", score_text(climb.score()), climb.tried(),
      is_interrupted ? ", and then it was stopped" : "",
      verdict ? "verified:    the answer on it is proved" : "rejected:    " + verdict.flaw());
  if (!verdict) return ExitCode::check_failed;
  return is_interrupted ? ExitCode::limit : ExitCode::success;
}

}  // namespace

Command hunt_command() {
  Command command{
      .name = "hunt",
      .summary = "Search for an instance on which a counter is large",
      .example =
          "paraflow hunt minimax --maximize flow_solves --nodes 2 --arcs 12 --output hard.min",
  };
  for (const Problem& problem : problems()) {
    if (problem.graph.kind == FileKind::unknown) continue;
    Command& own = command.subcommands.emplace_back(Command{
        .name = problem.name,
        .summary = problem.summary,
        .example = "paraflow hunt " + problem.name + " --maximize operations --tries 1000",
        .options = hunt::hunt_options(problem),
        .run = [&problem](const Invocation& invocation) { return run_hunt(problem, invocation); },
    });
    own.options.push_back({"start", "FILE", "Start from this instance, and not from a random one"});
    own.options.push_back({"output", "FILE", "Write the result there, in place of printing it"});
  }
  return command;
}

}  // namespace paraflow::cli
