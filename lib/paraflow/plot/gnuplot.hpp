/// What the gnuplot scripts of answers share.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/number/exact.hpp"

namespace paraflow {

/// A string literal in which gnuplot expands nothing. Write `noenhanced` after it.
std::string gnuplot_string(std::string_view text);

/// A drawing, with its data inside, for any of gnuplot's terminals.
struct Plot {
  int width = 0;  ///< In pixels.
  int height = 0;
  std::string commands;  ///< They may look at the variable `on_paper`.
  /// How `set multiplot` lays its panels out, if it has several. On paper each has a page.
  std::string layout;
};

/// A rectangle of the plane, and the way from exact points to gnuplot's doubles.
/// An axis that doubles could not resolve is shifted and scaled, and its label says how.
class PlotFrame {
 public:
  using Place = std::vector<Exact>;

  /// It holds the points, of which there is at least one, with `margin` of its size to spare.
  PlotFrame(const std::vector<Place>& points, double margin);

  /// As `x,y`.
  [[nodiscard]] std::string place(const Place& point) const;
  /// Defines `$name`. An empty place breaks the line.
  [[nodiscard]] std::string data(std::string_view name, const std::vector<Place>& points) const;
  [[nodiscard]] std::string axes(const std::string& x_label, const std::string& y_label) const;
  /// A point outside the frame, on the ray from a point inside.
  [[nodiscard]] Place far_along(const Place& start, const Place& direction) const;

 private:
  struct Range {
    Exact low;
    Exact length;
    bool is_rescaled = false;

    [[nodiscard]] double coordinate(const Exact& value) const;
  };

  std::array<Range, 2> ranges_;
  double margin_;
};

}  // namespace paraflow
