#include <boost/algorithm/string/predicate.hpp>
#include <chrono>
#include <iostream>
#include <memory>
#include <optional>
#include <sstream>

#include "cli/common.hpp"
#include "cli/plot.hpp"
#include "cli/status_line.hpp"
#include "cli/watchdog.hpp"
#include "paraflow/catalog/common/made_for.hpp"
#include "paraflow/catalog/common/picture.hpp"
#include "paraflow/catalog/common/solver_options.hpp"
#include "paraflow/io/answers/answer_text.hpp"
#include "paraflow/model/common/stop.hpp"
#include "paraflow/plot/script.hpp"

namespace paraflow::cli {
namespace {

using Clock = std::chrono::steady_clock;

using Seconds = std::chrono::duration<double>;

/// What is printed in place of an answer, if the work overruns the time limit.
void print_bare_limit(const Arguments& options, const Question& question, Seconds spent) {
  const AnswerSummary summary{.status = Status::limit,
                              .exact = options.choice<NumberKind>("number") != NumberKind::floating,
                              .reason = detail::time_limit_reason,
                              .stats = {.solve_seconds = spent.count()}};
  if (options.flag("json")) {
    detail::write_envelope(std::cout, question, summary, [](JsonWriter& /*json*/) {});
  } else {
    const TextReport report(std::cout, summary);
  }
  std::cout.flush();
}

/// Whether `--plot` asks for the network, and not for the problem's own plot.
bool asks_for_picture(const Problem& problem, const Arguments& options) {
  return options.has("plot") &&
         (!problem.has_plot || detail::is_for_networks(options.text("plot")));
}

/// Shows its progress, and exits if it overruns the time limit. A picture needs the `files` again.
Solution read_and_solve(const Problem& problem, const Invocation& invocation,
                        std::vector<TextFile>& files) {
  const auto start = Clock::now();
  const Arguments& options = invocation.options;
  SolveOptions solve_options = detail::read_solve_options(problem, options, print_warning);
  const std::optional<Seconds> limit = detail::read_time_limit(options);
  // Shared, since the task outlives this function and keeps its way to warn.
  const auto status = std::make_shared<StatusLine>(!options.flag("trace"));
  std::optional<Watchdog> watchdog;
  const auto watch = [&](Seconds allowed, const Question& question) {
    watchdog.emplace(start + std::chrono::ceil<Clock::duration>(allowed),
                     [=, &options, since = Clock::now()] {
                       status->close();
                       print_bare_limit(options, question, Clock::now() - since);
                     });
  };

  if (limit) watch(*limit, {problem.name});
  TaskInput input{read_files(invocation.operands), options, print_warning};
  for (const std::string option : {"output", "plot"}) {
    if (options.has(option))
      protect_inputs("--" + option, options.text(option), input.files, options);
  }
  detail::heed_made_for(problem, input);
  if (options.flag("as-made"))
    solve_options = detail::read_solve_options(problem, input.arguments, print_warning);
  if (asks_for_picture(problem, options)) files = input.files;
  // Not before, since standard input may be the terminal, or another program at work.
  status->begin("reading");
  const Task task = problem.load({std::move(input.files), input.arguments.select(problem.options),
                                  [shown = std::weak_ptr(status)](const std::string& text) {
                                    const auto line = shown.lock();
                                    line ? line->warn(text) : print_warning(text);
                                  }});
  if (limit) {
    // The solver stops by itself, and gets a while to gather what it knows.
    watch(*limit + *limit / 10 + Seconds(1), task.question);
    solve_options.time_limit = detail::seconds_left(*limit, start);
  }
  status->begin("solving " + problem.name);
  if (status->is_active())
    solve_options.on_step = [&](SearchStep step) { status->note(std::move(step)); };
  return task.solve(solve_options);
}

/// The answer stands even if it has no picture. That of an earlier run must not pass for its own.
void write_plot_if_any(const std::string& path, const std::function<void()>& write) {
  try {
    write();
  } catch (const std::invalid_argument& error) {
    print_warning(std::string("paraflow: warning: no plot was written: ") + error.what());
    if (!std::filesystem::is_regular_file(path)) return;
    NetworkPicture note({});
    note.caption = {error.what()};
    detail::is_for_networks(path) ? write_plot(path, note)
                                  : write_plot(path, detail::plot_of_text(error.what()));
  }
}

bool is_table_name(const std::string& path) {
  if (boost::iends_with(path, ".csv") || boost::iends_with(path, ".json")) {
    return boost::iends_with(path, ".csv");
  }
  Arguments::fail("output", "expected a name that ends in .csv or .json");
}

std::string output_text(const Solution& solution, bool is_table) {
  if (is_table && !solution.table) {
    Arguments::fail("output", "this problem has no table; expected a name that ends in .json");
  }
  if (is_table) return solution.table({});
  std::ostringstream json;
  solution.write_json(json);
  return std::move(json).str();
}

ExitCode run_solve(const Problem& problem, const Invocation& invocation) {
  const Arguments& options = invocation.options;
  if (options.has("plot")) check_plot_name(options.text("plot"), detail::is_on_one_graph(problem));
  const bool is_table = options.has("output") && is_table_name(options.text("output"));
  std::vector<TextFile> files;
  const Solution solution = read_and_solve(problem, invocation, files);
  (options.flag("json") ? solution.write_json : solution.write_text)(std::cout);
  if (solution.summary.status == Status::limit) return ExitCode::limit;
  std::cout.flush();
  const auto draw = [&] {
    const std::string& path = options.text("plot");
    if (!asks_for_picture(problem, options)) return write_plot(path, solution.plot());
    const JsonValue answer = JsonValue::parse({"<answer>", output_text(solution, false)});
    write_plot(path, picture_of({std::move(files), {}, {}}, answer));
  };
  if (options.has("plot")) write_plot_if_any(options.text("plot"), draw);
  if (options.has("output"))
    write_text_file(options.text("output"), output_text(solution, is_table));
  return ExitCode::success;
}

Command problem_command(const Problem& problem) {
  Command command{
      .name = problem.name,
      .summary = problem.summary,
      .example = problem.example,
      .operands = {"FILE", "", "The instance, or - for standard input"},
      .options = problem.options,
      .run = [&problem](const Invocation& invocation) { return run_solve(problem, invocation); },
  };
  for (OptionSpec& option : detail::solver_options(problem))
    command.options.push_back(std::move(option));
  if (problem.has_plot || detail::is_on_one_graph(problem)) {
    command.options.push_back(
        {"plot", "FILE",
         !problem.has_plot ? "Draw the network with the answer, as .svg, .pdf, .png, .dot or .tex"
         : detail::is_on_one_graph(problem)
             ? "Draw the answer as .svg, .pdf or .png, or its network as .dot or .tex"
             : "Draw the answer, as .svg, .pdf or .png"});
  }
  command.options.push_back(
      {"output", "FILE", "Also write the answer as .json, or a flow or a frontier as .csv"});
  command.options.push_back(detail::as_made_option());
  command.options.push_back(detail::time_limit_option());
  command.options.push_back({"json", "", "Print the whole answer, with its certificate"});
  return command;
}

}  // namespace

Command solve_command() {
  Command command{
      .name = "solve",
      .summary = "Solve a problem",
      .example = "paraflow solve minimax network.min --aspiration 90,100 --reservation 140,150",
  };
  for (const Problem& problem : problems()) command.subcommands.push_back(problem_command(problem));
  return command;
}

}  // namespace paraflow::cli
