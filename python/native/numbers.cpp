#include "python/native/numbers.hpp"

#include <pybind11/stl.h>

#include <cmath>
#include <limits>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "paraflow/number/roots.hpp"
#include "paraflow/number/text.hpp"
#include "python/native/module.hpp"

namespace paraflow::python {
namespace {

py::object owned(PyObject* object) {
  if (object == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(object);
}

py::handle fraction_type() {
  // Never released, since the interpreter may be gone by then. The interpreter lock guards it.
  static PyObject* type = nullptr;
  if (type == nullptr) {
    type = py::object(py::module_::import("fractions").attr("Fraction")).release().ptr();
  }
  return type;
}

Exact from_int(py::handle number) {
  int overflow = 0;
  const long long small = PyLong_AsLongLongAndOverflow(number.ptr(), &overflow);
  if (PyErr_Occurred() != nullptr) throw py::error_already_set();
  if (overflow == 0) return small;
  Integer large;
  const auto digits = owned(PyNumber_ToBase(number.ptr(), 16)).cast<std::string>();
  mpz_set_str(large.backend().data(), digits.c_str(), 0);
  return Exact(large);
}

py::object to_int(const Exact& whole) {
  if (const auto small = whole.as_int64()) return py::int_(*small);
  const Integer large = whole.numerator();
  std::string digits(mpz_sizeinbase(large.backend().data(), 16) + 2, '\0');
  mpz_get_str(digits.data(), 16, large.backend().data());
  return owned(PyLong_FromString(digits.c_str(), nullptr, 16));
}

/// A flow repeats few amounts many times, and a `Fraction` is slow to make.
py::list parse_all(const std::vector<std::string_view>& texts) {
  std::unordered_map<std::string_view, py::object> made;
  py::list numbers;
  for (const std::string_view text : texts) {
    py::object& number = made[text];
    if (!number) number = to_fraction(parse_bound(text));
    numbers.append(number);
  }
  return numbers;
}

}  // namespace

bool is_fraction(py::handle number) { return py::type::handle_of(number).is(fraction_type()); }

Exact to_exact(py::handle number) {
  if (PyLong_Check(number.ptr()) != 0) return from_int(number);
  if (!py::isinstance(number, fraction_type()))
    throw py::type_error("expected an int or a Fraction");
  return from_int(number.attr("numerator")) / from_int(number.attr("denominator"));
}

Bound<Exact> to_bound(py::handle number) {
  if (PyFloat_Check(number.ptr()) == 0 || !std::isinf(number.cast<double>()))
    return to_exact(number);
  return number.cast<double>() > 0 ? Bound<Exact>::infinity() : Bound<Exact>::minus_infinity();
}

py::object to_plain(const Bound<Exact>& number) {
  return number.is_finite() && number.value().is_integer() ? to_int(number.value())
                                                           : to_fraction(number);
}

py::object to_fraction(const Bound<Exact>& number) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  if (!number.is_finite()) return py::float_(number.is_infinity() ? infinity : -infinity);
  const Exact& value = number.value();
  if (value.is_integer()) return fraction_type()(to_int(value));
  return fraction_type()(to_int(Exact(value.numerator())), to_int(Exact(value.denominator())));
}

void bind_numbers(py::module_& module) {
  module.def("parse_number", [](std::string_view text) { return to_plain(parse_bound(text)); });
  module.def("parse_numbers", parse_all);
  module.def("number_text", [](py::handle number) { return to_string(to_bound(number)); });
  module.def("decimal_text", [](py::handle number) { return to_decimal(to_exact(number)); });
  module.def("simplest_between", [](py::handle low, py::handle high) {
    return to_fraction(simplest_between(to_exact(low), to_exact(high)));
  });
}

}  // namespace paraflow::python
