// Plots and pictures, as the scripts that Python hands to gnuplot or to Graphviz.

#include <pybind11/stl.h>

#include <optional>
#include <string>
#include <vector>

#include "paraflow/catalog/common/picture.hpp"
#include "paraflow/plot/script.hpp"
#include "python/native/job.hpp"
#include "python/native/module.hpp"

namespace paraflow::python {

void bind_pictures(py::module_& module) {
  using detail::Printing;
  py::class_<Printing>(module, "Printing")
      .def_readonly("command", &Printing::command)
      .def_property_readonly("script", [](const Printing& self) { return py::bytes(self.script); })
      .def("finish", [](const Printing& self, const std::string& printed) {
        return py::bytes(self.finish(printed));
      });
  py::class_<NetworkPicture>(module, "Picture")
      .def(py::init([](const std::vector<TextFile>& files, const Arguments::Map& options,
                       const std::optional<TextFile>& answer, const NodeLabels& names) {
        return run_job([=](Job& /*job*/) {
          return picture_of({files, Arguments(options), {}},
                            answer ? std::optional(JsonValue::parse(*answer)) : std::nullopt,
                            names);
        });
      }))
      .def("printing", [](const NetworkPicture& self, const std::string& name) {
        return detail::printing_of(name, self);
      });
  module.def("require_readable", NetworkPicture::require_readable);
}

}  // namespace paraflow::python
