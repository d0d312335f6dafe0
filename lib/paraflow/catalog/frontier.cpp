#include <memory>
#include <string>
#include <utility>

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/commodities.hpp"
#include "paraflow/catalog/common/path_input.hpp"
#include "paraflow/catalog/common/whole_flows.hpp"
#include "paraflow/io/answers/frontier_answer.hpp"
#include "paraflow/io/answers/program_answer.hpp"
#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"

PARAFLOW_INSTANCE(paraflow::detail::network_frontier, paraflow::Exact);
PARAFLOW_INSTANCE(paraflow::detail::program_frontier, paraflow::Exact);
PARAFLOW_INSTANCE(paraflow::detail::commodity_frontier, paraflow::Exact);

namespace paraflow::detail {

namespace {

using FrontierParts = TaskParts<FrontierAnswer<Exact>>;

template <class Instance>
FrontierParts frontier_parts(const std::shared_ptr<const Instance>& instance, Proof proof) {
  return {
      .question = {"frontier", {}},
      .size = [=] { return size_of(*instance); },
      .solve = [=](const auto& options) { return solve_frontier(*instance, options, proof); },
      .verify = [=](const auto& answer) { return verify_frontier(*instance, answer); },
      .plot = [](const auto& answer) { return plot_frontier(answer); },
      .essence = [](const auto& answer) { return points_text(answer.vertices); },
      .table = [=](const auto& answer,
                   const NodeLabels&) { return frontier_table(criteria_of(*instance), answer); },
      .derived_keys = {{"joint_points", ResultKey::Shape::list}},
  };
}

FrontierParts path_parts(const TaskInput& input, FileKind kind, Proof proof) {
  const PathInput paths = read_path_input(input, kind, Edges::as_two_arcs);
  const NamedNetwork& roads = *paths.network;
  const auto network =
      share(path_network(roads.graph, roads.upper, roads.costs, paths.source, paths.sink));
  FrontierParts parts = frontier_parts(network, proof);
  parts.question = paths.question("frontier");
  parts.solve = [=](const auto& options) { return solve_path_frontier(*network, options, proof); };
  parts.program = [=] { return as_program(*network); };
  parts.network = paths.network;
  return parts;
}

FrontierParts commodity_parts(const TaskInput& input, FileKind kind, Proof proof) {
  const SharedCommodities network = read_commodity_network(input, kind);
  FrontierParts parts = frontier_parts(network, proof);
  parts.program = [=] { return as_program(*network); };
  parts.network = network->labels;
  network->senses.wrap(parts, input.arguments, network->senses.common_sign());
  return parts;
}

FrontierParts program_parts(const TaskInput& input, FileKind kind, Proof proof) {
  const auto program = share(read_program(input, kind));
  // One objective has one solution, which is what its user wants.
  FrontierParts parts =
      frontier_parts(program, program->costs.size() == 1 ? Proof::include : proof);
  note_flags(parts.question, input.arguments, {"relax"});
  parts.solve = [=, solve = parts.solve](const auto& options) {
    return without_constant(*program, solve(options));
  };
  parts.verify = [=](const auto& answer) {
    return verify_frontier(*program, with_constant(*program, answer));
  };
  parts.describe = [=](const auto& report, const auto& answer) {
    describe_program(*program, report, answer);
  };
  parts.derive = [=](JsonWriter& json, const auto& answer) {
    write_program_results(*program, json, answer);
  };
  for (const char* name : {"solutions", "directions"})
    parts.derived_keys.push_back({name, ResultKey::Shape::list});
  parts.program = [=]() -> LinearProgram { return *program; };
  const Senses senses(program->is_negated);
  senses.wrap(parts, input.arguments, senses.common_sign());
  return parts;
}

FrontierParts network_parts(const TaskInput& input, Proof proof) {
  const PosedNetwork network(input, {});
  FrontierParts parts = frontier_parts(network.plain, proof);
  parts.program = [plain = network.plain] { return as_program(*plain); };
  network.wrap(parts, input, network.senses.common_sign());
  return parts;
}

FrontierParts read_frontier_parts(const TaskInput& input, Proof proof) {
  const FileKind kind = kind_of(first_file(input));
  const bool has_trips =
      input.arguments.has("trips") || (kind == FileKind::tntp && input.files.size() == 2);
  const bool is_table_of_roads = is_table_input(input) && input.arguments.has("source");
  const bool is_paths =
      kind == FileKind::gr || (kind == FileKind::tntp && !has_trips) || is_table_of_roads;
  const bool is_commodities = kind == FileKind::json || has_trips;
  refuse_unless(is_paths, input, {"source", "sink"},
                "a gr file, a table or a TNTP network without trips");
  refuse_unless(is_program(kind), input, {"relax"}, program_formats);
  if (is_paths && input.arguments.has("sense"))
    Arguments::fail("sense", "the costs of paths are always minimised");
  refuse_unless(!is_paths && !is_commodities && !is_program(kind), input, {"surplus", "undirected"},
                "a min file or a table of arcs");
  if (is_table_of_roads && input.arguments.has("supplies"))
    Arguments::fail("supplies", "expected either these, or a source and a sink");
  if (is_paths) return path_parts(input, kind, proof);
  if (is_commodities) return commodity_parts(input, kind, proof);
  return is_program(kind) ? program_parts(input, kind, proof) : network_parts(input, proof);
}

Task load_frontier(const TaskInput& input) {
  if (input.arguments.flag("integer")) {
    for (const char* option : {"source", "sink", "trips", "relax"}) {
      if (input.arguments.has(option))
        Arguments::fail(option,
                        "whole flows are for a network with supplies; expected one or the other");
    }
    const FileKind kind = kind_of(first_file(input));
    refuse_unless(kind == FileKind::min || kind == FileKind::unknown, input, {"integer"},
                  "a min file or a table of arcs");
    return whole_frontier_task(input);
  }
  FrontierParts parts = read_frontier_parts(input, proof_asked_for(input));
  parts.question = with_input_options(std::move(parts.question), input);
  return make_task(std::move(parts));
}

}  // namespace

Problem frontier_entry() {
  return {
      .name = "frontier",
      .summary = "Every vertex, ray and facet of the efficient frontier",
      .example = "paraflow solve frontier network.min --plot frontier.svg",
      .options = {integer_option(),
                  {"certificate", "", "Add the proof, which can be far larger than the frontier"},
                  {"compact", "", "Add that proof in a short form: each as a step from the last"},
                  {"source", "NODE", "For paths: where they start"},
                  {"sink", "NODE", "For paths: where they end"},
                  trips_option(),
                  supplies_option(),
                  columns_option(),
                  decimal_option(),
                  surplus_option(),
                  undirected_option(),
                  relax_option(),
                  sense_option()},
      .methods =
          names_of<Method>({Method::parametric_simplex, Method::dichotomic, Method::weight_space}),
      .chooses_method = true,
      .has_flow_solver = true,
      .has_plot = true,
      .is_linear = true,
      .graph = {FileKind::min},
      .load = load_frontier,
  };
}

}  // namespace paraflow::detail
