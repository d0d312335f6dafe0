#include "experiments/harness/experiment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <stdexcept>

#include "experiments/harness/analysis/changed_rows.hpp"
#include "experiments/harness/analysis/checks.hpp"
#include "experiments/harness/execute/progress.hpp"
#include "experiments/harness/execute/workers.hpp"
#include "experiments/harness/store/folder.hpp"

namespace paraflow::harness {
namespace {

void execute_with_progress(std::vector<const Run*> runs, std::size_t done, const Spec& spec,
                           unsigned jobs, const std::function<void(Row)>& finished) {
  // Grids go from small to large. A mixed order makes the time left a fair estimate, and keeps a
  // drift in the machine's speed from looking like a trend.
  Random(1).shuffle(runs);
  Progress progress(done, done + runs.size());
  execute(runs, spec, jobs, [&](Row row) {
    finished(std::move(row));
    progress.advance();
  });
}

Outcome finish(FolderWriter& writer, const Spec& spec, const std::filesystem::path& folder) {
  writer.finish();
  Outcome outcome{.remarks = writer.remarks(), .made = writer.missing().size()};
  outcome.rows = std::move(writer).take_rows();
  outcome.failures = failed_checks(outcome.rows);
  std::ranges::move(detail::remarks_on_programs(outcome.rows), std::back_inserter(outcome.remarks));
  for (const DerivedColumn& column : spec.derived) {
    const auto is_filled = [&](const Row& row) { return !row[column.name].empty(); };
    if (std::ranges::any_of(outcome.rows, is_filled)) continue;
    outcome.remarks.push_back(fmt::format(
        "the column '{}' is empty, since no row has all that its formula needs", column.name));
  }
  // Rows that two builds made can differ in their counts, and a figure would not show it.
  if (Folder(folder).manifest().has_several_builds()) {
    outcome.remarks.emplace_back(
        "more than one build made these rows, so their counts and times may not be comparable");
  }
  return outcome;
}

/// The study of the shards. The folder's own has it too, unless its runs have changed since, and
/// may have newer figures.
std::unique_ptr<Study> study_to_merge(const Folder& shard, const std::filesystem::path& folder,
                                      const Repertoire& repertoire) {
  auto study = std::make_unique<Study>(shard.spec_path(), repertoire, detail::Source::copies);
  if (!exists(folder / "manifest.json") || Folder(folder).manifest().plan != study->plan()) {
    return study;
  }
  try {
    auto own = std::make_unique<Study>(folder / "spec.toml", repertoire, detail::Source::copies);
    if (own->plan() == study->plan()) return own;
  } catch (const InputError&) {
    // A spec that is half edited goes to the history, as any other would.
  }
  return study;
}

/// The folder must have last been run for the same runs as `study` has.
void require_study(const Folder& folder, const Study& study) {
  const std::string plan =
      folder.manifest().plan.empty()
          ? Study(folder.spec_path(), study.repertoire(), detail::Source::copies).plan()
          : folder.manifest().plan;
  if (plan == study.plan()) return;
  throw InputError(folder.path(),
                   fmt::format("this folder was run on another spec than {}, or on other "
                               "files; expected it to be run again with that spec",
                               study.text().name));
}

void require_all_shards(const std::vector<Folder>& folders, const Study& study,
                        const detail::KnownRows& held, const std::filesystem::path& out) {
  const std::size_t count = folders.front().manifest().shard.count;
  std::set<std::size_t> given;
  for (const Folder& folder : folders) {
    require_study(folder, study);
    const Shard shard = folder.manifest().shard;
    if (shard.count != count) {
      throw InputError(folder.path(), fmt::format("this is one of {} shards; expected one of {}",
                                                  shard.count, count));
    }
    if (!given.insert(shard.index).second) {
      throw InputError(folder.path(),
                       fmt::format("shard {}/{} is given twice", shard.index, count));
    }
  }
  const auto is_held = [&](const Run* run) { return held.has(*run); };
  std::vector<std::string> faults;
  for (std::size_t index = 1; index <= std::min(count, study.runs().size()); ++index) {
    const bool is_given = given.contains(index);
    if (is_given && std::ranges::all_of(detail::runs_of(study, {index, count}), is_held)) continue;
    faults.push_back(
        fmt::format("shard {}/{} is {}", index, count, is_given ? "unfinished" : "missing"));
    const std::filesystem::path log = out / fmt::format("slurm/shard-{}.log", index);
    if (exists(log)) faults.back() += fmt::format(" (see {})", log.string());
  }
  if (!faults.empty()) throw std::invalid_argument(fmt::format("{}", fmt::join(faults, "; ")));
}

}  // namespace

Outcome run_experiment(const Study& study, const std::filesystem::path& folder, unsigned jobs,
                       Shard shard) {
  return run_experiment(study, folder, RunOptions{.jobs = jobs, .shard = shard});
}

Outcome run_experiment(const Study& study, const std::filesystem::path& folder,
                       const RunOptions& options) {
  study.check();
  detail::KnownRows known;
  for (const std::filesystem::path& other : options.known) {
    known.add_folder(other, study.repertoire(), detail::SideFiles::doubted);
  }
  known.keep_only(study, options.shard);
  FolderWriter writer(folder, study, options.shard, std::move(known), options.cut_short);
  if (!writer.missing().empty()) {
    const std::size_t done = writer.rows().size();
    writer.note_sitting(Sitting::now(options.jobs));
    writer.forget_rows();
    execute_with_progress(writer.missing(), done, study.spec(), options.jobs,
                          [&](Row row) { writer.append(std::move(row)); });
  }
  return finish(writer, study.spec(), folder);
}

Outcome merge_shards(const std::vector<std::filesystem::path>& shards,
                     const std::filesystem::path& folder, const Repertoire& repertoire) {
  std::vector<Folder> folders;
  for (const auto& path : shards) {
    // A shard that never started has no folder. It is named as missing below.
    if (exists(path / "manifest.json")) folders.emplace_back(path);
  }
  if (folders.empty()) throw std::invalid_argument("expected the folders of the shards");
  const std::unique_ptr<Study> study = study_to_merge(folders.front(), folder, repertoire);
  detail::KnownRows held;
  for (const Folder& shard : folders) {
    held.add_folder(shard.path(), repertoire, detail::SideFiles::trusted);
  }
  require_all_shards(folders, *study, held, folder);
  for (const auto& path : shards) static_cast<void>(Folder(path));
  FolderWriter writer(folder, *study, {}, std::move(held), CutShort::kept);
  return finish(writer, study->spec(), folder);
}

Outcome reproduce(const std::filesystem::path& folder, unsigned jobs, Commands commands,
                  const Repertoire& repertoire) {
  const Folder stored(folder);
  const Study study(stored.spec_path(), repertoire, detail::Source::copies);
  // By their keys, or by their numbers in format 1.
  std::map<std::string, Row> old_rows;
  for (Row& row : stored.finished_rows()) {
    for (const std::string& column : stored.manifest().derived) row.set(column, "");
    const std::string name = row[row["key"].empty() ? "run" : "key"];
    old_rows[name] = std::move(row);
  }

  Outcome outcome;
  std::vector<const Run*> runs = detail::runs_of(study, stored.manifest().shard);
  if (commands == Commands::run) study.require_programs();
  std::set<std::string> of_programs;
  std::erase_if(runs, [&](const Run* run) {
    if (run->solver != nullptr || run->own_problem != nullptr)
      of_programs.insert(run->keys.run.text());
    if (!run->lacks_code() && (commands == Commands::run || !run->starts_program())) return false;
    ++(run->lacks_code() ? outcome.lacking : outcome.skipped);
    if (old_rows.erase(run->keys.run.text()) == 0) old_rows.erase(std::to_string(run->number));
    return true;
  });
  execute_with_progress(runs, 0, study.spec(), jobs,
                        [&](Row row) { outcome.rows.push_back(std::move(row)); });
  std::ranges::sort(outcome.rows, {}, &Row::run);
  outcome.made = outcome.rows.size();
  outcome.failures = failed_checks(outcome.rows);
  Manifest with_this = stored.manifest();
  with_this.include(this_environment());
  const auto origin =
      with_this.has_several_builds() ? detail::Origin::another_build : detail::Origin::this_build;
  for (const Row& row : outcome.rows) {
    if (const auto old = old_rows.extract(row[old_rows.contains(row["key"]) ? "key" : "run"])) {
      // Another program's counters are its own affair.
      detail::compare_rows(
          old.mapped(), row,
          of_programs.contains(row["key"]) ? detail::Origin::another_build : origin,
          outcome.failures, outcome.remarks);
    } else {
      outcome.failures.push_back(row.describe() + " is missing from runs.csv");
    }
  }
  for (const auto& [name, row] : old_rows) {
    outcome.failures.push_back(row.describe() + " is not in the spec");
  }
  return outcome;
}

}  // namespace paraflow::harness
