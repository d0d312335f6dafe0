// A hunt, which Python takes from one batch to the next.

#include <pybind11/stl.h>

#include <memory>
#include <optional>
#include <vector>

#include "experiments/hunt/hunt.hpp"
#include "python/native/files.hpp"
#include "python/native/job.hpp"
#include "python/native/module.hpp"
#include "python/native/numbers.hpp"

namespace paraflow::python {
namespace {

struct Hunt {
  hunt::Climb climb;
  std::shared_ptr<const hunt::Scorer> scorer;  ///< Null if a function of Python's scores.
};

Hunt start_hunt(const std::optional<std::string>& name, const std::optional<TextFile>& start,
                const Arguments::Map& given) {
  return run_job([=](Job& /*job*/) {
    const Problem* problem = name ? find_problem(*name) : nullptr;
    const Arguments options(given);
    Hunt made{hunt::start_climb(problem, start, options), nullptr};
    if (options.has("maximize"))
      made.scorer = std::make_shared<hunt::Scorer>(*problem, options, start, made.climb.best());
    return made;
  });
}

py::tuple parts_of(const hunt::Specimen& specimen) {
  return py::make_tuple(fields_of(specimen.network), specimen.arguments().values());
}

void take_step(Hunt& self) {
  const auto score = [scorer = self.scorer, batch = self.climb.batch()](Job& /*job*/) {
    return scorer->score(batch, [] { return false; }).value();
  };
  self.climb.report(run_job(score));
}

void take_scores(Hunt& self, const py::list& numbers) {
  std::vector<hunt::Score> scores;
  for (const py::handle number : numbers)
    scores.push_back(number.is_none() ? hunt::Score() : to_exact(number));
  self.climb.report(scores);
}

py::tuple verified_file(const Hunt& self) {
  const std::string file = self.scorer->file_of(self.climb.best());
  const Verdict verdict = run_job([file, scorer = self.scorer, score = self.climb.score()](
                                      Job& /*job*/) { return scorer->verify(file, score); });
  return py::make_tuple(file, verdict ? std::nullopt : std::optional(verdict.flaw()));
}

}  // namespace

void bind_hunting(py::module_& module) {
  py::class_<Hunt>(module, "Hunt")
      .def(py::init(&start_hunt))
      .def_property_readonly("is_over", [](const Hunt& self) { return self.climb.batch().empty(); })
      .def_property_readonly("progress", [](const Hunt& self) { return self.climb.progress(); })
      .def_property_readonly("tried", [](const Hunt& self) { return self.climb.tried(); })
      .def_property_readonly("score",
                             [](const Hunt& self) {
                               const hunt::Score& score = self.climb.score();
                               return score ? to_plain(*score) : py::none();
                             })
      .def("best", [](const Hunt& self) { return parts_of(self.climb.best()); })
      .def("batch",
           [](const Hunt& self) {
             py::list batch;
             for (const hunt::Specimen& one : self.climb.batch()) batch.append(parts_of(one));
             return batch;
           })
      .def("report", take_scores)
      .def("step", take_step)
      .def("verified_file", verified_file);
}

}  // namespace paraflow::python
