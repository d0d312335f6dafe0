/// The files that a spec names: where they are found, what they hold, and their copies.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "experiments/harness/store/fingerprint.hpp"

namespace paraflow::harness::detail {

/// Where the spec of an experiment's folder finds its files. Any other spec has only originals.
enum class Source : std::uint8_t {
  current,  ///< The copies, but the original of a file that lies in the folder itself.
  copies,   ///< The copies, which are what the rows were made from.
};

enum class Content : std::uint8_t {
  text,   ///< Saving it in another encoding, or packing it, changes nothing.
  bytes,  ///< Another program reads it, so every byte counts.
};

struct Attachment {
  using Stamp = std::pair<std::uintmax_t, std::filesystem::file_time_type>;

  std::string name;            ///< As the spec writes it.
  std::filesystem::path path;  ///< Absolute.
  Fingerprint content;
  std::optional<Stamp> stamp;  ///< From before it was read. Empty if there was no such file.
  Content kind = Content::text;

  /// Throws `InputError` if the file no longer holds what it held when it was read.
  void require_unchanged() const;
};

/// Where an experiment's folder keeps the copy of a file. It is always under `inputs`.
std::filesystem::path copy_name(const std::string& name);

class Attachments {
 public:
  /// A file in `bundle`, unless that is empty, comes before any other original.
  Attachments(const std::filesystem::path& spec_path, Source source, std::filesystem::path bundle);

  /// Where the spec is, as the user wrote it.
  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  /// Whether the spec is that of an experiment's folder, which has or has not format 1.
  [[nodiscard]] bool is_stored() const { return copied_.has_value(); }
  [[nodiscard]] bool has_first_format() const { return is_stored() && stored_plan_.empty(); }
  /// The fingerprint of the runs that this folder was last run for. Format 1 has none.
  [[nodiscard]] const std::string& stored_plan() const { return stored_plan_; }

  /// The names that a pattern with `*`, `?` or `[` stands for, sorted. A file's own name, and a
  /// pattern that matches nothing, stand for themselves.
  [[nodiscard]] std::vector<std::string> expand(const std::string& pattern) const;
  /// The file need not be there.
  [[nodiscard]] std::filesystem::path locate(const std::string& name) const;

  /// The same for a file that is used where it is, although it has a copy.
  [[nodiscard]] std::filesystem::path locate_in_place(const std::string& name) const {
    return source_ == Source::current ? folder_ / name : locate(name);
  }

  /// Reads the file, unless it has been added before.
  const Attachment& add(const std::string& name, const std::filesystem::path& path,
                        Content content);

  /// Adds a file of text, and returns its content and the text itself.
  std::pair<Fingerprint, TextFile> read(const std::string& name, const std::filesystem::path& path);

  [[nodiscard]] std::vector<std::string> names() const;
  /// Throws `InputError` if a copy would replace a file of the user's.
  void require_room_in(const std::filesystem::path& folder, bool is_new_folder) const;
  /// A copy of an earlier version moves to `history`.
  void copy_to(const std::filesystem::path& folder) const;

 private:
  [[nodiscard]] bool is_copy(const std::string& name) const;
  [[nodiscard]] bool prefers_original(const std::string& name) const;
  [[nodiscard]] std::vector<std::string> originals_like(const std::string& pattern) const;

  std::filesystem::path folder_;
  std::filesystem::path bundle_;
  Source source_;
  std::optional<std::vector<std::string>> copied_;
  std::string stored_plan_;
  std::map<std::pair<std::string, Content>, Attachment> files_;
};

}  // namespace paraflow::harness::detail
