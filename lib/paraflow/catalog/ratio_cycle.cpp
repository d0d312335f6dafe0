#include "paraflow/problems/cycles/ratio_cycle.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>

#include "paraflow/catalog/common/path_input.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/plot/ratio.hpp"

PARAFLOW_INSTANCE(paraflow::solve_ratio_cycle, paraflow::Exact);

namespace paraflow::detail {
namespace {

constexpr GraphInput timed_graph{.kind = FileKind::gr, .has_times = true};

void describe_cycle(const TextReport& report, const CycleAnswer& answer) {
  if (answer.status == Status::infeasible) return report.line("reason", "no cycle takes time");
  if (answer.status == Status::unbounded) report.line("reason", "a cycle gains in no time");
  report.line("cycle", report.nodes(answer.cycle_nodes));
  report.line("arcs", list_from_one(answer.cycle));
}

/// An arc that a table closes becomes a loop of no cost and no time, so that it keeps its number.
TimedGraph timed_graph_of(const TaskInput& input, const ArcTable& arcs) {
  const bool is_mean = input.arguments.flag("mean");
  const std::size_t count = arcs.graph.arcs.size();
  if (count > 0 && (arcs.costs.size() > 2 || (arcs.costs.size() == 1 && !is_mean))) {
    refuse_arc(input.files.back(), arcs, 0,
               arcs.costs.size() == 1 ? "the arc has no time; expected one, or --mean"
                                      : "the arc has too many numbers; expected a cost and a time");
  }
  TimedGraph timed{arcs.graph, arcs.costs.front(),
                   is_mean ? std::vector<Exact>(count, 1) : arcs.costs.back()};
  for (ArcId arc = 0; arc < count; ++arc) {
    if (timed.time[arc] < 0)
      refuse_arc(input.files.back(), arcs, arc, "the time is negative; expected 0 or more");
    if (Bound<Exact>() < arcs.upper[arc]) continue;
    timed.graph.arcs[arc].head = timed.graph.arcs[arc].tail;
    timed.cost[arc] = timed.time[arc] = 0;
  }
  return timed;
}

Plot plot_walk(const TimedGraph& timed, const CycleAnswer& answer) {
  std::vector<std::vector<Exact>> walk{{0, 0}};
  for (const ArcId arc : answer.cycle)
    walk.push_back({walk.back()[0] + timed.time.at(arc), walk.back()[1] + timed.cost[arc]});
  return plot_cycle(walk);
}

/// A ratio is a quotient of two sums of n numbers.
InstanceSize size_of_timed(const TimedGraph& timed) {
  return size_of(timed.graph, std::max({largest_magnitude(timed.cost),
                                        largest_magnitude(timed.time), Exact(1)}) *
                                  std::max(timed.graph.node_count, Node{1}));
}

Task load_ratio_cycle(const TaskInput& input) {
  const Sense sense = input.arguments.sense("sense").value_or(Sense::minimise);
  const bool is_table = is_table_input(input) && input.files.size() == 1;
  ArcTable arcs = is_table ? read_table_input(input, {}, Edges::as_two_arcs, timed_graph)
                           : ArcTable{read_gr_files(input, read_arc_numbers)};
  const auto timed = share(timed_graph_of(input, arcs));
  Question question{"ratio-cycle", {{"sense", sense == Sense::minimise ? "min" : "max"}}};
  note_flags(question, input.arguments, {"mean"});
  return make_task<CycleAnswer>({
      .question = with_input_options(std::move(question), input),
      .size = [=] { return size_of_timed(*timed); },
      .solve = [=](const auto& options) { return solve_ratio_cycle(*timed, sense, options); },
      .verify = [=](const auto& answer) { return verify_ratio_cycle(*timed, sense, answer); },
      .describe = describe_cycle,
      .plot = [=](const auto& answer) { return plot_walk(*timed, answer); },
      .network = is_table ? share<NamedNetwork>(std::move(arcs)) : nullptr,
  });
}

}  // namespace

Problem ratio_cycle_entry() {
  return {
      .name = "ratio-cycle",
      .summary = "The cycle with the least or the greatest ratio of cost to time",
      .example = "paraflow solve ratio-cycle circuit.d --sense max",
      .options =
          {{"sense", "min|max", "The least ratio (the default), or the greatest", {"min", "max"}},
           {"mean", "", "Each arc takes the time 1"},
           columns_option(),
           decimal_option()},
      .methods = names_of(ratio_cycle_methods()),
      .has_plot = true,
      .graph = timed_graph,
      .load = load_ratio_cycle,
  };
}

}  // namespace paraflow::detail
