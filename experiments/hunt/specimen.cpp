#include "experiments/hunt/specimen.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <sstream>
#include <utility>

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/number/roots.hpp"

namespace paraflow::hunt {
namespace {

struct Parameter {
  std::string_view name;
  std::size_t count;
  bool is_positive;
};

constexpr auto hunted_parameters = std::to_array<Parameter>({{"alpha", 2, true},
                                                             {"beta", 2, false},
                                                             {"limit", 1, false},
                                                             {"point", 2, false},
                                                             {"range", 1, true}});

bool is_positive_parameter(std::string_view name) {
  return std::ranges::find(hunted_parameters, name, &Parameter::name)->is_positive;
}

unsigned bits_of(const Exact& number) {
  return static_cast<unsigned>(bit_length(floor(magnitude(number))));
}

/// Towards zero.
Exact truncated(const Exact& number) { return number < 0 ? ceil(number) : floor(number); }

/// Each length up to `bits` is as likely.
Exact of_any_size(unsigned bits, Random& random) {
  return random.up_to(power(2, 1 + random.below(std::max(bits, 1U))) - 1);
}

Exact with_any_sign(const Exact& number, Random& random) {
  return random.one_in(2) ? -number : number;
}

/// Mostly near 1, and at times far from it.
Exact any_factor(unsigned bits, Random& random) {
  if (random.one_in(2)) return Exact(random.between(8, 32)) / 16;
  const Exact factor = power(2, 1 + random.below(random.one_in(2) ? 3 : bits));
  return random.one_in(2) ? factor : 1 / factor;
}

Exact nudged(const Exact& number, unsigned bits, Random& random) {
  if (random.one_in(8)) return with_any_sign(of_any_size(bits, random), random);
  if (random.one_in(4)) return truncated(number * any_factor(bits, random));
  // Half of the steps are in the leading digits, where a short number has all its steps.
  const unsigned length = bits_of(number) + 1;
  const unsigned skipped = random.below(random.one_in(2) ? length : std::min(length, 8U));
  return number + with_any_sign(random.up_to(power(2, length - skipped - 1)), random);
}

Arc any_ends(const AnyNetwork& network, Random& random) {
  const Node count = network.graph.node_count;
  const Node tail = random.below(count);
  const bool is_loop = count == 1 || (network.kind == FileKind::min && random.one_in(16));
  return {tail, is_loop ? tail : (tail + 1 + random.below(count - 1)) % count};
}

class Changer {
 public:
  Changer(Specimen& specimen, Lengths lengths, Random& random)
      : specimen_(specimen), network_(specimen.network), lengths_(lengths), random_(random) {}

  void change() {
    if (!specimen_.parameters.empty() && random_.one_in(6)) return change_parameter();
    if (network_.graph.arcs.empty()) return;
    const ArcId arc = random_.below(network_.graph.arc_count());
    const ArcId other = random_.below(network_.graph.arc_count());
    const unsigned way = random_.below(network_.costs.empty() ? 5U : 20U);
    if (way < 2) {
      change_capacity(arc);
    } else if (way < 4) {
      network_.graph.arcs[arc] = any_ends(network_, random_);
    } else if (way < 5) {
      swap_arcs(arc, other);
    } else if (way < 12) {
      Exact& cost = network_.costs[random_.below(network_.costs.size())][arc];
      set_cost(cost, nudged(cost, lengths_.cost, random_));
    } else if (way < 15) {
      const Exact factor = any_factor(lengths_.cost, random_);
      for (std::vector<Exact>& costs : network_.costs)
        set_cost(costs[arc], truncated(costs[arc] * factor));
    } else {
      make_from(arc, other, random_.below(network_.graph.arc_count()));
    }
  }

 private:
  /// An arc that plays no part is likelier to get one if its costs are a mix of two others'.
  void make_from(ArcId arc, ArcId first, ArcId second) {
    const Exact a = any_factor(6, random_);
    const Exact b = with_any_sign(any_factor(6, random_), random_);
    network_.graph.arcs[arc] =
        random_.one_in(2) ? network_.graph.arcs[first] : any_ends(network_, random_);
    for (std::vector<Exact>& costs : network_.costs)
      set_cost(costs[arc], truncated(costs[first] * a + costs[second] * b));
  }

  void set_cost(Exact& cost, const Exact& wanted) const {
    if (bits_of(wanted) > std::max(lengths_.cost, bits_of(cost))) return;
    cost = specimen_.may_be_negative ? wanted : magnitude(wanted);
  }

  void change_capacity(ArcId arc) {
    Transshipment<Exact>& state =
        network_.towards && random_.one_in(2) ? *network_.towards : network_;
    if (state.upper.empty() || !state.upper[arc].is_finite()) return;
    const Exact& capacity = state.upper[arc].value();
    const Exact wanted = nudged(capacity, lengths_.capacity, random_);
    const Bound<Exact> lower = state.lower.empty() ? Exact() : state.lower[arc];
    if (lower < wanted && bits_of(wanted) <= std::max(lengths_.capacity, bits_of(capacity)))
      state.upper[arc] = wanted;
  }

  void swap_arcs(ArcId a, ArcId b) {
    const auto swap_in = [&](auto& column) {
      if (!column.empty()) std::swap(column[a], column[b]);
    };
    swap_in(network_.graph.arcs);
    swap_in(network_.lower);
    swap_in(network_.upper);
    std::ranges::for_each(network_.costs, swap_in);
    if (!network_.towards) return;
    swap_in(network_.towards->lower);
    swap_in(network_.towards->upper);
  }

  void change_parameter() {
    auto& all = specimen_.parameters;
    auto& [name, numbers] =
        *std::next(all.begin(), random_.between(0, static_cast<int>(all.size()) - 1));
    Exact& number = numbers[random_.below(numbers.size())];
    // It is set against a total, and may have been scaled by another parameter.
    const unsigned bits = lengths_.cost + lengths_.capacity + bits_of(network_.graph.arc_count());
    const Exact wanted =
        nudged(number, is_positive_parameter(name) ? lengths_.cost : bits, random_);
    if (is_positive_parameter(name) ? wanted > 0 && bits_of(wanted) <= bits
                                    : bits_of(wanted) <= 2 * bits)
      number = wanted;
  }

  Specimen& specimen_;
  AnyNetwork& network_;
  Lengths lengths_;
  Random& random_;
};

/// Each moves a number towards 0, or to it.
constexpr auto single_steps = std::to_array<Exact (*)(const Exact&)>({
    [](const Exact& /*x*/) { return Exact(); },
    [](const Exact& x) { return truncated(x / power(2, bits_of(x) / 2)); },
    [](const Exact& x) { return truncated(x / 2); },
    [](const Exact& x) { return truncated(x * 7 / 8); },
});

/// Those that divide all the costs, or all those of one objective, by a power of 2.
constexpr auto shifts = std::to_array<unsigned>({32, 8, 2, 1});

void shift_costs(Specimen& specimen, std::optional<std::size_t> objective, unsigned shift) {
  const auto divide = [divisor = power(2, shift)](Exact& x) { x = truncated(x / divisor); };
  for (std::size_t k = 0; k < specimen.network.costs.size(); ++k) {
    if (objective.value_or(k) == k) std::ranges::for_each(specimen.network.costs[k], divide);
  }
  for (auto& [name, numbers] : specimen.parameters) {
    if (!objective && name != "alpha") std::ranges::for_each(numbers, divide);
  }
}

/// Returns whether that has changed anything.
bool reduce(Specimen& specimen, std::size_t reduction) {
  AnyNetwork& network = specimen.network;
  const std::size_t group = reduction / shifts.size();
  if (group <= network.costs.size()) {
    const auto before = std::pair(network.costs, specimen.parameters);
    shift_costs(specimen, group == 0 ? std::nullopt : std::optional(group - 1),
                shifts.at(reduction % shifts.size()));
    return before != std::pair(network.costs, specimen.parameters);
  }
  reduction -= (1 + network.costs.size()) * shifts.size();
  const auto step = single_steps.at(reduction % single_steps.size());
  std::size_t place = reduction / single_steps.size();
  if (place < network.upper.size()) {
    const Bound<Exact> less = network.upper[place].transform(step);
    if (!network.lower.empty() && less < network.lower[place]) return false;
    return std::exchange(network.upper[place], less) != less;
  }
  place -= network.upper.size();
  std::vector<std::vector<Exact>*> lists;
  for (std::vector<Exact>& costs : network.costs) lists.push_back(&costs);
  for (auto& [name, numbers] : specimen.parameters) lists.push_back(&numbers);
  auto list = lists.begin();
  for (; place >= (*list)->size(); ++list) place -= (*list)->size();
  const Exact less = step((**list)[place]);
  return std::exchange((**list)[place], less) != less;
}

}  // namespace

std::string Specimen::text() const {
  std::ostringstream out;
  if (network.kind == FileKind::min) {
    write_min(out, network);
    if (network.towards) {
      Network<Exact> second = network;
      static_cast<Transshipment<Exact>&>(second) = *network.towards;
      second.graph = network.graph;
      write_min(out, second);
    }
    return std::move(out).str();
  }
  const bool is_edges = network.kind == FileKind::edge;
  const bool has_slopes = network.kind == FileKind::pmax;
  out << fmt::format("p {} {} {}\n",
                     is_edges         ? "edge"
                     : has_slopes     ? "pmax"
                     : network.source ? "max"
                                      : "sp",
                     network.graph.node_count, network.graph.arc_count());
  if (network.source) out << "n " << *network.source + 1 << " s\n";
  for (const auto& [sink, weight] : network.sinks)
    out << "n " << sink + 1 << " t" << (weight == 1 ? "" : ' ' + to_string(weight)) << '\n';
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    const auto [tail, head] = network.graph.arcs[arc];
    out << (is_edges ? "e " : "a ") << tail + 1 << ' ' << head + 1;
    if (network.source && !has_slopes) out << ' ' << network.upper[arc];
    for (const std::vector<Exact>& costs : network.costs) out << ' ' << costs[arc];
    if (has_slopes) out << ' ' << network.upper[arc];
    out << '\n';
  }
  return std::move(out).str();
}

Arguments Specimen::arguments() const {
  Arguments all;
  for (const auto& [name, numbers] : parameters) all.set(name, detail::list_text(numbers));
  return all;
}

Specimen random_specimen(const GraphInput& graph, Node nodes, ArcId arcs, std::size_t costs,
                         Lengths lengths, Random& random) {
  const FileKind kind = graph.kind;
  Specimen specimen{.may_be_negative = kind == FileKind::min || kind == FileKind::pmax};
  AnyNetwork& network = specimen.network;
  static_cast<Network<Exact>&>(network) = Network<Exact>(nodes, costs);
  network.kind = kind;
  if (kind == FileKind::max || kind == FileKind::pmax) {
    network.source = 0;
    for (Node sink = graph.has_weighted_sinks ? (nodes + 1) / 2 : nodes - 1; sink < nodes; ++sink)
      network.sinks[sink] = 1;
  }
  for (ArcId arc = 0; arc < arcs; ++arc) {
    const Exact size = of_any_size(lengths.cost, random);
    std::vector<Exact> own;
    for (std::size_t k = 0; k < costs; ++k) {
      own.push_back(random.up_to(size));
      if (specimen.may_be_negative) own.back() = with_any_sign(own.back(), random);
    }
    // The first arcs make a ring, so that the graph is connected.
    network.add_arc(arc < nodes ? Arc{arc, (arc + 1) % nodes} : any_ends(network, random), 0,
                    of_any_size(lengths.capacity, random), std::move(own));
  }
  if (kind == FileKind::gr || kind == FileKind::edge) network.upper.clear();
  if (graph.moves) network.towards = network;
  for (ArcId arc = 0; arc < arcs && graph.moves; ++arc)
    network.towards->upper[arc] = of_any_size(lengths.capacity, random);
  return specimen;
}

void add_parameters(Specimen& specimen, const Problem& problem, const Arguments& fixed,
                    const Arguments& start) {
  if (fixed.has("aspiration")) return;
  Exact total = 1;
  for (const std::vector<Exact>& costs : specimen.network.costs) {
    for (const Exact& cost : costs) total += magnitude(cost);
  }
  for (const auto& [name, count, is_positive] : hunted_parameters) {
    const auto option = std::ranges::find(problem.options, name, &OptionSpec::name);
    // A range of λ is part of the question, and is not hunted.
    if (fixed.has(name) || option == problem.options.end() || option->form == "LOW,HIGH") continue;
    // At first a range or a limit on lengths rules nothing out.
    const Exact usual = specimen.network.kind == FileKind::min ? Exact(int{is_positive}) : total;
    // A list that may go on has one entry for each cost, or for each but the first.
    const std::size_t more = option->form.ends_with("...")
                                 ? std::max<std::size_t>(specimen.network.costs.size(), 2) - 2
                                 : 0;
    specimen.parameters[std::string(name)] =
        start.has(name) ? start.numbers(name) : std::vector(count + more, usual);
  }
}

Specimen changed(Specimen specimen, Lengths lengths, Random random) {
  Changer changer(specimen, lengths, random);
  do {
    changer.change();
  } while (random.one_in(2));
  return specimen;
}

std::size_t reduction_count(const Specimen& specimen) {
  const AnyNetwork& network = specimen.network;
  std::size_t numbers = network.upper.size() + network.costs.size() * network.graph.arcs.size();
  for (const auto& [name, own] : specimen.parameters) numbers += own.size();
  return (1 + network.costs.size()) * shifts.size() + numbers * single_steps.size();
}

std::optional<Specimen> reduced(Specimen specimen, std::size_t reduction) {
  const auto is_allowed = [](const auto& parameter) {
    return !is_positive_parameter(parameter.first) || std::ranges::min(parameter.second) > 0;
  };
  if (!reduce(specimen, reduction) || !std::ranges::all_of(specimen.parameters, is_allowed))
    return std::nullopt;
  return specimen;
}

}  // namespace paraflow::hunt
