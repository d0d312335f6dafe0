// The checker of claims, on a function of Python's, and the list of all small networks.

#include <pybind11/stl.h>

#include <optional>
#include <sstream>
#include <string>

#include "experiments/lemmas/checker.hpp"
#include "experiments/lemmas/circulations.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/number/convert.hpp"
#include "python/native/files.hpp"
#include "python/native/module.hpp"
#include "python/native/numbers.hpp"

namespace paraflow::python {
namespace {

struct DrawnNetwork {
  static constexpr std::string_view extension = ".min";

  AnyNetwork network;

  static DrawnNetwork draw(lemmas::Dice& dice, std::size_t costs) {
    return {{{draw_circulation(dice, costs)}, FileKind::min}};
  }
  static DrawnNetwork draw(lemmas::Dice& dice) { return draw(dice, 2); }
  static lemmas::Drawer<DrawnNetwork> read(const TextFile& file) {
    return [read = read_any_network({{file}, {}, {}})](lemmas::Dice& /*dice*/) {
      return DrawnNetwork{read};
    };
  }
  [[nodiscard]] std::string text() const {
    std::ostringstream out;
    write_min(out, network);
    return std::move(out).str();
  }
  [[nodiscard]] static bool is_in_scope() { return true; }
};

/// `judged` gives a truth, or the two sides of a bound. It runs on this thread, and so sees Ctrl-C.
py::dict examine_conjecture(const py::function& judged, const Arguments::Map& options) {
  using namespace py::literals;
  const Arguments given(options);
  const auto costs = static_cast<std::size_t>(given.whole("costs", 0, 64));
  const lemmas::Claim claim = lemmas::ClaimAbout<DrawnNetwork>{
      .id = "conjecture",
      .draw = [costs](lemmas::Dice& dice) { return DrawnNetwork::draw(dice, costs); },
      .conclusion =
          [&](const DrawnNetwork& drawn, lemmas::Judge& judge) {
            const py::object said = judged(fields_of(drawn.network));
            if (py::isinstance<py::bool_>(said)) {
              judge.that("it holds", said.cast<bool>());
            } else {
              judge.bounded("it holds", to_bound(said[py::int_(0)]), to_exact(said[py::int_(1)]));
            }
          }};
  lemmas::CheckOptions checking{
      .seed = static_cast<std::uint64_t>(given.whole("seed", 0, INT64_MAX)),
      .sizes = lemmas::Sizes::of(given)};
  if (given.has("cases")) checking.cases = given.whole("cases", 1, 100'000'000);
  if (given.has("seconds")) checking.seconds = number_cast<double>(given.number("seconds"));
  if (checking.seconds <= 0) Arguments::fail("seconds", "expected a positive number");
  const lemmas::Result result = check(claim, checking);
  const auto& example = result.counterexample;
  return py::dict("verdict"_a = name_of(result.finding), "cases"_a = result.cases,
                  "counterexample"_a = example ? example->text : "",
                  "failure"_a = example ? std::optional(example->failure.sentence) : std::nullopt,
                  "nearest"_a = result.nearest ? to_fraction(*result.nearest) : py::none(),
                  "nearest_instance"_a = result.nearest_instance);
}

lemmas::NetworkClass class_of(const Arguments::Map& options) {
  return lemmas::NetworkClass::of(Arguments(options));
}

}  // namespace

void bind_conjectures(py::module_& module) {
  module.def("examine", examine_conjecture);
  module.def("count_networks", [](const Arguments::Map& options) {
    const Exact count = class_of(options).count();
    lemmas::require_feasible(count, "networks");
    return to_plain(count);
  });
  py::class_<lemmas::AllNetworks>(module, "AllNetworks")
      .def(py::init(
          [](const Arguments::Map& options) { return lemmas::AllNetworks(class_of(options)); }))
      .def("next", [](lemmas::AllNetworks& self) -> py::object {
        const std::optional<Network<Exact>> network = self.next();
        return network ? py::object(fields_of({{*network}, FileKind::min})) : py::none();
      });
}

}  // namespace paraflow::python
