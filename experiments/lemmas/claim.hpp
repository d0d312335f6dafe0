/// A statement from a paper, in a form that can be tried on instances.
#pragma once

#include <concepts>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "experiments/lemmas/dice.hpp"
#include "experiments/lemmas/judge.hpp"
#include "paraflow/io/text/text_file.hpp"
#include "paraflow/model/common/names.hpp"

namespace paraflow::lemmas {

enum class Finding : std::uint8_t {
  holds,  ///< On every case that met the hypothesis. That is evidence, not proof.
  refuted,
  untested,  ///< No case met the hypothesis.
};

/// How much it matters that a claim is refuted. The gravest comes first.
enum class Grade : std::uint8_t {
  wrong,       ///< It fails on ordinary instances, and the paper does not show what would be right.
  degenerate,  ///< It fails only on a boundary, such as a tie, a zero or an empty set.
  misprint,  ///< A slip in a formula, an index or a sentence, where the paper shows what is meant.
  ocr,       ///< A misprint that may be only in our copy of the paper.
};

template <class Instance>
using Drawer = std::function<Instance(Dice&)>;

/// `read` throws `InputError` on a file of another kind. Its result draws what the file leaves
/// open. `is_in_scope` stands for what a paper assumes throughout.
template <class Instance>
concept ClaimInstance = requires(const Instance instance, Dice& dice, const TextFile& file) {
  { Instance::draw(dice) } -> std::same_as<Instance>;
  { Instance::read(file) } -> std::same_as<Drawer<Instance>>;
  { instance.text() } -> std::same_as<std::string>;
  { instance.is_in_scope() } -> std::same_as<bool>;
  { Instance::extension } -> std::convertible_to<std::string_view>;
};

template <ClaimInstance Instance>
struct ClaimAbout {
  std::string id;
  std::string source;
  std::string statement;
  Finding recorded = Finding::holds;
  Drawer<Instance> draw = Instance::draw;
  std::function<bool(const Instance&)> hypothesis;  ///< May be empty.
  /// A case about which it states no relation is not counted.
  std::function<void(const Instance&, Judge&)> conclusion;
  Grade grade = Grade::wrong;  ///< If it is recorded as refuted.
};

/// One instance, bound to one claim.
struct Trial {
  std::function<std::string()> text;
  std::function<void(Judge&)> run;
};

/// A claim about instances of any type.
struct Claim {
  template <ClaimInstance Instance>
  Claim(ClaimAbout<Instance> about)
      : id(about.id),
        source(about.source),
        statement(about.statement),
        recorded(about.recorded),
        grade(about.grade),
        extension(Instance::extension) {
    const auto shared = std::make_shared<const ClaimAbout<Instance>>(std::move(about));
    const auto bind = [shared](Drawer<Instance> drawer) -> Drawer<Trial> {
      return [shared, drawer = std::move(drawer)](Dice& dice) {
        const auto instance = std::make_shared<const Instance>(drawer(dice));
        return Trial{[instance] { return instance->text(); },
                     [shared, instance](Judge& judge) {
                       if (instance->is_in_scope() &&
                           (!shared->hypothesis || shared->hypothesis(*instance))) {
                         shared->conclusion(*instance, judge);
                       }
                     }};
      };
    };
    draw = bind(shared->draw);
    read = [bind](const TextFile& file) { return bind(Instance::read(file)); };
  }

  std::string id;
  std::string source;
  std::string statement;
  Finding recorded;
  Grade grade;
  std::string repeats;    ///< The id of another claim, if this one fails by the same defect.
  std::string extension;  ///< Of its instances' files.
  Drawer<Trial> draw;
  std::function<Drawer<Trial>(const TextFile&)> read;
};

using Claims = std::vector<Claim>;

/// Every claim of the project, in the order of the papers.
const Claims& claims();
/// Whether it is one of those, and not a user's.
bool is_ours(const Claim& claim);

}  // namespace paraflow::lemmas

namespace paraflow {

template <>
struct Names<lemmas::Finding> {
  static constexpr auto table = std::to_array<Named<lemmas::Finding>>({
      {lemmas::Finding::holds, "holds"},
      {lemmas::Finding::refuted, "refuted"},
      {lemmas::Finding::untested, "untested"},
  });
};

template <>
struct Names<lemmas::Grade> {
  static constexpr auto table = std::to_array<Named<lemmas::Grade>>({
      {lemmas::Grade::wrong, "false"},
      {lemmas::Grade::degenerate, "degenerate case"},
      {lemmas::Grade::misprint, "misprint"},
      {lemmas::Grade::ocr, "perhaps the OCR"},
  });
};

}  // namespace paraflow
