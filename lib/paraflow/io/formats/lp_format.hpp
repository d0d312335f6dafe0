/// The CPLEX LP format, as GLPK and QSopt_ex read it.
#pragma once

#include <cstddef>
#include <ostream>
#include <string>
#include <vector>

#include "paraflow/model/common/linear_program.hpp"

namespace paraflow {

/// All its numbers are exact decimals. The first `whole_variables` are integers. Several objectives
/// are written as CPLEX and Gurobi read them.
void write_lp(std::ostream& out, const LinearProgram& program, std::size_t whole_variables = 0);

/// What a solver on doubles may make of the numbers that `write_lp` or `write_vlp` would write.
std::vector<std::string> export_warnings(const LinearProgram& program);

namespace detail {

/// The same outcomes from numbers whose decimals end. Where one does not, its row is scaled, its
/// bound becomes a row, or its objective becomes a new variable.
LinearProgram in_decimals(LinearProgram program);

/// All the digits of a number whose decimal ends.
std::string decimal_field(const Bound<Exact>& value);

}  // namespace detail

}  // namespace paraflow
