/// An instance that a hunt changes: a graph with numbers, and those of the question.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "generators/random.hpp"
#include "paraflow/catalog/common/any_network.hpp"

namespace paraflow::hunt {

/// The most bits in a number. One that starts longer does not grow.
struct Lengths {
  unsigned cost = 24;
  unsigned capacity = 24;
};

struct Specimen {
  AnyNetwork network;
  std::map<std::string, std::vector<Exact>> parameters;  ///< The options that are hunted too.
  bool may_be_negative = false;                          ///< Its costs.

  /// The network as a file of its kind.
  [[nodiscard]] std::string text() const;
  [[nodiscard]] Arguments arguments() const;
};

/// A circulation, or a network from the first node to the last, with costs of all sizes.
Specimen random_specimen(const GraphInput& graph, Node nodes, ArcId arcs, std::size_t costs,
                         Lengths lengths, Random& random);

/// Adds each option of `problem` that is a number of its question. One that is `fixed` is left out,
/// and one in `start` keeps that value at first.
void add_parameters(Specimen& specimen, const Problem& problem, const Arguments& fixed,
                    const Arguments& start);

/// A few random changes, which keep the numbers of nodes and arcs, the supplies and lower bounds.
Specimen changed(Specimen specimen, Lengths lengths, Random random);

/// The ways to make its numbers smaller, from the boldest. Not each of them changes anything.
std::size_t reduction_count(const Specimen& specimen);
/// Empty if that one does not.
std::optional<Specimen> reduced(Specimen specimen, std::size_t reduction);

}  // namespace paraflow::hunt
