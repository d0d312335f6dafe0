/// The results of the checker, for people and for programs.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <vector>

#include "experiments/lemmas/checker.hpp"

namespace paraflow::lemmas {

/// Where a result's counterexample belongs in `folder`.
std::filesystem::path counterexample_path(const Result& result,
                                          const std::filesystem::path& folder);
/// The page of Markdown shows the picture that it finds there.
std::filesystem::path picture_path(const Result& result, const std::filesystem::path& folder);

/// A command that replays a counterexample names its file, if that has been written to `folder`.
void write_text(std::ostream& out, const std::vector<Result>& results,
                const std::filesystem::path& folder = {});
void write_json(std::ostream& out, const std::vector<Result>& results,
                const std::filesystem::path& folder = {});
void write_markdown(std::ostream& out, const std::vector<Result>& results,
                    const std::filesystem::path& folder = {});

/// The claims as they are recorded, without trying them.
void list_as_text(std::ostream& out, const std::vector<const Claim*>& claims);
void list_as_json(std::ostream& out, const std::vector<const Claim*>& claims);

}  // namespace paraflow::lemmas
