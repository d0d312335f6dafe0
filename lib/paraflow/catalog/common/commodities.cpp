#include "paraflow/catalog/common/commodities.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "paraflow/io/formats/commodities.hpp"
#include "paraflow/io/formats/tntp.hpp"
#include "paraflow/io/formats/vlp.hpp"

namespace paraflow::detail {

namespace {

/// Its two ends, as the files name them.
std::vector<std::string> unreachable_trip(const NamedCommodities& network,
                                          const CommodityAnswer& answer) {
  const auto trip =
      answer.status == Status::infeasible ? find_unreachable_trip(network) : std::nullopt;
  if (!trip) return {};
  const NamedNetwork none;
  const NamedNetwork& named = network.labels ? *network.labels : none;
  return {node_parameter(trip->tail, named), node_parameter(trip->head, named)};
}

void describe_commodities(const NamedCommodities& network, const TextReport& report,
                          const CommodityAnswer& answer) {
  constexpr std::size_t longest = 12;
  if (const auto trip = unreachable_trip(network, answer); !trip.empty()) {
    return report.line("reason",
                       fmt::format("the trip from {} to {} has no route", trip[0], trip[1]));
  }
  if (!answer.bottlenecks.empty()) {
    report.line("bottlenecks", "the arcs {" + list_from_one(answer.bottlenecks) + "}");
  } else if (answer.status == Status::infeasible) {
    report.line("reason", "a commodity has no flow even by itself");
  }
  for (std::size_t k = 0; k < answer.flows.size(); ++k) {
    if (std::max(answer.flows.size(), answer.flows[k].size()) > longest) {
      return report.line("flows", "--json lists them");
    }
    report.line(fmt::format("commodity {}", k + 1), report.point(answer.flows[k]));
  }
}

}  // namespace

OptionSpec trips_option() { return {"trips", "FILE", "The trips of a TNTP network"}; }

SharedCommodities read_commodity_network(const TaskInput& input, FileKind kind) {
  if (kind != FileKind::tntp) {
    if (kind != FileKind::json && kind != FileKind::unknown)
      refuse_kind(main_file(input), kind, "commodities in JSON, or a TNTP network");
    if (input.arguments.has("trips")) refuse_option(input, "trips", "a TNTP network");
    if (input.files.size() == 2 && kind == FileKind::unknown)
      refuse_kind(main_file(input), kind, "a TNTP network");
    return share(NamedCommodities{read_commodities(input.only_file())});
  }
  const TrafficNetwork roads = read_tntp_network(main_file(input), input.warn);
  const std::optional<TextFile> trips = side_file(input, "trips");
  if (!trips) Arguments::fail("trips", "this option is required");
  NamedCommodities network{read_tntp_origins(*trips, roads, input.warn)};
  if (!roads.labels.empty()) {
    NamedNetwork labels{{}, roads.names()};
    labels.graph = roads.graph;
    network.labels = share(std::move(labels));
  }
  return share(std::move(network));
}

Task make_commodity_task(const TaskInput& input, const SharedCommodities& network,
                         TaskParts<CommodityAnswer> parts) {
  parts.question = with_input_options(std::move(parts.question), input);
  parts.size = [=] { return size_of(*network); };
  parts.network = network->labels;
  parts.describe = [=](const TextReport& report, const CommodityAnswer& answer) {
    describe_commodities(*network, report, answer);
  };
  parts.derive = [=](JsonWriter& json, const CommodityAnswer& answer) {
    const std::vector<std::string> trip = unreachable_trip(*network, answer);
    if (!trip.empty())
      json.key("unreachable_trip").begin_list().text(trip[0]).text(trip[1]).end_list();
  };
  return make_task(std::move(parts));
}

OptionSpec relax_option() {
  return {"relax", "", "For an MPS file: take its integer variables as real"};
}
OptionSpec sense_option() {
  return {"sense", "min|max", "For a linear program: in place of the file's sense"};
}

NamedProgram read_program(const TaskInput& input, FileKind kind) {
  const std::optional<Sense> sense = input.arguments.sense("sense");
  if (kind == FileKind::mop)
    return read_mps(input.only_file(), {input.arguments.flag("relax"), sense}, input.warn);
  NamedProgram program{read_vlp(input.only_file(), input.warn)};
  program.sense = sense.value_or(program.sense);
  return program;
}

void note_program_options(Question& question, const TaskInput& input) {
  note_flags(question, input.arguments, {"relax"});
  if (input.arguments.has("sense"))
    question.parameters.emplace_back("sense", input.arguments.text("sense"));
}

InstanceSize size_of(const CommodityNetwork& network) { return size_of(network.graph); }
InstanceSize size_of(const LinearProgram& program) {
  return {program.rows.size(), program.variables.size()};
}

}  // namespace paraflow::detail
