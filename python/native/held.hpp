/// An instance that Python hands over as it is, without a file.
#pragma once

#include <functional>

#include "paraflow/catalog/common/problem.hpp"

namespace paraflow::python {

struct Held {
  std::function<HeldInstance()> make;
  /// It is a function, so all work on it stays on the calling thread.
  bool calls_python = false;
};

}  // namespace paraflow::python
