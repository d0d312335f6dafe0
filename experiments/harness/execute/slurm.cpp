#include "experiments/harness/execute/slurm.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cmath>
#include <cstdlib>
#include <sstream>
#include <stdexcept>

namespace paraflow::harness {

namespace fs = std::filesystem;

namespace {

struct Needs {
  std::uint64_t megabytes = 0;
  double seconds = 0;
};

/// For the harness itself, which holds the inputs and every row.
Needs needs_of_harness(const Study& study) {
  std::uint64_t bytes = 4096 * study.runs().size();
  for (const Input& input : study.inputs()) bytes += 2 * input.file.text.size();
  return {256 + (bytes >> 20U), 300 + 0.02 * static_cast<double>(study.runs().size())};
}

/// Each has the whole time limit: the loading, the timed pass, and those that `measure` adds.
double passes_of(const Run& run) {
  const int drawing = run.generator != nullptr ? 1 : 0;
  if (run.solver != nullptr || run.own_problem != nullptr) return drawing + 4;
  return drawing + 2 + (run.options.number == NumberKind::floating ? 1 : 0) +
         (run.grid->count ? 1 : 0);
}

/// Enough for the busiest shard, should every run go to its limits.
Needs needs_of_shard(const Study& study, const std::vector<const Run*>& runs,
                     const SubmitOptions& options) {
  std::vector<double> passes(options.shards);
  double longest = 0;
  std::uint64_t processes = 1;
  for (const Run* run : runs) {
    passes[(run->number - 1) % options.shards] += passes_of(*run);
    longest = std::max(longest, passes_of(*run));
    if (run->starts_program()) processes = 2;
  }
  const Limits& limits = study.spec().limits;
  Needs needs = needs_of_harness(study);
  needs.megabytes += options.jobs * processes * limits.megabytes;
  // Graham's bound on a list schedule.
  needs.seconds += limits.seconds * (longest + (std::ranges::max(passes) - longest) / options.jobs);
  return needs;
}

/// The memory and the time that a job asks for.
struct Request {
  std::vector<std::string> flags;
  std::string text;
};

/// A flag would override what the user has set in Slurm's own variables.
Request request_for(const Needs& needs) {
  Request request;
  const auto ask = [&](std::initializer_list<const char*> variables, std::string flag,
                       const std::string& amount) {
    for (const char* name : variables) {
      if (const char* value = std::getenv(name)) return fmt::format("{}={}", name, value);
    }
    request.flags.push_back(std::move(flag));
    return amount;
  };
  const auto minutes = static_cast<std::uint64_t>(std::ceil(needs.seconds / 60));
  const std::string memory =
      ask({"SBATCH_MEM_PER_NODE", "SBATCH_MEM_PER_CPU"}, fmt::format("--mem={}M", needs.megabytes),
          fmt::format("{} MB", needs.megabytes));
  const std::string time =
      ask({"SBATCH_TIMELIMIT"}, fmt::format("--time={}", minutes),
          fmt::format("{} minutes ({}:{:02} hours)", minutes, minutes / 60, minutes % 60));
  request.text = fmt::format("{} of time and {} of memory", time, memory);
  return request;
}

/// The runs are dealt out by the number of shards, so a shard's folder suits only that number.
void require_same_shards(const fs::path& folder, std::size_t count) {
  const fs::path shards = folder / "shards";
  std::string before = std::to_string(count);
  if (exists(shards / ".count")) {
    before = read_text_file(shards / ".count").text;
    before.resize(before.find_last_not_of('\n') + 1);
  } else if (is_directory(shards)) {
    for (const auto& entry : fs::directory_iterator(shards)) {
      if (!exists(entry.path() / "manifest.json")) continue;
      before = std::to_string(Folder(entry.path()).manifest().shard.count);
    }
  }
  if (before == std::to_string(count)) return;
  throw InputError(folder, fmt::format("this study was submitted with --shards {}; expected the "
                                       "same, or {} to be removed once it is merged",
                                       before, shards.string()));
}

struct Job {
  std::string name;
  std::string log;  ///< In the folder, with `%a` for the number of the shard.
  std::string commands;
  std::vector<std::string> flags;
};

/// Slurm reads patterns in the whole path, also of a relative name. It cannot be given a backslash,
/// so then the log has only what the script itself appends.
std::string output_flag(const fs::path& folder, const std::string& log) {
  const std::string name = folder;
  if (name.find('\\') != std::string::npos) return "--output=/dev/null";
  return fmt::format("--output={}/{}", boost::replace_all_copy(name, "%", "%%"), log);
}

/// `queued` gets the job's number and its cluster as soon as Slurm has given them.
void sbatch(const fs::path& folder, const Job& job,
            const std::function<void(const std::string&, const std::string&)>& queued) {
  const std::string script = fmt::format("slurm/{}.sh", job.name);
  write_text_file(folder / script, fmt::format("#!/bin/sh\ncd {} || exit\n{}\n",
                                               shell_word(folder.string()), job.commands));
  std::vector<std::string> words{"sbatch", "--parsable", "--job-name=paraflow-" + job.name,
                                 output_flag(folder, job.log), "--open-mode=append"};
  words.insert(words.end(), job.flags.begin(), job.flags.end());
  words.push_back(script);
  bool is_queued = false;
  const auto listen = [&](const std::string& output) {
    // A site's wrapper may print lines of its own first.
    std::istringstream lines(output.substr(0, output.rfind('\n') + 1));
    for (std::string line; !is_queued && std::getline(lines, line);) {
      const std::string number = line.substr(0, line.find(';'));
      is_queued = !number.empty() && number.find_first_not_of("0123456789") == std::string::npos;
      if (is_queued) queued(number, line.substr(std::min(line.size(), number.size() + 1)));
    }
  };
  listen(detail::run_and_listen(words, "", folder, listen) + '\n');
  if (!is_queued) throw std::runtime_error("sbatch gave no number of a job");
}

}  // namespace

std::string shell_word(std::string_view text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::string plain_shell_word(const std::string& text) {
  const auto is_plain = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= '+' && c <= '9') || c == '_';
  };
  return !text.empty() && std::ranges::all_of(text, is_plain) ? text : shell_word(text);
}

Submission submit(const Study& study, const std::filesystem::path& folder,
                  const SubmitOptions& options) {
  study.check();
  require_same_shards(folder, options.shards);
  std::vector<const Run*> runs;
  {
    const FolderWriter writer(folder, study, {});
    runs = writer.missing();
    for (const Row& row : writer.rows()) {
      const bool is_retried = options.cut_short == CutShort::retried && row.is_cut_short();
      if (is_retried) runs.push_back(&study.runs()[row.run() - 1]);
    }
  }
  const fs::path root = canonical(folder);
  create_directories(root / "slurm");
  const std::string program = shell_word(fs::read_symlink("/proc/self/exe").string());
  Submission submission;
  const auto announce = [&](const std::string& job, const std::string& task, const char* log) {
    if (!options.announce) return;
    options.announce(fmt::format("job {}{}{} {}; see {}", job,
                                 submission.cluster.empty() ? "" : " on the cluster ",
                                 submission.cluster, task, (folder / "slurm" / log).string()));
  };

  // The runs are dealt out in turn, so any further shards would be empty.
  const std::size_t count = std::min(options.shards, study.runs().size());
  const Request of_shard = request_for(needs_of_shard(study, runs, options));
  const Request of_merge = request_for(needs_of_harness(study));
  // Before it is queued, since Slurm may refuse it for that.
  if (options.announce) {
    options.announce(
        fmt::format("each shard asks for {}, and the merge for {}", of_shard.text, of_merge.text));
  }
  Job shards{"shard", "slurm/shard-%a.log",
             fmt::format("i=$SLURM_ARRAY_TASK_ID\nexec {} experiment run spec.toml --out "
                         "\"shards/$i\" --shard \"$i/{}\" --jobs {} --known .{} "
                         ">> \"slurm/shard-$i.log\" 2>&1",
                         program, options.shards, options.jobs,
                         options.cut_short == CutShort::retried ? " --retry" : ""),
             of_shard.flags};
  shards.flags.push_back(fmt::format("--array=1-{}", count));
  shards.flags.push_back(fmt::format("--cpus-per-task={}", options.jobs));
  sbatch(root, shards, [&](const std::string& number, const std::string& cluster) {
    submission = {number, "", cluster};
    announce(number, fmt::format("runs the {} shards", count), "shard-*.log");
  });
  create_directories(root / "shards");
  write_text_file(root / "shards/.count", fmt::format("{}\n", options.shards));

  // The merge runs even if a shard fails, so that its log names the shard.
  Job merge{
      "merge", "slurm/merge.log",
      fmt::format("exec {} experiment merge shards/* --out . >> slurm/merge.log 2>&1", program),
      of_merge.flags};
  merge.flags.push_back("--dependency=afterany:" + submission.array_job);
  if (!submission.cluster.empty()) merge.flags.push_back("--clusters=" + submission.cluster);
  if (options.wait) merge.flags.emplace_back("--wait");
  try {
    sbatch(root, merge, [&](const std::string& number, const std::string& /*cluster*/) {
      submission.merge_job = number;
      announce(number, "merges them into " + folder.string(), "merge.log");
    });
  } catch (const std::runtime_error& error) {
    const fs::path logs = folder / "slurm";
    throw std::runtime_error(
        submission.merge_job.empty()
            ? fmt::format("{}, so the shards of job {} must be merged by hand; see {}",
                          error.what(), submission.array_job, (logs / "shard-*.log").string())
            : fmt::format("job {} failed; see {}, and {}", submission.merge_job,
                          (logs / "merge.log").string(), (logs / "shard-*.log").string()));
  }
  return submission;
}

}  // namespace paraflow::harness
