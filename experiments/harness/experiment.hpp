/// Running, merging and reproducing an experiment. Bad input throws `InputError`.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "experiments/harness/execute/folder_writer.hpp"
#include "experiments/harness/plan/study.hpp"
#include "experiments/harness/store/manifest.hpp"

namespace paraflow::harness {

struct Outcome {
  std::vector<Row> rows;
  /// Answers that were not proved, methods that disagree, and rows that did not come again.
  std::vector<std::string> failures;
  /// What is worth knowing but is no fault, such as counts that another build had otherwise.
  std::vector<std::string> remarks;
  std::size_t made = 0;     ///< How many of the rows were made now.
  std::size_t skipped = 0;  ///< How many runs `reproduce` left out, since they start a program.
  std::size_t lacking = 0;  ///< And how many since their code is in the program that made them.
};

struct RunOptions {
  unsigned jobs = 1;
  Shard shard;
  CutShort cut_short = CutShort::kept;
  /// Other experiments' folders, whose rows are taken rather than made again.
  std::vector<std::filesystem::path> known;
};

/// Makes the runs that the folder has no row for, whichever spec it was run with before.
Outcome run_experiment(const Study& study, const std::filesystem::path& folder, unsigned jobs = 1,
                       Shard shard = {});
Outcome run_experiment(const Study& study, const std::filesystem::path& folder,
                       const RunOptions& options);

Outcome merge_shards(const std::vector<std::filesystem::path>& shards,
                     const std::filesystem::path& folder, const Repertoire& repertoire = {});

/// A folder may come from anyone, so the commands in its spec are started only on request.
enum class Commands : std::uint8_t { skipped, run };

/// Runs the folder's spec again, and compares all but times and memory. If another build made the
/// folder, only the exact answers must be the same, and other changes are remarks. Changes no file.
Outcome reproduce(const std::filesystem::path& folder, unsigned jobs, Commands commands,
                  const Repertoire& repertoire = {});

}  // namespace paraflow::harness
