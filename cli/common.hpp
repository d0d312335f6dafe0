/// What several commands need: their files, their warnings and the options of a solver.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "paraflow/catalog/problem.hpp"

namespace paraflow::cli {

void print_warning(const std::string& warning);

std::vector<TextFile> read_files(std::span<const std::string> paths);

/// Those of `--method`, `--flow-solver`, `--number` and `--count` that apply to the problem.
std::vector<OptionSpec> solver_options(const Problem& problem);

SolveOptions read_solve_options(const Problem& problem, const Arguments& options);

/// Throws `std::invalid_argument` unless there is exactly one operand.
const std::string& only_operand(const Invocation& invocation, const std::string& what);

}  // namespace paraflow::cli
