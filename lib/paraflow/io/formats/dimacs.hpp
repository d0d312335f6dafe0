/// What the DIMACS formats share: comments, the `p` line, and the count of arcs.
#pragma once

#include <cstdint>
#include <string_view>

#include "paraflow/io/text/line_reader.hpp"

namespace paraflow::detail {

class DimacsReader : public LineReader {
 public:
  /// Reads up to the line `p KIND NODES ARCS`, where an empty `kind` allows a name. `arc_letter`
  /// starts the lines that ARCS counts.
  DimacsReader(const TextFile& file, Warn warn, std::string_view kind,
               std::string_view arc_letter = "a");

  [[nodiscard]] Node node_count() const { return node_count_; }
  /// How many arcs to make room for: the header's count, if the file is long enough for it.
  [[nodiscard]] std::size_t arcs_expected() const { return arcs_expected_; }

  /// Moves to the next line that is not a comment. At the end, checks the count of arcs.
  bool next_record();
  [[nodiscard]] bool is_arc() const { return field_is(0, arc_letter_); }
  /// The second and third fields.
  [[nodiscard]] Arc ends() const {
    return {node(1, "tail", node_count_), node(2, "head", node_count_)};
  }
  /// For an arc whose flow cannot be negative, where a negative number stands for no limit.
  [[nodiscard]] Bound<Exact> capacity(std::size_t index, std::string_view what) const;
  /// `letters` lists what may start a line.
  [[noreturn]] void fail_unknown_line(std::string_view letters) const;

 private:
  std::string_view arc_letter_;
  Node node_count_ = 0;
  std::uint32_t arc_count_ = 0;
  std::uint32_t arcs_seen_ = 0;
  std::size_t arcs_expected_ = 0;
  std::size_t header_line_ = 0;
};

/// For a fault that shows only after the file has been read.
std::size_t line_of_arc(const TextFile& file, std::size_t arc);

}  // namespace paraflow::detail
