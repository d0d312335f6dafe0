#include "experiments/lemmas/plane.hpp"

#include <algorithm>

namespace paraflow::lemmas {
namespace {

/// The point of the segment nearest to where `a` at its start and `b` at its end interpolate to 0.
Numbers zero_of(const Segment& segment, const Exact& a, const Exact& b) {
  return mix(a == b ? 1 : std::clamp<Exact>(b / (b - a), 0, 1), segment.first, segment.second);
}

/// The derivative along the segment, but for a positive factor.
Exact slope_at(const Numbers& point, const Segment& segment, const Distance& distance) {
  Exact slope;
  for (std::size_t i = 0; i < 2; ++i) {
    const Exact gap = distance.deviation(i, point[i]);
    slope += distance.alpha[i] * (segment.second[i] - segment.first[i]) * gap *
             power(magnitude(gap), distance.p.value() - 2);
  }
  return slope;
}

/// The segment is cut where it is level with the point, so that the distance is smooth on it.
Numbers best_on_piece(Segment piece, const Distance& distance) {
  const auto slope = [&](const Numbers& point) { return slope_at(point, piece, distance); };
  if (slope(piece.first) >= 0) return piece.first;
  if (slope(piece.second) <= 0) return piece.second;
  for (int step = 0; step < 12 && distance.p > 2U; ++step) {
    Numbers middle = mix(Exact(1) / 2, piece.first, piece.second);
    (slope(middle) < 0 ? piece.first : piece.second) = std::move(middle);
  }
  return zero_of(piece, slope(piece.first), slope(piece.second));
}

}  // namespace

std::vector<Segment> edges_of(const std::vector<Numbers>& path) {
  std::vector<Segment> edges;
  for (std::size_t i = 0; i + 1 < path.size(); ++i) edges.emplace_back(path[i], path[i + 1]);
  if (path.size() == 1) edges.emplace_back(path[0], path[0]);
  return edges;
}

std::vector<Segment> sides_of(const std::vector<Numbers>& polygon) {
  std::vector<Segment> sides = edges_of(polygon);
  if (polygon.size() > 2) sides.emplace_back(polygon.back(), polygon.front());
  return sides;
}

bool contains(const std::vector<Numbers>& polygon, const Numbers& point) {
  std::vector<Numbers> with_point = polygon;
  with_point.push_back(point);
  return convex_hull(with_point) == convex_hull(polygon);
}

std::vector<Segment> clipped(const std::vector<Segment>& segments, std::size_t i, int sign,
                             const Exact& level) {
  std::vector<Segment> parts;
  for (const Segment& segment : segments) {
    const Exact a = sign * (segment.first[i] - level);
    const Exact b = sign * (segment.second[i] - level);
    if (a > 0 && b > 0) continue;
    parts.emplace_back(a > 0 ? zero_of(segment, a, b) : segment.first,
                       b > 0 ? zero_of(segment, a, b) : segment.second);
  }
  return parts;
}

Numbers scaled(const Achievement<Exact>& goal, const Numbers& outcome) {
  return {goal.alpha[0] * outcome[0] + goal.beta[0], goal.alpha[1] * outcome[1] + goal.beta[1]};
}

Exact least_maximum(const std::vector<Numbers>& polygon, const Achievement<Exact>& goal) {
  Exact least = std::ranges::max(scaled(goal, polygon.front()));
  for (const auto& [from, to] : sides_of(polygon)) {
    const Numbers a = scaled(goal, from);
    const Numbers b = scaled(goal, to);
    least = std::min(
        {least, std::ranges::max(b), std::ranges::max(zero_of({a, b}, a[0] - a[1], b[0] - b[1]))});
  }
  return least;
}

Bound<Exact> least_within(const std::vector<Numbers>& polygon, std::size_t i, const Exact& limit) {
  Bound<Exact> least = Bound<Exact>::infinity();
  for (const auto& [from, to] : clipped(sides_of(polygon), 1 - i, 1, limit)) {
    least = std::min<Bound<Exact>>({least, from[i], to[i]});
  }
  return least;
}

Bound<Exact> least_distance(const std::vector<Segment>& segments, const Distance& distance) {
  Bound<Exact> least = Bound<Exact>::infinity();
  const auto visit = [&](const Numbers& point) {
    least = std::min<Bound<Exact>>(least, distance.to(point[0], point[1]));
  };
  for (const int across : {1, -1}) {
    for (const int down : {1, -1}) {
      for (const Segment& piece :
           clipped(clipped(segments, 0, across, distance.point[0]), 1, down, distance.point[1])) {
        visit(piece.first);
        visit(piece.second);
        if (distance.p > 1U) visit(best_on_piece(piece, distance));
      }
    }
  }
  return least;
}

}  // namespace paraflow::lemmas
