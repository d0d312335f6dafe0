#include <iostream>

#include "cli/common.hpp"
#include "generators/family.hpp"

namespace paraflow::cli {
namespace {

ExitCode run_generate(const Family& family, const Invocation& invocation) {
  const Generated generated = generate(family, invocation.options);
  for (const std::string& name : generated.ignored) {
    print_warning("paraflow: warning: --" + name + " plays no part in this instance");
  }
  std::cout << generated.file.text;
  return ExitCode::success;
}

Command family_command(const Family& family) {
  Command command{
      .name = family.name,
      .summary = family.summary,
      .example = "paraflow generate " + family.name + " --bits 8 > instance.txt",
      .options = common_family_options(),
      .run = [&family](const Invocation& invocation) { return run_generate(family, invocation); },
  };
  command.options.insert(command.options.end(), family.options.begin(), family.options.end());
  return command;
}

}  // namespace

Command generate_command() {
  Command command{
      .name = "generate",
      .summary = "Write a seeded instance, the same on every platform",
      .example = "paraflow generate netgen --nodes 64 --bits 100 --seed 7 > network.min",
  };
  for (const Family& family : families()) command.subcommands.push_back(family_command(family));
  return command;
}

}  // namespace paraflow::cli
