/// Time and memory should grow as the file does. Ten times the arcs take more than ten times the
/// bytes.

#include <malloc.h>

#include <array>
#include <sstream>
#include <string>
#include <utility>

#include "experiments/benchmarks/support.hpp"
#include "generators/family.hpp"
#include "paraflow/io/formats/arc_table.hpp"
#include "paraflow/io/formats/commodities.hpp"
#include "paraflow/io/formats/lp_format.hpp"
#include "paraflow/io/formats/lp_reader.hpp"
#include "paraflow/io/formats/vlp.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::bench {

namespace {

std::string text_of_size(const std::string& format, int arcs) {
  const Arguments::Map size{{"nodes", std::to_string(arcs / 10)}, {"arcs", std::to_string(arcs)}};
  if (format == "json") {
    Arguments::Map options{{"nodes", std::to_string(arcs / 100)},
                           {"arcs", std::to_string(arcs / 10)},
                           {"commodities", "4"},
                           {"costs", "2"}};
    return generate("traffic", std::move(options)).file.text;
  }
  const TextFile file = generate("netgen", size).file;
  if (format == "min") return file.text;
  const Network<Exact> network = read_min(file);
  std::ostringstream text;
  if (format == "vlp") write_vlp(text, as_program(network));
  if (format == "lp") write_lp(text, as_program(network));
  if (format == "csv") text << "tail,head,cost\n";
  const char gap = format == "csv" ? ',' : ' ';
  for (ArcId arc = 0; (format == "csv" || format == "edges") && arc < network.graph.arc_count();
       ++arc) {
    text << 'n' << network.graph.arcs[arc].tail << gap << 'n' << network.graph.arcs[arc].head << gap
         << network.costs[0][arc] << '\n';
  }
  return text.str();
}

void reading(benchmark::State& state, const std::string& format, void (*read)(const TextFile&)) {
  std::array<double, 2> seconds{};
  std::array<double, 2> megabytes{};
  std::array<double, 2> bytes{};
  for ([[maybe_unused]] const auto iteration : state) {
    for (std::size_t i = 0; i < 2; ++i) {
      const std::string text = text_of_size(format, i == 0 ? 100'000 : 1'000'000);
      bytes[i] = static_cast<double>(text.size());
      reset_peak_memory();
      const double before = peak_megabytes();
      const auto read_once = [&] {
        read(decode_text("", text));
        // Or only the small file would be read into memory that the process already has.
        malloc_trim(0);
      };
      seconds[i] = std::min({seconds_of(read_once), seconds_of(read_once), seconds_of(read_once)});
      megabytes[i] = peak_megabytes() - before;
    }
  }
  state.counters["size_ratio"] = bytes[1] / bytes[0];
  state.counters["time_ratio"] = seconds[1] / seconds[0];
  state.counters["memory_ratio"] = megabytes[1] / megabytes[0];
}

BENCHMARK_CAPTURE(reading, min, "min", [](const TextFile& file) { read_min(file); })->Iterations(1);
BENCHMARK_CAPTURE(reading, csv, "csv", [](const TextFile& file) {
  read_arc_table(file, nullptr);
})->Iterations(1);
BENCHMARK_CAPTURE(reading, edges, "edges", [](const TextFile& file) {
  read_arc_table(file, nullptr);
})->Iterations(1);
BENCHMARK_CAPTURE(reading, lp, "lp", [](const TextFile& file) { read_lp(file); })->Iterations(1);
BENCHMARK_CAPTURE(reading, vlp, "vlp", [](const TextFile& file) { read_vlp(file); })->Iterations(1);
BENCHMARK_CAPTURE(reading, json, "json", [](const TextFile& file) {
  read_commodities(file);
})->Iterations(1);

}  // namespace

}  // namespace paraflow::bench
