/// One run of a study: an instance, a question and a way to answer it.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "experiments/harness/plan/command.hpp"
#include "experiments/harness/spec/spec.hpp"
#include "experiments/harness/store/rows.hpp"

namespace paraflow::harness {

struct Input {
  std::string name;  ///< As the spec writes it, or as its pattern matched.
  TextFile file;
};

namespace detail {

/// The options that a grid gives to one problem, with one value for each.
struct Posing {
  Arguments written;
  Arguments located;  ///< With the path of each side file in place of its name.
  std::vector<const Attachment*> side_files;
  Fingerprint content;
};

/// What a run is known by. Each takes in the one before.
struct Keys {
  Fingerprint instance;
  Fingerprint question;  ///< The problem, its options and its side files.
  Fingerprint run;       ///< The method, the numbers, the passes and the limits.
};

}  // namespace detail

/// It points into its study.
struct Run {
  std::size_t number = 0;    ///< From 1.
  std::size_t instance = 0;  ///< Runs with the same number here have the same instance.
  const Grid* grid = nullptr;
  const Family* family = nullptr;  ///< Null if there is an input.
  const Input* input = nullptr;
  const Arguments* size = nullptr;
  const Arguments* variant = nullptr;
  const std::string* bits = nullptr;  ///< Null for the family's default. So is the seed.
  const std::string* seed = nullptr;
  const Problem* problem = nullptr;
  SolveOptions options;
  const Spec* spec = nullptr;
  const detail::Posing* posing = nullptr;
  detail::Keys keys;
  const detail::Command* generator = nullptr;    ///< Null unless the family is another program.
  const detail::Command* solver = nullptr;       ///< Null unless the method is.
  const detail::Command* own_problem = nullptr;  ///< Null unless the problem is.

  [[nodiscard]] bool starts_program() const {
    return generator != nullptr || solver != nullptr || own_problem != nullptr;
  }
  /// Its problem or its family is only a stand-in for one in the program that made the folder.
  [[nodiscard]] bool lacks_code() const {
    return (own_problem == nullptr && !problem->load) ||
           (family != nullptr && generator == nullptr && !family->draw);
  }

  /// The cells that are known before the run.
  [[nodiscard]] Row heading() const;
  /// Its heading in a line, with its options.
  [[nodiscard]] std::string describe() const;
  [[nodiscard]] std::string label() const;
  /// All that the family is asked for.
  [[nodiscard]] Arguments recipe() const;
  [[nodiscard]] bool aims_at_middle() const;

  /// Draws or reads the instance, and poses the problem. That starts the generator, if it has one.
  [[nodiscard]] Task load() const;
  /// The first half of that: the text of the instance, and the options.
  [[nodiscard]] TaskInput pose() const;
};

}  // namespace paraflow::harness
