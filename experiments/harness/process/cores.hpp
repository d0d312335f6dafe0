/// Work that is shared among the cores by threads.
#pragma once

#include <cstddef>
#include <functional>

namespace paraflow::harness {

/// Calls `work` once with each index below `count`. What one call throws comes out at the end.
void on_all_cores(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace paraflow::harness
