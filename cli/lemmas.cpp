#include <algorithm>
#include <iostream>

#include "cli/common.hpp"
#include "cli/plot.hpp"
#include "experiments/lemmas/findings.hpp"
#include "experiments/lemmas/options_line.hpp"
#include "paraflow/catalog/common/picture.hpp"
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

/// Says how many networks there are, before it starts on them.
lemmas::NetworkClass exhaustive_class(const Arguments& given, std::size_t claims) {
  for (const char* name : {"instance", "cases", "largest"}) {
    if (given.has(name)) Arguments::fail(name, "this is for random cases, not for --exhaustive");
  }
  lemmas::NetworkClass all = lemmas::NetworkClass::of(given);
  const Exact count = all.count_with_smaller();
  lemmas::require_feasible(count, "networks");
  lemmas::require_feasible(count * Exact(claims), "pairs of a network and a claim");
  std::cerr << "paraflow: there are " << count << " networks\n";
  return all;
}

lemmas::CheckOptions check_options(const Arguments& given, std::size_t claims) {
  lemmas::CheckOptions options;
  options.seed = static_cast<std::uint64_t>(given.whole("seed", 0, INT64_MAX, 1));
  options.tallies = given.flag("tally");
  if (given.flag("exhaustive")) {
    options.exhaustive = exhaustive_class(given, claims);
    return options;
  }
  for (const char* name : {"costs", "values", "capacities"}) {
    if (given.has(name)) Arguments::fail(name, "this needs --exhaustive");
  }
  options.sizes = lemmas::Sizes::of(given);
  if (given.has("instance")) {
    if (options.sizes != lemmas::Sizes())
      Arguments::fail("instance", "it has its own sizes; expected no others");
    options.instance = read_text_file(given.text("instance"));
    options.cases = 20;
  }
  if (given.has("cases")) {
    options.cases = static_cast<std::size_t>(given.whole("cases", 1, 100'000'000));
  }
  return options;
}

void draw_counterexample(const lemmas::Result& result, const std::filesystem::path& folder) {
  const std::filesystem::path path = picture_path(result, folder);
  const TextFile file{path, result.counterexample.value().text};
  std::filesystem::remove(path);  // An earlier picture must not pass for that of this one.
  try {
    Arguments options = lemmas::read_options_line(file);
    // The claims about a check vertex, and those about refuelling, take each arc as an edge.
    if (options.has("via") || options.has("stations")) options.set("undirected", "true");
    write_plot(path, picture_of({{file}, options, {}}));
  } catch (const std::invalid_argument&) {
    return;  // It is too large.
  } catch (const InputError&) {
    return;  // It has no graph.
  }
}

ExitCode run_lemmas(const Invocation& invocation) {
  const Arguments& given = invocation.options;
  const std::vector<const lemmas::Claim*> claims = claims_named(invocation.operands);
  if (given.flag("list")) {
    (given.flag("json") ? lemmas::list_as_json : lemmas::list_as_text)(std::cout, claims);
    return ExitCode::success;
  }
  const std::vector<lemmas::Result> results = check(claims, check_options(given, claims.size()));

  const std::filesystem::path folder = given.has("out") ? given.text("out") : "";
  for (const lemmas::Result& result : results) {
    if (!given.has("out") || !result.counterexample) continue;
    create_directories(folder);
    write_text_file(counterexample_path(result, folder), result.counterexample->text);
    if (given.flag("markdown")) draw_counterexample(result, folder);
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
                  {"nodes", "N", "The cases grow to so many nodes"},
                  {"arcs", "M", "The cases grow to so many arcs"},
                  {"largest", "L", "The numbers of the cases grow to this"},
                  {"exhaustive", "", "Try every circulation of at most those nodes and arcs"},
                  {"costs", "K", "How many costs each of those has (default 2)"},
                  {"values", "LIST", "What each cost may be (default -1,0,1)"},
                  {"capacities", "LIST", "What each capacity may be (default 1)"},
                  {"instance", "FILE", "Try the claims on this file alone"},
                  {"tally", "", "Count how many of the random cases fail"},
                  {"out", "DIR", "Write each counterexample as a file; for Markdown, draw it too"},
                  {"json", "", "Print JSON"},
                  {"markdown", "", "Print a page of Markdown"}},
      .run = run_lemmas,
  };
}

}  // namespace paraflow::cli
