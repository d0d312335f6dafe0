#include "paraflow/catalog/common/bicriteria.hpp"

#include <cmath>
#include <utility>

#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/number/text.hpp"
#include "paraflow/problems/bicriteria/katoh_bound.hpp"
#include "paraflow/problems/bicriteria/network_oracle.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"

namespace paraflow::detail {

SharedNetwork read_network(const TaskInput& input, CostCount costs, Edges edges) {
  if (SharedNetwork held = input.held_as<NamedNetwork>()) return held;
  if (is_table_input(input)) return share<NamedNetwork>(read_table_input(input, costs, edges));
  NamedNetwork network{read_min(input.only_file(), costs, input.warn), {}};
  if (input.arguments.has("supplies")) {
    Arguments::fail("supplies", "a min file has its own; expected a table of arcs");
  }
  return share(std::move(network));
}

OptionSpec surplus_option() { return {"surplus", "", "A positive supply is an upper limit"}; }
OptionSpec undirected_option() { return {"undirected", "", "Each arc may be used either way"}; }
OptionSpec integer_option() {
  return {"integer", "", "Allow whole flows only, on a network with two costs"};
}

PosedNetwork::PosedNetwork(const TaskInput& input, CostCount costs)
    : posed(read_network(input, costs, Edges::kept)),
      senses(input.arguments, posed->costs.size()),
      plain(posed) {
  if (senses.has_maximum()) {
    Network<Exact> minimised = *posed;
    senses.turn_costs(minimised.costs);
    plain = share(std::move(minimised));
  }
  const FlowTerms terms{input.arguments.flag("surplus"),
                        input.arguments.flag("undirected") || posed->is_undirected};
  if (!terms.surplus && !terms.undirected) return;
  if (terms.undirected && senses.has_maximum())
    Arguments::fail(
        "sense", "a maximum would send flow both ways along an edge; expected a directed network");
  changed = share(PlainNetwork<Exact>(*plain, terms));
  plain = {changed, &changed->network()};
}

Task make_flow_task(const TaskInput& input, const PosedNetwork& network, FlowTaskParts parts,
                    int value_sign) {
  network.wrap(parts, input, value_sign);
  parts.question = with_input_options(std::move(parts.question), input);
  parts.table = [posed = network.posed](const FlowAnswer<Exact>& answer, const NodeLabels& names) {
    return flow_table(posed->graph, names.empty() ? posed->names : names, answer);
  };
  parts.describe = [surplus = input.arguments.flag("surplus"), describe = parts.describe](
                       const TextReport& report, const FlowAnswer<Exact>& answer) {
    if (describe) describe(report, answer);
    if (!surplus || !answer.shortfall) return;
    report.line("note",
                "with --surplus, that is how far the demands or the lower bounds fall short");
  };
  return make_task(std::move(parts));
}

InstanceSize size_of(const Network<Exact>& network) {
  return size_of(network.graph, katoh_bound(network));
}

std::string list_text(std::span<const Exact> numbers) {
  std::string text;
  for (const Exact& number : numbers) text += (text.empty() ? "" : ",") + to_string(number);
  return text;
}

std::string points_text(const std::vector<std::vector<Exact>>& points) {
  std::string text;
  for (const std::vector<Exact>& point : points) text += list_text(point) + ';';
  return text;
}

Plot plot_optimum(const PosedNetwork& network, const FlowAnswer<Exact>& answer,
                  std::vector<PlotMark> marks, const std::optional<PlotLine>& line) {
  if (answer.status == Status::optimal) {
    marks.push_back({"optimum", answer.objectives, answer.lambda});
  }
  return plot_frontier(network.senses.turned(solve_frontier(*network.plain, {}, Proof::omit)),
                       marks, line);
}

void describe_budget(const Senses& senses, const TextReport& report,
                     const FlowAnswer<Exact>& answer) {
  if (answer.status != Status::infeasible || answer.objectives.empty()) return;
  report.line("reason", std::string("no flow has a second cost ") +
                            (senses.sign(1) > 0 ? "below " : "above ") +
                            report.show(answer.objectives[1]));
}

Problem with_frontier_search(Problem problem) {
  problem.methods = names_of(methods_for<NetworkOracle<Exact>>());
  problem.options.insert(
      problem.options.end(),
      {supplies_option(), columns_option(), decimal_option(), surplus_option(), sense_option()});
  problem.has_flow_solver = problem.has_oracle = problem.has_plot = true;
  problem.graph = {FileKind::min};
  return problem;
}

}  // namespace paraflow::detail
