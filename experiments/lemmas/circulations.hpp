/// Circulations with any number of costs, of the sizes that the dice allow.
#pragma once

#include <cstddef>

#include "experiments/lemmas/dice.hpp"
#include "paraflow/model/common/network.hpp"

namespace paraflow::lemmas {

/// All its bounds are finite, and the zero flow meets them. Each arc takes the same number of
/// choices, so that shrinking can drop an arc or merge two nodes, and leave the rest as it is.
Network<Exact> draw_circulation(Dice& dice, std::size_t costs);

}  // namespace paraflow::lemmas
