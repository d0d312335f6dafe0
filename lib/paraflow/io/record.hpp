/// Any `Record` as JSON. A member that is empty is left out.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <ostream>
#include <vector>

#include "paraflow/io/answer_json.hpp"
#include "paraflow/io/answer_text.hpp"
#include "paraflow/model/record.hpp"

namespace paraflow {

namespace detail {

using Indices = std::vector<std::uint32_t>;  ///< Nodes or arcs, which files number from 1.

void write_member(JsonWriter& json, const std::optional<Exact>& value);
void write_member(JsonWriter& json, const std::optional<double>& value);
void write_member(JsonWriter& json, const std::vector<Exact>& values);
void write_member(JsonWriter& json, const std::vector<std::vector<Exact>>& rows);
void write_member(JsonWriter& json, const Indices& indices);
void write_member(JsonWriter& json, const std::vector<Indices>& rows);
void write_member(JsonWriter& json, const std::map<Node, Exact>& by_node);

void read_member(const JsonValue& json, std::optional<Exact>& value);
void read_member(const JsonValue& json, std::optional<double>& value);
void read_member(const JsonValue& json, std::vector<Exact>& values);
void read_member(const JsonValue& json, std::vector<std::vector<Exact>>& rows);
void read_member(const JsonValue& json, Indices& indices);
void read_member(const JsonValue& json, std::vector<Indices>& rows);
void read_member(const JsonValue& json, std::map<Node, Exact>& by_node);

}  // namespace detail

template <Record Answer>
void write_answer(std::ostream& out, const Question& question, const Answer& answer) {
  write_answer(out, question, answer, [&](JsonWriter& json) {
    const auto write = [&](Part wanted) {
      Answer::members(answer, [&]<class Member>(Part part, const char* key, const Member& member) {
        if (part == wanted && member != Member{}) detail::write_member(json.key(key), member);
      });
    };
    if (answer.value) json.key("value").number(*answer.value);
    write(Part::result);
    if (!answer.exact) return;
    json.key("certificate").begin_object();
    write(Part::certificate);
    json.end_object();
  });
}

/// Throws `InputError`.
template <Record Answer>
Answer read_record(const JsonValue& document) {
  Answer answer;
  static_cast<AnswerSummary&>(answer) = read_summary(document);
  if (const auto value = document.find("value")) answer.value = value->number();
  Answer::members(answer, [&](Part part, const char* key, auto& member) {
    const auto holder = part == Part::result ? document : document.find("certificate");
    if (const auto json = holder ? holder->find(key) : std::nullopt) {
      detail::read_member(*json, member);
    }
  });
  return answer;
}

inline void describe(const TextReport& report, const ValueAnswer& answer) {
  if (answer.value) report.line("value", report.show(*answer.value));
}

}  // namespace paraflow
