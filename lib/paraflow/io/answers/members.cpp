#include "paraflow/io/answers/members.hpp"

#include <string>

#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {

void write_member(JsonWriter& json, const std::optional<Exact>& value) {
  json.number(value.value());
}
void write_member(JsonWriter& json, const std::optional<Bound<Exact>>& value) {
  json.number(value.value());
}
void write_member(JsonWriter& json, const std::array<Exact, 2>& pair) {
  json.numbers({pair[0], pair[1]});
}
void write_member(JsonWriter& json, const std::optional<double>& value) {
  json.real(value.value());
}
void write_member(JsonWriter& json, const std::vector<Exact>& values) { json.numbers(values); }
void write_member(JsonWriter& json, const std::vector<std::vector<Exact>>& rows) {
  json.table(rows);
}
void write_member(JsonWriter& json, const Indices& indices) { json.nodes(indices); }

void write_member(JsonWriter& json, const std::vector<Indices>& rows) {
  json.begin_list();
  for (const Indices& row : rows) json.nodes(row);
  json.end_list();
}

void write_member(JsonWriter& json, const std::vector<Bound<Exact>>& values) {
  json.begin_list();
  for (const Bound<Exact>& value : values) json.number(value);
  json.end_list();
}

void write_member(JsonWriter& json, const std::vector<EdgeEnd<Exact>>& edge) {
  json.begin_list();
  for (const auto& [is_ray, outcome, flow] : edge) {
    json.begin_object().key(is_ray ? "ray" : "vertex").numbers(outcome);
    json.key("flow").numbers(flow).end_object();
  }
  json.end_list();
}

void write_member(JsonWriter& json, const std::vector<Facet<Exact>>& facets) {
  json.begin_list();
  for (const auto& [weights, bound] : facets) {
    json.begin_object().key("weights").numbers(weights).key("bound").number(bound).end_object();
  }
  json.end_list();
}

void write_member(JsonWriter& json, const FrontierCertificate<Exact>& solutions) {
  if (solutions.is_compact) return write_member(json, solutions.solutions);
  json.begin_list();
  solutions.for_each_solution([&](const std::vector<Exact>& solution) { json.numbers(solution); });
  json.end_list();
}

void write_member(JsonWriter& json, const std::vector<SparseVector<Exact>>& steps) {
  json.begin_list();
  for (const SparseVector<Exact>& step : steps) {
    json.begin_list();
    for (const auto& [index, change] : step) {
      json.begin_list().count(std::uint64_t{index} + 1).number(change).end_list();
    }
    json.end_list();
  }
  json.end_list();
}

void write_member(JsonWriter& json, const Forest& forest) {
  json.begin_object();
  for (const auto& [node, arc] : forest)
    json.key(std::to_string(node + 1)).count(std::uint64_t{arc} + 1);
  json.end_object();
}

void write_member(JsonWriter& json, const PivotLists& pivots) {
  json.begin_list();
  for (const std::vector<ForestPivot<Exact>>& list : pivots) {
    json.begin_list();
    for (const auto& [arc, amount, cut] : list) {
      json.begin_list().count(std::uint64_t{arc} + 1).number(amount);
      if (cut) json.count(std::uint64_t{*cut} + 1);
      json.end_list();
    }
    json.end_list();
  }
  json.end_list();
}

void write_member(JsonWriter& json, Sense sense) {
  json.text(sense == Sense::maximise ? "max" : "min");
}

void write_member(JsonWriter& json, const std::vector<PointKind>& kinds) {
  json.begin_list();
  for (const PointKind kind : kinds) json.text(name_of(kind));
  json.end_list();
}

void write_member(JsonWriter& json, const std::vector<TreeStep<Exact>>& tree) {
  json.begin_list();
  for (const auto& [weights, potentials, branching, is_last] : tree) {
    write_member(json.begin_object().key("weights"), weights);
    json.key("potentials").numbers(potentials);
    if (branching) {
      json.key("arc").count(std::uint64_t{branching->arc} + 1);
      write_member(json.key("amount").number(branching->amount).key("within"), branching->within);
    }
    json.key("last").boolean(is_last).end_object();
  }
  json.end_list();
}

void read_member(const JsonValue& json, std::optional<Exact>& value) { value = json.number(); }
void read_member(const JsonValue& json, std::optional<Bound<Exact>>& value) {
  value = json.bound();
}
void read_member(const JsonValue& json, std::vector<Exact>& values) { values = json.numbers(); }

void read_member(const JsonValue& json, std::optional<double>& value) {
  value = number_cast<double>(json.number());
}

void read_member(const JsonValue& json, std::array<Exact, 2>& pair) {
  const std::vector<JsonValue> items = json.items(2);
  pair = {items[0].number(), items[1].number()};
}

void read_member(const JsonValue& json, std::vector<std::vector<Exact>>& rows) {
  for (const JsonValue& row : json.items()) rows.push_back(row.numbers());
}

void read_member(const JsonValue& json, Indices& indices) {
  for (const JsonValue& item : json.items()) indices.push_back(item.node());
}

void read_member(const JsonValue& json, std::vector<Indices>& rows) {
  for (const JsonValue& row : json.items()) read_member(row, rows.emplace_back());
}

void read_member(const JsonValue& json, std::map<Node, Exact>& by_node) {
  for (const JsonValue& member : json.members()) by_node[member.key_as_node()] = member.number();
}

void read_member(const JsonValue& json, std::map<Node, Bound<Exact>>& by_node) {
  for (const JsonValue& member : json.members()) by_node[member.key_as_node()] = member.bound();
}

void read_member(const JsonValue& json, std::vector<Bound<Exact>>& values) {
  for (const JsonValue& item : json.items()) values.push_back(item.bound());
}

void read_member(const JsonValue& json, std::vector<EdgeEnd<Exact>>& edge) {
  for (const JsonValue& end : json.items()) {
    const bool is_ray = end.find("ray").has_value();
    edge.push_back({is_ray, end.at(is_ray ? "ray" : "vertex").numbers(), end.at("flow").numbers()});
  }
}

void read_member(const JsonValue& json, std::vector<Facet<Exact>>& facets) {
  for (const JsonValue& facet : json.items()) {
    facets.push_back({facet.at("weights").numbers(), facet.at("bound").number()});
  }
}

void read_member(const JsonValue& json, FrontierCertificate<Exact>& solutions) {
  read_member(json, solutions.solutions);
}

void read_member(const JsonValue& json, std::vector<SparseVector<Exact>>& steps) {
  for (const JsonValue& list : json.items()) {
    SparseVector<Exact>& step = steps.emplace_back();
    for (const JsonValue& change : list.items()) {
      const std::vector<JsonValue> parts = change.items(2);
      step.push_back({parts[0].node(), parts[1].number()});
    }
  }
}

void read_member(const JsonValue& json, Forest& forest) {
  for (const JsonValue& member : json.members()) forest[member.key_as_node()] = member.node();
}

void read_member(const JsonValue& json, PivotLists& pivots) {
  for (const JsonValue& list : json.items()) {
    std::vector<ForestPivot<Exact>>& read = pivots.emplace_back();
    for (const JsonValue& pivot : list.items()) {
      const std::vector<JsonValue> parts = pivot.items(pivot.items().size() > 2 ? 3 : 2);
      read.push_back({parts[0].node(), parts[1].number(), {}});
      if (parts.size() == 3) read.back().cut = parts[2].node();
    }
  }
}

void read_member(const JsonValue& json, Sense& sense) {
  sense = json.text() == "max" ? Sense::maximise : Sense::minimise;
}

void read_member(const JsonValue& json, std::vector<PointKind>& kinds) {
  for (const JsonValue& item : json.items()) {
    const std::optional<PointKind> kind = from_name<PointKind>(item.text());
    if (!kind) item.fail("expected vertex, supported or neither");
    kinds.push_back(*kind);
  }
}

void read_member(const JsonValue& json, std::vector<TreeStep<Exact>>& tree) {
  for (const JsonValue& item : json.items()) {
    item.allow({"weights", "potentials", "arc", "amount", "within", "last"});
    TreeStep<Exact>& step = tree.emplace_back();
    read_member(item.at("weights"), step.weights);
    step.potentials = item.at("potentials").numbers();
    step.is_last = item.at("last").boolean();
    if (!item.find("arc") && !item.find("amount") && !item.find("within")) continue;
    step.branching = {item.at("arc").node(), item.at("amount").number()};
    read_member(item.at("within"), step.branching->within);
  }
}

}  // namespace paraflow::detail
