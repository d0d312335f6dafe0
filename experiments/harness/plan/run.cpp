#include "experiments/harness/plan/run.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "paraflow/catalog/common/made_for.hpp"

namespace paraflow::harness {
namespace {

/// The seed of an independent instance. Stored studies rely on this very formula. It has at most 15
/// digits, which a spreadsheet keeps.
std::string independent_seed(const Run& run) {
  const auto whole = [](const std::string* text, std::uint64_t fallback) {
    return text == nullptr ? fallback : std::uint64_t{std::stoull(*text)};
  };
  const auto size = [&](const char* name) {
    return whole(run.size->has(name) ? &run.size->text(name) : nullptr, 0);
  };
  std::uint64_t mixed = 0;
  for (const std::uint64_t part :
       {whole(run.seed, 1), size("nodes"), size("arcs"), whole(run.bits, 0)}) {
    mixed = Random(mixed ^ part).next();
  }
  return std::to_string(mixed >> 16U);
}

Generated draw_instance(const Run& run) {
  Arguments recipe = run.recipe();
  if (run.generator == nullptr) return generate(*run.family, recipe);
  if (!recipe.has("seed")) recipe.set("seed", "1");
  for (const std::string& name : run.generator->program().optional) {
    if (!recipe.has(name)) recipe.set(name, "");
  }
  const detail::AlarmPause pause;
  try {
    const detail::Scratch scratch;
    std::string text =
        run.generator->run(recipe, scratch, detail::Output::whole, run.spec->limits).output;
    TextFile file = decode_text('<' + run.family->name + '>', std::move(text));
    Arguments question =
        paraflow::detail::made_for(file, run.problem->options).value_or(Arguments());
    return {std::move(file), std::move(question), {}};
  } catch (const detail::LimitHit&) {
    throw;
  } catch (const std::runtime_error& error) {
    throw std::invalid_argument(fmt::format("the generator failed: {}", error.what()));
  }
}

void set_instance_cells(const Run& run, Row& row) {
  for (const auto& [name, text] : run.size->values()) {
    row.set(name, text);
    row.set("asked_" + name, text);
  }
  if (run.grid->has_arcs_per_node) {
    row.set("arcs_per_node", std::to_string(std::stoll(row["arcs"]) / std::stoll(row["nodes"])));
  }
  const Arguments options = run.variant->select(run.family->options);
  for (const auto& [name, text] : options.values()) {
    row.set(run.grid->family_columns.at(name), text);
  }
  if (run.bits != nullptr) row.set("bits", *run.bits);
  if (run.seed != nullptr) row.set("seed", *run.seed);
  if (run.grid->is_independent) row.set("drawn_seed", independent_seed(run));
}

void set_method_cells(const Run& run, Row& row) {
  const SolveOptions& options = run.options;
  row.set("method", options.method_name());
  if (run.solver != nullptr) {
    row.set("program", fmt::format("{}", fmt::join(run.solver->program().command, " ")));
    return;
  }
  // Under format 1, Dinic's method goes without saying.
  const std::optional<FlowSolver> solver = run.problem->flow_solver(options);
  if (solver && !(solver == FlowSolver::dinic && run.spec->format == 1)) {
    row.set("flow_solver", name_of(*solver));
  }
  row.set("number", name_of(options.number));
  if (options.number == NumberKind::floating && !run.grid->tolerances.empty()) {
    row.set("tolerance", options.tolerance ? fmt::format("{}", *options.tolerance) : "default");
  }
  if (run.problem->has_oracle) row.set("oracle", name_of(options.oracle));
}

}  // namespace

Row Run::heading() const {
  Row row;
  row.set("run", std::to_string(number));
  row.set("instance", std::to_string(instance));
  row.set("label", label());
  row.set("family", family != nullptr ? family->name : input->name);
  if (family != nullptr) {
    set_instance_cells(*this, row);
  } else {
    row.set("file", input->name);
  }
  row.set("problem", problem->name);
  for (const auto& [name, text] : posing->written.values()) {
    row.set(grid->problem_columns.at(name), text);
  }
  if (aims_at_middle()) row.set("target", name_of(grid->target));
  set_method_cells(*this, row);
  row.set("limit_seconds", fmt::format("{}", spec->limits.seconds));
  row.set("limit_bytes", std::to_string(spec->limits.megabytes << 20U));
  row.set("instance_key", keys.instance.text());
  row.set("question_key", keys.question.text());
  row.set("key", keys.run.text());
  return row;
}

std::string Run::describe() const {
  const Row row = heading();
  std::string text = row.describe();
  for (const std::string& option : row.own_columns()) {
    text += fmt::format(" {}={}", option, row[option]);
  }
  return text;
}

std::string Run::label() const {
  if (family == nullptr) return grid->label.empty() ? input->name : grid->label;
  std::string text = grid->label.empty() ? family->name : grid->label;
  for (const auto& [name, value] : variant->values()) {
    const auto differs = [&key = name, &own = value](const Arguments& other) {
      return other.text(key) != own;
    };
    if (std::ranges::any_of(grid->variants, differs)) text += fmt::format(", {} {}", name, value);
  }
  return text;
}

Arguments Run::recipe() const {
  Arguments all = *size;
  all.merge(variant->select(family->options));
  if (bits != nullptr) all.set("bits", *bits);
  if (seed != nullptr) all.set("seed", *seed);
  if (grid->is_independent) all.set("seed", independent_seed(*this));
  return all;
}

bool Run::aims_at_middle() const {
  return grid->target == Target::central && problem->aim_at_middle;
}

TaskInput Run::pose() const {
  for (const detail::Attachment* file : posing->side_files) file->require_unchanged();
  TaskInput task{.needs_proof = true};
  if (family != nullptr) {
    Generated generated = draw_instance(*this);
    task.arguments = generated.question.select(problem->options);
    if (problem->reads_files) task.files.push_back(std::move(generated.file));
  } else {
    task.files.push_back(input->file);
    if (grid->is_as_made)
      task.arguments =
          paraflow::detail::made_for(input->file, problem->options).value_or(Arguments());
  }
  task.arguments.merge(posing->located);
  if (aims_at_middle()) problem->aim_at_middle(task);
  return task;
}

Task Run::load() const { return problem->load(pose()); }

}  // namespace paraflow::harness
