/// Checks answers to the problems of two objectives, without solving anything.
#pragma once

#include "paraflow/certificates/verdict.hpp"
#include "paraflow/model/achievement.hpp"
#include "paraflow/model/answer.hpp"
#include "paraflow/model/network.hpp"

namespace paraflow {

/// The flow minimises a weighted sum of the objectives, so no flow lowers all those of positive
/// weight. If each of them attains the maximum, no flow lowers the maximum.
Verdict verify_minimax(const Network<Exact>& network, const Achievement<Exact>& goal,
                       const FlowAnswer<Exact>& answer);

}  // namespace paraflow
