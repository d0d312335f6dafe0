// Files: reading and generating them, and the networks that they hold.

#include <fmt/format.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "generators/family.hpp"
#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/io/formats/node_table.hpp"
#include "python/native/job.hpp"
#include "python/native/module.hpp"
#include "python/native/numbers.hpp"

namespace paraflow::python {
namespace {

/// What any of the files with a graph holds. A column that its format lacks is empty.
struct AnyNetwork : detail::ArcTable {
  FileKind kind = FileKind::min;
  std::optional<Node> source;
  std::map<Node, Exact> sinks;
};

/// The weights of the arcs are its costs, unless all are 1.
void read_pipes(const TextFile& file, const Warn& warn, AnyNetwork& network) {
  auto [pipes, sinks] = detail::read_whole_max(file, warn);
  if (std::ranges::count(pipes.weight, 1) != std::ssize(pipes.weight)) {
    network.costs = {std::move(pipes.weight)};
  }
  network.graph = std::move(pipes.graph);
  network.upper = std::move(pipes.capacity);
  network.source = pipes.source;
  network.sinks = std::move(sinks);
}

AnyNetwork read_any_network(const TaskInput& input) {
  const TextFile& file = detail::main_file(input);
  AnyNetwork network{.kind = kind_of(file)};
  if (detail::is_table_input(input)) {
    network = {detail::read_table_input(input, {0, {}}, detail::Edges::kept)};
  } else if (network.kind == FileKind::max) {
    read_pipes(input.only_file(), input.warn, network);
  } else if (network.kind == FileKind::gr) {
    static_cast<Network<Exact>&>(network) = read_road_costs(input.only_file(), input.warn);
  } else if (network.kind == FileKind::edge) {
    UncertainGraph graph = read_uncertain_graph(input.only_file(), input.warn);
    network.graph = std::move(graph.graph);
    network.costs = {std::move(graph.mean), std::move(graph.variance)};
    network.is_undirected = true;
  } else {
    network = {{*detail::read_network(input, {})}};
  }
  return network;
}

template <class Number>
py::list plain_list(const std::vector<Number>& numbers) {
  py::list list;
  for (const Number& number : numbers) list.append(to_plain(number));
  return list;
}

py::dict read_network(const std::vector<TextFile>& files, const Arguments::Map& options,
                      py::handle listen) {
  using namespace py::literals;
  const AnyNetwork network = run_job(
      [files, options](Job& job) {
        return read_any_network({files, Arguments(options), job.warn()});
      },
      listen);
  py::list arcs;
  for (const auto [tail, head] : network.graph.arcs) arcs.append(py::make_tuple(tail, head));
  py::list costs;
  for (const std::vector<Exact>& column : network.costs) costs.append(plain_list(column));
  py::dict sinks;
  for (const auto& [sink, weight] : network.sinks) sinks[py::int_(sink)] = to_plain(weight);
  return py::dict("kind"_a = network.kind, "node_count"_a = network.graph.node_count,
                  "names"_a = network.names, "arcs"_a = arcs, "costs"_a = costs,
                  "lower"_a = plain_list(network.lower), "upper"_a = plain_list(network.upper),
                  "supply"_a = plain_list(network.supply), "source"_a = network.source,
                  "sinks"_a = sinks, "is_undirected"_a = network.is_undirected,
                  "lines"_a = network.lines, "columns"_a = network.columns);
}

py::list read_supplies(const TextFile& file, const std::vector<std::string>& names,
                       const Arguments::Map& options, py::handle listen) {
  const auto read = [=](Job& job) {
    return detail::read_supplies(file, detail::NodeNames(names),
                                 detail::table_options(Arguments(options)), job.warn());
  };
  return plain_list(run_job(read, listen));
}

void require_unrounded(const py::iterable& supplies) {
  std::vector<Exact> exact;
  for (const py::handle supply : supplies) exact.push_back(to_exact(supply));
  detail::require_unrounded(exact);
}

py::tuple generate_instance(const std::string& family, const Arguments::Map& options) {
  const Generated made = run_job([=](Job& /*job*/) { return generate(family, options); });
  return py::make_tuple(made.file.text, made.question.values(), made.ignored);
}

}  // namespace

void bind_files(py::module_& module) {
  py::enum_<FileKind> kinds(module, "FileKind");
  kinds.value("unknown", FileKind::unknown).value("min", FileKind::min).value("max", FileKind::max);
  kinds.value("gr", FileKind::gr).value("edge", FileKind::edge);

  py::class_<TextFile>(module, "TextFile")
      .def_property_readonly("text", [](const TextFile& file) { return to_str(file.text); })
      .def(py::pickle(
          [](const TextFile& file) {
            return py::make_tuple(py::bytes(file.name), py::bytes(file.text));
          },
          [](const py::tuple& parts) {
            return TextFile{parts[0].cast<std::string>(), parts[1].cast<std::string>()};
          }));
  module.def("read_file", [](const std::string& path) {
    return run_job([path](Job& /*job*/) { return read_text_file(path); });
  });
  module.def("decode_file", decode_text);
  module.def("write_file",
             [](const std::string& path, std::string_view bytes) { write_text_file(path, bytes); });
  module.def("read_network", read_network);
  module.def("read_supplies", read_supplies);
  module.def("require_unrounded", require_unrounded);
  module.def("find_node", [](const std::vector<std::string>& names, const std::string& name) {
    return detail::NodeNames(names).find(name);
  });
  module.def("holds_text_of", [](const std::string& path, const TextFile& file) {
    return holds_text_of(path, file);
  });
  module.def("generate", generate_instance);
  module.def("families", [] {
    py::dict summaries;
    for (const Family& family : families()) summaries[py::str(family.name)] = family.summary;
    return summaries;
  });
}

}  // namespace paraflow::python
