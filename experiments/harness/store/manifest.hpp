/// `manifest.json`: which part of a study a folder holds, and what made it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "experiments/harness/store/own_entries.hpp"
#include "paraflow/io/text/text_file.hpp"

namespace paraflow::harness {

/// The version of the folders that this build writes. It reads this one and all before.
/// Format 1 knows a row by its number and an input by its place in the spec. Format 2 knows a row
/// by its key and an input by its name, and has more columns.
inline constexpr int folder_format = 2;

/// One of `count` parts of a study, from 1.
struct Shard {
  std::size_t index = 1;
  std::size_t count = 1;

  /// From `I/N`. Throws `std::invalid_argument`.
  static Shard parse(std::string_view text);

  /// The runs are dealt out in turn, so that each shard gets some of every size.
  [[nodiscard]] bool holds(std::size_t run) const { return (run - 1) % count == index - 1; }

  friend bool operator==(const Shard&, const Shard&) = default;
};

/// The commit, compiler, flags, libraries and processor, by name.
using Environment = std::vector<std::pair<std::string, std::string>>;

Environment this_environment();
/// From an object whose members are texts. Throws `InputError`.
Environment read_environment(const JsonValue& object);

/// One start of `experiment run` that made rows.
struct Sitting {
  std::string date;  ///< ISO 8601, in UTC.
  std::string host;
  unsigned jobs = 1;

  static Sitting now(unsigned jobs);

  friend bool operator==(const Sitting&, const Sitting&) = default;
};

struct Manifest {
  Shard shard;
  /// More than one if shards or resumed parts ran on different builds or machines.
  std::vector<Environment> environments;
  std::vector<Sitting> sittings;
  /// The fingerprint of the study's list of runs. Empty in format 1.
  std::string plan;
  std::vector<std::string> inputs;   ///< The files that were copied, as the spec writes them.
  std::vector<std::string> derived;  ///< The columns of `runs.csv` that formulas filled.
  /// The versions that each bundle stated, such as those of Python and its packages.
  std::vector<Environment> software;
  std::optional<detail::OwnEntries> own;  ///< A release before this list has none.

  void include(const Environment& environment);
  /// Adds the environments and sittings of `other`.
  void include_origins(const Manifest& other);
  /// Whether the environments differ in more than the processor.
  [[nodiscard]] bool has_several_builds() const;
};

std::string to_json(const Manifest& manifest);
/// Throws `InputError`.
Manifest read_manifest(const TextFile& file);

}  // namespace paraflow::harness
