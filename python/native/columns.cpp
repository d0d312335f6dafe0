// The loops over all arcs that would take longer in Python than a solve does.

#include <fmt/format.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "paraflow/io/text/text_file.hpp"
#include "paraflow/number/text.hpp"
#include "python/native/module.hpp"
#include "python/native/numbers.hpp"

namespace paraflow::python {
namespace {

using Items = std::span<PyObject* const>;

/// The first `count` items of a tuple, which cannot change while they are in use.
Items items_of(py::handle tuple, std::size_t count) {
  if (PyTuple_Check(tuple.ptr()) == 0 || std::cmp_less(Py_SIZE(tuple.ptr()), count))
    throw py::type_error("expected a longer tuple");
  return {PySequence_Fast_ITEMS(tuple.ptr()), count};
}

Items items_of(const py::tuple& tuple) { return items_of(tuple, tuple.size()); }

py::object value_or(py::handle mapping, py::handle key, py::handle fallback) {
  if (PyDict_CheckExact(mapping.ptr()) == 0) return mapping.attr("get")(key, fallback);
  PyObject* const found = PyDict_GetItemWithError(mapping.ptr(), key.ptr());
  if (found == nullptr && PyErr_Occurred() != nullptr) throw py::error_already_set();
  return py::reinterpret_borrow<py::object>(found == nullptr ? fallback : found);
}

/// The garbage collector would walk each pair once, only to find that it can be in no cycle.
py::tuple pair_of(py::handle tail, py::handle head) {
  auto pair = py::reinterpret_steal<py::tuple>(PyTuple_Pack(2, tail.ptr(), head.ptr()));
  if (!pair) throw py::error_already_set();
  if (PyObject_IS_GC(tail.ptr()) == 0 && PyObject_IS_GC(head.ptr()) == 0)
    PyObject_GC_UnTrack(pair.ptr());
  return pair;
}

/// The pairs (tail, head), and the value of each, from the rows (tail, {head: value}).
std::pair<py::tuple, py::tuple> flatten_rows(const py::iterable& rows) {
  py::list arcs;
  py::list values;
  for (const py::handle row : rows) {
    const Items parts = items_of(row, 2);
    for (const auto [head, value] : py::dict(py::reinterpret_borrow<py::object>(parts[1]))) {
      arcs.append(pair_of(parts[0], head));
      values.append(value);
    }
  }
  return {std::move(arcs), std::move(values)};
}

/// A column for each pair of a key and its default, with an item for each of the mappings.
std::vector<py::tuple> columns_of(const py::tuple& mappings,
                                  const std::vector<std::pair<py::object, py::object>>& keys) {
  std::vector<py::tuple> columns;
  while (columns.size() < keys.size()) columns.emplace_back(mappings.size());
  for (Py_ssize_t row = 0; PyObject* const mapping : items_of(mappings)) {
    for (std::size_t k = 0; k < keys.size(); ++k) {
      py::object value = value_or(mapping, keys[k].first, keys[k].second);
      PyTuple_SET_ITEM(columns[k].ptr(), row, value.release().ptr());
    }
    ++row;
  }
  return columns;
}

bool is_infinity(PyObject* number) {
  return PyFloat_CheckExact(number) != 0 && PyFloat_AS_DOUBLE(number) == HUGE_VAL;
}

/// Whether each item is an int or a Fraction, or else an infinity that is allowed.
bool is_plain(const py::tuple& column, bool allows_infinity) {
  return std::ranges::all_of(items_of(column), [=](PyObject* number) {
    return PyLong_CheckExact(number) != 0 || is_fraction(number) ||
           (allows_infinity && is_infinity(number));
  });
}

/// Makes the tail and the head of each arc a key of `nodes`, if it is none yet.
void add_ends(const py::dict& nodes, const py::tuple& arcs) {
  for (PyObject* const arc : items_of(arcs)) {
    for (PyObject* const end : items_of(arc, 2)) {
      if (PyDict_SetDefault(nodes.ptr(), end, Py_None) == nullptr) throw py::error_already_set();
    }
  }
}

/// Sets `rows[tail][head]` to the value of each arc.
void fill_rows(const py::dict& rows, const py::tuple& arcs, const py::tuple& values) {
  const Items amounts = items_of(values, arcs.size());
  for (std::size_t i = 0; PyObject* const arc : items_of(arcs)) {
    const Items ends = items_of(arc, 2);
    if (PyObject_SetItem(value_or(rows, ends[0], Py_None).ptr(), ends[1], amounts[i++]) != 0)
      throw py::error_already_set();
  }
}

void append_number(fmt::memory_buffer& text, py::handle number) {
  text.push_back(' ');
  if (is_infinity(number.ptr())) return text.append(std::string_view("inf"));
  int overflow = 1;
  const long long small = PyLong_CheckExact(number.ptr()) != 0
                              ? PyLong_AsLongLongAndOverflow(number.ptr(), &overflow)
                              : 0;
  if (overflow != 0) return text.append(to_string(to_bound(number)));
  const std::size_t start = text.size();
  text.resize(start + std::numeric_limits<long long>::digits10 + 2);  // With room for a sign.
  const char* const end = std::to_chars(&text[start], text.end(), small).ptr;
  text.resize(static_cast<std::size_t>(end - text.data()));
}

/// A DIMACS file. After `top` is a line for each arc: the numbers of its ends, then the columns.
TextFile network_file(std::string name, std::string_view top, char letter, const py::tuple& arcs,
                      const py::dict& numbering, const std::vector<py::tuple>& columns) {
  std::vector<Items> numbers;
  for (const py::tuple& column : columns) numbers.push_back(items_of(column, arcs.size()));
  constexpr std::size_t usual_width = 8;
  fmt::memory_buffer text;
  text.reserve(top.size() + usual_width * arcs.size() * (2 + columns.size()));
  text.append(top);
  for (std::size_t row = 0; PyObject* const arc : items_of(arcs)) {
    text.push_back(letter);
    for (PyObject* const end : items_of(arc, 2))
      append_number(text, value_or(numbering, end, Py_None));
    for (const Items column : numbers) append_number(text, column[row]);
    text.push_back('\n');
    ++row;
  }
  return {std::move(name), fmt::to_string(text)};
}

}  // namespace

void bind_columns(py::module_& module) {
  module.def("flatten_rows", flatten_rows);
  module.def("columns_of", columns_of);
  module.def("is_plain", is_plain);
  module.def("add_ends", add_ends);
  module.def("fill_rows", fill_rows);
  module.def("network_file", network_file);
}

}  // namespace paraflow::python
