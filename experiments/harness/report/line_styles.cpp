#include "experiments/harness/report/line_styles.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

namespace paraflow::harness::detail {
namespace {

/// The colours are Okabe and Ito's, and then Tol's. Marker and dashes differ too, so that they read
/// in grey.
struct Pen {
  std::string_view colour;
  int marker;  ///< gnuplot's number for the filled one. The hollow one is the number before.
  std::string_view dashes;
};

constexpr auto pens = std::to_array<Pen>({
    {"#009E73", 13, "(1,3)"},
    {"#0072B2", 7, "solid"},
    {"#D55E00", 5, "(8,4)"},
    {"#E69F00", 9, "(8,3,1,3)"},
    {"#CC79A7", 11, "(4,3)"},
    {"#56B4E9", 15, "(12,4)"},
    {"#000000", 7, "(2,2)"},
    {"#777777", 5, "(6,2,2,2)"},
    {"#332288", 11, "(10,3,3,3)"},
    {"#999933", 15, "(5,5)"},
    {"#44AA99", 9, "(3,2)"},
    {"#AA3377", 5, "(14,3)"},
});

/// For each pen, the methods that are drawn with it. No problem has two of one pen.
const std::array<std::vector<std::string_view>, pens.size()> methods_of_pen{{
    {"newton"},
    {"parametric"},
    {"bisection"},
    {"bisection-early"},
    {"parametric-dns", "expansion", "all-pairs", "weight-space", "howard", "nested"},
    {"parametric-kucera", "karp-orlin", "exchange", "young-tarjan-orlin"},
    {"bisection-galloping", "parametric-simplex", "closed-form"},
    {"dichotomic", "voronoi"},
    {"bisection-log"},
    {"stern-brocot"},
    {"newton-look-ahead"},
    {"hybrid"},
}};

std::optional<std::size_t> usual_pen(std::string_view method) {
  for (std::size_t pen = 0; pen < pens.size(); ++pen) {
    if (std::ranges::count(methods_of_pen[pen], method) > 0) return pen;
  }
  return std::nullopt;
}

/// Each other method takes the first pen that the figure has not used.
std::map<std::string, std::size_t> pens_by_method(const std::vector<Series>& all) {
  std::map<std::string, std::size_t> chosen;
  std::vector<int> uses(pens.size());
  for (const Series& series : all) {
    if (const auto pen = usual_pen(series.method)) ++uses[chosen[series.method] = *pen];
  }
  for (const Series& series : all) {
    if (chosen.contains(series.method)) continue;
    ++uses[chosen[series.method] =
               static_cast<std::size_t>(std::ranges::min_element(uses) - uses.begin())];
  }
  return chosen;
}

}  // namespace

std::vector<std::string> styles_of(const std::vector<Series>& all) {
  std::map<std::size_t, int> uses;
  const bool by_method = std::ranges::all_of(all, [&](const Series& series) {
    return std::ranges::count(all, series.method, &Series::method) <= 2;
  });
  const std::map<std::string, std::size_t> chosen = pens_by_method(all);
  std::vector<std::string> styles;
  for (const Series& series : all) {
    const std::size_t index = by_method ? chosen.at(series.method) : styles.size() % pens.size();
    const Pen& pen = pens[index];
    const int use = uses[index]++;
    styles.push_back(fmt::format("lc rgb '{}' pt {} dt {} lw {} ps 0.7", pen.colour,
                                 pen.marker - use % 2, pen.dashes, use == 0 ? 1.8 : 1.0));
  }
  return styles;
}

}  // namespace paraflow::harness::detail
