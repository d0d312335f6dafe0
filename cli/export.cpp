#include <iostream>
#include <string>
#include <string_view>

#include "cli/command.hpp"
#include "cli/common.hpp"
#include "paraflow/catalog/common/made_for.hpp"
#include "paraflow/io/formats/lp_format.hpp"
#include "paraflow/io/formats/vlp.hpp"

namespace paraflow::cli {

namespace {

ExitCode run_export(const Problem& problem, const Invocation& invocation) {
  const Arguments& options = invocation.options;
  const std::string& format = options.text("to");
  if (format != "lp" && format != "vlp") Arguments::fail("to", "expected lp or vlp");
  TaskInput input{read_files(invocation.operands), options, print_warning};
  detail::heed_made_for(problem, input);
  input.arguments = input.arguments.select(problem.options);
  const Task task = problem.load(input);
  const LinearProgram program = task.program();
  if (format == "vlp" && task.whole_variables > 0)
    Arguments::fail("to", "the VLP format has no whole variables; expected lp");
  format == "lp" ? write_lp(std::cout, program, task.whole_variables)
                 : write_vlp(std::cout, program);
  for (const std::string& warning : export_warnings(program))
    print_warning("paraflow: warning: " + warning);
  return ExitCode::success;
}

}  // namespace

Command export_command() {
  Command command{
      .name = "export",
      .summary = "Write a problem as a linear program, to check it with another solver",
      .example = "paraflow export minimax network.min --alpha 1,2 --to lp > minimax.lp",
  };
  for (const Problem& problem : problems()) {
    if (!problem.is_linear) continue;
    std::string example = problem.example.substr(0, problem.example.find(" --"));
    example.replace(0, std::string_view("paraflow solve").size(), "paraflow export");
    Command& own = command.subcommands.emplace_back(Command{
        .name = problem.name,
        .summary = problem.summary,
        .example = example + " [options] --to vlp",
        .operands = {"FILE", "", "The instance, or - for standard input"},
        .options = problem.options,
        .run = [&problem](const Invocation& invocation) { return run_export(problem, invocation); },
    });
    own.options.push_back(detail::as_made_option());
    own.options.push_back({"to", "FORMAT", "lp or vlp"});
  }
  return command;
}

}  // namespace paraflow::cli
