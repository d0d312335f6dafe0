#include "python/native/module.hpp"

#include <pybind11/stl.h>

#include <exception>
#include <stdexcept>
#include <system_error>

#include "experiments/harness/store/build_info.hpp"
#include "paraflow/io/text/text_file.hpp"
#include "python/native/memory_watch.hpp"

namespace paraflow::python {

py::str to_str(std::string_view text) {
  PyObject* const decoded = PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "replace");
  if (decoded == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::str>(decoded);
}

namespace {

void raise_in_python(std::exception_ptr thrown) {
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const InputError& error) {
    const py::object raised = py::handle(PyExc_ValueError)(to_str(error.what()));
    raised.attr("file") = to_str(error.file);
    raised.attr("cause") = to_str(error.cause);
    raised.attr("arc") = error.arc;
    PyErr_SetObject(PyExc_ValueError, raised.ptr());
  } catch (const std::invalid_argument& error) {
    PyErr_SetObject(PyExc_ValueError, to_str(error.what()).ptr());
  } catch (const std::system_error& error) {
    PyErr_SetObject(PyExc_OSError,
                    py::make_tuple(error.code().value(), to_str(error.what())).ptr());
  }
}

}  // namespace
}  // namespace paraflow::python

PYBIND11_MODULE(_core, module) {
  using namespace paraflow::python;
  py::register_local_exception_translator(raise_in_python);
  module.attr("version") = paraflow::harness::build_info().version;
  MemoryWatch::install();
  bind_numbers(module);
  bind_columns(module);
  bind_files(module);
  bind_solving(module);
  bind_search(module);
  bind_flows(module);
  bind_functions(module);
  bind_pictures(module);
  bind_hunting(module);
  bind_conjectures(module);
}
