#include <fmt/format.h>

#include <set>

#include "paraflow/catalog/common/problem.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/problems/capacities/share.hpp"
#include "paraflow/problems/curves/parametric_cut.hpp"
#include "paraflow/problems/curves/value_curve.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/reference_lp.hpp"

namespace paraflow::test {
namespace {

/// No capacity is negative at λ = `good`. Half have slopes only at their terminals.
SlopedNetwork draw_sloped_network(const Exact& good) {
  const int nodes = one_in(8) ? draw(2, 3) : draw(4, 7);
  const int nesting = draw(-1, 2) % 2;
  SlopedNetwork network{{{static_cast<Node>(nodes), {}}, {}, 0, 1}};
  std::string text;
  for (int count = one_in(8) ? draw(0, 7) : draw(8, 18); count > 0; --count) {
    const int tail = one_in(3) ? 0 : draw(0, nodes - 1);
    const Arc& arc = network.graph.arcs.emplace_back(tail, one_in(3) ? 1 : draw(0, nodes - 1));
    Exact slope = one_in(3) ? 0 : draw_number(Data::awkward, 4);
    if (nesting != 0)
      slope = magnitude(slope) * (arc.tail == 0 ? nesting : arc.head == 1 ? -nesting : 0);
    const bool is_endless = one_in(12);
    network.slope.push_back(is_endless ? 0 : slope);
    network.capacity.push_back(is_endless
                                   ? Bound<Exact>::infinity()
                                   : magnitude(draw_number(Data::awkward, 9)) - slope * good);
    text += fmt::format("a {} {} {} {}\n", arc.tail + 1, arc.head + 1,
                        to_string(network.slope.back()), to_string(network.capacity.back()));
  }
  note(text);
  return network;
}

/// As (slope, constant), by the set of its nodes. Node 0 is the source, and node 1 the sink.
std::map<unsigned, Numbers> all_finite_cuts(const SlopedNetwork& network) {
  std::map<unsigned, Numbers> lines;
  for (unsigned set = 1; set < 1U << network.graph.node_count; set += 4) {
    std::optional<Numbers> line = Numbers(2);
    for (ArcId arc = 0; arc < network.graph.arc_count() && line; ++arc) {
      const auto [tail, head] = network.graph.arcs[arc];
      if ((set >> tail & 1U) == 0 || (set >> head & 1U) == 1) continue;
      if (!network.capacity[arc].is_finite()) {
        line.reset();
      } else {
        *line = {(*line)[0] + network.slope[arc], (*line)[1] + network.capacity[arc].value()};
      }
    }
    if (line) lines[set] = *line;
  }
  return lines;
}

/// One λ inside each piece, or the single point.
Numbers inner_lambdas(const Curve<Exact>& curve) {
  Numbers ends = curve.breakpoints;
  const Exact known = curve.vertices.empty() ? 0 : curve.vertices.front()[0];
  ends.insert(ends.begin(), curve.range[0].is_finite() ? known : known - 1000);
  ends.push_back(curve.range[1].is_finite() ? curve.range[1].value()
                                            : std::max(ends.back(), known) + 1000);
  Numbers lambdas;
  for (std::size_t i = 1; i < ends.size(); ++i) lambdas.push_back((ends[i - 1] + ends[i]) / 2);
  return lambdas;
}

/// A convex or concave function that meets a piece at both its ends and once between is that piece.
void expect_curve_of(const Curve<Exact>& curve, const std::function<Exact(const Exact&)>& truth) {
  Numbers lambdas = curve.breakpoints;
  if (curve.range[0].is_finite()) lambdas.insert(lambdas.begin(), curve.range[0].value());
  if (curve.range[1].is_finite() && curve.range[0] < curve.range[1])
    lambdas.push_back(curve.range[1].value());
  std::vector<Numbers> vertices;
  for (const Exact& lambda : lambdas) vertices.push_back({lambda, truth(lambda)});
  EXPECT(curve.vertices == vertices);
  lambdas = inner_lambdas(curve);
  EXPECT_EQ(curve.pieces.size(), curve.range[0] == curve.range[1] ? 0 : lambdas.size());
  for (std::size_t i = 0; i < curve.pieces.size(); ++i) {
    const Numbers& piece = curve.pieces[i];
    EXPECT_EQ(piece[0] * lambdas[i] + piece[1], truth(lambdas[i]));
    if (i == 0) continue;
    const Exact& lambda = curve.breakpoints[i - 1];
    EXPECT(piece[0] != curve.pieces[i - 1][0]);
    for (const Numbers& own : {piece, curve.pieces[i - 1]})
      EXPECT_EQ(own[0] * lambda + own[1], truth(lambda));
  }
}

MovingNetwork draw_moving_network() {
  const Network<Exact> start = draw_network(Data::awkward, 1);
  Network<Exact> towards = start;
  const auto moved = [](const Exact& amount) {
    return amount + (one_in(2) ? draw_number(Data::awkward, 3) : 0);
  };
  for (ArcId arc = 0; arc < start.graph.arc_count(); ++arc) {
    if (one_in(3)) towards.lower[arc] = start.lower[arc].transform(moved);
    towards.upper[arc] = start.upper[arc].transform(moved);
    if (towards.upper[arc] < towards.lower[arc]) std::swap(towards.lower[arc], towards.upper[arc]);
    const Exact amount = one_in(3) ? moved(0) : 0;
    towards.supply[start.graph.arcs[arc].tail] += amount;
    towards.supply[start.graph.arcs[arc].head] -= amount;
  }
  if (one_in(12)) towards.supply[0] += draw(-2, 2);
  std::ostringstream text;
  write_min(text, towards);
  note(text.str());
  return {start, towards};
}

/// The variables are the flows, and then λ.
ReferenceLp program_of(const MovingNetwork& network, const Range<Exact>& range) {
  const auto& [start, towards] = network;
  const ArcId count = start.graph.arc_count();
  ReferenceLp program(count + 1);
  program.between(range.lower, unit(count), range.upper);
  const auto at_most = [&](Numbers row, const Exact& sign, const Bound<Exact>& from,
                           const Bound<Exact>& to) {
    row.resize(count);
    if (from.is_finite())
      program.at_most(times(sign, row, {sign * (from.value() - to.value())}), sign * from.value());
  };
  std::vector<Numbers> outflow(start.graph.node_count, Numbers(count));
  for (ArcId arc = 0; arc < count; ++arc) {
    at_most(unit(arc), 1, start.upper[arc], towards.upper[arc]);
    at_most(unit(arc), -1, start.lower[arc], towards.lower[arc]);
    outflow[start.graph.arcs[arc].tail][arc] += 1;
    outflow[start.graph.arcs[arc].head][arc] -= 1;
  }
  for (Node node = 0; node < outflow.size(); ++node) {
    for (const int sign : {1, -1})
      at_most(outflow[node], sign, start.supply[node], towards.supply[node]);
  }
  return program;
}

JsonValue proved_curve(const char* problem, const TextFile& file) {
  const Solution solution = find_problem(problem)->load({{file}}).solve({});
  CHECK(solution.verify().flaw() == "");
  std::ostringstream json;
  solution.write_json(json);
  return JsonValue::parse({"answer", json.str()});
}

}  // namespace

TEST_CASE("the curve of minimum cuts is the lower envelope of all cuts") {
  std::map<std::string, int> seen;
  for_all(3000, [&] {
    const Exact good = draw_number(Data::awkward, 2);
    const SlopedNetwork network = draw_sloped_network(good);
    std::optional<Range<Exact>> range;
    if (one_in(3)) {
      range = validated_range(network);
      if (one_in(2)) range->lower = std::max<Bound<Exact>>(range->lower, good - draw(0, 1));
      if (one_in(2)) range->upper = std::min<Bound<Exact>>(range->upper, good + draw(0, 1));
      note(to_string(range->lower) + " to " + to_string(range->upper));
    }
    const std::map<unsigned, Numbers> lines = all_finite_cuts(network);
    const auto least_at = [&](const Exact& lambda) {
      std::set<Exact> values;
      for (const auto& [set, line] : lines) values.insert(line[0] * lambda + line[1]);
      return *values.begin();
    };
    for (const std::optional<Method> method : {std::optional<Method>(), {Method::dichotomic}}) {
      const CutsAnswer answer =
          solve_parametric_cut(network, range, with_drawn_max_flows({.method = method}));
      EXPECT_PROVED(verify_parametric_cut(network, range, answer));
      EXPECT(answer.status == (lines.empty() ? Status::unbounded : Status::optimal));
      if (lines.empty()) continue;
      expect_curve_of(answer, least_at);
      const Numbers lambdas = inner_lambdas(answer);
      for (std::size_t i = 0; i < lambdas.size(); ++i) {
        unsigned set = 0;
        for (const Node node : answer.cuts.empty() ? std::vector<Node>() : answer.cuts[i])
          set |= 1U << node;
        for (const auto& [node, from] : answer.joins_at) set |= lambdas[i] < from ? 0 : 1U << node;
        for (const auto& [node, to] : answer.leaves_at) set |= to < lambdas[i] ? 0 : 1U << node;
        EXPECT_EQ(lines.at(set)[0] * lambdas[i] + lines.at(set)[1], least_at(lambdas[i]));
      }
      if (!method && !answer.breakpoints.empty())
        ++seen[!answer.cuts.empty() ? "listed" : answer.joins_at.empty() ? "shrinking" : "growing"];
    }
  });
  for (const char* form : {"listed", "shrinking", "growing"}) CHECK(seen[form] > share_of(30));
}

TEST_CASE("the default range of a parametric cut is where no capacity is negative") {
  const SlopedNetwork network =
      read_pmax({"", "p pmax 3 3\nn 1 s\nn 3 t\na 1 2 2 -1\na 2 3 -1 7\na 2 2 -3 8\n"});
  CHECK(solve_parametric_cut(network).range ==
        std::vector<Bound<Exact>>{Exact(1) / 2, Exact(8) / 3});
  CHECK_THROWS_WITH(solve_parametric_cut(network, Range<Exact>{1, 3}),
                    "the capacity of arc 3 is negative in the range; expected 0 or more");
}

TEST_CASE("a sink leaves the minimum cut at the ratio that lexicographic sharing gives it") {
  const SharingNetwork sinks = read_sharing(generate("sink-grid", {{"nodes", "145"}}).file);
  const SharingAnswer shared = solve_sharing(sinks, {SharingRule::lexicographic});
  const CutsAnswer cuts =
      solve_parametric_cut(read_pmax(generate("sloped", {{"nodes", "146"}}).file));
  CHECK(cuts.breakpoints.size() > 30);
  for (const auto& [node, weight] : sinks.sinks)
    CHECK(cuts.leaves_at.at(node) == shared.shares.at(node) / weight);
}

TEST_CASE("the cuts of a counter spell each number in turn") {
  const CutsAnswer answer =
      solve_parametric_cut(read_pmax(generate("counter", {{"nodes", "16"}}).file));
  for (Node number = 0; number < 128; ++number) {
    std::vector<Node> cut{0};
    for (Node digit = 0; digit < 7; ++digit) cut.push_back(2 * digit + 2 - (number >> digit & 1U));
    const auto after = std::ranges::upper_bound(answer.breakpoints, number + Exact(1) / 2);
    std::vector<Node> found = answer.cuts.at(after - answer.breakpoints.begin());
    std::ranges::sort(found);
    CHECK(found == cut);
  }
}

TEST_CASE("a value curve has the range and the values of its linear program") {
  std::map<std::string, int> seen;
  for_all(2000, [&] {
    const MovingNetwork network = draw_moving_network();
    Range<Exact> range{0, 1};
    if (one_in(2)) range.lower = one_in(2) ? Bound<Exact>::minus_infinity() : draw(-3, 1);
    if (one_in(2)) range.upper = one_in(2) ? Bound<Exact>::infinity() : draw(1, 4);
    note(to_string(range.lower) + " to " + to_string(range.upper));
    const ValueCurveAnswer answer = solve_value_curve(network, range, with_drawn_numbers({}));
    EXPECT_PROVED(verify_value_curve(network, range, answer));
    ++seen[name_of(answer.status)];
    const ReferenceLp whole = program_of(network, range);
    const Optimum low = whole.minimise(unit(network.graph().arc_count()));
    const Optimum high = whole.minimise(unit(network.graph().arc_count(), -1));
    EXPECT_EQ(answer.status == Status::infeasible, low.status == Status::infeasible);
    if (answer.status == Status::infeasible) return;
    const auto optimum_at = [&](const Exact& lambda) {
      return program_of(network, {lambda, lambda}).minimise(network.start.costs[0]);
    };
    if (answer.status == Status::unbounded)
      return EXPECT(optimum_at(*answer.lambda).status == Status::unbounded);
    EXPECT(answer.range[0] == (low.value ? *low.value : Bound<Exact>::minus_infinity()));
    EXPECT(answer.range[1] == (high.value ? -*high.value : Bound<Exact>::infinity()));
    expect_curve_of(answer, [&](const Exact& lambda) { return optimum_at(lambda).value.value(); });
    seen["bent"] += answer.breakpoints.empty() ? 0 : 1;
    seen["between two cuts"] += answer.cuts.size() == 2 ? 1 : 0;
  });
  for (const std::string kind : {"optimal", "infeasible", "unbounded", "bent", "between two cuts"})
    CHECK_MESSAGE(seen[kind] > share_of(20), kind);
}

TEST_CASE("a value curve is proved on networks with many ties") {
  for_all(60, [] {
    const TextFile file = generate("moving", {{"nodes", std::to_string(draw(5, 60))},
                                              {"bits", std::to_string(draw(1, 4))},
                                              {"capacity-bits", std::to_string(draw(1, 3))},
                                              {"seed", std::to_string(draw(1, 999))}})
                              .file;
    const Arguments all(Arguments::Map{{"range", "-inf,inf"}});
    EXPECT_PROVED(find_problem("value-curve")->load({{file}, all}).solve({}).verify());
  });
}

TEST_CASE("on Zadeh's network the j-th unit costs 2j, and one solve serves all the pieces") {
  const JsonValue answer = proved_curve("value-curve", generate("zadeh", {{"nodes", "18"}}).file);
  std::vector<Numbers> vertices;
  for (int units = 0; units <= 256; ++units)
    vertices.push_back({Exact(units) / 256, units * (units - 1)});
  CHECK(answer.table("vertices") == vertices);
  CHECK(answer.at("stats").at("flow_solves").count() == 1);
}

}  // namespace paraflow::test
