/// A linear program from a file that names its parts.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "paraflow/model/common/linear_program.hpp"

namespace paraflow {

struct NamedProgram : LinearProgram {
  /// A constant in an objective becomes one more variable, which is fixed at 1 and has no name.
  std::vector<std::string> column_names;
  std::vector<std::string> objective_names;
  /// By objective: the user wants it in the other sense than `sense`, so its costs are negated.
  std::vector<bool> is_negated;
};

/// For LP files too.
struct MpsOptions {
  bool relax = false;          ///< Takes integer variables for real ones, rather than refuse them.
  std::optional<Sense> sense;  ///< In place of the file's.
};

}  // namespace paraflow
