/// A conclusion states its relations to a judge, which keeps the first that fails.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "paraflow/number/bound.hpp"
#include "paraflow/number/exact.hpp"

namespace paraflow::lemmas {

struct Failure {
  std::string relation;  ///< In the words of the claim.
  std::string left;
  std::string sign;
  std::string right;
};

/// Each `relation` says in a few words what is claimed of the two values.
class Judge {
 public:
  using Value = Bound<Exact>;

  /// The relation named `falsified` is judged wrongly on purpose: an inequality is turned round,
  /// and one side of an equation is moved by 1. It lets a test show that a claim can fail.
  explicit Judge(std::string_view falsified = "") : falsified_(falsified) {}

  void equal(std::string_view relation, const Value& left, const Value& right);
  void less(std::string_view relation, const Value& left, const Value& right);
  void at_most(std::string_view relation, const Value& left, const Value& right);
  /// As `at_most`, and notes how near `left` came to a positive `right`.
  void bounded(std::string_view relation, const Value& left, const Exact& right);
  /// That `count` things of some kind were found is claimed not to be zero. Returns whether so.
  bool some(std::string_view relation, std::size_t count);

  /// Empty if the conclusion said nothing about this case.
  [[nodiscard]] const std::set<std::string, std::less<>>& relations() const { return relations_; }
  [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }
  /// The largest quotient of the two sides of a bound.
  [[nodiscard]] const std::optional<Exact>& nearest() const { return nearest_; }

 private:
  void record(std::string_view relation, bool holds, const Value& left, const char* sign,
              const Value& right);

  std::string_view falsified_;
  std::set<std::string, std::less<>> relations_;
  std::optional<Failure> failure_;
  std::optional<Exact> nearest_;
};

}  // namespace paraflow::lemmas
