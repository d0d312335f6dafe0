/// The parts of the extension module `paraflow._core`. `_core.pyi` describes what they bind.
#pragma once

#include <pybind11/pybind11.h>

#include <string_view>

namespace paraflow::python {

namespace py = pybind11;

/// A message may quote bytes of a file, or of its name, that are not UTF-8.
py::str to_str(std::string_view text);

void bind_numbers(py::module_& module);
void bind_columns(py::module_& module);
void bind_files(py::module_& module);
void bind_solving(py::module_& module);
void bind_search(py::module_& module);
void bind_flows(py::module_& module);
void bind_functions(py::module_& module);
void bind_pictures(py::module_& module);
void bind_hunting(py::module_& module);
void bind_conjectures(py::module_& module);

}  // namespace paraflow::python
