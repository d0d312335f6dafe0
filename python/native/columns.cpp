// The two loops over all arcs that would take longer in Python than a solve does.

#include <fmt/format.h>
#include <pybind11/stl.h>

#include <string>
#include <utility>
#include <vector>

#include "paraflow/number/text.hpp"
#include "python/native/module.hpp"
#include "python/native/numbers.hpp"

namespace paraflow::python {
namespace {

py::object value_or(py::handle mapping, py::handle key, py::handle fallback) {
  if (PyDict_CheckExact(mapping.ptr()) == 0) return mapping.attr("get")(key, fallback);
  PyObject* const found = PyDict_GetItemWithError(mapping.ptr(), key.ptr());
  if (found == nullptr && PyErr_Occurred() != nullptr) throw py::error_already_set();
  return py::reinterpret_borrow<py::object>(found == nullptr ? fallback : found);
}

/// A list for each pair of a key and its default, with an item for each of the mappings.
std::vector<py::list> columns_of(const py::iterable& mappings,
                                 const std::vector<std::pair<py::object, py::object>>& keys) {
  std::vector<py::list> columns(keys.size());
  for (const py::handle mapping : mappings) {
    for (std::size_t k = 0; k < keys.size(); ++k) {
      columns[k].append(value_or(mapping, keys[k].first, keys[k].second));
    }
  }
  return columns;
}

void append_number(std::string& text, py::handle number) {
  int overflow = 1;
  const long long small = PyLong_CheckExact(number.ptr()) != 0
                              ? PyLong_AsLongLongAndOverflow(number.ptr(), &overflow)
                              : 0;
  if (overflow == 0) {
    const fmt::format_int digits(small);
    text.append(digits.data(), digits.size());
  } else {
    text += to_string(to_bound(number));
  }
}

/// The lines of a DIMACS file for the arcs: the numbers of their ends, and then the columns.
std::string arc_lines(const std::string& letter, const py::tuple& arcs, const py::dict& numbering,
                      const std::vector<py::tuple>& columns) {
  std::string text;
  for (std::size_t row = 0; row < arcs.size(); ++row) {
    text += letter;
    const py::tuple arc = arcs[row];
    append_number(text += ' ', value_or(numbering, arc[0], Py_None));
    append_number(text += ' ', value_or(numbering, arc[1], Py_None));
    for (const py::tuple& column : columns) append_number(text += ' ', column[row]);
    text += '\n';
  }
  return text;
}

}  // namespace

void bind_columns(py::module_& module) {
  module.def("columns_of", columns_of);
  module.def("arc_lines", arc_lines);
}

}  // namespace paraflow::python
