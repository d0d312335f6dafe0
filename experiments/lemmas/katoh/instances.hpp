/// The instances of Katoh's claims, each with the truth about it.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "experiments/lemmas/claim.hpp"
#include "experiments/lemmas/plane.hpp"

namespace paraflow::lemmas::katoh {

/// A network with two costs. The truth comes from a list of all its integer flows. If there are too
/// many, it comes from a frontier whose certificate was verified.
class Circulation {
 public:
  static constexpr std::string_view extension = ".min";

  explicit Circulation(Network<Exact> network);
  static Circulation draw(Dice& dice);
  static Drawer<Circulation> read(const TextFile& file);
  [[nodiscard]] std::string text() const;
  /// The data are integers, and each objective has a least value.
  [[nodiscard]] bool is_in_scope() const { return !truth_->vertices.empty(); }

  [[nodiscard]] const Network<Exact>& network() const { return truth_->network; }
  /// Whether `flows` and `hull` are complete. If not, they hold only the frontier's vertices.
  [[nodiscard]] bool is_listed() const { return truth_->is_listed; }
  [[nodiscard]] const std::vector<Numbers>& flows() const { return truth_->flows; }
  /// The corners of Y.
  [[nodiscard]] const std::vector<Numbers>& hull() const { return truth_->hull; }
  [[nodiscard]] const std::vector<Numbers>& vertices() const { return truth_->vertices; }

  /// N
  [[nodiscard]] std::size_t joints() const { return vertices().size() - 1; }
  /// f(x^k), for k from 1 to N + 1.
  [[nodiscard]] const Numbers& vertex(std::size_t k) const { return vertices().at(k - 1); }
  /// λ(k), for k from 0 to N.
  [[nodiscard]] Exact joint(std::size_t k) const;
  /// A λ at the fraction `share` of the way from λ(k-1) to λ(k).
  [[nodiscard]] Exact before_joint(std::size_t k, const Exact& share = Exact(1) / 2) const;

  [[nodiscard]] Numbers outcome(const Numbers& flow) const { return outcome_of(network(), flow); }
  /// v(λ)
  [[nodiscard]] Exact value(const Exact& lambda) const;
  /// The listed flows in X*(λ).
  [[nodiscard]] std::vector<Numbers> optimal_flows(const Exact& lambda) const;

  /// a2, and M as (25) has it.
  [[nodiscard]] Exact largest_cost() const;
  [[nodiscard]] Exact printed_m() const;

 private:
  struct Truth {
    Network<Exact> network;
    bool is_listed = false;
    std::vector<Numbers> flows;
    std::vector<Numbers> hull;
    std::vector<Numbers> vertices;
  };

  std::shared_ptr<const Truth> truth_;
};

/// Each of these adds the parameters of one problem. A file gives them in a comment such as
/// `c made for: --alpha 1,2`; any that it leaves out are drawn near its frontier.
struct WithGoal : Circulation {
  Achievement<Exact> goal;

  static WithGoal draw(Dice& dice);
  static Drawer<WithGoal> read(const TextFile& file);
  [[nodiscard]] std::string text() const;

  /// g1 - g2 at x^k.
  [[nodiscard]] Exact imbalance(std::size_t k) const;
  [[nodiscard]] Exact worst(const Numbers& outcome) const {
    return std::ranges::max(scaled(goal, outcome));
  }
  [[nodiscard]] Exact optimum() const { return least_maximum(hull(), goal); }
};

struct WithLimit : Circulation {
  Exact limit;

  static WithLimit draw(Dice& dice);
  static Drawer<WithLimit> read(const TextFile& file);
  [[nodiscard]] std::string text() const;

  [[nodiscard]] Bound<Exact> optimum() const { return least_within(hull(), 0, limit); }
};

struct WithPoint : Circulation {
  Distance distance;

  /// The point is below the frontier, as (43) asks.
  static WithPoint draw(Dice& dice);
  /// The point is anywhere, and p = 2.
  static WithPoint draw_anywhere(Dice& dice);
  static Drawer<WithPoint> read(const TextFile& file);
  [[nodiscard]] std::string text() const;

  [[nodiscard]] Numbers point() const { return {distance.point[0], distance.point[1]}; }
  /// (43), and the paper's standing assumption that the point is not an outcome.
  [[nodiscard]] bool is_below() const;
  [[nodiscard]] Exact distance_to(const Numbers& outcome) const {
    return distance.to(outcome[0], outcome[1]);
  }
  /// As exact as `least_distance`.
  [[nodiscard]] Exact optimum() const;
  /// δ of (50), but for the factor p.
  [[nodiscard]] Exact delta(const Numbers& outcome, const Exact& lambda) const;
};

}  // namespace paraflow::lemmas::katoh
