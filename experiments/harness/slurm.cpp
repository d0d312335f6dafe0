#include "experiments/harness/slurm.hpp"

#include <fmt/format.h>

#include "experiments/harness/folder.hpp"

namespace paraflow::harness {
namespace {

/// Returns the job's number. The folder's name stays out of the options, where Slurm would read
/// patterns in it.
std::string sbatch(const std::filesystem::path& folder, const std::string& name,
                   const std::string& commands, std::vector<std::string> options) {
  const std::string script = fmt::format("slurm/{}.sh", name);
  write_text_file(folder / script, fmt::format("#!/bin/sh\ncd {} || exit\n{}\n",
                                               shell_word(folder.string()), commands));
  options.insert(options.begin(),
                 {"sbatch", "--parsable", "--job-name=paraflow-" + name, "--output=/dev/null"});
  options.push_back(script);
  const std::string output = run_program(options, "", folder);
  return output.substr(0, output.find_first_of(";\n"));
}

}  // namespace

std::string shell_word(std::string_view text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

Submission submit(const Study& study, const std::filesystem::path& folder,
                  const SubmitOptions& options) {
  study.check();
  { const FolderWriter set_up(folder, study, {}); }
  const std::filesystem::path root = canonical(folder);
  create_directories(root / "slurm");
  const std::string program = shell_word(std::filesystem::read_symlink("/proc/self/exe").string());

  Submission submission;
  submission.array_job = sbatch(
      root, "shard",
      fmt::format("i=$SLURM_ARRAY_TASK_ID\nexec {} experiment run spec.toml --out \"shards/$i\" "
                  "--shard \"$i/{}\" --jobs {} > \"slurm/shard-$i.log\" 2>&1",
                  program, options.shards, options.jobs),
      {fmt::format("--array=1-{}", options.shards),
       fmt::format("--cpus-per-task={}", options.jobs)});
  // The merge runs even if a shard fails, so that its log names the shard.
  std::vector<std::string> after{"--dependency=afterany:" + submission.array_job};
  if (options.wait) after.emplace_back("--wait");
  submission.merge_job = sbatch(
      root, "merge",
      fmt::format("exec {} experiment merge shards/* --out . > slurm/merge.log 2>&1", program),
      after);
  return submission;
}

}  // namespace paraflow::harness
