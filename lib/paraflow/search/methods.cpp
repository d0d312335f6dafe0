#include "paraflow/search/methods.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace paraflow {

Method choose_method(const SolveOptions& options, const std::vector<Method>& methods) {
  const Method method = options.method.value_or(methods.front());
  if (std::ranges::count(methods, method) > 0) return method;
  throw std::invalid_argument(fmt::format("the method '{}' does not apply; expected '{}'",
                                          name_of(method), fmt::join(names_of(methods), "', '")));
}

detail::Unfinished::Unfinished(Method method, std::uint64_t steps, std::uint64_t allowed)
    : std::logic_error(fmt::format(
          "internal error: the method '{}' left {} Newton steps to finish; its proof allows {}",
          name_of(method), steps, allowed)) {}

}  // namespace paraflow
