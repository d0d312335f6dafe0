/// A table for people, in four notations. Its cells stay plain text in each.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/io/text/plural.hpp"
#include "paraflow/io/text/tex.hpp"

namespace paraflow::harness {

struct Table {
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> lines;  ///< A line of one cell is a heading.
  std::size_t text_columns = 0;  ///< So many are set flush left, and the rest flush right.
};

std::string to_text(const Table& table);
std::string to_html(const Table& table);
std::string to_markdown(const Table& table);
/// A `tabular` that needs no package.
std::string to_latex(const Table& table, const std::vector<MathLabel>& math = {});

std::string html_escaped(std::string_view text);
std::string markdown_escaped(std::string_view text);

/// The number of characters in UTF-8 text.
std::size_t display_width(std::string_view text);

namespace detail {

using paraflow::detail::counted;

}  // namespace detail

}  // namespace paraflow::harness
