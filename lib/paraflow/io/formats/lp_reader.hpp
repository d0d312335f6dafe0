/// The LP format, as CPLEX, Gurobi, GLPK, HiGHS and PuLP write it.
#pragma once

#include "paraflow/io/formats/named_program.hpp"
#include "paraflow/io/text/text_file.hpp"

namespace paraflow {

/// The variables are numbered as the file first names them. Throws `InputError`.
NamedProgram read_lp(const TextFile& file, const MpsOptions& options = {}, const Warn& warn = {});

}  // namespace paraflow
