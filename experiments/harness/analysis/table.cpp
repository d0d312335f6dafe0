#include "experiments/harness/analysis/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace paraflow::harness {
namespace {

using Escapes = std::map<char, std::string_view>;

std::string escaped(std::string_view text, const Escapes& escapes) {
  std::string result;
  for (const char c : text) {
    const auto found = escapes.find(c);
    result += found == escapes.end() ? std::string_view(&c, 1) : found->second;
  }
  return result;
}

std::string latex_line(const std::vector<std::string>& cells, std::size_t columns,
                       const std::vector<MathLabel>& math) {
  const auto in_dollars = [](const MathLabel& label) { return '$' + label.tex + '$'; };
  std::vector<std::string> safe;
  for (const std::string& cell : cells)
    safe.push_back(set_label(cell, math, in_dollars, latex_escaped));
  if (safe.size() == 1) {
    safe[0] = fmt::format("\\multicolumn{{{}}}{{l}}{{\\itshape {}}}", columns, safe[0]);
  }
  return fmt::format("{} \\\\\n", fmt::join(safe, " & "));
}

std::string markdown_line(const std::vector<std::string>& cells) {
  std::string line = "|";
  for (const std::string& cell : cells) line += ' ' + markdown_escaped(cell) + " |";
  return line + '\n';
}

}  // namespace

std::size_t display_width(std::string_view text) {
  const auto starts_character = [](char c) {
    return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U;
  };
  return static_cast<std::size_t>(std::ranges::count_if(text, starts_character));
}

std::string markdown_escaped(std::string_view text) {
  static const Escapes escapes{{'\\', "\\\\"}, {'|', "\\|"},   {'*', "\\*"},
                               {'_', "\\_"},   {'`', "\\`"},   {'[', "\\["},
                               {'<', "&lt;"},  {'&', "&amp;"}, {'\n', " "}};
  return escaped(text, escapes);
}

std::string html_escaped(std::string_view text) {
  static const Escapes escapes{
      {'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&#39;"}};
  return escaped(text, escapes);
}

std::string to_text(const Table& table) {
  std::vector<std::vector<std::string>> lines = table.lines;
  lines.insert(lines.begin(), table.header);
  std::vector<std::size_t> widths(table.header.size());
  for (const auto& line : lines) {
    for (std::size_t i = 0; i < line.size() && line.size() > 1; ++i) {
      widths[i] = std::max(widths[i], display_width(line[i]));
    }
  }
  std::string text;
  for (const auto& line : lines) {
    if (line.size() == 1) text += line.front();
    for (std::size_t i = 0; i < line.size() && line.size() > 1; ++i) {
      const std::string padding(widths[i] - display_width(line[i]), ' ');
      text += (i < table.text_columns ? line[i] + padding : padding + line[i]) + "  ";
    }
    text.resize(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string to_html(const Table& table) {
  const auto html_line = [&](const std::vector<std::string>& cells, std::string_view tag) {
    std::string line = "<tr>";
    for (std::size_t i = 0; i < cells.size(); ++i) {
      line += fmt::format("<{0}{1}>{2}</{0}>", tag, i < table.text_columns ? " class=text" : "",
                          html_escaped(cells[i]));
    }
    return line + "</tr>\n";
  };
  std::string html = "<div class=table><table>\n" + html_line(table.header, "th");
  for (const auto& line : table.lines) {
    html += line.size() > 1 ? html_line(line, "td")
                            : fmt::format("<tr><th class=text colspan={}>{}</th></tr>\n",
                                          table.header.size(), html_escaped(line.front()));
  }
  return html + "</table></div>\n";
}

std::string to_markdown(const Table& table) {
  std::string text = markdown_line(table.header) + '|';
  for (std::size_t i = 0; i < table.header.size(); ++i) {
    text += i < table.text_columns ? "---|" : "--:|";
  }
  text += '\n';
  for (const auto& line : table.lines) text += markdown_line(line);
  return text;
}

std::string to_latex(const Table& table, const std::vector<MathLabel>& math) {
  std::string text = fmt::format("\\begin{{tabular}}{{{}{}}}\n\\hline\n{}\\hline\n",
                                 std::string(table.text_columns, 'l'),
                                 std::string(table.header.size() - table.text_columns, 'r'),
                                 latex_line(table.header, table.header.size(), math));
  for (const auto& line : table.lines) text += latex_line(line, table.header.size(), math);
  return text + "\\hline\n\\end{tabular}\n";
}

}  // namespace paraflow::harness
