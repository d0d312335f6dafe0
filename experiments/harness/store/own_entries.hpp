/// What a folder says of the problems and families that the program which made it had added.
///
/// That is all that it takes to list the runs. An entry that is read back is a *stand-in*: it has
/// no function, and so cannot make one.
#pragma once

#include <vector>

#include "generators/family.hpp"
#include "paraflow/catalog/common/problem.hpp"

namespace paraflow::harness::detail {

struct OwnEntries {
  std::vector<Problem> problems;
  std::vector<Family> families;

  /// Those that the library does not have, or has in another form.
  static OwnEntries among(std::vector<Problem> problems, std::vector<Family> families);
  /// Throws `InputError`.
  static OwnEntries read(const JsonValue& object);
  void write(JsonWriter& json) const;
};

}  // namespace paraflow::harness::detail
