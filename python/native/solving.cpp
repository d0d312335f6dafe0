// The catalog. Nothing here names a problem.

#include <pybind11/stl.h>

#include <chrono>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

#include "paraflow/catalog/common/made_for.hpp"
#include "paraflow/catalog/common/oracles.hpp"
#include "paraflow/catalog/common/solver_options.hpp"
#include "paraflow/plot/script.hpp"
#include "python/native/held.hpp"
#include "python/native/job.hpp"
#include "python/native/module.hpp"

namespace paraflow::python {
namespace {

std::vector<OptionSpec> all_options(const Problem& problem) {
  std::vector<OptionSpec> options = problem.options;
  for (OptionSpec& option : detail::solver_options(problem)) options.push_back(std::move(option));
  options.push_back(detail::as_made_option());
  options.push_back(detail::time_limit_option());
  return options;
}

/// What is to be solved: files, or else an instance that is held.
struct Given {
  std::vector<TextFile> files;
  Arguments::Map options;
  std::optional<Held> held;

  [[nodiscard]] bool calls_python() const { return held && held->calls_python; }
  [[nodiscard]] TaskInput input(Warn warn) const {
    return {files, Arguments(options), std::move(warn), false,
            held ? held->make() : HeldInstance()};
  }
  [[nodiscard]] Task task_of(const JsonValue& answer, Warn warn) const {
    return detail::task_answered_by(answer, input(std::move(warn)),
                                    calls_python() ? oracle_problems() : problems());
  }
};

/// Calls `work(warn, trace)` as a job, unless it has to call Python.
template <std::invocable<Warn, Warn> Work>
auto perform(bool calls_python, Work work, py::handle listen = Py_None) {
  if (!calls_python)
    return run_job([work](Job& job) { return work(job.warn(), job.trace()); }, listen);
  const auto sender = [listen](bool is_warning) {
    return [=](const std::string& line) { listen(is_warning, to_str(line)); };
  };
  return work(sender(true), sender(false));
}

std::string written_by(const std::function<void(std::ostream&)>& write) {
  std::ostringstream out;
  write(out);
  return std::move(out).str();
}

struct Solved : Solution {
  bool calls_python = false;
  /// It is made with the solve if a series of them is likely, since a job of its own takes longer.
  std::optional<std::string> brief_json;
};

/// As for the command, the time limit includes the reading.
Solved load_and_solve(const Problem& problem, const Given& given, Warn warn, Warn trace) {
  const auto start = std::chrono::steady_clock::now();
  TaskInput input = given.input(std::move(warn));
  input.arguments.require_only(all_options(problem), problem.name);
  const auto limit = detail::read_time_limit(input.arguments);
  detail::heed_made_for(problem, input);
  SolveOptions options = detail::read_solve_options(problem, input.arguments, std::move(trace));
  input.arguments = input.arguments.select(problem.options);
  const Task task = problem.load(input);
  input = {};
  if (limit) options.time_limit = detail::seconds_left(*limit, start);
  Solved solved{task.solve(options), given.calls_python(), {}};
  if (given.held && !given.calls_python()) solved.brief_json = written_by(solved.write_brief_json);
  return solved;
}

std::optional<std::string> flaw_of(const Verdict& verdict) {
  return verdict ? std::nullopt : std::optional(verdict.flaw());
}

template <std::invocable<const Solution&> Work>
auto work_on(const std::shared_ptr<Solved>& solved, Work work) {
  return perform(solved->calls_python, [=](const Warn&, const Warn&) { return work(*solved); });
}

void bind_solution(py::module_& module) {
  using enum ResultKey::Shape;
  py::enum_<ResultKey::Shape>(module, "Shape")
      .value("single", single)
      .value("list", list)
      .value("by_node", by_node);
  using enum ResultKey::Items;
  py::enum_<ResultKey::Items>(module, "Items")
      .value("numbers", numbers)
      .value("nodes", nodes)
      .value("arcs", arcs)
      .value("texts", texts);
  py::class_<ResultKey>(module, "ResultKey")
      .def_readonly("name", &ResultKey::name)
      .def_readonly("shape", &ResultKey::shape)
      .def_readonly("items", &ResultKey::items)
      .def(py::pickle(
          [](const ResultKey& key) { return std::tuple(key.name, key.shape, key.items); },
          [](const std::tuple<std::string, ResultKey::Shape, ResultKey::Items>& parts) {
            return std::apply([](auto... part) { return ResultKey{part...}; }, parts);
          }));

  using Self = std::shared_ptr<Solved>;
  py::class_<Solved, Self>(module, "Solution")
      .def_readonly("result_keys", &Solved::result_keys)
      .def("json",
           [](const Self& self) {
             return work_on(self, [](const Solution& one) { return written_by(one.write_json); });
           })
      .def("brief_json",
           [](const Self& self) {
             if (self->brief_json) return *self->brief_json;
             return work_on(self,
                            [](const Solution& one) { return written_by(one.write_brief_json); });
           })
      .def("cut_nodes", [](const Self& self) { return self->cut().nodes; })
      .def("cut_arcs", [](const Self& self) { return self->cut().arcs; })
      .def("table",
           [](const Self& self, const NodeLabels& names) {
             if (!self->table) throw std::invalid_argument("this problem has no table");
             return work_on(self, [names](const Solution& one) { return one.table(names); });
           })
      .def("flaw",
           [](const Self& self) {
             return work_on(self, [](const Solution& one) { return flaw_of(one.verify()); });
           })
      .def_property_readonly("has_plot", [](const Self& self) { return bool(self->plot); })
      .def("plot", [](const Self& self, const std::string& name) {
        if (!self->plot) throw std::invalid_argument("this problem has no plot");
        return work_on(
            self, [name](const Solution& one) { return detail::printing_of(name, one.plot()); });
      });
}

}  // namespace

void bind_solving(py::module_& module) {
  py::class_<OptionSpec>(module, "Option")
      .def_readonly("name", &OptionSpec::name)
      .def_readonly("form", &OptionSpec::form)
      .def_readonly("help", &OptionSpec::help);
  py::class_<GraphInput>(module, "GraphInput")
      .def_readonly("kind", &GraphInput::kind)
      .def_readonly("has_arc_weights", &GraphInput::has_arc_weights)
      .def_readonly("is_undirected", &GraphInput::is_undirected)
      .def_readonly("has_times", &GraphInput::has_times)
      .def_readonly("moves", &GraphInput::moves);
  py::class_<Problem>(module, "Problem")
      .def_readonly("name", &Problem::name)
      .def_readonly("summary", &Problem::summary)
      .def_readonly("reads_files", &Problem::reads_files)
      .def_readonly("graph", &Problem::graph)
      .def_readonly("methods", &Problem::methods)
      .def_property_readonly("options", all_options);
  bind_solution(module);
  const py::class_<Held> held(module, "Held");
  using SharedGiven = std::shared_ptr<Given>;
  py::class_<Given, SharedGiven>(module, "Given")
      .def(py::init<std::vector<TextFile>, Arguments::Map, std::optional<Held>>());

  module.def("problems", problems, py::return_value_policy::copy);
  module.def("solve", [](const Problem& problem, const SharedGiven& given, py::handle listen) {
    const auto solve = [problem = detail::share(problem), given](Warn warn, Warn trace) {
      return load_and_solve(*problem, *given, std::move(warn), std::move(trace));
    };
    return perform(given->calls_python(), solve, listen);
  });
  module.def("problem_of", [](const TextFile& stored) {
    return run_job(
        [stored](Job& /*job*/) { return read_question(JsonValue::parse(stored)).problem; });
  });
  module.def("flaw", [](const TextFile& stored, const SharedGiven& given, py::handle listen) {
    const auto check = [=](Warn warn, const Warn& /*trace*/) {
      const JsonValue answer = JsonValue::parse(stored);
      return flaw_of(given->task_of(answer, std::move(warn)).verify(answer));
    };
    return perform(given->calls_python(), check, listen);
  });
  module.def("restore", [](const TextFile& stored, const SharedGiven& given) {
    return perform(given->calls_python(), [=](const Warn& /*warn*/, const Warn& /*trace*/) {
      const JsonValue answer = JsonValue::parse(stored);
      return Solved{given->task_of(answer, {}).restore(answer), given->calls_python(), {}};
    });
  });
}

}  // namespace paraflow::python
