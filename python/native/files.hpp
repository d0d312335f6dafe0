/// A network of the library, on its way to Python.
#pragma once

#include <pybind11/pybind11.h>

#include "paraflow/catalog/common/any_network.hpp"

namespace paraflow::python {

/// What `Network._of_reading` takes.
pybind11::dict fields_of(const AnyNetwork& network);

}  // namespace paraflow::python
