/// Finds names in a list, by one flat table. In a large file that is kinder to the cache than a map
/// with a node for each name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace paraflow::detail {

class NameIndex {
 public:
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view name) const {
    const std::optional<Entry>& entry = entries_[place_of(name)];
    return entry ? std::optional(entry->second) : std::nullopt;
  }

  /// The name must be new.
  void add(std::string name, std::uint32_t number) {
    if (2 * ++count_ > entries_.size()) {
      for (std::optional<Entry>& entry : std::exchange(entries_, Entries(2 * entries_.size()))) {
        if (entry) entries_[place_of(entry->first)] = std::move(entry);
      }
    }
    const std::size_t place = place_of(name);
    entries_[place].emplace(std::move(name), number);
  }

 private:
  using Entry = std::pair<std::string, std::uint32_t>;
  using Entries = std::vector<std::optional<Entry>>;

  /// Where the name is, or would go.
  [[nodiscard]] std::size_t place_of(std::string_view name) const {
    const std::size_t mask = entries_.size() - 1;
    std::size_t place = std::hash<std::string_view>()(name) & mask;
    while (entries_[place] && entries_[place]->first != name) place = (place + 1) & mask;
    return place;
  }

  Entries entries_ = Entries(16);  ///< A power of two, and at most half full.
  std::size_t count_ = 0;
};

}  // namespace paraflow::detail
