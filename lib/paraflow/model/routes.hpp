/// The problems that are solved by shortest paths (Ichimori 1982, Chapter 4).
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "paraflow/model/network.hpp"
#include "paraflow/model/record.hpp"

namespace paraflow {

struct RoadNetwork {
  Digraph graph;
  std::vector<Exact> length;  ///< Not negative.
};

/// The vehicle starts with a full tank, which lasts for `range`.
struct Journey {
  Node source = 0;
  Node sink = 0;
  std::vector<Node> stations;
  Exact range;
};

struct RefuelRouteAnswer : ValueAnswer {
  std::vector<Node> route;  ///< It may repeat nodes.
  std::vector<Node> stops;
  /// Ways to arrive at nodes. Any way that is shorter than the route is no better than one of
  /// these, in length and in the fuel used since the last stop.
  std::vector<Node> label_nodes;
  std::vector<Exact> label_lengths;
  std::vector<Exact> label_fuel;

  static void members(auto& self, auto visit) {
    visit(Part::result, "route", self.route);
    visit(Part::result, "stops", self.stops);
    visit(Part::certificate, "nodes", self.label_nodes);
    visit(Part::certificate, "lengths", self.label_lengths);
    visit(Part::certificate, "fuel", self.label_fuel);
  }
};

/// The depot is a station too.
struct ServiceArea {
  Node depot = 0;
  std::vector<Node> stations;
};

struct RefuelRangeAnswer : ValueAnswer {
  std::vector<std::vector<Node>> links;  ///< Routes that join all the stations.
  /// Pairs of a node and the next one on the way to its station. The next one is listed earlier.
  std::vector<std::vector<Node>> approaches;
  std::vector<Exact> distances;  ///< To the nearest station.
  std::vector<Node> cut;         ///< The depot's side of the longest link, or all that it reaches.

  static void members(auto& self, auto visit) {
    visit(Part::result, "links", self.links);
    visit(Part::result, "approaches", self.approaches);
    visit(Part::certificate, "distances", self.distances);
    visit(Part::certificate, "cut", self.cut);
  }
};

/// Each worker is off for `days_off` days in a row, and works the rest of the cycle.
struct StaffingNeeds {
  std::vector<Exact> demand;
  std::uint32_t days_off = 2;
};

struct StaffingAnswer : ValueAnswer {
  std::vector<Exact> roster;  ///< How many start their run of work on each day.
  std::vector<Exact> cover;
  std::vector<std::uint32_t> days;  ///< Their demand alone takes that many workers.

  static void members(auto& self, auto visit) {
    visit(Part::result, "roster", self.roster);
    visit(Part::result, "cover", self.cover);
    visit(Part::certificate, "days", self.days);
  }
};

/// Travel between two facilities costs `fixed` + `rate` × their rectilinear distance.
struct Travel {
  Exact rate = 1;
  Exact fixed;
  Bound<Exact> limit = Bound<Exact>::infinity();  ///< On the distance.
};

struct Facilities {
  std::vector<std::array<Exact, 2>> existing;
  std::vector<std::vector<Travel>> to_existing;  ///< By existing facility, then by new one.
  std::vector<std::vector<Travel>> between_new;  ///< Only what is above the diagonal is read.

  [[nodiscard]] Node new_count() const { return static_cast<Node>(between_new.size()); }
  [[nodiscard]] const Travel& between(Node j, Node k) const {
    return between_new[std::min(j, k)][std::max(j, k)];
  }

  void for_each_travel(const std::function<void(const Travel&)>& visit) const;
};

struct LocationAnswer : ValueAnswer {
  std::vector<std::vector<Exact>> positions;
  /// An existing facility, some new ones, and an existing one. At any lower cost the links of this
  /// chain would be too short to span its ends.
  std::vector<Node> chain;

  static void members(auto& self, auto visit) {
    visit(Part::result, "positions", self.positions);
    visit(Part::certificate, "chain", self.chain);
  }
};

void validate(const RoadNetwork& roads, const Journey& journey);
void validate(const RoadNetwork& roads, const ServiceArea& area);
void validate(const StaffingNeeds& needs);
void validate(const Facilities& facilities);

}  // namespace paraflow
