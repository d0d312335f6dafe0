#include <algorithm>
#include <iostream>

#include "cli/common.hpp"
#include "experiments/lemmas/findings.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::cli {
namespace {

std::vector<const lemmas::Claim*> claims_named(const std::vector<std::string>& prefixes) {
  const auto matches = [](const lemmas::Claim& claim, const std::string& prefix) {
    return claim.id.starts_with(prefix);
  };
  for (const std::string& prefix : prefixes) {
    if (std::ranges::none_of(lemmas::claims(),
                             [&](const auto& claim) { return matches(claim, prefix); })) {
      throw std::invalid_argument("no claim starts with " + in_quotes(prefix) +
                                  "; expected a start such as katoh/lemma-4");
    }
  }
  std::vector<const lemmas::Claim*> chosen;
  for (const lemmas::Claim& claim : lemmas::claims()) {
    if (prefixes.empty() ||
        std::ranges::any_of(prefixes, [&](const auto& prefix) { return matches(claim, prefix); })) {
      chosen.push_back(&claim);
    }
  }
  return chosen;
}

ExitCode run_lemmas(const Invocation& invocation) {
  const Arguments& given = invocation.options;
  if (given.flag("list")) {
    (given.flag("json") ? lemmas::list_as_json : lemmas::list_as_text)(
        std::cout, claims_named(invocation.operands));
    return ExitCode::success;
  }
  lemmas::CheckOptions options;
  options.seed = static_cast<std::uint64_t>(given.whole("seed", 0, INT64_MAX, 1));
  options.tallies = given.flag("tally");
  if (given.has("instance")) {
    options.instance = read_text_file(given.text("instance"));
    options.cases = 20;
  }
  if (given.has("cases")) {
    options.cases = static_cast<std::size_t>(given.whole("cases", 1, 100'000'000));
  }
  const std::vector<lemmas::Result> results = check(claims_named(invocation.operands), options);

  const std::filesystem::path folder = given.has("out") ? given.text("out") : "";
  for (const lemmas::Result& result : results) {
    if (!given.has("out") || !result.counterexample) continue;
    create_directories(folder);
    write_text_file(counterexample_path(result, folder), result.counterexample->text);
  }
  auto* const write = given.flag("markdown") ? lemmas::write_markdown : lemmas::write_text;
  (given.flag("json") ? lemmas::write_json : write)(std::cout, results, folder);
  return std::ranges::any_of(results, &lemmas::Result::is_surprise) ? ExitCode::check_failed
                                                                    : ExitCode::success;
}

}  // namespace

Command lemmas_command() {
  return {
      .name = "lemmas",
      .summary = "Test the papers' claims in exact arithmetic, and shrink their counterexamples",
      .example = "paraflow lemmas katoh/lemma-4 --seed 7 --out counterexamples",
      .operands = {"ID-PREFIX", "", "Which claims (default all)"},
      .options = {{"list", "", "Only list the claims, with their recorded verdicts"},
                  {"seed", "S", "For the random cases (default 1)"},
                  {"cases", "N", "How many random cases should meet each hypothesis (default 400)"},
                  {"instance", "FILE", "Try the claims on this file alone"},
                  {"tally", "", "Count how many of the random cases fail"},
                  {"out", "DIR", "Write each counterexample as a file"},
                  {"json", "", "Print JSON"},
                  {"markdown", "", "Print a page of Markdown"}},
      .run = run_lemmas,
  };
}

}  // namespace paraflow::cli
