#include "cli/common.hpp"
#include "cli/plot.hpp"
#include "paraflow/catalog/common/picture.hpp"

namespace paraflow::cli {
namespace {

ExitCode run_draw(const Invocation& invocation) {
  const Arguments& options = invocation.options;
  const std::string& path = options.text("output");
  check_plot_name(path, true);
  std::vector<TextFile> files = read_files(invocation.operands);
  protect_inputs("--output", path, files, options);
  std::optional<JsonValue> answer;
  if (options.has("answer")) {
    const TextFile stored = read_text_file(options.text("answer"));
    protect_inputs("--output", path, {&stored, 1}, {});
    answer = JsonValue::parse(stored);
  }
  const TaskInput input{std::move(files), options.select(detail::picture_options()), print_warning};
  write_plot(path, picture_of(input, answer));
  return ExitCode::success;
}

}  // namespace

Command draw_command() {
  Command command{
      .name = "draw",
      .summary = "Draw a network, with the flow, cut or cycle of an answer",
      .example = "paraflow draw network.min --answer answer.json --output network.svg",
      .operands = {"FILE", "", "The instance, or - for standard input"},
      .options = {{"output", "FILE", "The picture, as .svg, .pdf, .png, .dot or .tex"},
                  {"answer", "FILE", "An answer on it, as JSON"}},
      .run = run_draw,
  };
  std::ranges::move(detail::picture_options(), std::back_inserter(command.options));
  return command;
}

}  // namespace paraflow::cli
