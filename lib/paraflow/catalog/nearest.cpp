#include "paraflow/problems/bicriteria/nearest.hpp"

#include <fmt/format.h>

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/oracles.hpp"
#include "paraflow/number/text.hpp"

PARAFLOW_INSTANCE(paraflow::detail::nearest, paraflow::Exact);

namespace paraflow::detail {
namespace {

Distance read_distance(const Arguments& arguments) {
  Distance distance{.point = arguments.pair("point"), .is_one_sided = arguments.flag("one-sided")};
  if (arguments.has("alpha")) distance.alpha = arguments.pair("alpha");
  if (arguments.has("p") && arguments.bound("p").is_infinity()) {
    distance.p.reset();
  } else {
    distance.p = static_cast<unsigned>(arguments.whole("p", 1, Distance::max_exponent, 2));
  }
  validate(distance);
  return distance;
}

void describe_enclosure(const TextReport& report, const FlowAnswer<Exact>& answer,
                        unsigned digits) {
  if (!answer.enclosure) return;
  // The ends have at most this many digits, so nothing is rounded here.
  const auto shown = static_cast<int>(digits + 6);
  report.line("value",
              fmt::format("irrational, in [{}, {}]", to_decimal(answer.enclosure->low, shown),
                          to_decimal(answer.enclosure->high, shown)));
  for (const EdgeEnd<Exact>& end : answer.enclosure->edge) {
    report.line("edge", (end.is_ray ? "along " : "to ") + report.point(end.outcome));
  }
}

Task load_nearest(const TaskInput& input) {
  const Distance distance = read_distance(input.arguments);
  const auto digits =
      static_cast<unsigned>(input.arguments.whole("digits", 1, 10'000, default_digits));
  const PlotMark target{"point", {distance.point[0], distance.point[1]}, {}, true};
  const Question question{"nearest",
                          {{"point", list_parameter(distance.point)},
                           {"p", distance.p ? std::to_string(*distance.p) : "inf"},
                           {"alpha", list_parameter(distance.alpha)},
                           {"one-sided", distance.is_one_sided},
                           {"digits", std::to_string(digits)}}};
  if (const SharedOracle oracle = input.held_as<Minimiser<Exact>>()) {
    const auto solve = [=](const SolveOptions& options) {
      return solve_nearest(*oracle, distance, options, digits);
    };
    const auto verify = [=](const MixAnswer<Exact>& answer) {
      return verify_nearest(*oracle, distance, answer, digits);
    };
    return make_mix_task(oracle, {.question = question, .solve = solve, .verify = verify}, {target},
                         {});
  }
  const PosedNetwork posed = pose_two_costs(input);
  if (posed.posed->is_undirected) {
    throw InputError(
        first_file(input).name,
        "its edges are undirected; for this problem, expected a row for each direction");
  }
  const auto network = posed.plain;
  Distance turned = distance;
  std::ranges::copy(posed.senses.turned(target.outcome), turned.point.begin());
  return make_flow_task(
      input, posed,
      {
          .question = question,
          .solve =
              [=](const auto& options) { return solve_nearest(*network, turned, options, digits); },
          .verify =
              [=](const auto& answer) { return verify_nearest(*network, turned, answer, digits); },
          .describe = [=](const auto& report,
                          const auto& answer) { describe_enclosure(report, answer, digits); },
          .plot = [=](const auto& answer) { return plot_optimum(posed, answer, {target}); },
      },
      1);
}

void aim_nearest(TaskInput& input) {
  if (input.arguments.has("point")) return;
  const PosedNetwork posed = pose_two_costs(input);
  const auto [first, second] = ideal_and_nadir(*posed.plain).ideal;
  input.arguments.set("point", list_text(posed.senses.turned(std::vector{first, second})));
}

}  // namespace

Problem nearest_entry() {
  return with_frontier_search({
      .name = "nearest",
      .summary = "A flow that minimises A1 |f1 - Q1|^P + A2 |f2 - Q2|^P",
      .example = "paraflow solve nearest network.min --point 90,100 --p 3",
      .options = {{"point", "Q1,Q2", "The costs to come near"},
                  {"p", "P", "A positive integer (default 2), or inf for the larger term"},
                  {"alpha", "A1,A2", "Positive weights (default 1,1)"},
                  {"one-sided", "", "A cost below its Q counts as no distance"},
                  {"digits", "D", "The precision of an irrational optimum (default 20)"}},
      .aim_at_middle = aim_nearest,
      .load = load_nearest,
  });
}

}  // namespace paraflow::detail
