#include "experiments/lemmas/findings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <ostream>

#include "experiments/harness/slurm.hpp"
#include "experiments/harness/table.hpp"
#include "paraflow/io/json.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::lemmas {
namespace {

constexpr std::string_view caveat =
    "'holds' is evidence, not proof: no case that met the hypothesis broke the conclusion.\n"
    "For a bound, 'nearest' is the largest quotient of its two sides.\n";

std::string replay_command(const Result& result, const std::filesystem::path& folder) {
  const std::string path = counterexample_path(result, folder);
  const bool is_plain =
      path.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_./") == std::string::npos;
  return fmt::format("paraflow lemmas {} --instance {}", result.claim->id,
                     is_plain ? path : harness::shell_word(path));
}

std::string failure_text(const Failure& failure) {
  return fmt::format("{}, which would need {} {} {}", failure.relation, failure.left, failure.sign,
                     failure.right);
}

harness::Table summary_table(const std::vector<Result>& results) {
  harness::Table table{.header = {"claim", "verdict", "cases", "nearest"}, .text_columns = 2};
  for (const Result& result : results) {
    const std::string surprise =
        result.is_surprise ? ", but recorded as " + name_of(result.claim->recorded) : "";
    const bool has_margin = result.nearest && result.finding == Finding::holds;
    table.lines.push_back({result.claim->id, name_of(result.finding) + surprise,
                           (result.failures ? fmt::format("{} failed of ", *result.failures) : "") +
                               std::to_string(result.cases),
                           has_margin ? to_decimal(*result.nearest, 3) : ""});
  }
  return table;
}

}  // namespace

std::filesystem::path counterexample_path(const Result& result,
                                          const std::filesystem::path& folder) {
  return folder / (boost::replace_all_copy(result.claim->id, "/", "-") + result.claim->extension);
}

void write_text(std::ostream& out, const std::vector<Result>& results,
                const std::filesystem::path& folder) {
  for (const Result& result : results) {
    if (!result.counterexample) continue;
    std::string file = "\n" + result.counterexample->text;
    file.pop_back();
    out << fmt::format(
        "{} ({}): {}\n  fails at: {}\n  on the file{}\n  replay: {}\n\n", result.claim->id,
        result.claim->source, result.claim->statement, failure_text(result.counterexample->failure),
        boost::replace_all_copy(file, "\n", "\n    "), replay_command(result, folder));
  }
  out << to_text(summary_table(results)) << '\n' << caveat;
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
    if (result.nearest) json.key("nearest").number(*result.nearest);
    if (const auto& example = result.counterexample) {
      json.key("counterexample")
          .text(example->text)
          .key("replay")
          .text(replay_command(result, folder));
      json.key("failure").begin_object().key("relation").text(example->failure.relation);
      json.key("left").text(example->failure.left).key("sign").text(example->failure.sign);
      json.key("right").text(example->failure.right).end_object();
    } else {
      json.key("counterexample").null();
    }
    json.end_object();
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
  out << "# Claims\n\nWritten by `paraflow lemmas --markdown`. An id stands for the statement as "
         "printed.\n"
      << caveat << '\n'
      << to_markdown(table) << "\n## Counterexamples\n";
  for (const Result& result : results) {
    if (!result.counterexample) continue;
    out << fmt::format("\n### {}\n\nIt fails at: `{}`.\n\n```\n{}```\n\nSave that, and run `{}`.\n",
                       result.claim->id, failure_text(result.counterexample->failure),
                       result.counterexample->text, replay_command(result, folder));
  }
}

}  // namespace paraflow::lemmas
