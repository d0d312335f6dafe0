/// Any `Record` as JSON. A member that is empty is left out.
#pragma once

#include <optional>
#include <ostream>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/io/answers/answer_json.hpp"
#include "paraflow/io/answers/answer_text.hpp"
#include "paraflow/io/answers/members.hpp"
#include "paraflow/model/common/record.hpp"

namespace paraflow {

namespace detail {

/// The results that follow from the others, and so are written but never read.
void write_derived(JsonWriter& json, const Question& question, const FlowAnswer<Exact>& answer);
void write_derived(JsonWriter& json, const Question& question, const FrontierAnswer<Exact>& answer);
inline void write_derived(JsonWriter&, const Question&, const AnswerSummary&) {}

template <Record Answer>
void write_results(JsonWriter& json, const Question& question, const Answer& answer) {
  for_each_member(answer, [&](Part part, const char* key, const auto& member) {
    if (!question.labels.shows(key)) return;
    if (part == Part::fixed_result || (part != Part::certificate && is_given(member))) {
      write_member(json.key(key), member);
    }
  });
  write_derived(json, question, answer);
  if (question.labels.write_more) question.labels.write_more(json);
}

/// What a run had found when it reached a limit.
template <Record Answer>
void write_findings(JsonWriter& json, const Answer& answer) {
  for_each_member(answer, [&](Part part, const char* key, const auto& member) {
    if (part != Part::certificate && is_given(member)) write_member(json.key(key), member);
  });
}

struct MemberKeys {
  std::vector<std::string_view> results;
  std::vector<std::string_view> certificate;
};

std::optional<std::string> find_stray_member(const JsonValue& document, const JsonValue& rewritten,
                                             const MemberKeys& keys);

/// A checker sees only what was read from a document. So the answer that it has accepted is written
/// again, and all that the document says must be there too. Returns a phrase on the first member
/// that is not: one that is unknown, or one that does not follow from the rest.
template <Record Answer>
std::optional<std::string> find_stray_member(const JsonValue& document, const Question& question,
                                             const Answer& accepted) {
  MemberKeys keys;
  for_each_member(accepted, [&](Part part, const char* key, const auto& /*member*/) {
    (part == Part::certificate ? keys.certificate : keys.results).emplace_back(key);
  });
  std::ostringstream out;
  write_envelope(out, question, accepted,
                 [&](JsonWriter& json) { write_results(json, question, accepted); });
  return find_stray_member(document, JsonValue::parse({"<answer>", std::move(out).str()}), keys);
}

}  // namespace detail

template <Record Answer>
void write_answer(std::ostream& out, const Question& question, const Answer& answer) {
  int format = answer_format;
  if constexpr (requires { answer.is_compact(); }) {
    if (answer.is_compact()) format = compact_answer_format;
  }
  const auto write_body = [&](JsonWriter& json) {
    if (answer.status == Status::limit) return detail::write_findings(json, answer);
    detail::write_results(json, question, answer);
    if (!answer.exact) return;
    if constexpr (requires { answer.certificate.has_value(); }) {
      if (!answer.certificate) return;
    }
    json.key("certificate").begin_object();
    for_each_member(answer, [&](Part part, const char* key, const auto& member) {
      if (part == Part::certificate && question.labels.shows(key) && detail::is_given(member))
        detail::write_member(json.key(key), member);
    });
    json.end_object();
  };
  detail::write_envelope(out, question, answer, write_body, format);
}

/// Throws `InputError`.
template <Record Answer>
Answer read_record(const JsonValue& document) {
  Answer answer;
  static_cast<AnswerSummary&>(answer) = read_summary(document);
  for_each_member(answer, [&](Part part, const char* key, auto&& member) {
    const auto holder = part == Part::certificate ? document.find("certificate") : document;
    if (const auto json = holder ? holder->find(key) : std::nullopt) {
      detail::read_member(*json, member);
    }
  });
  return answer;
}

/// For an answer that has no lines but those of its own problem.
inline void describe(const TextReport& /*report*/, const AnswerSummary& /*answer*/) {}

inline void describe(const TextReport& report, const ValueAnswer& answer) {
  if (answer.value) report.line("value", report.show(*answer.value));
}

}  // namespace paraflow
