/// A frontier of three objectives, as a surface and as a partition of the weights.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"
#include "paraflow/plot/extent.hpp"
#include "paraflow/plot/frontier_plot.hpp"

namespace paraflow {

namespace {

using Triple = std::array<double, 3>;
using Flat = std::array<double, 2>;

/// Looks along (1, 1, 1). No facet has a negative weight, so none hides another.
Flat projected(const Triple& p) {
  return {(p[1] - p[0]) * std::sqrt(3.0) / 2, p[2] - (p[0] + p[1]) / 2};
}

/// The convex hull, closed.
std::vector<Flat> outline_of(std::vector<Flat> points) {
  std::ranges::sort(points);
  std::vector<Flat> hull;
  for (int half = 0; half < 2; ++half, std::ranges::reverse(points)) {
    const std::size_t base = hull.size();
    for (const Flat& p : points) {
      for (; hull.size() >= base + 2; hull.pop_back()) {
        const Flat& a = hull[hull.size() - 2];
        if ((hull.back()[0] - a[0]) * (p[1] - a[1]) > (hull.back()[1] - a[1]) * (p[0] - a[0])) {
          break;
        }
      }
      hull.push_back(p);
    }
  }
  return hull;
}

std::string colour_text(const Triple& colour) {
  const auto level = [&](std::size_t i) { return static_cast<int>(255 * colour[i]); };
  return fmt::format("#{:02x}{:02x}{:02x}", level(0), level(1), level(2));
}

/// Paul Tol's light scheme, on which black letters can be read.
constexpr auto vertex_colours = std::to_array<std::string_view>(
    {"#77AADD", "#EE8866", "#EEDD88", "#FFAABB", "#99DDFF", "#44BB99", "#BBCC33", "#AAAA00"});

/// For more vertices than that: from a light colour at 0 to a darker one at 1.
std::string shade(double share) {
  return colour_text({1 - 0.1 * share, 0.97 - 0.5 * share, 0.85 - 0.7 * share});
}

std::string key_entry(std::string_view colour, const std::string& text) {
  return fmt::format(", keyentry with boxes fs solid border lc rgb '#333333' fc rgb '{}' title {}",
                     colour, gnuplot_string(text));
}

std::string polygon(const std::vector<Flat>& points, std::string_view colour, const char* border) {
  std::string command;
  for (const auto& [x, y] : outline_of(points)) {
    command += fmt::format(" {} {:.4f},{:.4f}", command.empty() ? "from" : "to", x, y);
  }
  return fmt::format("set object polygon{} back fc rgb '{}' fs solid border lc rgb '{}' lw 0.7\n",
                     command, colour, border);
}

std::string label_at(const Flat& place, const std::string& text, std::string_view style = "") {
  return fmt::format("set label {} noenhanced at {:.4f} center front {}\n", gnuplot_string(text),
                     fmt::join(place, ","), style);
}

Triple axis(std::size_t i, double length) {
  Triple point{};
  point[i] = length;
  return point;
}

class Surface {
 public:
  explicit Surface(const FrontierAnswer<Exact>& frontier)
      : frontier_(frontier), rays_(frontier.rays) {
    for (std::size_t i = 0; i < 3; ++i) {
      const detail::Extent extent(frontier.vertices, i);
      low_[i] = extent.low;
      span_[i] = extent.unit();
      rays_.emplace_back(3)[i] = 1;
      letters_[extent.first_least];
    }
    for (std::size_t v = 0; has_few_vertices() && v < frontier.vertices.size(); ++v) letters_[v];
    char next = 'A';
    for (auto& [vertex, letter] : letters_) letter = next++;
  }

  [[nodiscard]] std::string outcomes(const std::vector<int>& signs) const {
    std::string bounded;
    std::string endless;
    for (const Facet<Exact>& facet : frontier_.facets) {
      std::vector<Flat> points;
      for (const auto& vertex : frontier_.vertices) {
        if (touches(facet, vertex, facet.bound)) points.push_back(projected(scaled(vertex, low_)));
      }
      for (const auto& ray : rays_) {
        if (touches(facet, ray, 0)) extend(points, ray);
      }
      const Triple w = shares(
          {facet.weights[0] * span_[0], facet.weights[1] * span_[1], facet.weights[2] * span_[2]});
      const double light = 0.1 + 0.2 * w[0] + 0.5 * w[1] + 0.8 * w[2];
      const bool is_efficient = std::ranges::count(facet.weights, 0) == 0;
      (is_efficient ? bounded : endless) +=
          is_efficient
              ? polygon(points, colour_text({light, 0.45 + 0.55 * light, 0.7 + 0.3 * light}),
                        "#003050")
              : polygon(points, colour_text({0.86 + light / 8, 0.86 + light / 8, 0.86 + light / 8}),
                        "#aaaaaa");
    }
    std::string commands = endless + bounded + "$vertices << end\n";
    for (const auto& vertex : frontier_.vertices) {
      commands += fmt::format("{:.4f}\n", fmt::join(projected(scaled(vertex, low_)), " "));
    }
    commands += "end\n";
    for (std::size_t i = 0; i < 3; ++i) {
      commands += fmt::format(
          "set arrow from 0,0 to {:.4f} front dt 3 lc rgb '#555555' size 0.05,20 filled\n",
          fmt::join(projected(axis(i, 1.35)), ","));
      Triple place = axis(i, i == 2 ? 1.45 : 1.4);
      place[2] -= i == 2 ? 0 : 0.2;
      commands +=
          label_at(projected(place),
                   fmt::format("f{}: {} to {}", subscript(i), to_decimal(signs[i] * low_[i], 6),
                               to_decimal(signs[i] * (low_[i] + span_[i]), 6)));
    }
    for (const auto& [vertex, letter] : letters_) {
      commands += label_at(projected(scaled(frontier_.vertices[vertex], low_)), letter,
                           "offset 1,0.5 font ',14'");
    }
    return commands +
           fmt::format(
               "if (on_paper) {{ set key below vertical maxrows 3 }} else {{ set title 'The "
               "frontier, seen from the ideal point'; set key at screen 0.04,0.16 }}\n"
               "plot [-1.8:1.8] [-1.5:1.6] $vertices with points pt 7 ps {} lc rgb '#D55E00' title "
               "'a vertex'{}{}\n",
               frontier_.vertices.size() > 100 ? 0.12 : 0.45,
               key_entry("#8cc0dc", "efficient facets, lit from above"),
               key_entry("#eaeaea", "dominated facets, which have no end"));
  }

  [[nodiscard]] std::string weights(const std::vector<int>& signs) const {
    std::string commands =
        polygon({projected(axis(0, 1)), projected(axis(1, 1)), projected(axis(2, 1))}, "#ffffff",
                "#aaaaaa");
    for (std::size_t v = 0; v < frontier_.vertices.size(); ++v) {
      std::vector<Flat> points;
      Flat sum{};
      for (const Facet<Exact>& facet : frontier_.facets) {
        if (!touches(facet, frontier_.vertices[v], facet.bound)) continue;
        points.push_back(projected(shares(facet.weights)));
        sum = {sum[0] + points.back()[0], sum[1] + points.back()[1]};
      }
      if (points.empty()) continue;
      commands += polygon(points, colour_of(v), "#333333");
      const auto count = static_cast<double>(points.size());
      if (letters_.contains(v))
        commands += label_at({sum[0] / count, sum[1] / count}, letters_.at(v), "font ',14'");
    }
    for (std::size_t i = 0; i < 3; ++i) {
      Triple place = axis(i, i == 2 ? 1.07 : 1);
      place[2] -= i == 2 ? 0 : 0.09;
      commands += label_at(projected(place), fmt::format("w{} = 1", subscript(i)));
    }
    return commands +
           "if (on_paper) { set key maxrows 5 } else { set title 'The weights for which each "
           "vertex is best'; set key at screen 0.52,0.16 maxrows 3 }\n" +
           "plot [-1.2:1.2] [-0.75:1.2] -9" + vertex_key(signs) + '\n';
  }

 private:
  [[nodiscard]] bool has_few_vertices() const {
    return frontier_.vertices.size() <= vertex_colours.size();
  }

  [[nodiscard]] std::string colour_of(std::size_t vertex) const {
    return has_few_vertices() ? std::string(vertex_colours.at(vertex))
                              : shade(scaled(frontier_.vertices[vertex], low_)[0]);
  }

  [[nodiscard]] std::string vertex_key(const std::vector<int>& signs) const {
    std::string entries;
    for (const auto& [vertex, letter] : letters_) {
      std::vector<std::string> values;
      for (const Exact& value : frontier_.vertices[vertex])
        values.push_back(to_decimal(signs[values.size()] * value, 6));
      entries +=
          key_entry(colour_of(vertex), fmt::format("{} ({})", letter, fmt::join(values, ", ")));
    }
    for (int half = 0; half <= 2 && !has_few_vertices(); ++half) {
      entries +=
          key_entry(shade(half / 2.0),
                    "f\u2081 = " + to_decimal(signs[0] * (low_[0] + span_[0] * half / 2), 6));
    }
    return entries;
  }

  static const char* subscript(std::size_t i) {
    return std::array{"\u2081", "\u2082", "\u2083"}.at(i);
  }

  static Triple shares(const std::vector<Exact>& w) {
    const Exact total = magnitude(w[0]) + magnitude(w[1]) + magnitude(w[2]);
    return {number_cast<double>(w[0] / total), number_cast<double>(w[1] / total),
            number_cast<double>(w[2] / total)};
  }

  [[nodiscard]] bool touches(const Facet<Exact>& facet, const std::vector<Exact>& point,
                             const Exact& level) const {
    const Exact gap = dot_product(facet.weights, point) - level;
    return frontier_.exact ? gap == 0 : magnitude(gap) * 100'000'000 <= magnitude(level);
  }

  [[nodiscard]] Triple scaled(const std::vector<Exact>& point,
                              const std::array<Exact, 3>& origin) const {
    Triple result{};
    for (std::size_t i = 0; i < 3; ++i) {
      result[i] = number_cast<double>((point[i] - origin[i]) / span_[i]);
    }
    return result;
  }

  /// Adds each point again, a little way along the ray.
  void extend(std::vector<Flat>& points, const std::vector<Exact>& ray) const {
    const Flat step = projected(shares({ray[0] / span_[0], ray[1] / span_[1], ray[2] / span_[2]}));
    for (const Flat& point : outline_of(points)) {
      points.push_back({point[0] + 0.3 * step[0], point[1] + 0.3 * step[1]});
    }
  }

  const FrontierAnswer<Exact>& frontier_;
  std::vector<std::vector<Exact>> rays_;
  std::array<Exact, 3> low_;
  std::array<Exact, 3> span_;
  /// For all vertices if there are few, and otherwise for the best in each objective.
  std::map<std::size_t, std::string> letters_;
};

}  // namespace

Plot detail::plot_surface(const FrontierAnswer<Exact>& frontier, const std::vector<int>& signs) {
  const Surface surface(frontier);
  return {1100, 640,
          "unset border\nunset tics\nset size ratio -1\n"
          "set key left top reverse Left noautotitle noenhanced samplen 1.5 font ',11'\n" +
              surface.outcomes(signs) + "unset object\nunset label\nunset arrow\n" +
              surface.weights(signs),
          "layout 1,2 margins 0.02,0.98,0.17,0.92 spacing 0.02"};
}

}  // namespace paraflow
