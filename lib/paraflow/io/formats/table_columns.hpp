/// Which column of a table plays which role, by its header or by the user's choice.
///
/// A *role* is `tail`, `head`, `lower`, `upper`, `cost1`, `cost2` and so on, `reverse_upper`,
/// `reverse_cost1` and so on, `type`, `node`, `supply` or `demand`.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace paraflow {

/// The header of the column for some roles. An empty one says that no column has that role.
using ColumnChoices = std::map<std::string, std::string>;

/// From text such as `tail=u,head=v,upper=`. Throws `std::invalid_argument`.
ColumnChoices parse_column_choices(const std::string& text);

namespace detail {

/// Without the spaces round it, and with plain spaces and minus signs.
std::string tidy_cell(const std::string& cell);

/// Of the text of an option, with commas between. One that has a comma is in double quotes.
std::vector<std::string> items_of(const std::string& text, std::string_view option);

/// The others are for a table of arcs.
bool is_for_nodes(const std::string& role);

class TableColumns {
 public:
  TableColumns(std::vector<std::string> header, ColumnChoices choices);

  [[nodiscard]] const std::vector<std::string>& header() const { return header_; }
  /// For a message: the names of the columns, cut short if there are many.
  [[nodiscard]] std::string listed() const;
  [[nodiscard]] bool is_chosen(const std::string& role) const { return choices_.contains(role); }
  /// The columns with the best claim to a role. There should be one at most.
  [[nodiscard]] std::vector<std::size_t> candidates(const std::string& role) const;
  /// Whether the header is one that people give to such a column, but to others too.
  [[nodiscard]] bool may_be(std::size_t column, const std::string& role) const;
  /// The role that its header names, such as `cost4`, or else just that header in small letters.
  [[nodiscard]] const std::string& usual_role(std::size_t column) const {
    return claims_[column].role;
  }

 private:
  struct Claim {
    std::string role;
    int weakness = 0;  ///< `cost` comes before `cost (EUR)`, and that before `weight`.
  };

  static Claim claim_of(const std::string& cell);
  [[nodiscard]] std::vector<std::size_t> called(const std::string& name) const;

  std::vector<std::string> header_;
  ColumnChoices choices_;
  std::vector<Claim> claims_;
};

}  // namespace detail

}  // namespace paraflow
