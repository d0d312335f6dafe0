/// From the TOML of a spec to what it asks for.
#pragma once

#include "experiments/harness/spec/spec.hpp"

namespace paraflow::harness {

/// Throws `InputError`.
Spec read_spec(const TextFile& file, Repertoire repertoire = {});

}  // namespace paraflow::harness
