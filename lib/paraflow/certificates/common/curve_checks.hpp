/// What the proofs of curves in λ share.
#pragma once

#include "paraflow/certificates/common/requirements.hpp"
#include "paraflow/model/common/curve.hpp"

namespace paraflow::detail {

using Line = Linear<Exact>;

/// It holds on a range that is empty.
inline bool is_never_negative(const Line& line, const Range<Exact>& range) {
  return range.is_empty() || where_not_negative(range, line) == range;
}

/// The curve that a checker has proved so far.
class ProvedCurve {
 public:
  explicit ProvedCurve(const Bound<Exact>& start) : curve_{{start, start}} {}

  [[nodiscard]] const Bound<Exact>& end() const { return curve_.range[1]; }
  void extend(const Line& line, const Bound<Exact>& end) { curve_.extend(line, end, order_); }

  void require_same(const Curve<Exact>& stated) const {
    require(stated.range == curve_.range, "the range is not the one that is proved");
    require(stated.breakpoints == curve_.breakpoints, "the breakpoints are not those proved");
    require(stated.vertices == curve_.vertices, "the vertices are not those proved");
    require(stated.pieces == curve_.pieces, "the pieces are not those proved");
  }

 private:
  Curve<Exact> curve_;
  ExactOrder<Exact> order_;
};

}  // namespace paraflow::detail
