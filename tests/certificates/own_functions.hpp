#pragma once

#include <string>
#include <vector>

namespace paraflow::test {

/// Checks that each forgery is refused for its own fault, and returns those refusals.
std::vector<std::string> refusals_on_own_functions();

}  // namespace paraflow::test
