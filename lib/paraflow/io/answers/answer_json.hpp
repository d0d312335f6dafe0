/// The JSON answer: the envelope that every problem shares. `record.hpp` fills in the rest.
#pragma once

#include <algorithm>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "paraflow/io/text/json.hpp"
#include "paraflow/model/common/answer.hpp"

namespace paraflow {

/// The version of the answers that this build writes, unless their proofs are compact.
inline constexpr int answer_format = 1;
/// The version of those. The build reads this one and all before.
inline constexpr int compact_answer_format = 2;

/// The question that an answer is for, but for the instance.
struct Question {
  using Parameter = std::variant<bool, std::string, std::vector<std::string>>;

  std::string problem;
  std::vector<std::pair<std::string, Parameter>> parameters;

  /// If the nodes have names, the answer lists them, and the ends of each arc.
  struct Labels {
    const std::vector<std::string>* names = nullptr;
    const Digraph* graph = nullptr;
    /// Writes results that follow from the answer and its instance. It may be empty.
    std::function<void(JsonWriter&)> write_more;
    std::vector<std::string_view> left_out;  ///< The keys of members that are not to be written.

    [[nodiscard]] bool shows(std::string_view key) const {
      return std::ranges::count(left_out, key) == 0;
    }
  } labels;
};

namespace detail {

void write_parameter(JsonWriter& json, const Question::Parameter& parameter);

/// `body` writes the members that belong to the problem.
void write_envelope(std::ostream& out, const Question& question, const AnswerSummary& summary,
                    const std::function<void(JsonWriter&)>& body, int format = answer_format);

}  // namespace detail

/// These throw `InputError`. They do not judge an answer: a missing proof is read as an empty one.
Question read_question(const JsonValue& document);
AnswerSummary read_summary(const JsonValue& document);

}  // namespace paraflow
