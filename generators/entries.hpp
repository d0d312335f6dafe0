/// The entries of the table of families.
#pragma once

#include <cmath>

#include "generators/recipe.hpp"
#include "paraflow/model/common/graph.hpp"

namespace paraflow::detail {

/// Exact, as IEEE square roots are correctly rounded and the argument is small.
inline Node floor_sqrt(Node value) {
  return static_cast<Node>(std::sqrt(static_cast<double>(value)));
}

Family netgen_family();
Family grid_family();
Family transport_family();
Family assignment_family();
Family circulation_family();
Family degenerate_family();
Family crowded_family();
Family f1_family();
Family f2_family();
Family f3_family();
Family trap_family();
Family hidden_trap_family();
Family fixed_trap_family();
Family traffic_family();
Family pipes_family();
Family sharing_family();
Family roads_family();
Family demands_family();
Family facilities_family();
Family uncertain_family();
Family frames_family();
Family levels_family();
Family sink_grid_family();
Family timed_family();
Family sloped_family();
Family counter_family();
Family moving_family();
Family zadeh_family();

}  // namespace paraflow::detail
