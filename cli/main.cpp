#include <csignal>
#include <cstdio>
#include <exception>
#include <iostream>
#include <new>

#include "cli/command.hpp"
#include "experiments/harness/process/system.hpp"

namespace paraflow::cli {

Command root_command() {
  return {
      .name = "paraflow",
      .summary = "Exact, certified parametric and multicriteria network optimisation",
      .example = "paraflow solve minimax network.min --json > answer.json",
      .subcommands = {solve_command(), verify_command(), explore_command(), generate_command(),
                      lemmas_command(), hunt_command(), draw_command(), experiment_command(),
                      export_command(), help_command()},
  };
}

namespace {

ExitCode run(int argc, const char* const* argv) {
  try {
    const ExitCode code = dispatch(root_command(), argc, argv);
    if (std::cout.flush()) return code;
    std::cerr << "paraflow: the output could not be written\n";
  } catch (const InputError& error) {
    std::cerr << error.what() << '\n';
  } catch (const std::bad_alloc&) {
    std::cerr << "paraflow: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "paraflow: " << error.what() << '\n';
  }
  return ExitCode::bad_input;
}

}  // namespace
}  // namespace paraflow::cli

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  // A closed pipe is then a failed write, which is reported.
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  paraflow::harness::on_gmp_out_of_memory([] {
    static_cast<void>(std::fputs("paraflow: out of memory\n", stderr));
    std::_Exit(static_cast<int>(paraflow::cli::ExitCode::bad_input));
  });
  return static_cast<int>(paraflow::cli::run(argc, argv));
}
