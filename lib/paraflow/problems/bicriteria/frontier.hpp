/// The whole frontier of a network with two objectives.
///
/// `parametric_simplex`, the default, pays one pivot for each change of basis along it.
/// `dichotomic` (Aneja and Nair 1979) solves at the chord between two vertices until all are
/// neighbours, which takes two solves for each vertex.
#pragma once

#include <cstdint>

#include "paraflow/model/frontier.hpp"
#include "paraflow/problems/flow/prepared_network.hpp"

namespace paraflow {

/// A certificate holds a flow for each vertex, so it can be far larger than the frontier.
enum class Proof : std::uint8_t { omit, include };

/// Facets come in the order of their λ. Exact weights and rays are coprime integers.
FrontierAnswer<Exact> solve_frontier(const Network<Exact>& network, SolveOptions options = {},
                                     Proof proof = Proof::include);

}  // namespace paraflow
