/// A study as a Slurm job array, with a second job that merges its shards.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

#include "experiments/harness/execute/folder_writer.hpp"

namespace paraflow::harness {

struct SubmitOptions {
  std::size_t shards = 1;
  unsigned jobs = 1;  ///< Cores for each shard.
  bool wait = false;  ///< Return only when the merge has ended.
  CutShort cut_short = CutShort::kept;
  /// Gets a line on what the jobs ask for, and one about each as soon as it is queued, unless it is
  /// empty.
  std::function<void(const std::string&)> announce;
};

struct Submission {
  std::string array_job;
  std::string merge_job;
  std::string cluster;  ///< Empty unless Slurm named one.
};

/// The folder and this program must be at the same paths on every node. Throws
/// `std::runtime_error`, with the name of the log, if a job that it waits for fails.
Submission submit(const Study& study, const std::filesystem::path& folder,
                  const SubmitOptions& options);

/// One word for a POSIX shell, whatever the text.
std::string shell_word(std::string_view text);
/// The same, but without quotes where it needs none.
std::string plain_shell_word(const std::string& text);

}  // namespace paraflow::harness
