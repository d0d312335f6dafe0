#include <algorithm>
#include <map>

#include "experiments/lemmas/claim.hpp"
#include "experiments/lemmas/ichimori/claims.hpp"
#include "experiments/lemmas/katoh/claims.hpp"
#include "experiments/lemmas/yang_goh/simplices.hpp"

namespace paraflow::lemmas {

const Claims& claims() {
  static const std::map<std::string, std::string> same_defects{
      {"katoh/theorem-1", "katoh/lemma-4-iii"},
      {"ichimori/algorithm-4.3", "ichimori/equation-4.4"},
      {"ichimori/algorithm-5.2", "ichimori/proposition-5.4"},
      {"yang-goh/theorem-2", "yang-goh/proposition-3"},
  };
  static const Claims table = [] {
    Claims all;
    for (const auto add : {
             katoh::add_lemmas_1_to_3,
             katoh::add_lemma_4,
             katoh::add_lemmas_5_and_6,
             katoh::add_lemma_7,
             katoh::add_lemma_8,
             katoh::add_reductions,
             katoh::add_procedures,
             ichimori::add_minimax_flows,
             ichimori::add_sharing,
             ichimori::add_refuelling,
             ichimori::add_staffing,
             ichimori::add_location,
             ichimori::add_check_vertex,
             ichimori::add_stochastic_trees,
             yang_goh::add_claims,
             katoh::add_our_searches,
         }) {
      add(all);
    }
    for (Claim& claim : all) {
      if (same_defects.contains(claim.id)) claim.repeats = same_defects.at(claim.id);
    }
    return all;
  }();
  return table;
}

bool is_ours(const Claim& claim) {
  return std::ranges::any_of(claims(), [&](const Claim& ours) { return &ours == &claim; });
}

}  // namespace paraflow::lemmas
