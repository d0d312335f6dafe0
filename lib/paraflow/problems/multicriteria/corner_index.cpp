#include "paraflow/problems/multicriteria/corner_index.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "paraflow/number/count_ones.hpp"

namespace paraflow::detail {

void CornerIndex::put_on(CutId cut, CornerId id) {
  on_cut_[cut].push_back(id);
  signature_[id] |= Signature{1} << (cut % 128);
}

CornerId CornerIndex::add_corner(std::vector<CutId> tight) {
  const auto id = static_cast<CornerId>(tight_.size());
  signature_.emplace_back();
  is_removed_.push_back(false);
  all_.push_back(id);
  for (const CutId cut : tight_.emplace_back(std::move(tight))) put_on(cut, id);
  return id;
}

void CornerIndex::remove(CornerId id) {
  tight_[id] = std::vector<CutId>();
  is_removed_[id] = true;
}

CutId CornerIndex::add_cut(const std::vector<CornerId>& on_it) {
  const auto cut = static_cast<CutId>(on_cut_.size());
  on_cut_.emplace_back();
  for (const CornerId id : on_it) {
    tight_[id].push_back(cut);
    put_on(cut, id);
  }
  return cut;
}

std::vector<CutId> CornerIndex::shared_cuts(CornerId a, CornerId b) const {
  std::vector<CutId> common;
  std::ranges::set_intersection(tight_[a], tight_[b], std::back_inserter(common));
  return common;
}

/// A corner that misses no more of the cuts of `id` lies on one of any `most_misses` + 1 of them.
std::vector<CornerId> CornerIndex::candidates_for(CornerId id, std::size_t most_misses) {
  std::vector<std::vector<CornerId>*> lists;
  for (const CutId cut : tight_[id]) lists.push_back(&on_cut_[cut]);
  std::ranges::sort(lists, {}, [](const auto* list) { return list->size(); });
  lists.resize(most_misses + 1, &all_);
  std::size_t total = 0;
  for (const auto* list : lists) total += list->size();
  if (total >= all_.size()) lists = {&all_};
  std::vector<CornerId> found;
  for (auto* list : lists) {
    std::erase_if(*list, [&](CornerId other) { return is_removed_[other]; });
    for (const CornerId other : *list) {
      const Signature missed = signature_[id] & ~signature_[other];
      if (count_ones(static_cast<std::uint64_t>(missed),
                     static_cast<std::uint64_t>(missed >> 64U)) <= most_misses &&
          other != id)
        found.push_back(other);
    }
  }
  std::ranges::sort(found);
  found.erase(std::ranges::unique(found).begin(), found.end());
  return found;
}

/// An edge lies on all cuts but two of those that fix a corner. Of the corners that share so many
/// with `id`, its neighbours are those whose shared cuts are not among those of another.
std::vector<CornerId> CornerIndex::neighbours_of(CornerId id) {
  if (tight_[id].size() + 2 < dimension_) return {};
  const std::size_t most_misses = tight_[id].size() + 2 - dimension_;
  std::vector<std::pair<std::vector<CutId>, CornerId>> near;
  std::vector<CutId> missed;
  for (const CornerId other : candidates_for(id, most_misses)) {
    missed.clear();
    std::ranges::set_difference(tight_[id], tight_[other], std::back_inserter(missed));
    if (missed.size() <= most_misses) near.emplace_back(missed, other);
  }
  std::ranges::stable_sort(near, {}, [](const auto& pair) { return pair.first.size(); });
  std::vector<CornerId> neighbours;
  std::vector<const std::vector<CutId>*> edges;
  for (const auto& candidate : near) {
    const auto is_within = [&](const auto* edge) {
      return std::ranges::includes(candidate.first, *edge);
    };
    if (std::ranges::any_of(edges, is_within)) continue;
    edges.push_back(&candidate.first);
    neighbours.push_back(candidate.second);
  }
  return neighbours;
}

std::vector<bool> CornerIndex::find_extreme_cuts() const {
  std::vector<bool> is_extreme;
  for (const std::vector<CornerId>& corners : on_cut_) {
    std::vector<CutId> common;
    for (const CornerId id : corners) {
      if (is_removed_[id]) continue;
      if (common.empty()) common = tight_[id];
      std::erase_if(common,
                    [&](CutId cut) { return !std::ranges::binary_search(tight_[id], cut); });
    }
    is_extreme.push_back(common.size() == 1);
  }
  return is_extreme;
}

}  // namespace paraflow::detail
