#include "experiments/lemmas/judge.hpp"

#include "paraflow/number/text.hpp"

namespace paraflow::lemmas {

void Judge::equal(std::string_view relation, const Value& left, const Value& right) {
  const auto moved = [&](const Exact& value) { return relation == falsified_ ? value + 1 : value; };
  record(relation, left == right.transform(moved), left, "=", right);
}

void Judge::less(std::string_view relation, const Value& left, const Value& right) {
  record(relation, relation == falsified_ ? right < left : left < right, left, "<", right);
}

void Judge::at_most(std::string_view relation, const Value& left, const Value& right) {
  record(relation, !(relation == falsified_ ? left < right : right < left), left, "<=", right);
}

void Judge::bounded(std::string_view relation, const Value& left, const Exact& right) {
  at_most(relation, left, right);
  if (left.is_finite() && right > 0) {
    nearest_ = std::max(nearest_, std::optional(left.value() / right));
  }
}

bool Judge::some(std::string_view relation, std::size_t count) {
  less(relation, 0, Exact(count));
  return count > 0;
}

void Judge::record(std::string_view relation, bool holds, const Value& left, const char* sign,
                   const Value& right) {
  if (!relations_.contains(relation)) relations_.emplace(relation);
  if (!holds && !failure_) {
    failure_ = {std::string(relation), to_string(left), sign, to_string(right)};
  }
}

}  // namespace paraflow::lemmas
