#include "paraflow/plot/frontier_plot.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"
#include "paraflow/plot/extent.hpp"

namespace paraflow {
namespace {

using Points = std::vector<std::vector<Exact>>;

using Signs = std::vector<int>;

std::vector<Exact> with_signs(std::vector<Exact> point, const Signs& signs) {
  for (std::size_t k = 0; k < point.size(); ++k) point[k] *= signs.at(k);
  return point;
}

/// Many points are small, and dark enough to be told from the curve.
std::string dots_style(std::size_t count) {
  return count > 60 ? "points lc rgb '#002030' pt 7 ps 0.22"
                    : "points lc rgb '#0072B2' pt 7 ps 0.6";
}

std::string curve_style(std::size_t count) {
  return count > 60 ? "lines lc rgb '#56B4E9' lw 1.5" : "lines lc rgb '#0072B2' lw 2";
}

/// A label stands `rise` lines above its mark, on the side where the curve is not.
std::string mark_plots(const PlotFrame& frame, const Points& places,
                       const std::vector<PlotMark>& marks, double rise) {
  std::string commands;
  for (std::size_t i = 0; i < marks.size(); ++i) {
    const bool is_target = marks[i].is_target;
    commands += fmt::format(
        "set label {} noenhanced at {} front point pt {} ps 1 lw 2 lc rgb '{}' offset 0.8,{}\n",
        gnuplot_string(marks[i].label), frame.place(places[i]), is_target ? 2 : 13,
        is_target ? "black" : "#D55E00", rise);
  }
  return commands;
}

/// The box round some points of the plane. A side of no length counts as 1.
struct Box {
  explicit Box(const Points& points) {
    for (std::size_t i = 0; i < 2; ++i) {
      const detail::Extent extent(points, i);
      low[i] = extent.low;
      side[i] = extent.unit();
    }
  }

  /// The point of the line that is nearest to the centre, unless that is far outside.
  [[nodiscard]] std::optional<std::vector<Exact>> nearest_on(const PlotLine& line) const {
    const auto& [w1, w2] = line.weights;
    const std::array centre{low[0] + side[0] / 2, low[1] + side[1] / 2};
    const Exact gap = line.level - w1 * centre[0] - w2 * centre[1];
    const std::array normal{w1 * side[0], w2 * side[1]};
    if (magnitude(gap) > magnitude(normal[0]) + magnitude(normal[1])) return std::nullopt;
    const Exact step = gap / (normal[0] * normal[0] + normal[1] * normal[1]);
    return std::vector{centre[0] + step * normal[0] * side[0],
                       centre[1] + step * normal[1] * side[1]};
  }

  std::array<Exact, 2> low;
  std::array<Exact, 2> side;
};

/// The data of a line, and the clause that plots it with its key.
std::pair<std::string, std::string> line_plot(const PlotFrame& frame, const PlotLine& line,
                                              const std::optional<std::vector<Exact>>& through) {
  const std::string style = "with lines lc rgb '#D55E00' lw 1.2 dt 4 title ";
  if (!through) return {"", ", keyentry " + style + gnuplot_string(line.label + " (far outside)")};
  const auto& [w1, w2] = line.weights;
  return {frame.data("line",
                     {frame.far_along(*through, {w2, -w1}), frame.far_along(*through, {-w2, w1})}),
          ", $line " + style + gnuplot_string(line.label)};
}

/// Here and in the next panel, `frontier` is minimised, and the rest has the user's signs.
std::string outcome_panel(const FrontierAnswer<Exact>& frontier, const Signs& signs,
                          const std::vector<PlotMark>& marks, const std::optional<PlotLine>& line) {
  Points vertices;
  for (const std::vector<Exact>& vertex : frontier.vertices)
    vertices.push_back(with_signs(vertex, signs));
  Points places;
  for (const PlotMark& mark : marks) places.push_back(mark.outcome);
  Points all = vertices;
  all.insert(all.end(), places.begin(), places.end());
  const auto through = line ? Box(all).nearest_on(*line) : std::nullopt;
  if (through) all.push_back(*through);
  const PlotFrame frame(all, 0.15);
  const auto [line_data, line_clause] =
      line ? line_plot(frame, *line, through) : std::pair<std::string, std::string>();
  // The two unbounded facets run from the end vertices to well outside the frame.
  const auto beyond = [&](const std::vector<Exact>& vertex, const Facet<Exact>& facet, int way) {
    return frame.far_along(vertex,
                           with_signs({facet.weights[1] * way, -facet.weights[0] * way}, signs));
  };
  Points outline = vertices;
  outline.insert(outline.begin(), beyond(outline.front(), frontier.facets.front(), -1));
  outline.push_back(beyond(outline.back(), frontier.facets.back(), 1));
  // Where an end facet is parallel to an axis, its points are not efficient.
  const Points efficient(outline.begin() + (frontier.facets.front().weights[1] == 0 ? 1 : 0),
                         outline.end() - (frontier.facets.back().weights[0] == 0 ? 1 : 0));
  return frame.data("outline", outline) + frame.data("efficient", efficient) + line_data +
         frame.data("vertices", vertices) + frame.axes("f\u2081", "f\u2082") +
         mark_plots(frame, places, marks, line && line->weights[0] != 0 ? -0.3 : 0.5) +
         fmt::format(
             "if (!on_paper) set title 'The frontier, and the outcomes that it dominates'\n"
             "set clip two\nset key {3} {4} reverse Left noautotitle noenhanced opaque samplen "
             "3\n"
             "plot $outline with filledcurves {5} fc rgb '#e8f1f8' fs solid, "
             "$outline with lines lc rgb '#999999' dt 2, $efficient with {0}, "
             "$vertices with {1}{2}\n"
             "unset label\nunset key\n",
             curve_style(frontier.vertices.size()), dots_style(frontier.vertices.size()),
             line_clause, signs[1] > 0 ? "top" : "bottom", signs[0] > 0 ? "right" : "left",
             signs[1] > 0 ? "x2" : "x1");
}

/// Where v(λ) is drawn.
///
/// Against λ itself it looks straight, with nearly all its joint points in one corner. So each cost
/// is scaled to run from 0 to 1 along the frontier, and the weights are scaled to sum to 1. That
/// keeps straight pieces straight, and brings λ = ∞ into the picture.
class ValueScale {
 public:
  explicit ValueScale(const Points& vertices) : box_(vertices) {}

  /// Of the least value `value` under the weights.
  [[nodiscard]] std::vector<Exact> place(const std::vector<Exact>& weights,
                                         const Exact& value) const {
    const Exact total = weights[0] * box_.side[0] + weights[1] * box_.side[1];
    return {weights[1] * box_.side[1] / total,
            (value - weights[0] * box_.low[0] - weights[1] * box_.low[1]) / total};
  }

  [[nodiscard]] std::string value_label() const {
    const auto less = [](const Exact& x) {
      return (x < 0 ? "+ " : "\u2212 ") + to_decimal(magnitude(x), 3);
    };
    return fmt::format("(v(\u03BB) {} {} \u03BB) / ({} + {} \u03BB)", less(box_.low[0]),
                       less(box_.low[1]), to_decimal(box_.side[0], 3), to_decimal(box_.side[1], 3));
  }

  /// Round values of λ, at about even distances.
  [[nodiscard]] std::string lambda_tics() const {
    std::string tics = "set xtics ('0' 0, '\u221E' 1";
    for (int sixths = 1; sixths < 6; ++sixths) {
      const Exact wanted = box_.side[0] * sixths / (box_.side[1] * (6 - sixths));
      const auto x_of = [&](const std::string& text) {
        return number_cast<double>(place({1, parse_number(text)}, 0)[0]);
      };
      std::string label = to_decimal(wanted, 1);
      if (magnitude(x_of(label) - sixths / 6.0) > 0.03) label = to_decimal(wanted, 2);
      tics += fmt::format(", '{}' {:.5f}", label, x_of(label));
    }
    return tics + ")\n";
  }

 private:
  Box box_;
};

std::string value_panel(const FrontierAnswer<Exact>& frontier, const Signs& signs,
                        std::vector<PlotMark> marks) {
  const ValueScale scale(frontier.vertices);
  std::erase_if(marks, [](const PlotMark& mark) { return !mark.lambda; });
  Points places;
  for (const PlotMark& mark : marks) {
    const std::vector<Exact> weights = mark.lambda->is_finite()
                                           ? std::vector<Exact>{1, mark.lambda->value()}
                                           : std::vector<Exact>{0, 1};
    places.push_back(scale.place(weights, dot_product(weights, with_signs(mark.outcome, signs))));
  }
  Points curve;
  Points joints;
  for (const auto& [weights, bound] : frontier.facets) {
    curve.push_back(scale.place(weights, bound));
    if (weights[0] > 0 && weights[1] > 0) joints.push_back(curve.back());
  }
  Points all = curve;
  all.insert(all.end(), {{0, 0}, {1, 0}});
  const PlotFrame frame(all, 0.08);
  const std::string joint_plot = ", $joints with " + dots_style(joints.size());
  return frame.data("curve", curve) + frame.data("joints", joints) +
         frame.axes("\u03BB", scale.value_label()) + scale.lambda_tics() +
         mark_plots(frame, places, marks, 0.5) +
         fmt::format(
             "if (!on_paper) set title 'v(\u03BB) = min {}f\u2081 {} \u03BB f\u2082, scaled, with "
             "its "
             "joint points'\n"
             "plot $curve with {}{}\n",
             signs[0] > 0 ? "" : "\u2212", signs[1] > 0 ? "+" : "\u2212",
             curve_style(joints.size()), joints.empty() ? "" : joint_plot);
}

}  // namespace

Plot plot_frontier(const FrontierAnswer<Exact>& frontier, const std::vector<PlotMark>& marks,
                   const std::optional<PlotLine>& line) {
  if (frontier.vertices.empty()) throw std::invalid_argument("the frontier has no vertex to draw");
  const bool is_mirrored = frontier.sense == Sense::maximise;
  FrontierAnswer<Exact> least{{}, frontier.vertices, frontier.rays, frontier.facets};
  Signs signs(least.vertices.front().size(), is_mirrored ? -1 : 1);
  for (Facet<Exact>& facet : least.facets) {
    for (std::size_t k = 0; k < signs.size(); ++k) {
      if (facet.weights.at(k) < 0) signs[k] = -1;
      facet.weights[k] = magnitude(facet.weights[k]);
    }
    if (is_mirrored) facet.bound = -facet.bound;
  }
  for (Points* points : {&least.vertices, &least.rays}) {
    for (std::vector<Exact>& point : *points) point = with_signs(point, signs);
  }
  if (signs.size() == 3) return detail::plot_surface(least, signs);
  if (signs.size() != 2) throw std::invalid_argument("a plot needs two or three criteria");
  return {1000, 440, outcome_panel(least, signs, marks, line) + value_panel(least, signs, marks),
          "layout 1,2"};
}

}  // namespace paraflow
