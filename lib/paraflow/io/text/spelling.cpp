#include "paraflow/io/text/spelling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <numeric>

namespace paraflow::detail {
namespace {

/// Two neighbours that have changed places count as one slip.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  a = a.substr(0, 100);
  std::vector slips(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  std::iota(slips[0].begin(), slips[0].end(), std::size_t{0});
  for (std::size_t i = 1; i <= a.size(); ++i) {
    slips[i][0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const bool is_swap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      const std::size_t replaced = slips[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
      slips[i][j] = std::min({is_swap ? slips[i - 2][j - 2] + 1 : replaced, replaced,
                              slips[i - 1][j] + 1, slips[i][j - 1] + 1});
    }
  }
  return slips.back().back();
}

}  // namespace

std::string suggestion(std::string_view word, const std::vector<std::string>& known,
                       std::string_view prefix) {
  const std::string typed = boost::to_lower_copy(std::string(word));
  const auto slips = [&](const std::string& other) { return edit_distance(typed, other); };
  const auto is_begun = [&](const std::string& other) {
    return typed.size() >= 3 && other.starts_with(typed);
  };
  auto best = std::ranges::min_element(known, {}, slips);
  // In a short word, two slips can give anything.
  const std::size_t allowed = typed.size() < 3 ? 0 : typed.size() < 6 ? 1 : 2;
  const bool is_near = best != known.end() && slips(*best) <= allowed;
  if (!is_near) {
    if (std::ranges::count_if(known, is_begun) != 1) return "";
    best = std::ranges::find_if(known, is_begun);
  }
  return fmt::format("; did you mean '{}{}'?", prefix, *best);
}

}  // namespace paraflow::detail
