/// A picture of a graph. Graphviz lays it out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/model/common/graph.hpp"

namespace paraflow {

/// All its texts stay plain text, in each notation.
struct NetworkPicture {
  /// `marked` is for the arcs of a cut or a cycle, and the nodes on the inner side of a cut.
  enum class Look : std::uint8_t { plain, idle, used, marked };

  struct Item {
    std::vector<std::string> lines;
    Look look = Look::plain;
    bool has_arrow = false;
  };

  /// Each throws `std::invalid_argument` if it is too large to read.
  static void require_readable(std::size_t nodes, std::size_t arcs);
  explicit NetworkPicture(const Digraph& shape);

  Digraph graph;
  std::vector<Item> nodes;
  std::vector<Item> arcs;
  std::vector<std::string> caption;
};

namespace detail {

std::string dot_text(const NetworkPicture& picture);

/// The same shapes with dummy texts, for `dot -Tplain`.
std::string dot_outline(const NetworkPicture& picture);
/// A `tikzpicture`, from what Graphviz has printed for that outline.
std::string tikz_text(const NetworkPicture& picture, const std::string& layout);

}  // namespace detail

}  // namespace paraflow
