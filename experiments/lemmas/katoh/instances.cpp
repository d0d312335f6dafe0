#include "experiments/lemmas/katoh/instances.hpp"

#include <sstream>

#include "experiments/lemmas/circulations.hpp"
#include "experiments/lemmas/options_line.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/number/text.hpp"
#include "paraflow/problems/multicriteria/frontier.hpp"

namespace paraflow::lemmas::katoh {
namespace {

bool has_whole_data(const Network<Exact>& network) {
  bool is_whole = true;
  for_each_amount(network,
                  [&](const Exact& amount) { is_whole = is_whole && amount.is_integer(); });
  for (const Numbers& costs : network.costs) {
    is_whole = is_whole && std::ranges::all_of(costs, &Exact::is_integer);
  }
  return is_whole;
}

/// Near one of the corners, in steps that suit the size of the hull.
Numbers draw_place(const Circulation& network, const std::vector<Numbers>& corners, Dice& dice,
                   int least, int most) {
  if (corners.empty()) return {0, 0};
  Numbers place = corners[dice.index(std::min<std::size_t>(corners.size(), 1000))];
  for (std::size_t i = 0; i < 2; ++i) {
    const Exact span = magnitude(network.vertices().front()[i] - network.vertices().back()[i]);
    place[i] += (1 + floor(span / 12)) *
                (least < 0 && most > 0 ? dice.around_zero(most) : -dice.between(most, -least));
  }
  return place;
}

WithGoal with_goal(const Circulation& network, const Arguments& given, Dice& dice) {
  WithGoal instance{network, {}};
  if (given.has("alpha") || given.has("beta")) {
    if (given.has("alpha")) instance.goal.alpha = given.pair("alpha");
    if (given.has("beta")) instance.goal.beta = given.pair("beta");
    validate(instance.goal);
    return instance;
  }
  dice.sweeps(
      "On each, α is (1, 1) or (1, 2), and β makes g1 - g2 equal to -1, 0 or 1 at a vertex.");
  instance.goal.alpha = {dice.between(1, dice.size(1, 3)), dice.between(1, 2)};
  const int reach = dice.size(0, 1);
  const Numbers g =
      scaled(instance.goal, draw_place(network, network.vertices(), dice, -reach, reach));
  instance.goal.beta[1] = g[0] - g[1] + dice.around_zero(1);
  return instance;
}

WithLimit with_limit(const Circulation& network, const Arguments& given, Dice& dice) {
  if (given.has("limit")) return {network, given.number("limit")};
  dice.sweeps(
      "On each, every limit within one step of a vertex. A step is 1, and 1 more for each 12 of "
      "the frontier's span.");
  const int reach = dice.size(1, 2);
  return {network, draw_place(network, network.vertices(), dice, -reach, reach)[1]};
}

enum class Whereabouts : std::uint8_t { below, anywhere };

WithPoint with_point(const Circulation& network, const Arguments& given, Dice& dice,
                     Whereabouts where) {
  WithPoint instance{network, {}};
  Distance& distance = instance.distance;
  if (given.has("point")) {
    distance.point = given.pair("point");
    if (given.has("alpha")) distance.alpha = given.pair("alpha");
    distance.p = static_cast<unsigned>(given.whole("p", 1, 100, 2));
    validate(distance);
    return instance;
  }
  if (!network.is_in_scope()) return instance;
  dice.sweeps(where == Whereabouts::below
                  ? "On each, the ideal point or one step below it in either cost or both, with α "
                    "= (1, 1) and p from 1 to 3."
                  : "On each, every point within one step of a corner of the outcomes in each "
                    "cost, with α = (1, 1) and p = 2.");
  const int reach = dice.size(1, 3);
  const Numbers ideal{network.vertices().front()[0], network.vertices().back()[1]};
  const Numbers point = where == Whereabouts::below
                            ? draw_place(network, {ideal}, dice, -reach, 0)
                            : draw_place(network, network.hull(), dice, -reach, reach);
  distance.point = {point[0], point[1]};
  distance.alpha = {dice.between(1, dice.size(1, 3)), dice.between(1, dice.size(1, 3))};
  if (where == Whereabouts::below) {
    distance.p = std::array{2U, 1U, 3U, 2U}.at(dice.index(dice.size(3, 4) == 3 ? 3 : 4));
  }
  return instance;
}

std::string pair_text(const std::array<Exact, 2>& pair) {
  return to_string(pair[0]) + ',' + to_string(pair[1]);
}

template <class Instance, class Complete>
Drawer<Instance> completing(const TextFile& file, Complete complete) {
  return [network = Circulation(read_min(file, {2, 2})), given = read_options_line(file),
          complete](Dice& dice) { return complete(network, given, dice); };
}

}  // namespace

Circulation::Circulation(Network<Exact> network) {
  Truth truth{std::move(network)};
  std::vector<Numbers> outcomes;
  if (!has_whole_data(truth.network)) {
    // Out of scope.
  } else if (auto flows = integer_flows(truth.network)) {
    truth.is_listed = true;
    truth.flows = *std::move(flows);
  } else if (auto frontier = solve_frontier(truth.network);
             frontier.rays.empty() && !frontier.vertices.empty()) {
    if (!verify_frontier(truth.network, frontier)) {
      throw std::logic_error("a frontier was not proved");
    }
    truth.flows = frontier.certificate.value().all_solutions();
  }
  for (const Numbers& flow : truth.flows) outcomes.push_back(outcome_of(truth.network, flow));
  truth.hull = convex_hull(std::move(outcomes));
  truth.vertices = efficient_corners(truth.hull);
  truth_ = std::make_shared<const Truth>(std::move(truth));
}

Circulation Circulation::draw(Dice& dice) {
  if (dice.grows()) return Circulation(draw_circulation(dice, 2));
  dice.sweeps(
      "Two nodes, with an arc back of capacity 1 or 2 and no cost, and at most two arcs forwards "
      "of "
      "capacity 1, whose costs are -1, 0 or 1.");
  const int nodes = dice.between(2, dice.size(2, 4));
  Network<Exact> network(static_cast<Node>(nodes), 2);
  for (Node node = 1; node < network.graph.node_count; ++node) {
    network.add_arc({node, node - 1}, 0, dice.between(1, dice.size(2, 3)), {0, 0});
  }
  for (std::size_t count = 0; dice.more(count, dice.size(2, 5)); ++count) {
    const Node tail = dice.index(network.graph.node_count - 1);
    Arc arc{tail, tail + 1 + dice.index(network.graph.node_count - 1 - tail)};
    if (dice.rarely(6)) std::swap(arc.tail, arc.head);
    const int lower = dice.rarely(8) ? -1 : 0;
    const int upper = dice.between(1, dice.size(1, 2));
    const int first = dice.around_zero(dice.size(1, 4));
    // Costs that pull against each other make a long frontier.
    const int second = dice.size(0, 1) == 0 || dice.rarely(4)
                           ? dice.around_zero(dice.size(1, 4))
                           : (first > 0 ? -1 : 1) * dice.between(1, 4);
    network.add_arc(arc, lower, upper, {first, second});
  }
  if (dice.rarely(8)) network.upper[dice.index(network.upper.size())] = 0;
  if (dice.rarely(8)) {
    // A cycle without a limit, which leaves the frontier alone unless one of its costs is negative.
    network.upper.front() = Bound<Exact>::infinity();
    network.add_arc({0, 1}, 0, Bound<Exact>::infinity(), {dice.between(0, 2), dice.between(0, 2)});
  }
  return Circulation(std::move(network));
}

Drawer<Circulation> Circulation::read(const TextFile& file) {
  return [network = Circulation(read_min(file, {2, 2}))](Dice& /*dice*/) { return network; };
}

std::string Circulation::text() const {
  std::ostringstream out;
  write_min(out, network());
  return std::move(out).str();
}

Exact Circulation::joint(std::size_t k) const {
  return k == 0 ? 0 : (vertex(k + 1)[0] - vertex(k)[0]) / (vertex(k)[1] - vertex(k + 1)[1]);
}

Exact Circulation::before_joint(std::size_t k, const Exact& share) const {
  return joint(k - 1) + (k <= joints() ? share * (joint(k) - joint(k - 1)) : share / (1 - share));
}

Exact Circulation::value(const Exact& lambda) const {
  const auto cost = [&](const Numbers& f) { return f[0] + lambda * f[1]; };
  return cost(std::ranges::min(hull(), {}, cost));
}

std::vector<Numbers> Circulation::optimal_flows(const Exact& lambda) const {
  const Exact least = value(lambda);
  std::vector<Numbers> optimal = flows();
  std::erase_if(optimal, [&](const Numbers& flow) {
    return dot({1, lambda}, outcome(flow)) != least;
  });
  return optimal;
}

Exact Circulation::largest_cost() const {
  Exact largest;
  for (const Numbers& costs : network().costs) {
    for (const Exact& cost : costs) largest = std::max(largest, magnitude(cost));
  }
  return largest;
}

Exact Circulation::printed_m() const {
  Exact largest;
  for_each_amount(network(),
                  [&](const Exact& amount) { largest = std::max(largest, magnitude(amount)); });
  const Exact m = network().graph.arc_count();
  return (network().graph.node_count + 2 * m) * m * largest * largest_cost();
}

WithGoal WithGoal::draw(Dice& dice) { return with_goal(Circulation::draw(dice), {}, dice); }

Drawer<WithGoal> WithGoal::read(const TextFile& file) {
  return completing<WithGoal>(file, with_goal);
}

std::string WithGoal::text() const {
  return options_line({{"alpha", pair_text(goal.alpha)}, {"beta", pair_text(goal.beta)}}) +
         Circulation::text();
}

Exact WithGoal::imbalance(std::size_t k) const { return dot({1, -1}, scaled(goal, vertex(k))); }

WithLimit WithLimit::draw(Dice& dice) { return with_limit(Circulation::draw(dice), {}, dice); }

Drawer<WithLimit> WithLimit::read(const TextFile& file) {
  return completing<WithLimit>(file, with_limit);
}

std::string WithLimit::text() const {
  return options_line({{"limit", to_string(limit)}}) + Circulation::text();
}

WithPoint WithPoint::draw(Dice& dice) {
  return with_point(Circulation::draw(dice), {}, dice, Whereabouts::below);
}

WithPoint WithPoint::draw_anywhere(Dice& dice) {
  return with_point(Circulation::draw(dice), {}, dice, Whereabouts::anywhere);
}

Drawer<WithPoint> WithPoint::read(const TextFile& file) {
  return completing<WithPoint>(
      file, [](const Circulation& network, const Arguments& given, Dice& dice) {
        const bool is_anywhere = !given.has("point") && dice.between(0, 1) == 1;
        return with_point(network, given, dice,
                          is_anywhere ? Whereabouts::anywhere : Whereabouts::below);
      });
}

std::string WithPoint::text() const {
  return options_line({{"point", pair_text(distance.point)},
                       {"alpha", pair_text(distance.alpha)},
                       {"p", std::to_string(distance.p.value())}}) +
         Circulation::text();
}

bool WithPoint::is_below() const {
  return distance.point[0] <= vertices().front()[0] && distance.point[1] <= vertices().back()[1] &&
         point() != vertex(1);
}

Exact WithPoint::optimum() const {
  return contains(hull(), point()) ? 0 : least_distance(sides_of(hull()), distance).value();
}

Exact WithPoint::delta(const Numbers& outcome, const Exact& lambda) const {
  const auto term = [&](std::size_t i) {
    return distance.alpha[i] * power(outcome[i] - distance.point[i], distance.p.value() - 1);
  };
  return term(0) - term(1) / lambda;
}

}  // namespace paraflow::lemmas::katoh
