#include "experiments/lemmas/findings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <ostream>
#include <set>

#include "experiments/harness/analysis/table.hpp"
#include "experiments/lemmas/replay.hpp"
#include "paraflow/io/text/json.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::lemmas {
namespace {

constexpr std::string_view caveat =
    "'holds' is evidence, not proof: no case that met the hypothesis broke the conclusion.\n"
    "For a bound, 'nearest' is the largest quotient of its two sides.\n";

std::string replay_of(const Result& result, const std::filesystem::path& folder) {
  return detail::replay_command(*result.claim, result.counterexample->text,
                                folder.empty() ? "" : counterexample_path(result, folder));
}

/// Only a refutation that is on record has been graded.
std::optional<Grade> grade_of(const Result& result) {
  if (!result.counterexample || result.claim->recorded != Finding::refuted) return std::nullopt;
  return result.claim->grade;
}

std::string grade_text(const Result& result) {
  const std::optional<Grade> grade = grade_of(result);
  return grade ? name_of(*grade) : "";
}

std::string indented(std::string text) {
  if (text.ends_with('\n')) text.pop_back();
  return "    " + boost::replace_all_copy(text, "\n", "\n    ");
}

/// The file that shows a counterexample, if the caller has drawn it.
std::string picture_line(const Result& result, const std::filesystem::path& folder) {
  const std::filesystem::path path = picture_path(result, folder);
  return folder.empty() || !exists(path)
             ? ""
             : fmt::format("\n![Its network](<{}>)\n",
                           boost::replace_all_copy(
                               boost::replace_all_copy(path.string(), "<", "\\<"), ">", "\\>"));
}

/// Each sweep once, in the order of its first use.
std::vector<std::string> sweeps_of(const std::vector<Result>& results) {
  std::vector<std::string> sweeps;
  for (const Result& result : results) {
    const std::string& description = result.sweep.description;
    if (!description.empty() && std::ranges::count(sweeps, description) == 0)
      sweeps.push_back(description);
  }
  return sweeps;
}

/// Adds a column that refers to the sweeps by their numbers, and returns their list.
std::string add_sweeps(harness::Table& table, const std::vector<Result>& results) {
  const std::vector<std::string> sweeps = sweeps_of(results);
  table.header.emplace_back("swept");
  for (std::size_t i = 0; i < results.size(); ++i) {
    const auto& [description, count, is_whole] = results[i].sweep;
    const auto number = std::ranges::find(sweeps, description) - sweeps.begin() + 1;
    table.lines[i].push_back(
        description.empty()
            ? ""
            : fmt::format("{} {} of sweep {}", is_whole ? "all" : "first", count, number));
  }
  std::string list;
  for (std::size_t i = 0; i < sweeps.size(); ++i) list += fmt::format("{}. {}\n", i + 1, sweeps[i]);
  return list;
}

void write_refutations(std::ostream& out, const std::vector<Result>& results,
                       const std::filesystem::path& folder, std::optional<Grade> grade,
                       std::string_view heading) {
  using harness::markdown_escaped;
  for (const Result& result : results) {
    if (!result.counterexample || grade_of(result) != grade) continue;
    out << std::exchange(heading, "")
        << fmt::format(
               "\n### {}\n\n**{}.** {}\n\n{}\n\n{}\n{}\nTo replay it:\n\n{}\n",
               markdown_escaped(result.claim->id), markdown_escaped(result.claim->source),
               markdown_escaped(result.claim->statement),
               markdown_escaped(result.counterexample->failure.sentence +
                                (result.claim->repeats.empty()
                                     ? ""
                                     : " That is the defect of " + result.claim->repeats + '.')),
               indented(result.counterexample->text), picture_line(result, folder),
               indented(replay_of(result, folder)));
  }
}

harness::Table defects_table(const std::vector<Result>& results) {
  harness::Table table{.header = {"grade", "refuted claims", "distinct defects"},
                       .text_columns = 1};
  for (const auto& [grade, name] : Names<Grade>::table) {
    std::vector<std::string> defects;
    for (const Result& result : results) {
      const Claim& claim = *result.claim;
      if (grade_of(result) == grade)
        defects.push_back(claim.repeats.empty() ? claim.id : claim.repeats);
    }
    table.lines.push_back({std::string(name), std::to_string(defects.size()),
                           std::to_string(std::set(defects.begin(), defects.end()).size())});
  }
  return table;
}

harness::Table summary_table(const std::vector<Result>& results) {
  harness::Table table{.header = {"claim", "verdict", "cases", "nearest", "grade"},
                       .text_columns = 2};
  for (const Result& result : results) {
    const std::string surprise =
        result.is_surprise ? ", but recorded as " + name_of(result.claim->recorded) : "";
    const bool has_margin = result.nearest && result.finding == Finding::holds;
    table.lines.push_back({result.claim->id, name_of(result.finding) + surprise,
                           (result.failures ? fmt::format("{} failed of ", *result.failures) : "") +
                               std::to_string(result.cases),
                           has_margin ? to_decimal(*result.nearest, 3) : "", grade_text(result)});
  }
  return table;
}

}  // namespace

std::filesystem::path counterexample_path(const Result& result,
                                          const std::filesystem::path& folder) {
  return folder / (boost::replace_all_copy(result.claim->id, "/", "-") + result.claim->extension);
}

std::filesystem::path picture_path(const Result& result, const std::filesystem::path& folder) {
  return counterexample_path(result, folder).replace_extension(".svg");
}

void write_text(std::ostream& out, const std::vector<Result>& results,
                const std::filesystem::path& folder) {
  for (const Result& result : results) {
    if (!result.counterexample) continue;
    const auto& [file, failure] = *result.counterexample;
    out << fmt::format("{} ({}): {}\n  fails at: {}. {}\n  on the file\n{}\n  replay: {}\n\n",
                       result.claim->id, result.claim->source, result.claim->statement,
                       failure.relation, failure.sentence, indented(file),
                       replay_of(result, folder));
  }
  harness::Table table = summary_table(results);
  const bool is_exhaustive =
      std::ranges::any_of(results, [](const Result& result) { return result.is_exhaustive; });
  const std::string sweeps = is_exhaustive ? add_sweeps(table, results) + '\n' : "";
  out << to_text(table) << '\n' << sweeps << caveat;
}

void write_json(std::ostream& out, const std::vector<Result>& results,
                const std::filesystem::path& folder) {
  JsonWriter json(out);
  json.begin_object().key("format").count(1).key("claims").begin_list();
  for (const Result& result : results) {
    const Claim& claim = *result.claim;
    json.begin_object().key("id").text(claim.id).key("verdict").text(name_of(result.finding));
    if (result.failures) json.key("failures").count(*result.failures);
    json.key("cases").count(result.cases).key("recorded").text(name_of(claim.recorded));
    json.key("source").text(claim.source).key("statement").text(claim.statement);
    if (grade_of(result)) json.key("grade").text(grade_text(result));
    if (result.nearest)
      json.key("nearest")
          .number(*result.nearest)
          .key("nearest_instance")
          .text(result.nearest_instance);
    if (const auto& [description, count, is_whole] = result.sweep; count > 0) {
      json.key("swept").begin_object().key("description").text(description);
      json.key("instances").count(count).key("whole").boolean(is_whole).end_object();
    }
    if (const auto& example = result.counterexample) {
      json.key("counterexample").text(example->text).key("replay").text(replay_of(result, folder));
      json.key("failure").begin_object().key("relation").text(example->failure.relation);
      json.key("left").text(example->failure.left).key("sign").text(example->failure.sign);
      json.key("right").text(example->failure.right);
      json.key("sentence").text(example->failure.sentence).end_object();
    } else {
      json.key("counterexample").null();
    }
    json.end_object();
  }
  json.end_list().end_object();
}

void list_as_text(std::ostream& out, const std::vector<const Claim*>& claims) {
  for (const Claim* claim : claims) {
    out << fmt::format("{} ({}; {})\n  {}\n", claim->id, claim->source, name_of(claim->recorded),
                       claim->statement);
  }
}

void list_as_json(std::ostream& out, const std::vector<const Claim*>& claims) {
  JsonWriter json(out);
  json.begin_object().key("format").count(1).key("claims").begin_list();
  for (const Claim* claim : claims) {
    json.begin_object().key("id").text(claim->id).key("recorded").text(name_of(claim->recorded));
    json.key("source").text(claim->source).key("statement").text(claim->statement).end_object();
  }
  json.end_list().end_object();
}

void write_markdown(std::ostream& out, const std::vector<Result>& results,
                    const std::filesystem::path& folder) {
  harness::Table table = summary_table(results);
  table.header.insert(table.header.begin() + 1, "statement");
  table.text_columns = 3;
  for (std::size_t i = 0; i < results.size(); ++i) {
    const Claim& claim = *results[i].claim;
    table.lines[i].insert(table.lines[i].begin() + 1,
                          fmt::format("{} ({})", claim.statement, claim.source));
  }
  const std::string sweeps = add_sweeps(table, results);
  out << "# Claims\n\nWritten by `paraflow lemmas --markdown`. The refuted claims come first, and "
         "the gravest of them first.\nEach has its statement, what happens on a small instance, "
         "and that instance. [All verdicts](#all-verdicts) follow.\n\n"
      << to_markdown(defects_table(results));
  write_refutations(out, results, folder, std::nullopt, "\n## Refuted against the record\n");
  write_refutations(out, results, folder, Grade::wrong,
                    "\n## False\n\nThese fail on ordinary instances, and the paper does not show "
                    "what would be right.\n");
  write_refutations(out, results, folder, Grade::degenerate,
                    "\n## Degenerate cases\n\nThese fail only on a boundary, such as a tie, a zero "
                    "or an empty set.\n");
  write_refutations(
      out, results, folder, Grade::misprint,
      "\n## Misprints\n\nThese are slips in a formula, an index or a sentence, where the paper "
      "shows what is meant.\n");
  write_refutations(out, results, folder, Grade::ocr,
                    "\n## Perhaps the OCR\n\nOur copies of the papers are from OCR, so these slips "
                    "may not be in print.\n");
  out << "\n## All verdicts\n\nAn id stands for the statement as printed.\n"
      << caveat << '\n'
      << to_markdown(table)
      << "\n## What was swept\n\nA sweep tries each of these instances, and ends early only at a "
         "counterexample. "
         "Its count has those that miss\nthe hypothesis too, and may have one instance in several "
         "forms. Any other cases are random.\n\n"
      << sweeps;
}

}  // namespace paraflow::lemmas
