/// MPS files, free or fixed, and the MOP format: MPS in which each `N` row is an objective.
#pragma once

#include "paraflow/io/formats/named_program.hpp"
#include "paraflow/io/text/text_file.hpp"

namespace paraflow {

/// Throws `InputError`.
NamedProgram read_mps(const TextFile& file, const MpsOptions& options = {}, const Warn& warn = {});

}  // namespace paraflow
