#include "experiments/lemmas/replay.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <sstream>

#include "experiments/harness/execute/slurm.hpp"

namespace paraflow::lemmas::detail {
namespace {

constexpr const char* replay_variable = "PARAFLOW_REPLAY";

std::string printing_command(const std::string& text) {
  std::string command = R"(printf '%s\n')";
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) command += ' ' + harness::shell_word(line);
  return command;
}

/// With its arguments.
std::string running_program() {
  std::string command = harness::plain_shell_word(std::filesystem::read_symlink("/proc/self/exe"));
  std::istringstream words(read_bytes("/proc/self/cmdline"));
  std::string word;
  std::getline(words, word, '\0');
  while (std::getline(words, word, '\0')) command += ' ' + harness::plain_shell_word(word);
  return command;
}

}  // namespace

std::string replay_command(const Claim& claim, const std::string& text,
                           const std::filesystem::path& file) {
  const std::string id = harness::plain_shell_word(claim.id);
  if (!is_ours(claim)) {
    return fmt::format("{} | {}={} {}", printing_command(text), replay_variable, id,
                       running_program());
  }
  if (!file.empty() && holds_text_of(file, {file, text})) {
    return fmt::format("paraflow lemmas {} --instance {}", id, harness::plain_shell_word(file));
  }
  return fmt::format("{} | paraflow lemmas {} --instance -", printing_command(text), id);
}

std::optional<TextFile> replayed_instance(const Claim& claim) {
  const char* const id = std::getenv(replay_variable);
  if (id == nullptr || claim.id != id) return std::nullopt;
  static const TextFile input = read_text_file("-");
  return input;
}

}  // namespace paraflow::lemmas::detail
