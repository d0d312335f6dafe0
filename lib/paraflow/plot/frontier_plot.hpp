/// A frontier of two objectives beside v(λ), as in Katoh's Figures 1 and 2, or one of three.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "paraflow/model/frontier.hpp"
#include "paraflow/plot/gnuplot.hpp"

namespace paraflow {

struct PlotMark {
  std::string label;
  std::vector<Exact> outcome;
  /// If it is given, the mark is also drawn on v(λ).
  std::optional<Bound<Exact>> lambda;
  bool is_target = false;  ///< A point that was asked for, not one that was reached.
};

/// The line `weights` · f = `level` among the outcomes of two objectives.
struct PlotLine {
  std::string label;
  std::array<Exact, 2> weights;
  Exact level;
};

/// All is drawn with the signs that it has. An objective is maximised if the sense says so, or if
/// its weights in the facets are negative. Throws `std::invalid_argument` if there is no vertex, or
/// another number of objectives.
Plot plot_frontier(const FrontierAnswer<Exact>& frontier, const std::vector<PlotMark>& marks = {},
                   const std::optional<PlotLine>& line = {});

namespace detail {

/// `frontier` is minimised. The user knows each objective with its sign.
Plot plot_surface(const FrontierAnswer<Exact>& frontier, const std::vector<int>& signs);

}  // namespace detail

}  // namespace paraflow
