/// Every circulation of one size, once up to a renaming of its nodes and the order of its arcs.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "experiments/lemmas/enumeration.hpp"
#include "paraflow/catalog/common/arguments.hpp"

namespace paraflow::lemmas {

/// Loops, parallel arcs and isolated nodes are allowed. No arc has a lower bound.
struct NetworkClass {
  Node nodes = 2;
  ArcId arcs = 2;
  std::size_t costs = 2;
  Numbers values{-1, 0, 1};  ///< Of each cost, without repeats.
  Numbers capacities{1};

  /// From the options of these names. Throws `std::invalid_argument`.
  static NetworkClass of(const Arguments& options);

  /// By Burnside's lemma, without listing them.
  [[nodiscard]] Exact count() const;
  /// Itself and those with fewer nodes or arcs, from the smallest.
  [[nodiscard]] std::vector<NetworkClass> and_smaller() const;
  [[nodiscard]] Exact count_with_smaller() const;
  /// What `and_smaller` holds.
  [[nodiscard]] std::string description() const;
};

/// Throws `std::invalid_argument`, with the count, if so many of `what` would take days.
void require_feasible(const Exact& count, std::string_view what);

/// Read's orderly generation. A network is the sorted list of its arcs, and is listed only if no
/// renaming gives a smaller list. Each start of such a list is one too, so the search skips the
/// rest.
class AllNetworks {
 public:
  /// Throws as `require_feasible`.
  explicit AllNetworks(NetworkClass all);

  /// Empty after the last.
  std::optional<Network<Exact>> next();

 private:
  /// In this order, the arcs among the first nodes come first.
  struct Code {
    Node high = 0;
    Node low = 0;
    bool is_down = false;
    std::uint64_t label = 0;  ///< Its digits are the capacity and the costs.

    auto operator<=>(const Code&) const = default;
  };

  bool advance(Code& code) const;
  [[nodiscard]] bool has_smaller_renaming(std::vector<Node>& order, std::size_t matched) const;
  [[nodiscard]] Network<Exact> network() const;

  NetworkClass class_;
  std::uint64_t labels_ = 0;
  std::vector<Code> codes_;
  bool has_started_ = false;
};

}  // namespace paraflow::lemmas
