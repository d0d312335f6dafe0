#include "paraflow/catalog/bicriteria.hpp"

#include <cmath>
#include <utility>

#include "paraflow/io/dimacs_min.hpp"
#include "paraflow/number/text.hpp"
#include "paraflow/problems/bicriteria/frontier.hpp"
#include "paraflow/problems/bicriteria/katoh_bound.hpp"
#include "paraflow/problems/flow/weighted_solver.hpp"

namespace paraflow::detail {

SharedNetwork read_two_cost_network(const TaskInput& input) {
  return std::make_shared<const Network<Exact>>(read_min(input.only_file(), {2, 2}, input.warn));
}

InstanceSize size_of(const Network<Exact>& network) {
  return size_of(network.graph, katoh_bound(network));
}

std::array<std::array<Exact, 2>, 2> ideal_and_nadir(const TaskInput& input) {
  const SharedNetwork network = read_two_cost_network(input);
  const auto solver = make_weighted_solver(*network, {});
  const WeightedResult<Exact> left = solver->solve({1, 0}, {0, 1});
  const WeightedResult<Exact> right = solver->solve({0, 1}, {1, 0});
  if (left.status != Status::optimal || right.status != Status::optimal) {
    throw std::invalid_argument("the frontier has no middle: it is empty or unbounded");
  }
  return {{{left.outcome[0], right.outcome[1]},
           {right.outcome[0] + (right.outcome[0] == left.outcome[0] ? 1 : 0),
            left.outcome[1] + (right.outcome[1] == left.outcome[1] ? 1 : 0)}}};
}

std::string list_text(std::span<const Exact> numbers) {
  std::string text;
  for (const Exact& number : numbers) text += (text.empty() ? "" : ",") + to_string(number);
  return text;
}

Plot plot_optimum(const Network<Exact>& network, const FlowAnswer<Exact>& answer,
                  std::vector<PlotMark> marks) {
  if (answer.status == Status::optimal) {
    marks.push_back({"optimum", answer.objectives, answer.lambda});
  }
  return plot_frontier(solve_frontier(network, {}, Proof::omit), marks);
}

Problem with_frontier_search(Problem problem) {
  problem.methods = {Method::newton,         Method::parametric,
                     Method::parametric_dns, Method::parametric_kucera,
                     Method::bisection,      Method::bisection_early};
  problem.has_flow_solver = problem.has_oracle = problem.has_plot = true;
  return problem;
}

}  // namespace paraflow::detail
