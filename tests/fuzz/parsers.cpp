// A libFuzzer target for each parser. The variable PARAFLOW_PARSER chooses one.
#include <cstdlib>
#include <functional>
#include <map>
#include <stdexcept>

#include "experiments/harness/spec/formula.hpp"
#include "experiments/harness/spec/toml_value.hpp"
#include "paraflow/io/answers/frontier_answer.hpp"
#include "paraflow/io/answers/record.hpp"
#include "paraflow/io/formats/arc_table.hpp"
#include "paraflow/io/formats/commodities.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/io/formats/facilities.hpp"
#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/io/formats/lp_reader.hpp"
#include "paraflow/io/formats/mop.hpp"
#include "paraflow/io/formats/tntp.hpp"
#include "paraflow/io/formats/vlp.hpp"
#include "paraflow/model/share.hpp"

namespace {

using namespace paraflow;

/// The text after a form feed is the second file of a format that has two.
std::pair<TextFile, TextFile> halves(const TextFile& file) {
  const std::size_t split = std::min(file.text.find('\f'), file.text.size());
  return {{"", file.text.substr(0, split)},
          {"", file.text.substr(std::min(split + 1, file.text.size()))}};
}

void read_dimacs(const TextFile& file) {
  const FileKind kind = kind_of(file);
  if (kind == FileKind::max) return validate(read_sharing(file), {});
  if (kind == FileKind::gr) return validate(read_road_costs(file));
  if (kind == FileKind::pmax) return static_cast<void>(validated_range(read_pmax(file)));
  if (kind == FileKind::timed) return validate(read_timed_graph(file).graph);
  if (const auto states = detail::split_min(file)) return validate(read_min(states->second));
  if (kind == FileKind::edge) return validate(read_uncertain_graph(file));
  validate(read_min(file));
}

void read_json(const TextFile& file) {
  const JsonValue document = JsonValue::parse(file);
  if (document.find("existing")) return validate(read_facilities(file));
  if (document.find("arcs")) return validate(read_commodities(file));
  read_question(document);
  read_record<FlowAnswer<Exact>>(document);
  read_record<FrontierAnswer<Exact>>(document);
  read_record<WholeAnswer>(document);
  read_record<SharingAnswer>(document);
}

void read_traffic(const TextFile& file) {
  const auto [links, trips] = halves(file);
  const TrafficNetwork network = read_tntp_network(links);
  validate(read_tntp_origins(trips, network));
}

void read_spec_text(const TextFile& file) {
  const auto [spec, formula] = halves(file);
  harness::TomlValue::parse(spec);
  try {
    const harness::Formula parsed(formula.text);
  } catch (const std::invalid_argument&) {
    return;
  }
}

/// Whatever a reader accepts must be a valid instance.
const std::map<std::string, std::function<void(const TextFile&)>> parsers{
    {"dimacs", read_dimacs},
    {"json", read_json},
    {"spec", read_spec_text},
    {"vlp", [](const TextFile& file) { validate(read_vlp(file)); }},
    {"mop",
     [](const TextFile& file) { validate(read_mps(file, {.relax = file.text.size() % 2 == 0})); }},
    {"lp",
     [](const TextFile& file) { validate(read_lp(file, {.relax = file.text.size() % 2 == 0})); }},
    {"tntp", read_traffic},
    {"csv",
     [](const TextFile& file) {
       const auto [arcs, supplies] = halves(file);
       is_arc_table(arcs);
       validate(static_cast<Network<Exact>>(
           read_arc_table(arcs, supplies.text.empty() ? nullptr : &supplies)));
     }},
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto& parse = parsers.at(std::getenv("PARAFLOW_PARSER"));
  try {
    parse(decode_text("input", std::string(data, data + size)));
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
