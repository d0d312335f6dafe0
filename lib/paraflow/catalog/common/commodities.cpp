#include "paraflow/catalog/common/commodities.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "paraflow/io/formats/commodities.hpp"
#include "paraflow/io/formats/lp_reader.hpp"
#include "paraflow/io/formats/tntp.hpp"
#include "paraflow/io/formats/vlp.hpp"
#include "paraflow/io/text/foreign_file.hpp"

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

SharedCommodities with_senses(NamedCommodities network, const Arguments& arguments) {
  network.senses = {arguments, network.criteria()};
  for (auto& commodity : network.commodities) network.senses.turn_costs(commodity.costs);
  network.senses.turn_costs(network.origin_costs);
  return share(std::move(network));
}

}  // namespace

OptionSpec trips_option() { return {"trips", "FILE", "The trips of a TNTP network"}; }

SharedCommodities read_commodity_network(const TaskInput& input, FileKind kind) {
  if (kind != FileKind::tntp) {
    if (kind == FileKind::unknown) refuse_foreign_text(main_file(input));
    if (kind != FileKind::json && kind != FileKind::unknown)
      refuse_kind(main_file(input), kind, "commodities in JSON, or a TNTP network");
    if (input.arguments.has("trips")) refuse_option(input, "trips", "a TNTP network");
    if (input.files.size() == 2 && kind == FileKind::unknown)
      refuse_kind(main_file(input), kind, "a TNTP network");
    return with_senses({read_commodities(input.only_file())}, input.arguments);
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
  return with_senses(std::move(network), input.arguments);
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
  return {"relax", "", "For an LP or MPS file: take its integer variables as real"};
}

NamedProgram read_program(const TaskInput& input, FileKind kind) {
  const std::vector<bool> asked = maximised_by(input.arguments);
  MpsOptions options{input.arguments.flag("relax")};
  if (!asked.empty()) options.sense = asked.front() ? Sense::maximise : Sense::minimise;
  const TextFile& file = input.only_file();
  NamedProgram program = kind == FileKind::vlp ? NamedProgram{read_vlp(file, input.warn)}
                                               : (kind == FileKind::lp ? read_lp : read_mps)(
                                                     file, options, input.warn);
  const Senses own(input.arguments, program.costs.size());
  program.is_negated.resize(program.costs.size());
  Senses(program.is_negated).turn_costs(program.costs);
  // One sense replaces the file's, which a negative weight still turns round.
  const bool is_maximised = options.sense.value_or(program.sense) == Sense::maximise;
  for (std::size_t k = 0; k < program.costs.size(); ++k)
    program.is_negated[k] =
        asked.size() > 1 ? own.sign(k) < 0 : program.is_negated[k] != is_maximised;
  Senses(program.is_negated).turn_costs(program.costs);
  program.sense = Sense::minimise;
  return program;
}

InstanceSize size_of(const CommodityNetwork& network) { return size_of(network.graph); }
InstanceSize size_of(const LinearProgram& program) {
  return {program.rows.size(), program.variables.size()};
}

}  // namespace paraflow::detail
