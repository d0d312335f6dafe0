#include <fmt/format.h>

#include "paraflow/catalog/common/problem.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/io/text/csv.hpp"
#include "paraflow/problems/cycles/ratio_cycle.hpp"
#include "tests/support/networks.hpp"
#include "tests/support/reference_lp.hpp"

namespace paraflow::test {
namespace {

TimedGraph draw_timed_graph() {
  const int nodes = draw(1, 7);
  const int rarity_of_zero = draw(1, 6);
  const Exact scale = power(2, std::array{0U, 0U, 25U, 45U, 90U}.at(draw(0, 4)));
  TimedGraph timed{{static_cast<Node>(nodes), {}}};
  std::string text;
  for (int count = draw(0, 13); count > 0; --count) {
    const Arc& arc = timed.graph.arcs.emplace_back(draw(0, nodes - 1), draw(0, nodes - 1));
    const Exact& time = timed.time.emplace_back(
        one_in(rarity_of_zero) ? 0 : magnitude(draw_number(Data::awkward, 4)) * scale);
    const Exact& cost = timed.cost.emplace_back(draw_number(Data::awkward, 6) * scale + draw(0, 2));
    text += fmt::format("a {} {} {} {}\n", arc.tail + 1, arc.head + 1, to_string(cost),
                        to_string(time));
  }
  note(text);
  return timed;
}

/// Walks each simple cycle from its lowest node.
Optimum best_of_all_cycles(const TimedGraph& timed, const Exact& sign) {
  std::optional<Exact> best;
  bool is_unbounded = false;
  std::vector<bool> is_used(timed.graph.node_count);
  const std::function<void(Node, Node, Exact, Exact)> walk =
      [&](Node start, Node node, const Exact& cost, const Exact& time) {
        is_used[node] = true;
        for (ArcId arc = 0; arc < timed.graph.arc_count(); ++arc) {
          const auto [tail, head] = timed.graph.arcs[arc];
          if (tail != node || head < start) continue;
          const Exact costs = cost + sign * timed.cost[arc];
          const Exact times = time + timed.time[arc];
          if (!is_used[head]) walk(start, head, costs, times);
          if (head == start && times == 0 && costs < 0) is_unbounded = true;
          if (head == start && times > 0 && (!best || costs / times < *best)) best = costs / times;
        }
        is_used[node] = false;
      };
  for (Node start = 0; start < timed.graph.node_count; ++start) walk(start, start, 0, 0);
  if (is_unbounded) return {Status::unbounded};
  return best ? Optimum{Status::optimal, sign * *best} : Optimum{};
}

}  // namespace

TEST_CASE("each method finds the best of all simple cycles, with or without times of 0") {
  std::map<Status, int> seen;
  for_all(1500, [&] {
    const TimedGraph timed = draw_timed_graph();
    const Sense sense = one_in(3) ? Sense::maximise : Sense::minimise;
    const Optimum truth = best_of_all_cycles(timed, sense == Sense::minimise ? 1 : -1);
    ++seen[truth.status];
    for (const Method method : methods_of("ratio-cycle")) {
      note(name_of(method));
      const CycleAnswer answer =
          solve_ratio_cycle(timed, sense, with_drawn_numbers({.method = method}));
      EXPECT_EQ(name_of(answer.status), name_of(truth.status));
      EXPECT(answer.value == truth.value);
      EXPECT_PROVED(verify_ratio_cycle(timed, sense, answer));
    }
  });
  for (const Status status : {Status::optimal, Status::unbounded, Status::infeasible})
    CHECK(seen[status] > share_of(100));
}

TEST_CASE("policy iteration proves its cycle at each width of integers, and on many components") {
  for_all(150, [] {
    const std::string bits = std::to_string(draw(1, 70));
    TimedGraph timed = read_timed_graph(generate("timed", {{"nodes", std::to_string(draw(2, 150))},
                                                           {"reach", std::to_string(draw(1, 9))},
                                                           {"bits", bits},
                                                           {"seed", bits}})
                                            .file);
    // That breaks the ring.
    for (Arc& arc : timed.graph.arcs) {
      if (one_in(2) && arc.tail < arc.head) std::swap(arc.tail, arc.head);
    }
    for (const Method method : {Method::howard, Method::young_tarjan_orlin}) {
      EXPECT_PROVED(verify_ratio_cycle(
          timed, Sense::minimise, solve_ratio_cycle(timed, Sense::minimise, {.method = method})));
    }
  });
}

TEST_CASE("Dasdan's graphs have their known ratios" * doctest::skip(!has_reference_data()) *
          doctest::test_suite("slow")) {
  const TextFile answers = read_text_file(reference_data() / "cycles/answers.csv");
  CsvReader rows(answers);
  int count = 0;
  for (rows.next(); rows.next(); ++count) {
    CAPTURE(rows.cells()[0]);
    const TimedGraph timed =
        read_timed_graph(read_text_file(reference_data() / "cycles" / rows.cells()[0]));
    for (const Sense sense : {Sense::minimise, Sense::maximise}) {
      for (const Method method : methods_of("ratio-cycle")) {
        const CycleAnswer answer = solve_ratio_cycle(timed, sense, {.method = method});
        CHECK(answer.value == parse_number(rows.cells()[sense == Sense::minimise ? 1 : 2]));
        CHECK(verify_ratio_cycle(timed, sense, answer).flaw() == "");
      }
    }
  }
  CHECK(count == 14);
}

}  // namespace paraflow::test
