/// Each type that a member of an answer can have, to and from JSON.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "paraflow/io/text/json.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/model/whole_flow.hpp"

namespace paraflow::detail {

using Indices = std::vector<std::uint32_t>;  ///< Nodes or arcs, which files number from 1.
using PivotLists = std::vector<std::vector<ForestPivot<Exact>>>;

void write_member(JsonWriter& json, const std::optional<Exact>& value);
void write_member(JsonWriter& json, const std::optional<Bound<Exact>>& value);
void write_member(JsonWriter& json, const std::optional<double>& value);
void write_member(JsonWriter& json, const std::array<Exact, 2>& pair);
void write_member(JsonWriter& json, const std::vector<Exact>& values);
void write_member(JsonWriter& json, const std::vector<std::vector<Exact>>& rows);
void write_member(JsonWriter& json, const std::vector<Bound<Exact>>& values);
void write_member(JsonWriter& json, const Indices& indices);
void write_member(JsonWriter& json, const std::vector<Indices>& rows);
void write_member(JsonWriter& json, const std::vector<EdgeEnd<Exact>>& edge);
void write_member(JsonWriter& json, const std::vector<Facet<Exact>>& facets);
void write_member(JsonWriter& json, const FrontierCertificate<Exact>& solutions);
void write_member(JsonWriter& json, const std::vector<SparseVector<Exact>>& steps);
void write_member(JsonWriter& json, const Forest& forest);
void write_member(JsonWriter& json, const PivotLists& pivots);
void write_member(JsonWriter& json, Sense sense);
void write_member(JsonWriter& json, const std::vector<PointKind>& kinds);
void write_member(JsonWriter& json, const std::vector<TreeStep<Exact>>& tree);

template <std::convertible_to<Bound<Exact>> Value>
void write_member(JsonWriter& json, const std::map<Node, Value>& by_node) {
  json.begin_object();
  for (const auto& [node, value] : by_node) json.key(std::to_string(node + 1)).number(value);
  json.end_object();
}

void read_member(const JsonValue& json, std::optional<Exact>& value);
void read_member(const JsonValue& json, std::optional<Bound<Exact>>& value);
void read_member(const JsonValue& json, std::optional<double>& value);
void read_member(const JsonValue& json, std::array<Exact, 2>& pair);
void read_member(const JsonValue& json, std::vector<Exact>& values);
void read_member(const JsonValue& json, std::vector<std::vector<Exact>>& rows);
void read_member(const JsonValue& json, std::vector<Bound<Exact>>& values);
void read_member(const JsonValue& json, Indices& indices);
void read_member(const JsonValue& json, std::vector<Indices>& rows);
void read_member(const JsonValue& json, std::map<Node, Exact>& by_node);
void read_member(const JsonValue& json, std::map<Node, Bound<Exact>>& by_node);
void read_member(const JsonValue& json, std::vector<EdgeEnd<Exact>>& edge);
void read_member(const JsonValue& json, std::vector<Facet<Exact>>& facets);
void read_member(const JsonValue& json, FrontierCertificate<Exact>& solutions);
void read_member(const JsonValue& json, std::vector<SparseVector<Exact>>& steps);
void read_member(const JsonValue& json, Forest& forest);
void read_member(const JsonValue& json, PivotLists& pivots);
void read_member(const JsonValue& json, Sense& sense);
void read_member(const JsonValue& json, std::vector<PointKind>& kinds);
void read_member(const JsonValue& json, std::vector<TreeStep<Exact>>& tree);

/// No field stands for the whole struct, one for itself, and several numbers for a list of them.
template <class Optional, auto... Fields>
void write_member(JsonWriter& json, FieldsOf<Optional, Fields...> member) {
  if constexpr (sizeof...(Fields) == 0) {
    write_member(json, *member.holder);
  } else if constexpr (sizeof...(Fields) == 1) {
    write_member(json, (*member.holder).*Fields...);
  } else {
    json.numbers({(*member.holder).*Fields...});
  }
}

template <class Optional, auto... Fields>
void read_member(const JsonValue& json, FieldsOf<Optional, Fields...> member) {
  auto& whole = member.holder ? *member.holder : member.holder.emplace();
  if constexpr (sizeof...(Fields) == 0) {
    read_member(json, whole);
  } else if constexpr (sizeof...(Fields) == 1) {
    read_member(json, whole.*Fields...);
  } else {
    const std::vector<JsonValue> items = json.items(sizeof...(Fields));
    auto item = items.begin();
    ((whole.*Fields = (item++)->number()), ...);
  }
}

template <class Optional, auto Field>
void write_member(JsonWriter& json, CompactField<Optional, Field> member) {
  write_member(json, (*member.holder).*Field);
}

template <class Optional, auto Field>
void read_member(const JsonValue& json, CompactField<Optional, Field> member) {
  read_member(json, fields_of<Field>(member.holder));
  if (!((*member.holder).*Field).empty()) member.holder->is_compact = true;
}

}  // namespace paraflow::detail
