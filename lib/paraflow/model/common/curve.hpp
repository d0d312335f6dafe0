/// A function of λ that is made of straight pieces, and the ranges that λ runs over.
#pragma once

#include <algorithm>
#include <tuple>
#include <vector>

#include "paraflow/model/common/answer.hpp"
#include "paraflow/model/common/linear_program.hpp"
#include "paraflow/number/linear.hpp"

namespace paraflow {

template <OrderedField T>
struct Curve {
  std::vector<Bound<T>> range;           ///< Its two ends.
  std::vector<T> breakpoints;            ///< Each λ inside the range at which the slope changes.
  std::vector<std::vector<T>> vertices;  ///< (λ, value) at those, and at each finite end.
  /// (slope, constant) from each end or breakpoint to the next. A single point has none.
  std::vector<std::vector<T>> pieces;

  static auto fields(auto& self) {
    return std::tie(self.range, self.breakpoints, self.vertices, self.pieces);
  }

  /// Goes on along `line` up to the λ `end`, and returns whether that has begun a piece. The curve
  /// must have its range so far, which at first is one λ twice.
  template <Order<T> O>
  bool extend(const Linear<T>& line, const Bound<T>& end, O& slopes) {
    const auto add_vertex = [&](const Bound<T>& lambda) {
      if (lambda.is_finite()) vertices.push_back({lambda.value(), line.at(lambda.value())});
    };
    if (vertices.empty() && pieces.empty()) add_vertex(range[1]);
    if (!(range[1] < end)) return false;
    const bool turns = pieces.empty() || slopes.compare(pieces.back()[0], line.slope) != Sign::zero;
    if (turns && !pieces.empty()) breakpoints.push_back(range[1].value());
    turns ? pieces.push_back({line.slope, line.constant}) : vertices.pop_back();
    add_vertex(range[1] = end);
    return turns;
  }
};

/// If it was stopped, it may have the curve from the low end up to some λ.
template <OrderedField T>
struct CurveAnswer : AnswerSummary, Curve<T> {
  static void members(auto& self, auto visit) {
    visit(Part::result, "range", self.range);
    visit(Part::result, "breakpoints", self.breakpoints);
    visit(Part::result, "vertices", self.vertices);
    visit(Part::result, "pieces", self.pieces);
  }

  static auto fields(auto& self) {
    return std::tuple_cat(AnswerSummary::fields(self), Curve<T>::fields(self));
  }
};

namespace detail {

/// The part of `range` on which `function` is not negative. It may be empty.
template <OrderedField T, Order<T> O = ExactOrder<T>>
Range<T> where_not_negative(Range<T> range, const Linear<T>& function, O order = {}) {
  const Sign slope = order.sign(function.slope);
  if (slope == Sign::zero) {
    if (order.sign(function.constant) == Sign::negative) range.lower = Bound<T>::infinity();
    return range;
  }
  // An end that is good stays as it is, so that rounding does not move it.
  Bound<T>& end = slope == Sign::positive ? range.lower : range.upper;
  if (range.is_empty() ||
      (end.is_finite() && order.sign(function.at(end.value())) != Sign::negative))
    return range;
  const Bound<T>& other = slope == Sign::positive ? range.upper : range.lower;
  const bool meets = other.is_finite() && order.sign(function.at(other.value())) == Sign::zero;
  end = meets ? other : Bound<T>(-function.constant / function.slope);
  return range;
}

/// The λ of a range that is not empty which is nearest to `lambda`.
template <OrderedField T>
T nearest_in(const Range<T>& range, const T& lambda) {
  return std::clamp<Bound<T>>(lambda, range.lower, range.upper).value();
}

template <OrderedField T>
Bound<T> negated(const Bound<T>& bound) {
  if (bound.is_finite()) return T(-bound.value());
  return bound.is_infinity() ? Bound<T>::minus_infinity() : Bound<T>::infinity();
}

/// The range of -λ.
template <OrderedField T>
Range<T> negated(const Range<T>& range) {
  return {negated(range.upper), negated(range.lower)};
}

}  // namespace detail

}  // namespace paraflow
