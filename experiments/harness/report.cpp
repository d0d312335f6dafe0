#include "experiments/harness/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <ostream>
#include <stdexcept>

#include "experiments/harness/analysis/checks.hpp"
#include "experiments/harness/analysis/status.hpp"
#include "experiments/harness/experiment.hpp"
#include "experiments/harness/process/supervisor.hpp"
#include "experiments/harness/report/caption.hpp"
#include "experiments/harness/report/chart_tables.hpp"
#include "experiments/harness/report/drawing.hpp"
#include "experiments/harness/report/make_chart.hpp"
#include "paraflow/plot/script.hpp"

namespace paraflow::harness {
namespace {

constexpr std::string_view style_sheet = R"(
body { font: 16px/1.5 sans-serif; color: #222; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
img { max-width: 100%; height: auto }
.table, pre { overflow-x: auto }
table { border-collapse: collapse; margin: .5rem 0; font-size: 14px }
th, td { padding: .15rem .7rem; text-align: right; font-variant-numeric: tabular-nums }
th { border-bottom: 1px solid #888 }
.text { text-align: left }
.failure { color: #b00020 }
summary { cursor: pointer }
pre { background: #f5f5f5; padding: 1rem; font-size: 13px }
)";

std::string base64(const std::string& bytes) {
  namespace iterators = boost::archive::iterators;
  using Encoder =
      iterators::base64_from_binary<iterators::transform_width<std::string::const_iterator, 6, 8>>;
  std::string text(Encoder(bytes.begin()), Encoder(bytes.end()));
  return text.append((3 - bytes.size() % 3) % 3, '=');
}

std::string folded(std::string_view summary, std::string_view html) {
  return fmt::format("<details><summary>{}</summary>\n{}</details>\n", summary, html);
}

Chart drawn_part(Chart chart) {
  const std::vector<std::string>& drawn = chart.figure->drawn;
  const auto is_left_out = [&](const Curve& curve) {
    const Series& series = chart.series[curve.series];
    return !drawn.empty() &&
           std::ranges::count(drawn, series.name) + std::ranges::count(drawn, series.asked_name) ==
               0;
  };
  for (Panel& panel : chart.panels) std::erase_if(panel.curves, is_left_out);
  return chart;
}

/// gnuplot empties a file before it draws, so it works elsewhere. If it fails, the old figure
/// stays.
void draw_figure(const Chart& chart, const std::filesystem::path& folder) {
  const std::string& name = chart.figure->name;
  const detail::Scratch scratch;
  write_text_file(scratch.path() / (name + ".csv"), chart_csv(chart));
  write_text_file(scratch.path() / (name + ".gp"), chart_script(chart));
  run_program(paraflow::detail::gnuplot_command(name + ".gp"), "", scratch.path());
  create_directories(folder);
  for (const char* ending : {".svg", ".pdf", ".csv", ".gp"})
    write_text_file(folder / (name + ending), read_bytes(scratch.path() / (name + ending)));
}

/// Writes the figure's files, and returns its part of the page.
std::string report_figure(const Chart& chart, const std::filesystem::path& folder,
                          std::ostream& out) {
  const Figure& figure = *chart.figure;
  const auto path = [&](const char* ending) { return folder / (figure.name + ending); };
  const bool has_curves = figure.kind == FigureKind::curves;
  const Table values = has_curves ? centres_table(chart) : standings_table(chart);
  const Table fits = fits_table(chart);
  draw_figure(drawn_part(chart), folder);
  write_text_file(path(".values.tex"), to_latex(values, figure.math));
  if (has_curves) write_text_file(path(".fits.tex"), to_latex(fits, figure.math));

  // As an image, the SVG cannot run a script or clash with another figure's names.
  std::string html = fmt::format(
      "<h2>{0}</h2>\n<img alt=\"{0}\" src=\"data:image/svg+xml;base64,{1}\">\n<p>{2}</p>\n",
      html_escaped(figure.title), base64(read_text_file(path(".svg")).text),
      detail::legend_of(figure));
  out << figure.title << "\n\n" << to_text(values) << '\n';
  for (const std::string& caution : detail::cautions_of(chart)) {
    html += fmt::format("<p>{}</p>\n", html_escaped(caution));
    out << caution << '\n';
  }
  if (!fits.lines.empty()) {
    const std::string heading = "Growth against " + column_title(figure.x);
    html += fmt::format("<h3>{}</h3>\n{}", html_escaped(heading), to_html(fits));
    out << heading << "\n\n" << to_text(fits) << '\n';
  }
  out << "The plot is " << path(".svg").string() << "\n\n";
  return html + (has_curves ? folded("Values", to_html(values)) : to_html(values));
}

/// Throws `std::invalid_argument` unless the rows have all that the figure names.
void require_whole(const Chart& chart, const std::vector<Row>& rows, const Spec& spec) {
  const Figure& figure = *chart.figure;
  const std::vector<std::string> own = detail::own_columns_of(rows, spec.extra_columns());
  std::vector<std::string> named{figure.x, figure.panels};
  for (const auto* list : {&figure.y, &figure.series, &figure.pool, &figure.linear}) {
    named.insert(named.end(), list->begin(), list->end());
  }
  for (const std::string& column : named) {
    if (column.empty() || is_usual(column) || std::ranges::count(own, column) > 0) continue;
    throw std::invalid_argument(fmt::format("no run has the column '{}'; expected a usual one{}{}",
                                            column, own.empty() ? "" : ", or ",
                                            fmt::join(own, ", ")));
  }
  if (chart.panels.empty()) throw std::invalid_argument("no run passes this figure's 'where'");
  if (figure.kind == FigureKind::scatter && chart.series.size() < 2) {
    throw std::invalid_argument("a scatter plot needs two series, and this one has one");
  }
  std::vector<std::string> names;
  for (const Series& series : chart.series) {
    for (const std::string& name : {series.asked_name, series.name}) {
      if (std::ranges::count(names, name) == 0) names.push_back(name);
    }
  }
  const auto require_series = [&](std::string_view subject, const std::string& name) {
    if (name.empty() || std::ranges::count(names, name) > 0) return;
    throw std::invalid_argument(fmt::format("{} the series '{}'; expected '{}'", subject, name,
                                            fmt::join(names, "' or '")));
  };
  for (const Guide& guide : figure.guides) require_series("a guide is about", guide.series);
  for (const std::string& name : figure.drawn) require_series("the figure draws", name);
}

/// A figure that cannot be drawn is a fault of the spec, unless runs are still to come.
std::string report_if_ready(const Figure& figure, const StudyStatus& state,
                            const std::filesystem::path& folder, std::ostream& out) {
  const Spec& spec = state.study->spec();
  Chart chart;
  try {
    chart = make_chart(figure, state.rows);
    require_whole(chart, state.rows, spec);
  } catch (const std::invalid_argument& error) {
    if (state.missing.empty()) throw InputError(spec.file_name, figure.line, error.what());
    const std::string cause = fmt::format("It cannot be drawn yet: {}.", error.what());
    out << figure.title << "\n\n" << cause << "\n\n";
    return fmt::format("<h2>{}</h2>\n<p>{}</p>\n", html_escaped(figure.title), html_escaped(cause));
  }
  return report_figure(chart, folder, out);
}

std::string report_runs(const std::vector<Row>& rows) {
  Table cut_off{.header = {"run", "status", "note"}, .text_columns = 3};
  for (const Row& row : rows) {
    if (!row.has_answer() || !row["note"].empty()) {
      cut_off.lines.push_back({row.describe(), row["status"], row["note"]});
    }
  }
  const auto is_verified = [](const Row& row) { return row["verified"] == "true"; };
  std::string html =
      fmt::format("<p>{} runs, of which {} gave an exact answer that was verified.</p>\n",
                  rows.size(), std::ranges::count_if(rows, is_verified));
  for (const std::string& failure : failed_checks(rows)) {
    html += fmt::format("<p class=failure>{}</p>\n", html_escaped(failure));
  }
  for (const std::string& remark : detail::remarks_on_programs(rows)) {
    html += fmt::format("<p>O{}.</p>\n", html_escaped(remark.substr(1)));
  }
  if (cut_off.lines.empty()) return html;
  return html +
         folded(fmt::format("{} runs were cut short", cut_off.lines.size()), to_html(cut_off));
}

std::string report_provenance(const Manifest& manifest, const TextFile& spec) {
  std::string html =
      "<h2>Provenance</h2>\n<p><code>paraflow experiment reproduce DIR</code> runs this again, and "
      "compares all but times and memory.</p>\n";
  std::vector<Environment> environments = manifest.environments;
  environments.insert(environments.end(), manifest.software.begin(), manifest.software.end());
  for (const Environment& environment : environments) {
    Table table{.header = {"part", "version"}, .text_columns = 2};
    for (const auto& [name, text] : environment) table.lines.push_back({name, text});
    html += to_html(table);
  }
  Table sittings{.header = {"started", "host", "jobs"}, .text_columns = 2};
  for (const auto& [date, host, jobs] : manifest.sittings) {
    sittings.lines.push_back({date, host, std::to_string(jobs)});
  }
  if (!sittings.lines.empty()) html += folded("When and where it ran", to_html(sittings));
  return html + folded("The spec", "<pre>" + html_escaped(spec.text) + "</pre>\n");
}

}  // namespace

void write_report(const std::filesystem::path& folder, std::ostream& out,
                  const Repertoire& repertoire) {
  const StudyStatus state = status_of(folder, repertoire);
  const Spec& spec = state.study->spec();
  std::string html = fmt::format(
      "<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n"
      "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
      "<title>{0}</title>\n<style>{1}</style>\n<h1>{0}</h1>\n",
      html_escaped(spec.title), style_sheet);
  if (!state.missing.empty()) {
    const std::string warning =
        fmt::format("This study is unfinished: {} of its {} runs are done.", state.rows.size(),
                    state.rows.size() + state.missing.size());
    html += fmt::format("<p class=failure>{}</p>\n", warning);
    out << warning << "\n\n";
  }
  html += report_runs(state.rows);
  for (const Figure& figure : spec.figures) {
    html += report_if_ready(figure, state, folder / "figures", out);
  }
  write_text_file(folder / "report.html",
                  html + report_provenance(state.origins, state.study->text()) + "</html>\n");
  out << "The report is " << (folder / "report.html").string() << '\n';
}

}  // namespace paraflow::harness
