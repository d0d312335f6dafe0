/// The reference point method of Katoh's Section 1, as a dialogue.

#include <fmt/format.h>
#include <unistd.h>
#include <boost/algorithm/string/replace.hpp>
#include <boost/algorithm/string/trim.hpp>

#include <algorithm>
#include <iostream>
#include <sstream>

#include "cli/common.hpp"
#include "cli/line_editor.hpp"
#include "cli/plot.hpp"
#include "paraflow/catalog/common/exploration.hpp"
#include "paraflow/catalog/common/solver_options.hpp"
#include "paraflow/catalog/common/table_input.hpp"
#include "paraflow/io/answers/record.hpp"
#include "paraflow/io/text/line_reader.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::cli {
namespace {

constexpr std::string_view explore_help =
    R"(Give an aspiration level for each cost, and then a reservation level, on one line or on two.
An achievement is 1 at the aspiration level and 0 at the reservation level.
  list             show the rounds so far
  save [N] FILE    write the last round, or round N, as a JSON answer with its proof
  plot FILE.svg    draw a frontier of two costs with the rounds
  help, quit
)";

/// The first word, and the rest.
std::pair<std::string, std::string> split_word(const std::string& line) {
  const std::size_t space = std::min(line.find_first_of(" \t"), line.size());
  return {line.substr(0, space), boost::trim_copy(line.substr(space))};
}

class Dialogue {
 public:
  Dialogue(const TaskInput& input, const SolveOptions& options)
      : input_(input), exploration_(input, options) {}

  /// False if there is no solution to choose.
  bool show_ranges() {
    const auto ranges = exploration_.instance().ranges();
    if (!ranges) {
      const std::vector<Exact> worse = senses().turned(std::vector<Exact>(count(), 1));
      const FlowAnswer<Exact> answer =
          exploration_.solve(std::vector<Exact>(count()), worse).answer;
      describe(TextReport(std::cout, answer), answer);
      return false;
    }
    for (std::size_t i = 0; i < count(); ++i) {
      const auto& [low, high] = (*ranges)[i];
      // With more costs, the worst on the frontier is as hard to find as the frontier.
      std::cout << (count() == 2 ? fmt::format("On the frontier, f{} runs from {} to {}.\n", i + 1,
                                               to_string(low), to_string(high))
                                 : fmt::format("At best, f{} is {}.\n", i + 1,
                                               to_string(senses().sign(i) > 0 ? low : high)));
    }
    return true;
  }

  [[nodiscard]] std::string prompt() const {
    const bool is_first = aspiration_.empty();
    return fmt::format("{0} {1}1 {2}{1}{3}> ", is_first ? "aspiration" : "reservation",
                       is_first ? 'Q' : 'R', count() > 2 ? "... " : "", count());
  }

  /// False if the line ends the dialogue. A line that throws has changed nothing.
  bool obey(const std::string& line) {
    const auto [word, rest] = split_word(line);
    if (word == "quit" || word == "exit" || word == "q") return false;
    if (word == "help" || word == "?") {
      std::cout << explore_help;
    } else if (word == "list") {
      for (std::size_t i = 0; i < rounds_.size(); ++i) show_round(i);
    } else if (word == "save") {
      save(rest);
    } else if (word == "plot") {
      plot(rest);
    } else if (!word.empty() && word.front() != '#') {
      take_levels(line);
    }
    return true;
  }

 private:
  [[nodiscard]] std::size_t count() const { return exploration_.instance().criteria; }
  [[nodiscard]] const detail::Senses& senses() const { return exploration_.instance().senses; }

  void take_levels(std::string line) {
    std::ranges::replace_if(
        line, [](char c) { return c == ',' || c == ';'; }, ' ');
    const TextFile file = decode_text("", line);
    detail::LineReader fields(file, {});
    fields.next();
    std::vector<Exact> levels = fields.size() == 2 * count() ? std::vector<Exact>{} : aspiration_;
    for (std::size_t i = 0; i < fields.size(); ++i) levels.push_back(parse_number(fields.field(i)));
    if (fields.size() != count() && fields.size() != 2 * count()) {
      throw std::invalid_argument(
          fmt::format("expected {} or {} levels, but got {}", count(), 2 * count(), fields.size()));
    }
    if (levels.size() == count()) {
      aspiration_ = std::move(levels);
      return;
    }
    const auto middle = levels.begin() + std::ssize(levels) / 2;
    rounds_.push_back(exploration_.solve({levels.begin(), middle}, {middle, levels.end()}));
    aspiration_.clear();
    show_round(rounds_.size() - 1);
  }

  void show_round(std::size_t index) const {
    const auto& [scales, answer] = rounds_[index];
    const auto text = [](const std::vector<Exact>& levels) {
      return boost::replace_all_copy(detail::list_text(levels), ",", ", ");
    };
    std::cout << fmt::format("Round {}: aspiration {}; reservation {}\n", index + 1,
                             text(scales.aspiration), text(scales.reservation));
    const TextReport report(std::cout, answer);
    if (!answer.value && answer.flow.empty()) return;
    if (!answer.value) return describe(report, answer);
    report.line("outcome", report.show(answer.objectives));
    report.line("achievement", report.show(-senses().common_sign() * *answer.value));
  }

  void save(const std::string& operands) const {
    auto [number, path] = split_word(operands);
    std::size_t index = rounds_.size();
    if (rounds_.empty()) throw std::invalid_argument("there is no round to save yet");
    if (number.find_first_not_of("0123456789") != std::string::npos) {
      path = operands;
    } else if (!number.empty()) {
      index = number.size() > 9 ? 0 : std::stoul(number);
    }
    if (index == 0 || index > rounds_.size() || path.empty()) {
      throw std::invalid_argument(
          fmt::format("expected 'save [N] FILE', with N from 1 to {}", rounds_.size()));
    }
    std::ostringstream json;
    exploration_.write(rounds_[index - 1], json);
    protect_inputs(path, path, input_.files, input_.arguments);
    write_text_file(path, json.view());
    std::cout << fmt::format("Round {} is in {}.\n", index, path);
  }

  void plot(const std::string& path) {
    check_plot_name(path);
    protect_inputs(path, path, input_.files, input_.arguments);
    std::vector<PlotMark> marks;
    for (std::size_t i = 0; i < rounds_.size(); ++i) {
      const FlowAnswer<Exact>& answer = rounds_[i].answer;
      if (!answer.value) continue;
      const auto same = std::ranges::find(marks, answer.objectives, &PlotMark::outcome);
      if (same == marks.end()) {
        marks.push_back({std::to_string(i + 1), answer.objectives, answer.lambda});
      } else {
        same->label += fmt::format(", {}", i + 1);
      }
    }
    write_plot(path, exploration_.plot(marks));
    std::cout << "The plot is in " << path << ".\n";
  }

  const TaskInput& input_;
  detail::Exploration exploration_;
  std::vector<Exact> aspiration_;  ///< Not empty while the reservation levels are awaited.
  std::vector<detail::Exploration::Round> rounds_;
};

ExitCode run_explore(const Invocation& invocation) {
  const std::string& path = only_operand(invocation, "FILE");
  if (path == "-") {
    throw std::invalid_argument("the levels come from standard input; expected a FILE");
  }
  const TaskInput input{{read_text_file(path)}, invocation.options, print_warning};
  const Problem& minimax = *find_problem("minimax");
  Dialogue dialogue(input, detail::read_solve_options(minimax, invocation.options, print_warning));
  if (!dialogue.show_ranges()) return ExitCode::success;
  const bool is_terminal = isatty(STDIN_FILENO) == 1;
  if (is_terminal) std::cout << explore_help;
  for (std::size_t number = 1;; ++number) {
    const std::optional<std::string> line = read_line(dialogue.prompt().c_str());
    if (!line) break;
    try {
      if (!dialogue.obey(boost::trim_copy(*line))) return ExitCode::success;
    } catch (const std::exception& error) {
      std::cerr << (is_terminal ? "" : fmt::format("<stdin>:{}: ", number)) << error.what()
                << "; 'help' lists the commands\n";
    }
  }
  if (is_terminal) std::cout << '\n';
  return ExitCode::success;
}

}  // namespace

Command explore_command() {
  std::vector<OptionSpec> options = detail::solver_options(*find_problem("minimax"));
  options.insert(options.end(),
                 {detail::supplies_option(), detail::columns_option(), detail::decimal_option(),
                  detail::trips_option(), detail::relax_option(), detail::sense_option()});
  return {
      .name = "explore",
      .summary = "Choose among the costs, by trying aspiration and reservation levels",
      .example = "paraflow explore network.min",
      .operands = {"FILE", "",
                   "A network, commodities or a linear program, with two costs or more"},
      .options = std::move(options),
      .run = run_explore,
  };
}

}  // namespace paraflow::cli
