/// Another program as a solver or as a problem: what it is given, and what its last line claims.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "experiments/harness/plan/command.hpp"

namespace paraflow::harness::detail {

struct Claim {
  Status status = Status::optimal;
  std::optional<Exact> value;
  bool is_decimal = false;  ///< The value is written as one, and so may be rounded.
  std::map<std::string, std::string> counters;
  Usage usage;
};

/// Throws `LimitHit`, or `std::runtime_error` if the program fails or its last line is not right.
/// `values` are for further placeholders. A quick program is started again for `repeat_seconds`.
Claim ask_program(const Command& program, const TaskInput& input, const Task& task,
                  Arguments values, const Limits& limits, double repeat_seconds);

}  // namespace paraflow::harness::detail
