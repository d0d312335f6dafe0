/// What `--integer` makes of `frontier`, `minimax` and `budget`.
#pragma once

#include "paraflow/catalog/common/goals.hpp"

namespace paraflow::detail {

/// By `--certificate`, `--compact`, or the caller's need.
Proof proof_asked_for(const TaskInput& input);

Task whole_frontier_task(const TaskInput& input);
Task whole_goal_task(const TaskInput& input, const GoalInstance& instance, Question question,
                     const CostGoal<Exact>& asked, const PlotLine& line,
                     const GoalInstance::Describe& describe = {});

}  // namespace paraflow::detail
