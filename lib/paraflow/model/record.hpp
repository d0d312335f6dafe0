/// Answers that list their own members, so that one reader and one writer serve them all.
#pragma once

#include <cstdint>
#include <optional>

#include "paraflow/model/answer.hpp"

namespace paraflow {

enum class Part : std::uint8_t { result, certificate };

struct ValueAnswer : AnswerSummary {
  std::optional<Exact> value;
};

/// `Answer::members(answer, visit)` calls `visit(part, key, member)` for each member but `value`.
template <class Answer>
concept Record = std::derived_from<Answer, ValueAnswer> && requires(Answer answer) {
  Answer::members(answer, [](Part, const char*, auto&) {});
};

}  // namespace paraflow
