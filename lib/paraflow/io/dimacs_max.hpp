/// The DIMACS format for maximum flow.
#pragma once

#include "paraflow/io/text_file.hpp"
#include "paraflow/model/network.hpp"

namespace paraflow {

/// Weights on arcs and on the sink are allowed, and play no part. Throws `InputError`.
CapacityNetwork<Exact> read_max(const TextFile& file, const Warn& warn = {});

}  // namespace paraflow
