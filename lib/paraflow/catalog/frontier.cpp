#include "paraflow/problems/bicriteria/frontier.hpp"

#include "paraflow/catalog/bicriteria.hpp"
#include "paraflow/certificates/frontier.hpp"
#include "paraflow/io/frontier_answer.hpp"

namespace paraflow::detail {
namespace {

std::string vertices_text(const FrontierAnswer<Exact>& answer) {
  std::string text;
  for (const std::vector<Exact>& vertex : answer.vertices) text += list_text(vertex) + ';';
  return text;
}

Task load_frontier(const TaskInput& input) {
  const Proof proof =
      input.arguments.flag("certificate") || input.needs_proof ? Proof::include : Proof::omit;
  const SharedNetwork network = read_two_cost_network(input);
  return make_task<FrontierAnswer<Exact>>(
      {
          .question = {"frontier", {}},
          .size = [=] { return size_of(*network); },
          .solve = [=](const auto& options) { return solve_frontier(*network, options, proof); },
          .verify = [=](const auto& answer) { return verify_frontier(*network, answer); },
          .plot = [](const auto& answer) { return plot_frontier(answer); },
          .essence = vertices_text,
      },
      read_frontier_answer);
}

}  // namespace

Problem frontier_entry() {
  return {
      .name = "frontier",
      .summary = "Every vertex, ray and facet of the efficient frontier",
      .example = "paraflow solve frontier network.min --plot frontier.svg",
      .options = {{"certificate", "", "Add a solution for each vertex and a dual for each facet"}},
      .methods = {Method::parametric_simplex, Method::dichotomic},
      .has_flow_solver = true,
      .has_plot = true,
      .load = load_frontier,
  };
}

}  // namespace paraflow::detail
