#include "experiments/harness/plan/study.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

#include "experiments/harness/plan/numbered_inputs.hpp"
#include "experiments/harness/plan/solve_options.hpp"
#include "experiments/harness/plan/stand_ins.hpp"
#include "experiments/harness/spec/read_spec.hpp"

namespace paraflow::harness {
namespace {

/// One null if there are no items.
std::vector<const std::string*> pointers_or_null(const std::vector<std::string>& items) {
  std::vector<const std::string*> pointers;
  for (const std::string& item : items) pointers.push_back(&item);
  if (pointers.empty()) pointers.push_back(nullptr);
  return pointers;
}

/// Null if there is none.
const detail::Command* command_named(const std::map<std::string, detail::Command>& commands,
                                     const std::string& name) {
  const auto found = commands.find(name);
  return found == commands.end() ? nullptr : &found->second;
}

std::string fingerprint_of(const std::vector<Run>& runs) {
  detail::Fingerprint all;
  for (const Run& run : runs) all.add(run.keys.run);
  return all.text();
}

/// A grid gives each problem those of its methods that the problem has. So a stored folder can lack
/// the runs of a method that its problem gained later, and be whole all the same.
void keep_to_stored_plan(std::vector<Run>& runs, const std::string& stored_plan) {
  const auto was_gained = [](const Run& run) {
    const std::string& name = run.problem->name;
    const Method method = run.options.search_method();
    if (name == "share") return method != Method::newton;
    if (name == "staffing") return name_of(method).starts_with("bisection");
    return (name == "minimax-flow" || name == "locate") && method == Method::bisection_early;
  };
  if (std::ranges::none_of(runs, was_gained)) return;
  std::vector<Run> kept = runs;
  std::erase_if(kept, was_gained);
  if (!stored_plan.empty() && fingerprint_of(kept) != stored_plan) return;
  for (std::size_t i = 0; i < kept.size(); ++i) kept[i].number = i + 1;
  runs = std::move(kept);
}

}  // namespace

/// Finds the files of a study, and lists its runs.
class Study::Planner {
 public:
  explicit Planner(Study& study) : study_(&study), files_(&study.attachments_) {}

  void plan() {
    for (const Program& solver : study_->spec_.solvers) {
      study_->solvers_.try_emplace(solver.name, solver, *files_);
    }
    for (const Program& generator : study_->spec_.generators) {
      study_->generators_.try_emplace(generator.name, generator, *files_);
    }
    for (const Program& problem : study_->spec_.problems) {
      study_->own_problems_.try_emplace(problem.name, problem, *files_);
    }
    const std::vector<std::pair<const Grid*, Fingerprint>> inputs = read_inputs();
    std::size_t input = 0;
    for (const Grid& grid : study_->spec_.grids) {
      pose_questions(grid);
      const Run start{.grid = &grid, .spec = &study_->spec_};
      for (const Family& family : grid.families) plan_family(start, family);
      for (; input < inputs.size() && inputs[input].first == &grid; ++input) {
        Run run = start;
        run.input = &study_->inputs_[input];
        run.keys.instance = inputs[input].second;
        plan_instance(run);
      }
    }
  }

 private:
  using Fingerprint = detail::Fingerprint;

  struct Asked {
    const Problem* problem;
    const detail::Posing* posing;
    std::vector<SolveOptions> ways;
  };

  /// The grid and the content of each.
  std::vector<std::pair<const Grid*, Fingerprint>> read_inputs() {
    const Spec& spec = study_->spec_;
    std::map<std::string, std::filesystem::path> numbered;
    if (files_->has_first_format()) numbered = detail::numbered_inputs(files_->folder(), spec);
    std::vector<std::pair<const Grid*, Fingerprint>> inputs;
    for (const Grid& grid : spec.grids) {
      for (const std::string& pattern : grid.files) {
        for (const std::string& name : files_->expand(pattern)) {
          const auto path = numbered.contains(name) ? numbered[name] : files_->locate(name);
          if (!exists(path)) {
            throw InputError(spec.file_name, grid.line, "there is no file " + path.string());
          }
          auto [content, text] = files_->read(name, path);
          inputs.emplace_back(&grid, content);
          study_->inputs_.push_back({name, std::move(text)});
        }
      }
    }
    return inputs;
  }

  /// Format 1 looked for it from the working directory, so that remains its second choice.
  const detail::Attachment& side_file(const std::string& name) {
    std::filesystem::path path = files_->locate(name);
    if (study_->spec_.format == 1 && !exists(path) && std::filesystem::exists(name)) path = name;
    return files_->add(name, path, detail::Content::text);
  }

  detail::Posing posing_of(const Problem& problem, Arguments written) {
    detail::Posing posing{.located = written};
    Arguments contents = written;
    for (const OptionSpec& option : problem.options) {
      if (option.form != "FILE" || !written.has(option.name)) continue;
      const detail::Attachment& file = side_file(written.text(option.name));
      posing.side_files.push_back(&file);
      posing.located.set(option.name, file.path);
      contents.set(option.name, file.content.text());
    }
    posing.written = std::move(written);
    posing.content.add(problem.name).add(contents);
    return posing;
  }

  void pose_questions(const Grid& grid) {
    asked_.clear();
    for (const Problem& problem : grid.problems) {
      const auto ways = detail::solve_options_of(grid, problem, study_->spec_);
      // A sweep over an option of another problem adds nothing to this one.
      std::set<Arguments::Map> seen;
      for (Arguments options : grid.sweeps) {
        options.merge(grid.options);
        options = options.select(problem.options);
        if (!seen.insert(options.values()).second) continue;
        asked_.push_back(
            {&problem, &study_->posings_.emplace_back(posing_of(problem, options)), ways});
      }
    }
  }

  void plan_family(Run run, const Family& family) {
    run.family = &family;
    run.generator = command_named(study_->generators_, family.name);
    const Fingerprint source =
        run.generator != nullptr ? run.generator->content() : Fingerprint().add(family.name);
    for (const Arguments& variant : run.grid->variants) {
      run.variant = &variant;
      for (const Arguments& size : run.grid->sizes) {
        run.size = &size;
        for (const std::string* bits : pointers_or_null(run.grid->bits)) {
          run.bits = bits;
          for (const std::string* seed : pointers_or_null(run.grid->seeds)) {
            run.seed = seed;
            Arguments recipe = run.recipe();
            if (!recipe.has("seed")) recipe.set("seed", "1");
            run.keys.instance = Fingerprint(source).add(recipe);
            plan_instance(run);
          }
        }
      }
    }
  }

  void plan_instance(Run run) {
    run.instance = ++instance_count_;
    const std::string& source = run.family != nullptr ? run.family->name : run.input->name;
    const Fingerprint names = Fingerprint().add(run.label()).add(source);
    for (const Asked& asked : asked_) {
      run.problem = asked.problem;
      run.own_problem = command_named(study_->own_problems_, asked.problem->name);
      run.posing = asked.posing;
      run.keys.question = run.keys.instance;
      run.keys.question.add(asked.posing->content).add(run.aims_at_middle() ? "central" : "");
      if (run.grid->is_as_made) run.keys.question.add("as made");
      for (const SolveOptions& options : asked.ways) {
        run.options = options;
        run.solver = command_named(study_->solvers_, options.own_method);
        add(run, names);
      }
    }
  }

  /// A run that is asked for twice under the same names is made once, except in format 1. Under
  /// other names it is another row, which needs another key.
  void add(Run run, Fingerprint names) {
    if (++asked_count_ > max_runs) {
      throw InputError(study_->spec_.file_name, run.grid->line,
                       fmt::format("too many runs; expected at most {}", max_runs));
    }
    run.keys.run = detail::key_of(run);
    names.add(run.options.method_name()).add(run.keys.run);
    if (study_->spec_.format > 1 && !named_.insert(names).second) return;
    if (const std::size_t earlier = uses_[run.keys.run]++; earlier > 0) {
      run.keys.run.add(std::to_string(earlier));
    }
    run.number = study_->runs_.size() + 1;
    study_->runs_.push_back(std::move(run));
  }

  Study* study_;
  detail::Attachments* files_;
  std::vector<Asked> asked_;  ///< By the grid in hand.
  std::size_t instance_count_ = 0;
  std::size_t asked_count_ = 0;
  std::set<Fingerprint> named_;
  std::map<Fingerprint, std::size_t> uses_;
};

Study::Study(const std::filesystem::path& spec_path, const Repertoire& repertoire)
    : Study(spec_path, repertoire, detail::Source::current) {}

Study::Study(const std::filesystem::path& spec_path, Repertoire repertoire, detail::Source source)
    : text_(read_text_file(spec_path)),
      repertoire_(
          source == detail::Source::copies
              ? detail::with_stand_ins(std::move(repertoire), spec_path.parent_path(), text_)
              : std::move(repertoire)),
      spec_(read_spec(text_, repertoire_)),
      attachments_(spec_path, source, repertoire_.bundle) {
  Planner(*this).plan();
  if (source == detail::Source::copies && attachments_.is_stored())
    keep_to_stored_plan(runs_, attachments_.stored_plan());
}

std::string Study::plan() const { return fingerprint_of(runs_); }

void Study::require_programs() const {
  std::set<const detail::Command*> commands{nullptr};
  for (const Run& run : runs_) {
    for (const detail::Command* command : {run.generator, run.solver, run.own_problem}) {
      if (commands.insert(command).second) command->require_present(spec_.file_name);
    }
  }
}

void Study::check() const {
  require_programs();
  // Of a family, the first instance stands for all. It is drawn here, outside any limit, so it is
  // left to its run if it is large. Each value of a swept option is tried on one instance.
  std::set<std::tuple<const Family*, const Input*, const Arguments*, const Problem*>> seen;
  std::set<const detail::Posing*> posed;
  for (const Run& run : runs_) {
    const bool is_new = seen.emplace(run.family, run.input, run.variant, run.problem).second;
    if (!posed.insert(run.posing).second && !is_new) continue;
    for (const detail::Attachment* file : run.posing->side_files) {
      if (file->stamp) continue;
      throw InputError(spec_.file_name, run.grid->line, "there is no file " + file->path.string());
    }
    const Row row = run.heading();
    const bool is_large =
        row.number("nodes") > 300 || row.number("arcs") > 3000 || row.number("bits") > 300;
    if (is_large || run.generator != nullptr || run.own_problem != nullptr) continue;
    try {
      static_cast<void>(run.load());
    } catch (const std::invalid_argument& error) {
      throw InputError(spec_.file_name, run.grid->line, run.problem->name + ": " + error.what());
    } catch (const InputError& error) {
      if (run.input != nullptr) throw;
      throw InputError(spec_.file_name, run.grid->line,
                       fmt::format("the family '{}' does not suit the problem '{}': {}",
                                   run.family->name, run.problem->name, error.what()));
    }
  }
}

}  // namespace paraflow::harness
