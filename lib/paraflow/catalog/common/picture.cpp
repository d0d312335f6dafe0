#include "paraflow/catalog/common/picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "paraflow/catalog/common/any_network.hpp"
#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/commodities.hpp"
#include "paraflow/catalog/common/graph_input.hpp"
#include "paraflow/catalog/common/path_input.hpp"
#include "paraflow/model/maxflow.hpp"

namespace paraflow {
namespace {

using Look = NetworkPicture::Look;

/// Of commodities it has only the shared capacities.
AnyNetwork read_graph(const TaskInput& input, const Problem* problem) {
  const FileKind kind = kind_of(detail::first_file(input));
  if (is_program(kind)) throw std::invalid_argument("a linear program has no network to draw");
  const bool is_for_paths = problem != nullptr &&
                            (problem->name == "paths" || problem->name == "frontier") &&
                            input.arguments.has("source");
  if (is_for_paths && kind != FileKind::min) {
    const detail::PathInput paths = detail::read_path_input(input, kind, detail::Edges::kept);
    AnyNetwork network{{*paths.network}, FileKind::gr, paths.source, {{paths.sink, 1}}};
    network.upper.clear();
    return network;
  }
  if (kind != FileKind::json && kind != FileKind::tntp) {
    if (problem == nullptr) return read_any_network(input);
    // The arcs must be those that the problem has numbered.
    const bool has_choice =
        std::ranges::count(problem->options, "undirected", &OptionSpec::name) > 0;
    AnyNetwork network = read_any_network(input, problem->graph,
                                          problem->graph.is_undirected ? detail::Edges::all
                                          : has_choice                 ? detail::Edges::kept
                                                       : detail::Edges::as_two_arcs);
    if (!network.names.empty()) network.kind = problem->graph.kind;
    if (network.kind == FileKind::edge) network.upper.clear();
    if (input.arguments.has("source")) {
      network.source.reset();
      network.more_sources.clear();
    }
    if (input.arguments.has("sink")) network.sinks.clear();
    return network;
  }
  const detail::SharedCommodities commodities = detail::read_commodity_network(input, kind);
  AnyNetwork network{.kind = FileKind::max};
  network.graph = commodities->graph;
  network.upper = commodities->capacity;
  if (commodities->labels) network.names = commodities->labels->names;
  return network;
}

/// A long number is rounded, and says so.
std::string short_text(const Bound<Exact>& number) {
  if (!number.is_finite()) return number.is_infinity() ? "\u221E" : "-\u221E";
  const std::string whole = to_string(number);
  return whole.size() <= 12 ? whole : "\u2248" + to_decimal(number.value(), 4);
}

/// As in 3λ + 1.
std::string line_text(const Bound<Exact>& constant, const Exact& slope) {
  if (slope == 0) return short_text(constant);
  const std::string term = (slope == 1 ? "" : slope == -1 ? "-" : short_text(slope)) + "\u03BB";
  if (constant == Exact{}) return term;
  return term + (constant < Exact{} ? " - " : " + ") + short_text(magnitude(constant.value()));
}

/// From its values at 0 and at 1.
std::string moving_text(const Bound<Exact>& start, const Bound<Exact>& end) {
  return line_text(start, start.is_finite() ? end.value() - start.value() : 0);
}

/// Broken after spaces into lines of about 20 bytes.
std::vector<std::string> wrapped(std::string_view name) {
  std::vector<std::string> lines;
  while (name.size() > 24 && name.find(' ', 14) != std::string_view::npos) {
    const std::size_t end = name.find(' ', 14);
    lines.emplace_back(name.substr(0, end));
    name.remove_prefix(end + 1);
  }
  lines.emplace_back(name);
  return lines;
}

class Painter {
 public:
  explicit Painter(const AnyNetwork& network) : network_(network), picture_(network.graph) {}

  void show(const JsonValue& answer) {
    picture_.caption.push_back(answer.at("problem").text() + ": " + answer.at("status").text());
    if (const auto value = answer.find("value"))
      picture_.caption.back() += ", " + short_text(value->bound());
    show_flows(answer);
    for (const char* key : {"tree", "path_arcs"}) use_arcs(answer.find(key), key, Look::used);
    for (const char* key : {"route", "links", "paths"}) {
      if (!answer.find("path_arcs")) use_routes(answer.find(key));
    }
    for (const char* key : {"bottlenecks", "cycle"}) use_arcs(answer.find(key), key, Look::marked);
    for (const auto& [key, word] : {std::pair("joins_at", "joins"), {"leaves_at", "leaves"}}) {
      for (const JsonValue& item :
           answer.find(key) ? answer.at(key).members() : std::vector<JsonValue>()) {
        if (item.bound().is_finite())
          roles_[item.key_as_node()].insert(
              fmt::format("{} at {}", word, short_text(item.bound())));
      }
    }
    if (const auto proof = answer.find("certificate")) {
      if (const auto cut = proof->find("cut")) show_cut(*cut);
      if (const auto ray = proof->find("ray")) show_ray(*ray);
    }
  }

  void name_roles(const Arguments& question) {
    for (const std::string role : {"source", "sink", "via", "depot", "stations"}) {
      for (const auto& [node, weight] : detail::weighted_nodes(question, role, network_)) {
        roles_[node].insert(weight != 1          ? "sink of weight " + short_text(weight)
                            : role == "stations" ? "station"
                                                 : role);
      }
    }
    for (const Node node : network_.more_sources) roles_[node].insert("source");
  }

  NetworkPicture finish(const NodeLabels& names) && {
    for (Node node = 0; node < graph().node_count; ++node) label_node(node, names);
    for (ArcId arc = 0; arc < graph().arc_count(); ++arc) label_arc(arc);
    std::string parts = flow_.empty() ? "" : "flow of ";
    if (!network_.upper.empty()) parts += has_costs() ? "capacity, and " : "capacity";
    if (has_costs())
      parts += network_.kind == FileKind::edge  ? "(mean, variance)"
               : network_.kind == FileKind::max ? "(weight)"
                                                : "(costs)";
    if (!graph().arcs.empty() && !parts.empty())
      picture_.caption.push_back("on each arc: " + parts);
    if (!marks_.empty())
      picture_.caption.push_back(fmt::format("in orange: {}", fmt::join(marks_, ", ")));
    return std::move(picture_);
  }

 private:
  [[nodiscard]] const Digraph& graph() const { return network_.graph; }
  [[nodiscard]] bool has_costs() const {
    return !network_.costs.empty() && network_.kind != FileKind::pmax;
  }
  [[nodiscard]] const Transshipment<Exact>& at_one() const {
    return network_.towards ? *network_.towards : network_;
  }

  [[nodiscard]] std::vector<Exact> by_arc(const JsonValue& list) const {
    std::vector<Exact> numbers = list.numbers();
    if (numbers.size() != graph().arcs.size())
      list.fail(fmt::format("this is for {} arcs; expected the network's {}", numbers.size(),
                            graph().arcs.size()));
    return numbers;
  }
  static std::uint32_t index_in(const JsonValue& item, std::size_t count) {
    if (item.node() >= count) item.fail("the network has none of that number");
    return item.node();
  }

  /// Several commodities, or the two legs through a check vertex, show as their total.
  void show_flows(const JsonValue& answer) {
    std::vector<JsonValue> lists;
    // The flows of several points are choices, and no parts of one.
    if (const auto flows = answer.find("flows"); flows && !answer.find("points"))
      lists = flows->items();
    for (const char* key : {"flow", "flow_before", "flow_after"}) {
      if (const auto list = answer.find(key); list && !list->items().empty())
        lists.push_back(*list);
    }
    for (const JsonValue& list : lists) {
      const std::vector<Exact> flow = by_arc(list);
      flow_.resize(flow.size());
      for (ArcId arc = 0; arc < flow.size(); ++arc) {
        flow_[arc] += lists.size() > 1 || network_.is_undirected ? magnitude(flow[arc]) : flow[arc];
        picture_.arcs[arc].look = flow_[arc] == 0 ? Look::idle : Look::used;
        // An edge gets the arrow of its flow.
        if (lists.size() == 1 && network_.is_undirected && flow[arc] != 0) {
          Arc& ends = picture_.graph.arcs[arc];
          if (flow[arc] < 0) std::swap(ends.tail, ends.head);
          picture_.arcs[arc].has_arrow = true;
        }
      }
    }
  }

  void use(ArcId arc, Look look) {
    for (NetworkPicture::Item& item : picture_.arcs) {
      if (item.look == Look::plain) item.look = Look::idle;
    }
    picture_.arcs[arc].look = look;
  }

  void use_arcs(const std::optional<JsonValue>& arcs, const char* key, Look look) {
    if (!arcs) return;
    if (look == Look::marked && !arcs->items().empty())
      marks_.push_back(fmt::format("the {}", key));
    for (const JsonValue& item : arcs->items()) {
      item.is_list() ? use_arcs(item, key, look) : use(index_in(item, graph().arcs.size()), look);
    }
  }

  /// Of parallel arcs, a route takes the shortest.
  void use_routes(const std::optional<JsonValue>& nodes) {
    const std::vector<JsonValue> items = nodes ? nodes->items() : std::vector<JsonValue>();
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (items[i].is_list()) use_routes(items[i]);
      if (items[i].is_list() || i == 0) continue;
      const Arc step{items[i - 1].node(), items[i].node()};
      std::optional<ArcId> best;
      for (ArcId arc = 0; arc < graph().arc_count(); ++arc) {
        const auto [tail, head] = graph().arcs[arc];
        const bool joins =
            step == Arc{tail, head} || (network_.is_undirected && step == Arc{head, tail});
        if (joins && (!best || network_.costs.at(0)[arc] < network_.costs[0][*best])) best = arc;
      }
      if (!best) items[i].fail("no arc of the network leads here from the node before");
      use(*best, Look::used);
    }
  }

  void show_cut(const JsonValue& list) {
    std::vector<Node> cut;
    for (const JsonValue& item : list.items()) cut.push_back(index_in(item, graph().node_count));
    for (const Node node : cut) picture_.nodes[node].look = Look::marked;
    for (const ArcId arc : arcs_of_cut(graph(), cut, network_.is_undirected))
      use(arc, Look::marked);
    marks_.emplace_back("the nodes inside the cut, and the arcs out of it");
  }

  void show_ray(const JsonValue& list) {
    const std::vector<Exact> ray = by_arc(list);
    for (ArcId arc = 0; arc < ray.size(); ++arc) {
      if (ray[arc] != 0) use(arc, Look::marked);
    }
    marks_.emplace_back("the arcs that gain without end");
  }

  void label_node(Node node, const NodeLabels& given) {
    const NodeLabels& names = given.empty() ? network_.names : given;
    std::vector<std::string>& lines = picture_.nodes[node].lines;
    lines = wrapped(names.empty() ? std::to_string(node + 1) : names.at(node));
    if (!network_.supply.empty() && (network_.supply[node] != 0 || at_one().supply[node] != 0)) {
      const int sign = network_.supply[node] + at_one().supply[node] > 0 ? 1 : -1;
      lines.push_back((sign > 0 ? "sends " : "takes ") +
                      moving_text(sign * network_.supply[node], sign * at_one().supply[node]));
    }
    std::set<std::string>& roles = roles_[node];
    if (network_.source == node) roles.insert("source");
    if (const auto sink = network_.sinks.find(node); sink != network_.sinks.end())
      roles.insert(sink->second == 1 ? "sink" : "sink of weight " + short_text(sink->second));
    lines.insert(lines.end(), roles.begin(), roles.end());
  }

  void label_arc(ArcId arc) {
    std::string amounts = flow_.empty() ? "" : short_text(flow_[arc]) + " of ";
    if (!network_.lower.empty() && !network_.upper.empty() &&
        (network_.lower[arc] != Exact() || at_one().lower[arc] != Exact()))
      amounts += moving_text(network_.lower[arc], at_one().lower[arc]) + " to ";
    if (!network_.upper.empty()) {
      amounts += network_.kind == FileKind::pmax
                     ? line_text(network_.upper[arc], network_.costs[0][arc])
                     : moving_text(network_.upper[arc], at_one().upper[arc]);
    }
    std::vector<std::string> costs;
    for (const std::vector<Exact>& column : network_.costs)
      costs.push_back(short_text(column[arc]));
    if (has_costs())
      amounts += fmt::format("{}({})", amounts.empty() ? "" : " ", fmt::join(costs, ", "));
    picture_.arcs[arc].lines = {amounts};
    picture_.arcs[arc].has_arrow |= !network_.is_undirected;
  }

  const AnyNetwork& network_;
  NetworkPicture picture_;
  std::vector<Exact> flow_;
  std::vector<std::string> marks_;
  std::map<Node, std::set<std::string>> roles_;
};

}  // namespace

std::vector<OptionSpec> detail::picture_options() {
  return {supplies_option(), trips_option(), columns_option(), decimal_option(),
          undirected_option()};
}

NetworkPicture picture_of(TaskInput input, const std::optional<JsonValue>& answer,
                          const NodeLabels& names) {
  const Problem* problem = nullptr;
  if (answer) {
    const Question question = read_question(*answer);
    problem = find_problem(question.problem);
    Arguments arguments(question);
    arguments.merge(input.arguments);
    input.arguments = std::move(arguments);
  }
  AnyNetwork network = read_graph(input, problem);
  if (network.kind == FileKind::gr) network.upper.clear();
  network.is_undirected |=
      input.arguments.flag("undirected") || (problem != nullptr && problem->graph.is_undirected);
  Painter painter(network);
  if (answer) painter.show(*answer);
  painter.name_roles(input.arguments);
  return std::move(painter).finish(names);
}

}  // namespace paraflow
