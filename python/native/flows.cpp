// A network for `mincost` or `maxflow` from parts that are converted once, and may depend on λ.

#include <pybind11/stl.h>

#include <concepts>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/catalog/common/at_unknown.hpp"
#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/model/maxflow.hpp"
#include "python/native/held.hpp"
#include "python/native/module.hpp"
#include "python/native/numbers.hpp"

namespace paraflow::python {
namespace {

/// A number for each arc or node. Few of them have a slope.
struct Column {
  Column(const py::tuple& numbers, const py::dict& rates) {
    constants.reserve(numbers.size());
    for (const py::handle number : numbers) constants.push_back(to_bound(number));
    for (const auto [place, rate] : rates) slopes[place.cast<std::size_t>()] = to_exact(rate);
  }

  /// The first place at which this is below `lower` whatever λ is.
  [[nodiscard]] std::optional<std::size_t> first_below(const Column& lower) const {
    for (std::size_t i = 0; i < constants.size(); ++i) {
      if (constants[i] < lower.constants.at(i) && !slopes.contains(i) && !lower.slopes.contains(i))
        return i;
    }
    return std::nullopt;
  }

  template <OrderedField T>
  [[nodiscard]] std::vector<Bound<T>> bounds_at(const T& lambda) const {
    auto bounds = transform_bounds(constants, [](const Exact& x) { return T(x); });
    // Whole numbers need no memory of their own, so there is one division for each, at the end.
    T scale(1);
    if constexpr (std::same_as<T, Exact>) scale = Exact(lambda.denominator());
    const T whole = lambda * scale;
    for (const auto& [i, slope] : slopes)
      bounds.at(i) = (bounds.at(i).value() * scale + T(slope) * whole) / scale;
    return bounds;
  }
  template <OrderedField T>
  [[nodiscard]] std::vector<T> numbers_at(const T& lambda) const {
    std::vector<T> numbers;
    numbers.reserve(constants.size());
    for (const Bound<T>& bound : bounds_at(lambda)) numbers.push_back(bound.value());
    return numbers;
  }

  std::vector<Bound<Exact>> constants;
  std::map<std::size_t, Exact> slopes;
};

using SharedColumn = std::shared_ptr<Column>;

std::shared_ptr<Digraph> graph_of(const py::tuple& arcs, const py::dict& numbering) {
  auto graph = std::make_shared<Digraph>(Digraph{static_cast<Node>(numbering.size()), {}});
  const auto end_of = [&](py::handle arc, Py_ssize_t end) {
    return numbering[py::handle(PyTuple_GetItem(arc.ptr(), end))].cast<Node>() - 1;
  };
  for (const py::handle arc : arcs) graph->arcs.push_back({end_of(arc, 0), end_of(arc, 1)});
  return graph;
}

/// With `terminals` it is for `maxflow`, which needs only the graph and `upper` besides.
struct Flows {
  std::shared_ptr<Digraph> graph;
  SharedColumn upper;
  std::optional<std::pair<Node, Node>> terminals;
  SharedColumn lower;
  SharedColumn supply;
  std::vector<SharedColumn> costs;

  template <OrderedField T>
  [[nodiscard]] CapacityNetwork<T> pipes_at(const T& lambda) const {
    return {*graph, upper->bounds_at(lambda), terminals.value().first, terminals.value().second};
  }
  template <OrderedField T>
  [[nodiscard]] Network<T> network_at(const T& lambda) const {
    Network<T> network;
    static_cast<Transshipment<T>&>(network) = {
        *graph, lower->bounds_at(lambda), upper->bounds_at(lambda), supply->numbers_at(lambda)};
    for (const SharedColumn& column : costs) network.costs.push_back(column->numbers_at(lambda));
    return network;
  }
};

Held hold_at(const Flows& flows, py::handle at) {
  return {[flows, lambda = to_exact(at)]() -> HeldInstance {
    if (flows.terminals) return detail::share(flows.pipes_at(lambda));
    return detail::share(NamedNetwork{flows.network_at(lambda), {}});
  }};
}

/// `sign(constant, slope)` compares at the unknown, and `make(constant, slope)` gives a result.
py::dict solve_at_unknown(const Flows& flows, const Arguments::Map& options, py::handle sign,
                          py::handle make) {
  using namespace py::literals;
  const SignAtUnknown<Exact> sign_of = [sign](const Linear<Exact>& function) {
    return static_cast<Sign>(
        sign(to_plain(function.constant), to_plain(function.slope)).cast<int>());
  };
  const Unknown<Exact> lambda({0, 1}, &sign_of);
  const Arguments arguments(options);
  const detail::UnknownFlow answer =
      flows.terminals ? detail::maxflow_at_unknown(flows.pipes_at(lambda), arguments)
                      : detail::mincost_at_unknown(flows.network_at(lambda), arguments);
  const auto number = [make](const std::optional<Unknown<Exact>>& x) -> py::object {
    if (!x) return py::none();
    const auto& [constant, slope] = x->function();
    return x->is_known() ? to_fraction(constant) : make(to_fraction(constant), to_fraction(slope));
  };
  const auto numbers = [&](const std::vector<Unknown<Exact>>& all) {
    py::list list;
    for (const Unknown<Exact>& x : all) list.append(number(x));
    return list;
  };
  const std::vector<Node>& cut = answer.certificate.cut;
  return py::dict("status"_a = name_of(answer.status), "value"_a = number(answer.value),
                  "flow"_a = numbers(answer.flow), "objectives"_a = numbers(answer.objectives),
                  "flow_value"_a = number(answer.flow_value), "cut"_a = cut,
                  "cut_arcs"_a = arcs_of_cut(*flows.graph, cut, arguments.flag("undirected")));
}

}  // namespace

void bind_flows(py::module_& module) {
  py::class_<Column, SharedColumn>(module, "Column")
      .def(py::init<py::tuple, py::dict>())
      .def("first_below", &Column::first_below);
  py::class_<Digraph, std::shared_ptr<Digraph>>(module, "Graph").def(py::init(&graph_of));
  py::class_<Flows>(module, "Flows")
      .def(py::init<std::shared_ptr<Digraph>, SharedColumn, std::optional<std::pair<Node, Node>>>())
      .def(py::init([](std::shared_ptr<Digraph> graph, SharedColumn upper, SharedColumn lower,
                       SharedColumn supply, std::vector<SharedColumn> costs) {
        return Flows{std::move(graph), std::move(upper),  std::nullopt,
                     std::move(lower), std::move(supply), std::move(costs)};
      }))
      .def("hold_at", hold_at)
      .def("solve_at_unknown", solve_at_unknown);
}

}  // namespace paraflow::python
