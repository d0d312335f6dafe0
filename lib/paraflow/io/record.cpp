#include "paraflow/io/record.hpp"

#include <string>

#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {

void write_member(JsonWriter& json, const std::optional<Exact>& value) {
  json.number(value.value());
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

void write_member(JsonWriter& json, const std::map<Node, Exact>& by_node) {
  json.begin_object();
  for (const auto& [node, value] : by_node) json.key(std::to_string(node + 1)).number(value);
  json.end_object();
}

void read_member(const JsonValue& json, std::optional<Exact>& value) { value = json.number(); }
void read_member(const JsonValue& json, std::vector<Exact>& values) { values = json.numbers(); }

void read_member(const JsonValue& json, std::optional<double>& value) {
  value = number_cast<double>(json.number());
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

}  // namespace paraflow::detail
