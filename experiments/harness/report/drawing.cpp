#include "experiments/harness/report/drawing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "experiments/harness/analysis/table.hpp"
#include "experiments/harness/report/panel_drawing.hpp"
#include "paraflow/io/text/csv.hpp"
#include "paraflow/plot/gnuplot.hpp"

namespace paraflow::harness {
namespace {

// Sizes are in pixels of the SVG, and in hundredths of an inch of the PDF.
constexpr double column_width = 340;
constexpr double panel_width = 270;
constexpr double left_margin = 76;
constexpr double right_margin = 22;
constexpr double x_label_height = 58;
constexpr double key_line_height = 20;
constexpr double key_sample_width = 64;
constexpr double letter_width = 7;  ///< In the font of size 12.

std::string cell(const std::optional<double>& value) {
  return value ? fmt::format("{:.6g}", *value) : "";
}

std::pair<std::string, std::string> names_of_coordinates(const Figure& figure) {
  if (figure.kind == FigureKind::profile) return {"factor", "share"};
  if (figure.kind == FigureKind::cactus) return {"solved", "value"};
  if (figure.kind == FigureKind::scatter) return {"against", "value"};
  return {figure.x, name_of(figure.statistic)};
}

double width_of(std::string_view text) {
  return letter_width * static_cast<double>(display_width(text));
}

/// The usual font, or a smaller one in which the text fits the room.
std::string font_for(std::string_view text, double room) {
  return fmt::format("font ',{:.1f}'", 12 * std::min(1.0, room / std::max(1.0, width_of(text))));
}

std::vector<detail::KeyEntry> key_of(std::span<const detail::PanelDrawing> drawings) {
  std::vector<detail::KeyEntry> key;
  for (const auto part : {&detail::PanelDrawing::series_key, &detail::PanelDrawing::other_key}) {
    for (const detail::PanelDrawing& drawing : drawings) {
      for (const detail::KeyEntry& entry : drawing.*part) {
        if (std::ranges::count(key, entry) == 0) key.push_back(entry);
      }
    }
  }
  return key;
}

enum class Medium : std::uint8_t { screen, paper };

/// The layout of a chart in one medium: all panels on one page, or a page for each.
class Layout {
 public:
  Layout(const Chart& chart, std::span<const detail::PanelDrawing> drawings, Medium medium)
      : chart_(&chart),
        drawings_(drawings),
        medium_(medium),
        columns_(medium == Medium::screen ? chart.figure->y.size() : 1),
        rows_(medium == Medium::screen ? drawings.size() / columns_ : 1),
        title_height_(medium == Medium::screen ? 34 : 4),
        panel_height_(medium == Medium::screen ? 220 : 190),
        row_height_(panel_height_ + x_label_height + (chart.figure->panels.empty() ? 18 : 38)) {
    const std::vector<detail::KeyEntry> key = key_of(drawings);
    for (const detail::KeyEntry& entry : key) {
      key_width_ = std::max(key_width_, key_sample_width + width_of(entry.title));
    }
    if (medium == Medium::screen) {
      width_ = std::max({static_cast<double>(columns_) * (left_margin + panel_width + right_margin),
                         key_width_ + 20, 560.0, 1.17 * width_of(chart.figure->title) + 40});
    }
    key_width_ = std::min(key_width_, width_ - 10);
    key_columns_ = std::clamp<std::size_t>(static_cast<std::size_t>((width_ - 10) / key_width_), 1,
                                           std::max<std::size_t>(key.size(), 1));
    const std::size_t key_rows = (key.size() + key_columns_ - 1) / key_columns_;
    height_ = title_height_ + static_cast<double>(rows_) * row_height_ +
              static_cast<double>(key_rows) * key_line_height + 8;
  }

  std::string write() && {
    const Figure& figure = *chart_->figure;
    if (medium_ == Medium::screen) {
      line("set terminal svg size {:.0f},{:.0f} font 'sans-serif,12' background rgb 'white'",
           width_, height_);
      line("set output '{}.svg'", figure.name);
      line("set label 1 {} at screen 0.5,{:.4f} center font ',14'", label(figure.title),
           1 - 16 / height_);
    } else {
      line("\nset terminal pdfcairo size {:.2f}in,{:.2f}in font 'sans-serif,12'", width_ / 100,
           height_ / 100);
      line("set output '{}.pdf'", figure.name);
    }
    for (std::size_t first = 0; first < drawings_.size(); first += rows_ * columns_) {
      line("set multiplot\nunset key; set border 3 lc rgb '#444444'");
      line("set xtics out nomirror scale 0.6,0.3 offset 0,0.3");
      line("set ytics out nomirror scale 0.6,0.3 offset 0.5,0");
      line("set grid lc rgb '#dddddd' lt 1 lw 0.5");
      for (std::size_t place = 0; place < rows_ * columns_; ++place) draw(first + place, place);
      draw_key(key_of(drawings_.subspan(first, rows_ * columns_)));
      line("unset multiplot");
    }
    line("unset output");
    return std::move(text_);
  }

 private:
  template <class... Values>
  void line(fmt::format_string<Values...> format, Values&&... values) {
    text_ += fmt::format(format, std::forward<Values>(values)...) + '\n';
  }

  /// The string, and whether gnuplot is to look for raised and lowered parts in it.
  [[nodiscard]] std::string label(std::string_view text) const {
    bool has_math = false;
    const auto marked = [&](const MathLabel& math) {
      has_math = true;
      return math.enhanced;
    };
    const auto escaped = [](std::string_view plain) {
      std::string safe;
      for (const char c : plain) {
        if (std::string_view("\\^_@&~{}").find(c) != std::string_view::npos) safe += '\\';
        safe += c;
      }
      return safe;
    };
    const std::string enhanced = set_label(text, chart_->figure->math, marked, escaped);
    return has_math ? gnuplot_string(enhanced) + " enhanced" : gnuplot_string(text) + " noenhanced";
  }

  void draw(std::size_t index, std::size_t place) {
    const Panel& panel = chart_->panels[index];
    const detail::PanelDrawing& drawing = drawings_[index];
    const std::size_t row = place / columns_;
    const double pitch = width_ / static_cast<double>(columns_);
    const double left = static_cast<double>(place % columns_) * pitch + left_margin;
    const double inner_width = pitch - left_margin - right_margin;
    const double bottom =
        height_ - title_height_ - static_cast<double>(row + 1) * row_height_ + x_label_height;
    const double top = bottom + panel_height_;
    line("\nset lmargin at screen {:.4f}; set rmargin at screen {:.4f}", left / width_,
         (left + inner_width) / width_);
    line("set bmargin at screen {:.4f}; set tmargin at screen {:.4f}", bottom / height_,
         top / height_);
    if (place % columns_ == 0 && !panel.title.empty()) {
      const double start = medium_ == Medium::screen ? left : 8;
      line("set label 2 {} at screen {:.4f},{:.4f} left {}", label(panel.title), start / width_,
           (top + 25) / height_, font_for(panel.title, width_ - start));
    }
    line("set label 3 {} at graph 0.5, screen {:.4f} center {}", label(drawing.x_title),
         (bottom - 38) / height_, font_for(drawing.x_title, inner_width + 2 * right_margin));
    line("set label 4 {} at screen {:.4f}, graph 0.5 center rotate by 90 {}",
         label(drawing.y_title), (left - 65) / width_,
         font_for(drawing.y_title, panel_height_ + 30));
    line("set label 5 '{}' at graph 1, screen {:.4f} right font ',10' tc rgb '#555555'",
         detail::counted(panel.instances, "instance"), (top + 8) / height_);
    line("{}unset label", drawing.commands);
  }

  void draw_key(const std::vector<detail::KeyEntry>& key) {
    line("\nunset logscale; unset tics; unset border");
    line("set xrange [0:1]; set yrange [0:1]");
    const double start = (width_ - static_cast<double>(key_columns_) * key_width_) / 2;
    const double top = height_ - title_height_ - static_cast<double>(rows_) * row_height_;
    for (std::size_t i = 0; i < key.size(); ++i) {
      const std::size_t row = i / key_columns_;
      line("set key at screen {:.4f},{:.4f} left top Left reverse samplen 4 {}",
           (start + static_cast<double>(i % key_columns_) * key_width_) / width_,
           (top - static_cast<double>(row) * key_line_height) / height_,
           font_for(key[i].title, key_width_ - key_sample_width));
      line("plot NaN with {} title {}", key[i].style, label(key[i].title));
    }
  }

  const Chart* chart_;
  std::span<const detail::PanelDrawing> drawings_;
  Medium medium_;
  std::size_t columns_;
  std::size_t rows_;
  double title_height_;
  double panel_height_;
  double row_height_;
  double key_width_ = key_sample_width;
  std::size_t key_columns_ = 1;
  double width_ = column_width;
  double height_ = 0;
  std::string text_;
};

}  // namespace

std::string chart_csv(const Chart& chart) {
  using Cells = std::vector<std::string>;
  const auto [x_name, y_name] = names_of_coordinates(*chart.figure);
  std::string text = csv_line(Cells{"panel", "series", x_name, y_name, "least", "most", "runs",
                                    "cut_off", "y", "panel_name", "series_name"});
  for (std::size_t p = 0; p < chart.panels.size(); ++p) {
    const Panel& panel = chart.panels[p];
    for (const Curve& curve : panel.curves) {
      for (const Sample& sample : curve.samples) {
        const auto known = [](const std::optional<double>& value) {
          return value ? cell(value) : "NaN";
        };
        // The numbers stay outside `csv_line`, which would take NaN for a name and quote it.
        text += fmt::format("{},{},{},{},{},{},{},{},", p + 1, curve.series + 1, cell(sample.x),
                            known(sample.centre), known(sample.least), known(sample.most),
                            sample.runs, sample.cut_off) +
                csv_line(Cells{panel.y, panel.title, chart.series[curve.series].name});
      }
    }
    for (std::size_t i = 0; i < panel.guides.size(); ++i) {
      for (const auto& [x, y] : panel.guides[i].points) {
        text += csv_line(Cells{std::to_string(p + 1), std::to_string(chart.series.size() + i + 1),
                               cell(x), cell(y), cell(y), cell(y), "0", "0", panel.y, panel.title,
                               panel.guides[i].label});
      }
    }
  }
  return text;
}

std::string chart_script(const Chart& chart) {
  std::vector<detail::PanelDrawing> drawings;
  for (std::size_t i = 0; i < chart.panels.size(); ++i) {
    drawings.push_back(detail::draw_panel(chart, i));
  }
  return fmt::format(
      "# Run gnuplot on this file, in this folder.\n"
      "set encoding utf8\nset datafile separator ','\ndata = '{}.csv'\n"
      "pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN\n{}{}",
      chart.figure->name, Layout(chart, drawings, Medium::screen).write(),
      Layout(chart, drawings, Medium::paper).write());
}

}  // namespace paraflow::harness
