/// What the entries for networks with costs share.
#pragma once

#include <memory>
#include <span>

#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/catalog/common/senses.hpp"
#include "paraflow/catalog/common/table_input.hpp"
#include "paraflow/model/common/network.hpp"
#include "paraflow/plot/frontier_plot.hpp"
#include "paraflow/problems/bicriteria/ideal_and_nadir.hpp"
#include "paraflow/problems/flow/flow_terms.hpp"

namespace paraflow::detail {

using SharedNetwork = std::shared_ptr<const NamedNetwork>;
using FlowTaskParts = TaskParts<FlowAnswer<Exact>>;

/// From a min file, or from a table of arcs.
SharedNetwork read_network(const TaskInput& input, CostCount costs,
                           Edges edges = Edges::as_two_arcs);
inline SharedNetwork read_two_cost_network(const TaskInput& input) {
  return read_network(input, {2, 2});
}

InstanceSize size_of(const Network<Exact>& network);

OptionSpec surplus_option();
OptionSpec undirected_option();
OptionSpec integer_option();

/// A network as the user has posed it, and as the solvers take it.
struct PosedNetwork {
  SharedNetwork posed;
  Senses senses;
  std::shared_ptr<const PlainNetwork<Exact>> changed;  ///< Null if the two have the same arcs.
  std::shared_ptr<const Network<Exact>> plain;

  /// By the file, `--sense`, `--surplus` and `--undirected`.
  PosedNetwork(const TaskInput& input, CostCount costs);

  /// Takes parts that are for the plain network, and has them answer in the user's terms. Their
  /// descriptions and plots get that answer.
  template <class Answer>
  void wrap(TaskParts<Answer>& parts, const TaskInput& input, int value_sign) const {
    note_flags(parts.question, input.arguments, {"surplus", "undirected"});
    parts.size = [network = posed] { return size_of(*network); };
    parts.network = posed;
    // Supplies to spare are balanced by the store of the plain network.
    parts.solve = [is_table = !posed->names.empty() && !input.arguments.flag("partial"),
                   network = plain, solve = parts.solve](const SolveOptions& options) {
      if (is_table && options.number != NumberKind::floating) require_unrounded(network->supply);
      return solve(options);
    };
    if (changed) {
      parts.solve = [terms = changed, solve = parts.solve](const SolveOptions& options) {
        return terms->posed(solve(options));
      };
      parts.verify = [terms = changed, verify = parts.verify](const Answer& answer) {
        return terms->judge(answer, verify);
      };
    }
    senses.wrap(parts, input.arguments, value_sign);
  }
};

inline PosedNetwork pose_two_costs(const TaskInput& input) { return {input, {2, 2}}; }

/// Adds the names of the nodes, the file of supplies, and the table of the flow.
Task make_flow_task(const TaskInput& input, const PosedNetwork& network, FlowTaskParts parts,
                    int value_sign);

std::string list_text(std::span<const Exact> numbers);
/// For the digest of an answer, so it must not change.
std::string points_text(const std::vector<std::vector<Exact>>& points);

/// The frontier, with the answer's outcome and the other marks.
Plot plot_optimum(const PosedNetwork& network, const FlowAnswer<Exact>& answer,
                  std::vector<PlotMark> marks = {}, const std::optional<PlotLine>& line = {});

/// Why a budget is infeasible, if the network has a flow.
void describe_budget(const Senses& senses, const TextReport& report,
                     const FlowAnswer<Exact>& answer);

/// Adds every way to search a frontier.
Problem with_frontier_search(Problem problem);

}  // namespace paraflow::detail
