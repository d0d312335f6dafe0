// A function in Python as an oracle or a threshold. The searches are the library's.

#include <pybind11/stl.h>

#include <exception>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

#include "paraflow/catalog/common/oracles.hpp"
#include "python/native/held.hpp"
#include "python/native/module.hpp"
#include "python/native/numbers.hpp"

namespace paraflow::python {
namespace {

/// The class of the exception that takes a search out of the user's function. No `except Exception`
/// catches it. It is never released, since the interpreter may be gone by then.
py::handle leave_type() {
  static PyObject* const type = PyErr_NewException("paraflow.Leave", PyExc_BaseException, nullptr);
  return type;
}

void leave_if_stopped(std::exception_ptr thrown) {
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const detail::Stopped&) {
    PyErr_SetNone(leave_type().ptr());
  }
}

/// The order of a search, for as long as one call of the function lasts.
struct LentOrder {
  int sign(py::handle constant, py::handle slope) {
    if (sign_of == nullptr)
      throw std::invalid_argument("this number is from an earlier call of the function");
    const Linear<Exact> function{to_exact(constant), to_exact(slope)};
    try {
      if (!thrown) return static_cast<int>((*sign_of)(function));
    } catch (...) {
      thrown = std::current_exception();
    }
    PyErr_SetNone(leave_type().ptr());
    throw py::error_already_set();
  }

  const SignAtUnknown<Exact>* sign_of = nullptr;
  /// By a side test. It goes on once the function has ended, whatever that has done with `Leave`.
  std::exception_ptr thrown;
};

/// Calls `ask(constants, slopes, order, tally)`. The last three may be `None`.
py::object call(py::handle ask, const Query<Exact>& query) {
  if (query.options.number == NumberKind::floating)
    Arguments::fail("number", "a function in Python gets exact numbers; expected auto");
  const auto order = std::make_shared<LentOrder>(LentOrder{query.sign, {}});
  const auto tally = query.options.count ? std::make_shared<Tally>() : nullptr;
  py::list constants;
  py::list slopes;
  for (const auto& [constant, slope] : query.numbers) {
    constants.append(to_fraction(constant));
    if (query.sign != nullptr) slopes.append(to_fraction(slope));
  }
  py::object reply;
  std::exception_ptr raised;
  try {
    reply = ask(constants, slopes, query.sign == nullptr ? nullptr : order, tally);
  } catch (const py::error_already_set& error) {
    if (!error.matches(leave_type())) raised = std::current_exception();
  }
  order->sign_of = nullptr;
  if (tally) *query.tally += *tally;
  if (order->thrown) std::rethrow_exception(std::exchange(order->thrown, nullptr));
  if (raised) std::rethrow_exception(raised);
  if (reply) return reply;
  // A flow solver inside the function has met the time limit, or an outer search has ended.
  stop_point();
  PyErr_SetNone(leave_type().ptr());
  throw py::error_already_set();
}

std::vector<Exact> exact_list(py::handle numbers) {
  std::vector<Exact> list;
  for (const py::handle number : numbers) list.push_back(to_exact(number));
  return list;
}

template <class Function>
Held held_function(Function function) {
  return {[shared = detail::share(std::move(function))] { return shared; }, true};
}

/// The caller keeps `ask` alive. A reference from here would hide a cycle from the collector.
Held hold_oracle(py::handle ask, const std::vector<py::object>& costs) {
  Minimiser<Exact> oracle{[ask](const Query<Exact>& query) {
    const py::object amounts = call(ask, query);
    return amounts.is_none() ? std::nullopt : std::optional(exact_list(amounts));
  }};
  for (const py::object& column : costs) oracle.costs.push_back(exact_list(column));
  return held_function(std::move(oracle));
}

Held hold_threshold(py::handle ask, py::handle start, bool seeks_greatest) {
  const auto root_against = [ask](const Query<Exact>& query) {
    const py::object root = call(ask, query);
    return root.is_none() ? std::nullopt : std::optional(to_bound(root));
  };
  return held_function(Refuter<Exact>{root_against, to_exact(start),
                                      seeks_greatest ? Sense::maximise : Sense::minimise});
}

}  // namespace

void bind_functions(py::module_& module) {
  py::register_local_exception_translator(leave_if_stopped);
  py::class_<LentOrder, std::shared_ptr<LentOrder>>(module, "LentOrder")
      .def("sign", &LentOrder::sign);
  module.def("hold_oracle", hold_oracle);
  module.def("hold_threshold", hold_threshold);
  module.def("oracle_problems", oracle_problems, py::return_value_policy::copy);
}

}  // namespace paraflow::python
