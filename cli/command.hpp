/// A command as plain data, so that only one file has to compile the parser.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "paraflow/catalog/common/arguments.hpp"

namespace paraflow::cli {

enum class ExitCode : std::uint8_t { success = 0, check_failed = 1, bad_input = 2, limit = 3 };

struct Invocation {
  std::vector<std::string> operands;
  Arguments options;
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  OptionSpec operands;  ///< Its name is empty if the command takes none.
  std::vector<OptionSpec> options;
  std::vector<Command> subcommands;  ///< If there are any, one of them runs instead.
  std::function<ExitCode(const Invocation&)> run;
};

/// Parses the command line and runs the command that it names.
ExitCode dispatch(const Command& root, int argc, const char* const* argv);

/// Throws `std::invalid_argument`, with the subcommands that `word` should have been one of.
[[noreturn]] void refuse_subcommand(const Command& command, const std::string& word);

Command root_command();
Command help_command();
Command solve_command();
Command verify_command();
Command explore_command();
Command generate_command();
Command lemmas_command();
Command hunt_command();
Command draw_command();
Command export_command();
Command experiment_command();

}  // namespace paraflow::cli
