/// What the readers of MPS and of LP files share: objectives, columns by name, and their bounds.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/io/formats/named_program.hpp"
#include "paraflow/io/text/line_reader.hpp"
#include "paraflow/io/text/name_index.hpp"

namespace paraflow::detail {

class ProgramBuilder {
 public:
  struct Column {
    std::size_t line = 0;  ///< Of its last bound, or else of its first mention.
    bool is_integer = false;
    bool is_semicontinuous = false;
    std::optional<Bound<Exact>> lower;
    std::optional<Bound<Exact>> upper;
  };
  using Side = std::optional<Bound<Exact>> Column::*;

  /// Faults are reported at the line where `reader` is.
  ProgramBuilder(const LineReader& reader, const MpsOptions& options)
      : reader_(reader), options_(options) {}

  std::uint32_t add_objective(std::string_view name);
  /// Only its sign counts.
  void set_weight(std::uint32_t objective, const Exact& weight);
  void add_constant(std::uint32_t objective, const Exact& value) { constants_[objective] += value; }

  [[nodiscard]] std::optional<std::uint32_t> find_column(std::string_view name) const {
    return places_.find(name);
  }
  std::uint32_t add_column(std::string_view name);
  void set_bound(std::uint32_t column, Side side, Bound<Exact> value);

  /// A bound, a right-hand side or a range, where a huge number stands for infinity.
  [[nodiscard]] Bound<Exact> as_limit(Bound<Exact> value, const std::string& what) const;
  /// Fails unless the user has asked for the linear relaxation.
  void relax(const std::string& what) const;

  /// A column is at least 0 unless it has a lower bound.
  NamedProgram finish(Sense sense) &&;

  NamedProgram program;
  std::vector<Column> columns;

 private:
  const LineReader& reader_;
  MpsOptions options_;
  NameIndex places_;
  std::map<std::uint32_t, Exact> constants_;
};

}  // namespace paraflow::detail
