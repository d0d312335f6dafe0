/// A spec with the files that it names, and the list of runs that follows from it.
#pragma once

#include <cstddef>
#include <deque>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "experiments/harness/plan/run.hpp"
#include "experiments/harness/spec/spec.hpp"

namespace paraflow::harness {

inline constexpr std::size_t max_runs = 1'000'000;

class Study {
 public:
  /// Paths in the spec start from its folder. If that is an experiment's folder, and the spec is
  /// that experiment's, the copies in it are read instead.
  explicit Study(const std::filesystem::path& spec_path, const Repertoire& repertoire = {});
  Study(const std::filesystem::path& spec_path, Repertoire repertoire, detail::Source source);
  Study(const Study&) = delete;
  Study& operator=(const Study&) = delete;
  ~Study() = default;

  [[nodiscard]] const TextFile& text() const { return text_; }
  [[nodiscard]] const Spec& spec() const { return spec_; }
  [[nodiscard]] const std::vector<Input>& inputs() const { return inputs_; }
  /// In a fixed order.
  [[nodiscard]] const std::vector<Run>& runs() const { return runs_; }
  /// The fingerprint of that list.
  [[nodiscard]] std::string plan() const;
  [[nodiscard]] const Repertoire& repertoire() const { return repertoire_; }
  /// The inputs, and every other file that the spec names.
  [[nodiscard]] const detail::Attachments& attachments() const { return attachments_; }

  /// Finds bad files, bad options and missing programs, and starts none. Throws `InputError`.
  void check() const;
  /// The last of those alone.
  void require_programs() const;

 private:
  class Planner;

  TextFile text_;
  Repertoire repertoire_;
  Spec spec_;
  detail::Attachments attachments_;
  std::vector<Input> inputs_;
  std::map<std::string, detail::Command> solvers_;
  std::map<std::string, detail::Command> generators_;
  std::map<std::string, detail::Command> own_problems_;
  std::deque<detail::Posing> posings_;
  std::vector<Run> runs_;
};

}  // namespace paraflow::harness
