/// The readers of each kind of table in a spec. They throw `InputError`.
#pragma once

#include "experiments/harness/spec/spec.hpp"
#include "experiments/harness/spec/toml_value.hpp"

namespace paraflow::harness::detail {

/// Reads the tables `problem`, `solver` and `generator`. The repertoire gains those problems.
void read_programs(const TomlValue& root, Repertoire& repertoire, Spec& spec);
/// A text, or a table with the key `math`, which the spec then notes.
std::string read_label(const TomlValue& table, std::string_view key, std::string_view fallback,
                       Spec& spec);
/// The spec must have its programs by now.
Grid read_grid(const TomlValue& table, const Repertoire& repertoire, Spec& spec);
/// The options of the grid's families and problems, and their columns.
void read_options(const TomlValue& table, const Repertoire& repertoire, int format, Grid& grid);
/// The spec must have all its columns by now.
Figure read_figure(const TomlValue& table, Spec& spec);
/// It may use the columns that the spec has so far.
Formula read_formula(const TomlValue& item, const Spec& spec);

/// The counters of another program are not known before it has run, so then any name may be a
/// column.
bool may_be_column(const std::string& name, const Spec& spec);
}  // namespace paraflow::harness::detail
