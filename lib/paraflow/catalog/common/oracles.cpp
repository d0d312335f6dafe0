#include "paraflow/catalog/common/oracles.hpp"

#include <algorithm>
#include <utility>

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/commodities.hpp"
#include "paraflow/io/answers/frontier_answer.hpp"
#include "paraflow/plot/ratio.hpp"

namespace paraflow {
namespace detail {
namespace {

InstanceSize no_size() { return {}; }

Task load_oracle_frontier(const TaskInput& input) {
  const SharedOracle oracle = std::get<SharedOracle>(input.held);
  return make_task<FrontierAnswer<Exact>>({
      .question = {"frontier", {}},
      .size = no_size,
      .solve = [=](const auto& options) { return solve_frontier(*oracle, options); },
      .verify = [=](const auto& answer) { return verify_frontier(*oracle, answer); },
      .plot = [](const auto& answer) { return plot_frontier(answer); },
      .essence = [](const auto& answer) { return points_text(answer.vertices); },
      .table = [=](const auto& answer,
                   const NodeLabels&) { return frontier_table(oracle->costs.size(), answer); },
      .derive =
          [](JsonWriter& json, const auto& answer) {
            write_member(json.key("solutions"), answer.certificate.value().solutions);
          },
      .derived_keys = {{"joint_points", ResultKey::Shape::list},
                       {"solutions", ResultKey::Shape::list}},
  });
}

/// The side of the outcomes on which f1 is low, from the least f2 to the greatest.
std::vector<std::vector<Exact>> left_outline(Minimiser<Exact> oracle) {
  std::vector<std::vector<Exact>> outline = solve_frontier(oracle).vertices;
  std::ranges::reverse(outline);
  for (Exact& cost : oracle.costs[1]) cost = -cost;
  for (const std::vector<Exact>& vertex : solve_frontier(oracle).vertices)
    outline.push_back({vertex[0], -vertex[1]});
  return outline;
}

Task load_ratio(const TaskInput& input) {
  const SharedOracle oracle = std::get<SharedOracle>(input.held);
  return make_task<MixAnswer<Exact>>({
      .question = {"ratio", {}},
      .size = no_size,
      .solve = [=](const auto& options) { return solve_ratio(*oracle, options); },
      .verify = [=](const auto& answer) { return verify_ratio(*oracle, answer); },
      .plot =
          [=](const auto& answer) { return plot_ratio(left_outline(*oracle), answer.objectives); },
  });
}

Task load_threshold(const TaskInput& input) {
  const auto threshold = std::get<std::shared_ptr<const Refuter<Exact>>>(input.held);
  return make_task<ThresholdAnswer<Exact>>({
      .question = {"threshold", {}},
      .size = no_size,
      .solve = [=](const auto& options) { return solve_threshold(*threshold, options); },
      .verify = [=](const auto& answer) { return verify_threshold(*threshold, answer); },
  });
}

/// The entry of the catalog, without what is about networks.
Problem on_oracle(std::string_view name) {
  const Problem& entry = *find_problem(name);
  std::vector<OptionSpec> options = entry.options;
  const std::vector<std::string> of_networks = names_of(std::vector{
      supplies_option(), columns_option(), decimal_option(), surplus_option(), undirected_option(),
      trips_option(), relax_option(), sense_option(), integer_option(), OptionSpec{"certificate"}});
  std::erase_if(options, [&](const OptionSpec& option) {
    return std::ranges::count(of_networks, option.name) > 0;
  });
  return {.name = entry.name,
          .summary = "A mix of solutions" + entry.summary.substr(std::string_view("A flow").size()),
          .options = std::move(options),
          .methods = names_of(mix_methods(true)),
          .load = entry.load};
}

template <class Function>
Problem on_instances(std::string name, std::string_view goal,
                     std::function<Function(const TaskInput&)> read) {
  const auto found = std::ranges::find(oracle_problems(), goal, &Problem::name);
  assume(found != oracle_problems().end() &&
             (goal == "threshold") == std::same_as<Function, Refuter<Exact>>,
         "expected minimax, budget, nearest, frontier or ratio as the goal");
  Problem problem = *found;
  problem.name = std::move(name);
  problem.counters = {"calls"};
  problem.load = [load = found->load, read](TaskInput input) {
    input.held = share(read(input));
    Task task = load(input);
    task.size = [size = stated_size(first_file(input))] { return size; };
    return task;
  };
  return problem;
}

}  // namespace

Task make_mix_task(const SharedOracle& oracle, TaskParts<MixAnswer<Exact>> parts,
                   const std::vector<PlotMark>& marks, const std::optional<PlotLine>& line) {
  parts.size = no_size;
  parts.plot = [=](const MixAnswer<Exact>& answer) {
    std::vector<PlotMark> all = marks;
    if (answer.status == Status::optimal)
      all.push_back({"optimum", answer.objectives, answer.lambda});
    return plot_frontier(solve_frontier(*oracle), all, line);
  };
  return make_task(std::move(parts));
}

}  // namespace detail

const std::vector<Problem>& oracle_problems() {
  using namespace detail;
  static const std::vector<std::string> for_roots =
      names_of(methods_for<RootOracle<Exact, Exact>>());
  static const std::vector<Problem> all{
      on_oracle("minimax"),
      on_oracle("budget"),
      on_oracle("nearest"),
      {.name = "frontier",
       .summary = "Every vertex and facet of the efficient frontier",
       .methods = names_of<Method>({Method::dichotomic, Method::weight_space}),
       .chooses_method = true,
       .load = load_oracle_frontier},
      {.name = "ratio",
       .summary = "A solution with the least ratio of its first cost to its second",
       .methods = for_roots,
       .load = load_ratio},
      {.name = "threshold",
       .summary = "The first value from a start that a function does not refute",
       .methods = for_roots,
       .load = load_threshold},
  };
  return all;
}

Problem make_problem(std::string name, std::string_view goal,
                     std::function<Minimiser<Exact>(const TaskInput&)> read) {
  return detail::on_instances(std::move(name), goal, std::move(read));
}

Problem make_problem(std::string name, std::function<Refuter<Exact>(const TaskInput&)> read) {
  return detail::on_instances(std::move(name), "threshold", std::move(read));
}

}  // namespace paraflow
