#include "experiments/harness/experiment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <stdexcept>

#include "cli/common.hpp"
#include "experiments/harness/analysis/checks.hpp"
#include "experiments/harness/analysis/compare.hpp"
#include "experiments/harness/analysis/status.hpp"
#include "experiments/harness/execute/slurm.hpp"
#include "experiments/harness/report.hpp"

namespace paraflow::cli {
namespace {

unsigned jobs_of(const Invocation& invocation) {
  return static_cast<unsigned>(invocation.options.whole("jobs", 1, 1000, 1));
}

harness::CutShort cut_short_of(const Invocation& invocation) {
  return invocation.options.flag("retry") ? harness::CutShort::retried : harness::CutShort::kept;
}

void print_findings(const std::vector<std::string>& remarks,
                    const std::vector<std::string>& failures) {
  for (const std::string& remark : remarks) std::cout << "note: " << remark << '\n';
  for (const std::string& failure : failures) std::cout << "failed: " << failure << '\n';
}

ExitCode conclude(const harness::Outcome& outcome, const std::string& success) {
  std::size_t cut_short = 0;
  for (const harness::Row& row : outcome.rows) {
    if (row.has_answer() || ++cut_short > 10) continue;
    print_warning(fmt::format("warning: {}: {}, {}", row.describe(), row["status"], row["note"]));
  }
  print_findings(outcome.remarks, outcome.failures);
  if (!outcome.failures.empty()) return ExitCode::check_failed;
  std::cout << outcome.rows.size() << " runs"
            << (cut_short > 0 ? fmt::format(", {} of them without an answer,", cut_short) : "")
            << ' ' << success << '\n';
  return ExitCode::success;
}

std::string stored_in(const std::filesystem::path& folder) {
  return "are in " + (folder / "runs.csv").string();
}

/// A study from Python starts `python3`, which must find the package. This command is either inside
/// that, or beside it in a build folder.
void offer_python_package() {
  std::error_code fault;
  const auto home = std::filesystem::read_symlink("/proc/self/exe", fault).parent_path();
  for (const std::filesystem::path& folder : {home.parent_path(), home / "python"}) {
    if (!exists(folder / "paraflow/_rival.py", fault)) continue;
    const char* const own = std::getenv("PYTHONPATH");
    const std::string first = own == nullptr || *own == '\0' ? "" : std::string(own) + ':';
    setenv("PYTHONPATH", (first + folder.string()).c_str(), 1);
  }
}

ExitCode run_study(const Invocation& invocation) {
  const Arguments& options = invocation.options;
  const auto shard =
      options.has("shard") ? harness::Shard::parse(options.text("shard")) : harness::Shard{};
  const harness::Study study(only_operand(invocation, "SPEC.toml"),
                             {.bundle = options.has("bundle") ? options.text("bundle") : ""});
  offer_python_package();
  if (options.flag("dry-run")) {
    study.check();
    for (const harness::Run& run : study.runs()) {
      if (shard.holds(run.number)) std::cout << run.describe() << '\n';
    }
    return ExitCode::success;
  }
  const std::string& folder = options.text("out");
  harness::RunOptions wanted{jobs_of(invocation), shard, cut_short_of(invocation), {}};
  if (options.has("known")) wanted.known.emplace_back(options.text("known"));
  const harness::Outcome outcome = harness::run_experiment(study, folder, wanted);
  const bool is_all_new = outcome.made == outcome.rows.size();
  return conclude(
      outcome, stored_in(folder) + (is_all_new ? "" : fmt::format("; {} are new", outcome.made)));
}

ExitCode run_merge(const Invocation& invocation) {
  const std::string& folder = invocation.options.text("out");
  const std::vector<std::filesystem::path> shards(invocation.operands.begin(),
                                                  invocation.operands.end());
  return conclude(harness::merge_shards(shards, folder), stored_in(folder));
}

ExitCode run_report(const Invocation& invocation) {
  harness::write_report(only_operand(invocation, "DIR"), std::cout);
  return ExitCode::success;
}

ExitCode run_status(const Invocation& invocation) {
  const harness::StudyStatus state = harness::status_of(only_operand(invocation, "DIR"));
  std::cout << status_text(state);
  return failed_checks(state.rows).empty() ? ExitCode::success : ExitCode::check_failed;
}

ExitCode run_compare(const Invocation& invocation) {
  if (invocation.operands.size() != 2) throw std::invalid_argument("expected two folders");
  const harness::SideBySide result =
      harness::compare_folders(invocation.operands.front(), invocation.operands.back());
  std::cout << to_text(result.ratios)
            << "\nMeans are geometric, over the pairs that both solved. A ratio is the second over "
               "the first.\n";
  print_findings(result.remarks, result.failures);
  return result.failures.empty() ? ExitCode::success : ExitCode::check_failed;
}

ExitCode run_reproduce(const Invocation& invocation) {
  using enum harness::Commands;
  offer_python_package();
  const harness::Outcome outcome =
      harness::reproduce(only_operand(invocation, "DIR"), jobs_of(invocation),
                         invocation.options.flag("run-commands") ? run : skipped);
  const auto left_out = [&](std::size_t count, std::string_view cause) {
    if (count == 0) return;
    const std::string text = fmt::format("{} runs {}", count, cause);
    if (outcome.rows.empty()) throw std::invalid_argument("all " + text);
    std::cout << "note: " << text << '\n';
  };
  left_out(outcome.skipped,
           "start other programs, and are left out; read the commands in the folder's spec.toml, "
           "and allow them with --run-commands");
  left_out(outcome.lacking,
           "need code that only the program which made this folder has, and are left out; it can "
           "call harness::reproduce");
  if (outcome.remarks.empty()) return conclude(outcome, "came out the same again");
  return conclude(outcome, fmt::format("gave the same exact answers as the build that made them; "
                                       "{} of them changed in other ways",
                                       outcome.remarks.size()));
}

ExitCode run_submit(const Invocation& invocation) {
  const Arguments& options = invocation.options;
  const harness::SubmitOptions wanted{
      static_cast<std::size_t>(options.whole("shards", 1, 1'000'000)), jobs_of(invocation),
      options.flag("wait"), cut_short_of(invocation),
      [](const std::string& line) { std::cout << line << std::endl; }};
  const harness::Study study(only_operand(invocation, "SPEC.toml"));
  harness::submit(study, options.text("out"), wanted);
  return ExitCode::success;
}

}  // namespace

Command experiment_command() {
  const OptionSpec spec{"SPEC", "", "The experiment, in TOML"};
  const OptionSpec folder{"DIR", "", "The folder of an experiment"};
  const OptionSpec out{"out", "DIR", "The folder for the results"};
  const OptionSpec jobs{"jobs", "N", "How many runs at once (default 1)"};
  const OptionSpec retry{"retry", "", "Run again what crashed, was refused or hit a limit"};
  return {
      .name = "experiment",
      .summary = "Run a study from a spec, and draw its figures",
      .example = "paraflow experiment run experiments/specs/smoke.toml --out smoke",
      .subcommands =
          {
              {.name = "run",
               .summary = "Measure and verify the runs of a spec that the folder does not have yet",
               .example = "paraflow experiment run study.toml --out study --jobs 2",
               .operands = spec,
               .options = {out,
                           jobs,
                           {"shard", "I/N", "Only the I-th of N parts"},
                           retry,
                           {"known", "DIR", "Take the rows that this other folder has"},
                           {"bundle", "DIR", "Look here first for the files that the spec names"},
                           {"dry-run", "", "List the runs, and make none"}},
               .run = run_study},
              {.name = "merge",
               .summary = "Join the shards of a study",
               .example = "paraflow experiment merge part1 part2 part3 --out study",
               .operands = {"DIR", "", "The folder of each shard"},
               .options = {out},
               .run = run_merge},
              {.name = "status",
               .summary = "Say how far a study has come, and what was cut short",
               .example = "paraflow experiment status study",
               .operands = folder,
               .run = run_status},
              {.name = "report",
               .summary = "Write the figures, the tables and report.html",
               .example = "paraflow experiment report study",
               .operands = folder,
               .run = run_report},
              {.name = "compare",
               .summary = "Set two folders side by side, with ratios and their intervals",
               .example = "paraflow experiment compare before after",
               .operands = {"DIR", "", "The two folders"},
               .run = run_compare},
              {.name = "reproduce",
               .summary = "Run a study again, and compare all but times and memory",
               .example = "paraflow experiment reproduce study --jobs 2",
               .operands = folder,
               .options = {jobs,
                           {"run-commands", "", "Also start the other programs that it names"}},
               .run = run_reproduce},
              {.name = "submit",
               .summary = "Run a study as a Slurm job array, and merge it",
               .example = "paraflow experiment submit study.toml --out study --shards 50",
               .operands = spec,
               .options = {out,
                           {"shards", "N", "How many jobs to split the study into"},
                           {"jobs", "N", "Cores for each shard (default 1)"},
                           retry,
                           {"wait", "", "Return only when the merge has ended"}},
               .run = run_submit},
          },
  };
}

}  // namespace paraflow::cli
