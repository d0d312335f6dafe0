/// How an entry of the table of problems is put together from typed parts.
#pragma once

#include <concepts>
#include <functional>
#include <memory>
#include <ranges>
#include <utility>

#include "paraflow/catalog/common/problem.hpp"
#include "paraflow/io/answers/answer_table.hpp"
#include "paraflow/io/answers/answer_text.hpp"
#include "paraflow/io/answers/record.hpp"
#include "paraflow/io/formats/arc_table.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

template <Record Answer>
struct TaskParts {
  Question question;
  std::function<InstanceSize()> size;
  std::function<Answer(const SolveOptions&)> solve;
  std::function<Verdict(const Answer&)> verify;
  /// The rest may be empty. `describe` adds lines of the problem's own after the usual ones.
  std::function<void(const TextReport&, const Answer&)> describe;
  std::function<Plot(const Answer&)> plot;
  std::function<std::string(const Answer&)> essence;
  std::function<LinearProgram()> program;
  std::function<std::string(const Answer&, const NodeLabels&)> table;
  /// For the names of its nodes, if it has any.
  std::shared_ptr<const NamedNetwork> network;
  /// Adds results to the JSON that follow from a true answer. `verify` holds a stored one to them.
  std::function<void(JsonWriter&, const Answer&)> derive;
  std::vector<ResultKey> derived_keys;  ///< Of those results, unless they are texts.
  bool describes_findings = false;      ///< `describe` is called for the status `limit` too.
  std::function<MinimumCut(const Answer&)> cut;

  [[nodiscard]] Question labelled_question() const {
    Question labelled = question;
    if (network) labelled.labels = {&network->names, &network->graph};
    return labelled;
  }
  /// `answer` must outlive the result.
  [[nodiscard]] Question labelled_question(const Answer& answer) const {
    Question labelled = labelled_question();
    if (derive) labelled.labels.write_more = [&](JsonWriter& json) { derive(json, answer); };
    return labelled;
  }
};

namespace detail {

/// Adds those of the answer's own members to `keys`.
template <Record Answer>
std::vector<ResultKey> result_keys(const Answer& answer, std::vector<ResultKey> keys) {
  using enum ResultKey::Shape;
  using enum ResultKey::Items;
  keys.insert(keys.end(), {{"value"}, {"reason", single, texts}, {"interval"}, {"certificate"}});
  for_each_member(answer, [&]<class Member>(Part part, const char* key, const Member& /*member*/) {
    if (part == Part::certificate) return;
    constexpr bool is_map = requires { typename Member::mapped_type; };
    constexpr bool has_indices =
        std::same_as<Member, Indices> || std::same_as<Member, std::vector<Indices>>;
    keys.push_back({key,
                    is_map                       ? by_node
                    : std::ranges::range<Member> ? list
                                                 : single,
                    part == Part::arc_result ? arcs
                    : has_indices            ? nodes
                                             : numbers});
  });
  return keys;
}

template <Record Answer>
Task make_task(TaskParts<Answer> parts) {
  const auto shared = std::make_shared<const TaskParts<Answer>>(std::move(parts));
  const auto solution_of = [shared](Answer found) {
    const auto answer = std::make_shared<const Answer>(std::move(found));
    Solution solution{.summary = *answer};
    if constexpr (requires { answer->value; }) solution.value = answer->value;
    solution.result_keys = result_keys(*answer, shared->derived_keys);
    if (shared->essence) solution.essence = [shared, answer] { return shared->essence(*answer); };
    solution.write_text = [shared, answer](std::ostream& out) {
      const TextReport report(out, *answer, shared->network ? &shared->network->names : nullptr);
      describe(report, *answer);
      const bool has_results = answer->status != Status::limit || shared->describes_findings;
      if (shared->describe && has_results) shared->describe(report, *answer);
      report.work(answer->stats);
    };
    solution.write_json = [shared, answer](std::ostream& out) {
      write_answer(out, shared->labelled_question(*answer), *answer);
    };
    solution.write_brief_json = [shared, answer](std::ostream& out) {
      Question question = shared->labelled_question(*answer);
      question.labels.left_out = {"flow", "potentials", "tie_potentials", "ray", "flows", "tree"};
      if (shared->cut) question.labels = {.left_out = {"flow", "ray", "cut"}};
      write_answer(out, question, *answer);
    };
    if (shared->cut) solution.cut = [shared, answer] { return shared->cut(*answer); };
    if (shared->table) {
      solution.table = [shared, answer](const NodeLabels& names) {
        return shared->table(*answer, names);
      };
    }
    solution.verify = [shared, answer] { return shared->verify(*answer); };
    if (shared->plot) solution.plot = [shared, answer] { return shared->plot(*answer); };
    return solution;
  };
  const auto verify = [shared](const JsonValue& document) {
    const Answer answer = read_record<Answer>(document);
    Verdict verdict = shared->verify(answer);
    if (!verdict) return verdict;
    auto stray = find_stray_member(document, shared->labelled_question(answer), answer);
    return stray ? Verdict::reject(*std::move(stray)) : verdict;
  };
  return {shared->question,
          shared->size,
          [=](const SolveOptions& options) { return solution_of(shared->solve(options)); },
          verify,
          shared->program,
          [=](const JsonValue& document) { return solution_of(read_record<Answer>(document)); }};
}

/// The functions of a task all hold on to its instance.
template <std::movable Instance>
std::shared_ptr<const Instance> share(Instance instance) {
  return std::make_shared<const Instance>(std::move(instance));
}

/// `bound` is the M of a bisection, and is at least 1.
InstanceSize size_of(const Digraph& graph, const std::optional<Exact>& bound = std::nullopt);
double log2_of(const Exact& bound);
/// That on the problem line of a DIMACS file. For any other file, both counts are 0.
InstanceSize stated_size(const TextFile& file);

/// Of any number of operands but none.
inline const TextFile& first_file(const TaskInput& input) {
  return input.files.size() > 1 ? input.files.front() : input.only_file();
}

/// The first of two operands, or else the only one.
inline const TextFile& main_file(const TaskInput& input) {
  return input.files.size() == 2 ? input.files.front() : input.only_file();
}

/// For an option of other `formats` than the file has. Either may be at fault, so both are named.
[[noreturn]] inline void refuse_option(const TaskInput& input, std::string_view option,
                                       const std::string& formats) {
  Arguments::fail(option,
                  "expected it with " + formats + ", which " + first_file(input).name + " is not");
}

/// Does that for each of the `options` that is set, unless it `applies`.
void refuse_unless(bool applies, const TaskInput& input, std::initializer_list<const char*> options,
                   const std::string& formats);

/// A file that goes with the main one: the second operand, or else the one that `option` names.
std::optional<TextFile> side_file(const TaskInput& input, std::string_view option);

/// Notes the options that name a file or say how to read one, so that `verify` reads the same.
Question with_input_options(Question question, const TaskInput& input);

/// The node that an option names: by its name if the nodes have any, and otherwise by its number.
Node node_option(const Arguments& arguments, std::string_view option, const NamedNetwork& network);

/// Notes in `question` those of the `flags` that are set, so that other answers stay as they were.
void note_flags(Question& question, const Arguments& arguments,
                std::initializer_list<const char*> flags);

inline std::string node_parameter(Node node) { return std::to_string(node + 1); }
inline std::string node_parameter(Node node, const NamedNetwork& network) {
  return network.names.empty() ? node_parameter(node) : network.names[node];
}
inline Question::Parameter nodes_parameter(const std::vector<Node>& nodes) {
  std::vector<std::string> items;
  for (const Node node : nodes) items.push_back(node_parameter(node));
  return items;
}

}  // namespace detail

}  // namespace paraflow
