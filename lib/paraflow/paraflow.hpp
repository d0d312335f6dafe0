/// The interface that the manual teaches. See docs/library.md.
#pragma once

// The problems. Each brings its instance, its answer, its `solve_...` and its `verify_...`.
#include "paraflow/problems/bicriteria/budget.hpp"
#include "paraflow/problems/bicriteria/minimax.hpp"
#include "paraflow/problems/bicriteria/nearest.hpp"
#include "paraflow/problems/capacities/check_vertex.hpp"
#include "paraflow/problems/capacities/minimax_flow.hpp"
#include "paraflow/problems/capacities/share.hpp"
#include "paraflow/problems/commodities/congestion.hpp"
#include "paraflow/problems/commodities/multicommodity.hpp"
#include "paraflow/problems/flow/maxflow.hpp"
#include "paraflow/problems/flow/mincost.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"
#include "paraflow/problems/paths/locate.hpp"
#include "paraflow/problems/paths/paths.hpp"
#include "paraflow/problems/paths/refuel_range.hpp"
#include "paraflow/problems/paths/refuel_route.hpp"
#include "paraflow/problems/paths/staffing.hpp"
#include "paraflow/problems/trees/stochastic_tree.hpp"

// Surplus supplies and undirected arcs, in front of the problems on networks.
#include "paraflow/problems/flow/flow_terms.hpp"

// The readers.
#include "paraflow/io/formats/arc_table.hpp"
#include "paraflow/io/formats/commodities.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/io/formats/facilities.hpp"
#include "paraflow/io/formats/mop.hpp"
#include "paraflow/io/formats/tntp.hpp"
#include "paraflow/io/formats/vlp.hpp"

// For algorithms of your own.
#include "paraflow/catalog/common/oracles.hpp"
#include "paraflow/catalog/common/own_problem.hpp"
#include "paraflow/io/answers/answer_table.hpp"
#include "paraflow/kernels/paths/bellman_ford.hpp"
#include "paraflow/kernels/paths/dijkstra.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/number/text.hpp"
#include "paraflow/problems/own/oracle.hpp"
#include "paraflow/problems/own/ratio.hpp"
#include "paraflow/problems/own/threshold.hpp"
#include "paraflow/run/dispatch.hpp"
#include "paraflow/search/face.hpp"
#include "paraflow/search/threshold.hpp"
#include "paraflow/search/vertices.hpp"
#include "paraflow/solvers/flow/make_solver.hpp"
