#include "paraflow/io/formats/tntp.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include "paraflow/io/formats/tntp_lines.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

namespace {

/// Fields are found between spaces, so an empty cell would shift the later ones. Tabs show such a
/// cell, unless they are so many that they only line up the columns. A link of capacity 0 may do
/// without its length or time, and then this returns true.
bool lacks_costs(const detail::LineReader& reader) {
  constexpr std::array<std::string_view, 5> names{"tail", "head", "capacity", "length", "time"};
  constexpr std::size_t full_width = 10;
  const std::string line =
      boost::trim_copy(std::string(reader.text().substr(0, reader.text().find(';'))));
  std::vector<std::string> cells;
  boost::split(cells, line, boost::is_any_of("\t"));
  const auto is_empty = [](const std::string& cell) {
    return cell.find_first_not_of(' ') == std::string::npos;
  };
  const auto empty = static_cast<std::size_t>(std::ranges::count_if(cells, is_empty));
  const auto first =
      static_cast<std::size_t>(std::ranges::find_if(cells, is_empty) - cells.begin());
  if (empty == 0 || first >= names.size() || cells.size() - empty >= full_width ||
      3 * empty > cells.size())
    return false;
  if (first > 2 && reader.bound(2, "capacity") == 0) return true;
  reader.fail(fmt::format("the {} of the link is missing: its cell is empty", names[first]));
}

void read_link(const detail::LineReader& reader, bool has_costs, TrafficNetwork& network) {
  Bound<Exact> capacity = reader.bound(2, "capacity");
  std::array costs{Bound<Exact>::infinity(), Bound<Exact>::infinity()};
  if (has_costs) costs = {reader.bound(3, "length"), reader.bound(4, "time")};
  if (capacity < 0 || costs[0] < 0 || costs[1] < 0) {
    reader.fail(fmt::format(
        "the link from {} to {} has a negative capacity, length or time; expected 0 or more",
        reader.field(0), reader.field(1)));
  }
  if (!costs[0].is_finite() || !costs[1].is_finite()) {
    const std::string link =
        has_costs ? "of infinite length or time" : "of capacity 0 that lacks its length or time";
    reader.warn_once(link, "a link " + link + " is taken as closed");
    network.closed.push_back(static_cast<ArcId>(network.capacity.size()));
    capacity = costs[0] = costs[1] = 0;
  }
  network.capacity.push_back(capacity);
  network.length.push_back(costs[0].value());
  network.time.push_back(costs[1].value());
}

/// Numbers that do not run from 1 to N are labels, if there are at most N different ones.
void number_nodes(const detail::LineReader& reader, const std::vector<std::uint64_t>& ends,
                  const std::vector<std::size_t>& lines, std::uint64_t first_through,
                  TrafficNetwork& network) {
  const Node count = network.graph.node_count;
  const auto stray =
      std::ranges::find_if(ends, [&](std::uint64_t end) { return end == 0 || end > count; });
  std::vector<std::uint64_t>& labels = network.labels;
  if (stray != ends.end()) {
    const std::set<std::uint64_t> different(ends.begin(), ends.end());
    const std::size_t line = lines[static_cast<std::size_t>(stray - ends.begin()) / 2];
    const std::string fault = fmt::format("the node {} is not from 1 to {}", *stray, count);
    if (different.size() > count) {
      reader.fail_at(line, fmt::format("{}, and the links name {} nodes", fault, different.size()));
    }
    reader.warn_at(line, fault + ", so the numbers of nodes are taken as labels");
    labels.assign(different.begin(), different.end());
    network.graph.node_count = static_cast<Node>(labels.size());
  }
  const auto place = [&](std::uint64_t label) {
    if (labels.empty())
      return static_cast<Node>(std::clamp<std::uint64_t>(label, 1, count + 1) - 1);
    return static_cast<Node>(std::ranges::lower_bound(labels, label) - labels.begin());
  };
  for (std::size_t i = 0; i < ends.size(); i += 2)
    network.graph.arcs.push_back({place(ends[i]), place(ends[i + 1])});
  // Nodes may count from 0, and then the usual first through node 1 still means all.
  network.first_through = first_through > 1 ? place(first_through) : 0;
}

}  // namespace

std::vector<Bound<Exact>> TrafficNetwork::upper_from(Node origin) const {
  std::vector<Bound<Exact>> upper;
  for (const Arc& arc : graph.arcs) {
    upper.push_back(arc.tail < first_through && arc.tail != origin ? 0 : Bound<Exact>::infinity());
  }
  for (const ArcId arc : closed) upper[arc] = 0;
  return upper;
}

std::vector<std::string> TrafficNetwork::names() const {
  std::vector<std::string> all;
  for (const std::uint64_t label : labels) all.push_back(std::to_string(label));
  return all;
}

TrafficNetwork read_tntp_network(const TextFile& file, const Warn& warn) {
  const TextFile spaced = detail::spaced_tntp(file);
  detail::LineReader reader(spaced, warn);
  TrafficNetwork network;
  std::optional<std::size_t> links;
  std::uint64_t first_through = 0;
  read_metadata(reader, [&](const std::string& key, std::size_t place) {
    if (key == "number of nodes") network.graph.node_count = reader.count(place, key);
    if (key == "number of links") links = reader.whole(place, key, 0, UINT32_MAX);
    if (key == "number of zones") network.zone_count = reader.whole(place, key, 0, UINT32_MAX);
    if (key == "first thru node") first_through = read_label(reader, place, key);
  });
  if (!links || network.graph.node_count == 0) {
    reader.fail("expected <NUMBER OF NODES> and <NUMBER OF LINKS> among the metadata");
  }
  std::vector<std::uint64_t> ends;
  std::vector<std::size_t> lines;
  for (std::size_t width = 0; reader.next();) {
    const bool has_costs = !lacks_costs(reader);
    reader.expect_fields(6, reader.size(), "TAIL HEAD CAPACITY LENGTH TIME ... ;");
    for (std::size_t place = 0; place + 1 < reader.size(); ++place) {
      if (reader.field_is(place, ";"))
        reader.fail("there is text after the ';'; expected one link to a line");
    }
    if (has_costs && std::exchange(width, reader.size()) != reader.size() && !lines.empty()) {
      reader.warn_once(
          "width",
          "this link has another number of fields than the one before; is a value missing?");
    }
    ends.insert(ends.end(), {read_label(reader, 0, "tail"), read_label(reader, 1, "head")});
    lines.push_back(reader.line());
    read_link(reader, has_costs, network);
  }
  if (lines.size() != *links) {
    reader.fail(
        fmt::format("the file has {} links; its metadata announce {}", lines.size(), *links));
  }
  number_nodes(reader, ends, lines, first_through, network);
  return network;
}

}  // namespace paraflow
