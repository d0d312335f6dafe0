#include "experiments/hunt/hunt.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "experiments/harness/process/cores.hpp"
#include "generators/recipe.hpp"
#include "paraflow/catalog/common/made_for.hpp"
#include "paraflow/catalog/common/solver_options.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::hunt {
namespace {

/// The problem's own options, and how it is solved, but for those about files and displays.
std::vector<OptionSpec> solve_options_for(const Problem& problem) {
  std::vector<OptionSpec> options = problem.options;
  std::ranges::move(paraflow::detail::solver_options(problem), std::back_inserter(options));
  std::erase_if(options, [](const OptionSpec& option) {
    const std::string& name = option.name;
    return option.form == "FILE" || name == "columns" || name == "decimal" || name == "trace" ||
           name == "count" || name == "number" || name == "tolerance";
  });
  return options;
}

std::size_t usual_costs(const GraphInput& graph) {
  return graph.kind == FileKind::max ? (graph.has_arc_weights ? 1 : 0) : graph.cost_count;
}

Specimen random_start(const Problem& problem, const Arguments& options, Lengths lengths,
                      Random& random) {
  const auto nodes = static_cast<Node>(options.whole("nodes", 2, 100'000, 4));
  const auto arcs = static_cast<ArcId>(options.whole("arcs", 1, 1'000'000, 3 * nodes));
  const auto costs = static_cast<std::size_t>(
      options.whole("costs", 1, 64, static_cast<std::int64_t>(usual_costs(problem.graph))));
  return random_specimen(problem.graph, nodes, arcs, costs, lengths, random);
}

/// Paths go from the first node to the last, and every other node is a station.
Arguments usual_nodes(const Problem& problem, const AnyNetwork& network) {
  if (network.kind == FileKind::min || network.kind == FileKind::pmax) return {};
  if (network.kind == FileKind::max)
    return Arguments(Arguments::Map{{"via", "2"}}).select(problem.options);
  std::string stations = "1";
  for (Node node = 3; node <= network.graph.node_count; node += 2)
    stations += fmt::format(",{}", node);
  return Arguments({{"source", "1"},
                    {"depot", "1"},
                    {"stations", stations},
                    {"sink", std::to_string(network.graph.node_count)}})
      .select(problem.options);
}

harness::Formula read_score(const Arguments& options) {
  try {
    return harness::Formula(options.text("maximize"));
  } catch (const std::invalid_argument& error) {
    if (!options.has("maximize")) throw;
    Arguments::fail("maximize", error.what());
  }
}

harness::Row row_of(const Task& task, const Solution& solution) {
  harness::Row row;
  const Stats& stats = solution.summary.stats;
  const InstanceSize size = task.size();
  std::map<std::string, std::uint64_t> counts = stats.counters;
  counts.insert({{"nodes", size.nodes},
                 {"arcs", size.arcs},
                 {"oracle_calls", stats.oracle_calls},
                 {"flow_solves", stats.flow_solves},
                 {"finishing_steps", stats.finishing_steps}});
  if (const auto& tally = stats.counts) {
    counts.insert({{"operations", tally->operations},
                   {"comparisons", tally->comparisons},
                   {"max_bits", tally->max_bits}});
  }
  for (const auto& [name, count] : counts) row.set(name, std::to_string(count));
  if (size.log_m) row.set("log_m", fmt::format("{:.1f}", *size.log_m));
  if (solution.value) row.set("value", to_decimal(*solution.value, 17));
  return row;
}

}  // namespace

std::vector<OptionSpec> hunt_options() {
  return {{"bits", "B", "The most bits in a cost or a capacity (default 24)"},
          {"capacity-bits", "B", "Another limit for the capacities"},
          {"tries", "N", "How many changes to try (default 20000)"},
          {"seed", "S", "For the start and the changes (default 1)"}};
}

std::vector<OptionSpec> hunt_options(const Problem& problem) {
  std::vector<OptionSpec> options{
      {"maximize", "FORMULA",
       "A counter such as flow_solves, or a formula such as 'pivots / arcs'"},
      {"nodes", "N", "Of a random start (default 4)"},
      {"arcs", "M", "Of a random start (default 3 N)"},
      {"costs", "K", "Of a random start (default: as many as the problem needs)"}};
  if (!problem.methods.empty())
    options.push_back({"against", "METHOD", "Divide the score by this method's", problem.methods});
  std::ranges::move(hunt_options(), std::back_inserter(options));
  std::ranges::move(solve_options_for(problem), std::back_inserter(options));
  return options;
}

Climb start_climb(const Problem* problem, const std::optional<TextFile>& start,
                  const Arguments& options) {
  options.require_only(problem != nullptr ? hunt_options(*problem) : hunt_options(), "hunt");
  Random random(static_cast<std::uint64_t>(options.whole("seed", 0, INT64_MAX, 1)));
  Lengths lengths;
  lengths.cost = static_cast<unsigned>(options.whole("bits", 1, Recipe::max_bits, lengths.cost));
  lengths.capacity =
      static_cast<unsigned>(options.whole("capacity-bits", 1, Recipe::max_bits, lengths.cost));
  Specimen specimen = start ? Specimen{read_any_network({{*start}, {}, {}})}
                            : random_start(*problem, options, lengths, random);
  Arguments made;
  if (start) {
    for (const char* name : {"nodes", "arcs", "costs"}) {
      if (options.has(name))
        Arguments::fail(name, "the start has its own; expected one of the two");
    }
    // With no negative cost, a circulation would stay empty.
    const AnyNetwork& network = specimen.network;
    specimen.may_be_negative = (network.kind == FileKind::min || network.kind == FileKind::pmax) &&
                               (paraflow::detail::largest_magnitude(network.supply) == 0 ||
                                !std::ranges::all_of(network.costs, [](const auto& c) {
                                  return paraflow::detail::has_no_negative(c);
                                }));
    if (problem != nullptr)
      made = paraflow::detail::made_for(*start, problem->options).value_or(made);
  }
  if (problem != nullptr) add_parameters(specimen, *problem, options, made);
  const auto tries = options.whole("tries", 1, 1'000'000'000'000, 20'000);
  return {std::move(specimen), lengths, static_cast<std::uint64_t>(tries), random};
}

Scorer::Scorer(const Problem& problem, const Arguments& options,
               const std::optional<TextFile>& start, const Specimen& first)
    : problem_(&problem),
      fixed_(usual_nodes(problem, first.network)),
      formula_(read_score(options)),
      rival_(options.choice<Method>("against", problem.methods)) {
  if (start)
    fixed_.merge(
        paraflow::detail::made_for(*start, solve_options_for(problem)).value_or(Arguments()));
  fixed_.merge(options.select(solve_options_for(problem)));
  const std::string& formula = options.text("maximize");
  const auto names = [&](std::string_view part) { return formula.find(part) != std::string::npos; };
  if (names("seconds") || names("bytes"))
    Arguments::fail("maximize", "a time or a memory differs from run to run; expected counts");
  counts_ = names("operations") || names("comparisons") || names("max_bits");
  // A fault in the options must show now, and not as a start that has no score.
  const TaskInput input = input_of(first);
  static_cast<void>(problem.load({input.files, input.arguments.select(problem.options), {}})
                        .solve(paraflow::detail::read_solve_options(problem, input.arguments, {})));
}

TaskInput Scorer::input_of(const Specimen& specimen) const {
  TaskInput input{{{"<start>", specimen.text()}}, fixed_, {}};
  input.arguments.merge(specimen.arguments());
  return input;
}

Score Scorer::score_of(const TaskInput& input, const std::function<bool()>& should_stop) const {
  SolveOptions options = paraflow::detail::read_solve_options(*problem_, input.arguments, {});
  options.count = counts_;
  options.should_stop = should_stop;
  try {
    const Task task = problem_->load({input.files, input.arguments.select(problem_->options), {}});
    const auto measure = [&] {
      const Solution solution = task.solve(options);
      return solution.summary.status == Status::optimal ? formula_(row_of(task, solution)) : NAN;
    };
    double score = measure();
    if (rival_) {
      options.method = rival_;
      score /= measure();
    }
    return std::isfinite(score) ? Score(parse_number(fmt::format("{}", score))) : std::nullopt;
  } catch (const std::invalid_argument&) {
    return std::nullopt;  // A change has left the problem's model.
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::optional<std::vector<Score>> Scorer::score(const std::vector<Specimen>& batch,
                                                const std::function<bool()>& should_stop) const {
  std::vector<Score> scores(batch.size());
  harness::on_all_cores(
      batch.size(), [&](std::size_t i) { scores[i] = score_of(input_of(batch[i]), should_stop); });
  return should_stop() ? std::nullopt : std::optional(std::move(scores));
}

std::string Scorer::file_of(const Specimen& specimen) const {
  const TaskInput input = input_of(specimen);
  return fmt::format("c made for: {}{}\n{}", problem_->name, input.arguments.as_flags(),
                     input.files.front().text);
}

Verdict Scorer::verify(const std::string& file, const Score& score) const {
  TaskInput input{{{"<result>", file}}, Arguments(Arguments::Map{{"as-made", "true"}}), {}, true};
  paraflow::detail::heed_made_for(*problem_, input);
  if (score_of(input, {}) != score) return Verdict::reject("its file has another score");
  const SolveOptions options = paraflow::detail::read_solve_options(*problem_, input.arguments, {});
  input.arguments = input.arguments.select(problem_->options);
  return problem_->load(input).solve(options).verify();
}

}  // namespace paraflow::hunt
