/// Exact numbers as Python has them: `int` and `Fraction`, and a `float` for an infinity.
///
/// Python refuses to turn an `int` of many digits into decimal text or back, so none does.
#pragma once

#include <pybind11/pybind11.h>

#include "paraflow/number/bound.hpp"
#include "paraflow/number/exact.hpp"

namespace paraflow::python {

namespace py = pybind11;

bool is_fraction(py::handle number);

/// Each throws a `TypeError` for an object of any other type.
Exact to_exact(py::handle number);
Bound<Exact> to_bound(py::handle number);

/// A `Fraction`, or an infinity.
py::object to_fraction(const Bound<Exact>& number);
/// The same, but an `int` for a whole number.
py::object to_plain(const Bound<Exact>& number);

}  // namespace paraflow::python
