// Files: reading and generating them, and the networks that they hold.

#include "python/native/files.hpp"

#include <fmt/format.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "generators/family.hpp"
#include "paraflow/catalog/common/any_network.hpp"
#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/io/formats/node_table.hpp"
#include "python/native/job.hpp"
#include "python/native/module.hpp"
#include "python/native/numbers.hpp"

namespace paraflow::python {
namespace {

template <class Number>
py::list plain_list(const std::vector<Number>& numbers) {
  py::list list;
  for (const Number& number : numbers) list.append(to_plain(number));
  return list;
}

py::dict read_network(const std::vector<TextFile>& files, const Arguments::Map& options,
                      py::handle listen, const std::string& problem) {
  const GraphInput use = problem.empty() ? GraphInput{} : find_problem(problem)->graph;
  const AnyNetwork network = run_job(
      [files, options, use](Job& job) {
        return read_any_network({files, Arguments(options), job.warn()}, use);
      },
      listen);
  detail::assume(
      network.more_sources.empty(),
      "a Network has one source, and this file has several; expected the file itself for solve");
  return fields_of(network);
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

py::dict fields_of(const AnyNetwork& network) {
  using namespace py::literals;
  py::list arcs;
  for (const auto [tail, head] : network.graph.arcs) arcs.append(py::make_tuple(tail, head));
  py::list costs;
  for (const std::vector<Exact>& column : network.costs) costs.append(plain_list(column));
  py::dict sinks;
  for (const auto& [sink, weight] : network.sinks) sinks[py::int_(sink)] = to_plain(weight);
  py::object towards = py::none();
  if (network.towards) {
    towards = py::dict("lower"_a = plain_list(network.towards->lower),
                       "upper"_a = plain_list(network.towards->upper),
                       "supply"_a = plain_list(network.towards->supply));
  }
  return py::dict("towards"_a = towards, "kind"_a = network.kind,
                  "node_count"_a = network.graph.node_count, "names"_a = network.names,
                  "arcs"_a = arcs, "costs"_a = costs, "lower"_a = plain_list(network.lower),
                  "upper"_a = plain_list(network.upper), "supply"_a = plain_list(network.supply),
                  "source"_a = network.source, "sinks"_a = sinks,
                  "is_undirected"_a = network.is_undirected, "lines"_a = network.lines,
                  "columns"_a = network.columns);
}

void bind_files(py::module_& module) {
  py::enum_<FileKind> kinds(module, "FileKind");
  kinds.value("unknown", FileKind::unknown).value("min", FileKind::min).value("max", FileKind::max);
  kinds.value("gr", FileKind::gr).value("edge", FileKind::edge).value("pmax", FileKind::pmax);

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
