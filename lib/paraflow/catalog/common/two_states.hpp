/// The instance of a problem whose network moves from one state to another.
#pragma once

#include <utility>

#include "paraflow/catalog/common/table_input.hpp"

namespace paraflow::detail {

/// The second is `--towards`, a second operand, or the second half of a min file. A table may keep
/// its arcs, and have only `--towards-supplies`. The two differ in nothing but their supplies and
/// their finite bounds. Throws `InputError`.
std::pair<ArcTable, ArcTable> read_two_states(const TaskInput& input);

}  // namespace paraflow::detail
