#include "cli/plot.hpp"

#include "experiments/harness/process/system.hpp"
#include "paraflow/io/text/text_file.hpp"

namespace paraflow::cli {
namespace {

void print(const std::filesystem::path& path, const detail::Printing& printing) {
  const auto& [command, script, finish] = printing;
  write_text_file(path, command.empty() ? script : finish(harness::run_program(command, script)));
}

}  // namespace

void check_plot_name(const std::filesystem::path& path, bool may_be_picture) {
  may_be_picture ? detail::printing_of(path, NetworkPicture({}))
                 : detail::printing_of(path, Plot{});
}

void write_plot(const std::filesystem::path& path, const Plot& plot) {
  print(path, detail::printing_of(path, plot));
}

void write_plot(const std::filesystem::path& path, const NetworkPicture& picture) {
  print(path, detail::printing_of(path, picture));
}

}  // namespace paraflow::cli
