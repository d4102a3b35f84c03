#include "core/quadratic/classes.hpp"

#include <algorithm>
#include <numeric>

#include "core/arith/compensated_sum.hpp"
#include "core/base/limits.hpp"
#include "core/quadratic/walker.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

i64 small_discriminant(const QuadraticOrder& field) {
  if (!field.is_small()) {
    throw LimitError(
        fmt::format("Every reduced ideal is listed only up to |Δ| = {}.", pretty_real(limits::complete_discriminant)));
  }
  return field.discriminant().get_si();
}

// A reduced ideal has 0 < b < sqrt Delta in a real field, and |b| <= sqrt(|Delta|/3) in an imaginary one.
size_t values_of_b(i64 delta) {
  const u64 greatest = isqrt(static_cast<u64>(delta > 0 ? delta : -delta / 3));
  return (greatest - static_cast<u64>(delta & 1)) / 2 + 1;
}

}  // namespace

Classes::Classes(const QuadraticOrder& field, const Context& context)
    : field_(field),
      arithmetic_(field),
      root_(static_cast<i64>(isqrt(static_cast<u64>(std::abs(small_discriminant(field)))))),
      norms_(field.discriminant().get_si(), values_of_b(field.discriminant().get_si()), context) {
  list_norms(context);
  sort_into_classes(context);
  structure_ = group_structure(group(), context);
}

void Classes::list_norms(const Context& context) {
  const bool real = field_.is_real();
  const bool maximal = field_.conductor() == 1;
  std::vector<u64> divisors;
  for (size_t i = 0; i < norms_.size(); ++i) {
    if (i % 8192 == 0) context.progress("Reduced ideals", as_double(i) / as_double(norms_.size()));
    first_slot_.push_back(static_cast<u32>(slot_norm_.size()));
    const i64 b = norms_.b(i);
    const u64 ac = norms_.value(i);
    list_divisors(norms_.factors(i), divisors);
    for (const u64 divisor : divisors) {
      const auto a = static_cast<i64>(divisor);
      if (a > root_ || (real ? 2 * a + b <= root_ || 2 * a - b > root_ : a < b || divisor * divisor > ac)) continue;
      if (!maximal && std::gcd(std::gcd(divisor, ac / divisor), static_cast<u64>(b)) > 1) continue;
      slot_norm_.push_back(static_cast<std::int32_t>(a));
      if (!real && b != 0 && b != a && divisor * divisor != ac) slot_norm_.push_back(static_cast<std::int32_t>(-a));
    }
  }
  first_slot_.push_back(static_cast<u32>(slot_norm_.size()));
  slot_norm_.shrink_to_fit();
}

size_t Classes::slot(i64 a, i64 b) const {
  const auto i = static_cast<size_t>(std::abs(b) / 2);
  for (size_t s = first_slot_[i]; s < first_slot_[i + 1]; ++s) {
    if (slot_norm_[s] == (b < 0 ? -a : a)) return s;
  }
  throw CheckError("A reduced ideal is missing from the list.");
}

void Classes::sort_into_classes(const Context& context) {
  const i64 delta = field_.discriminant().get_si();
  const auto rank = [](const ReducedIdeal& I) {
    return std::pair(I.a, I.b < 0 ? i64{1} << 32 : residue(I.b, 2 * static_cast<u64>(I.a)));
  };

  // The first pass finds the least ideal of each class, and the second lays the classes out in order.
  std::vector<ReducedIdeal> leaders;
  std::vector<bool> seen(slot_norm_.size());
  if (delta < 0) leaders.reserve(slot_norm_.size());
  for (size_t i = 0; i < norms_.size(); ++i) {
    context.check();
    for (size_t s = first_slot_[i]; s < first_slot_[i + 1]; ++s) {
      if (seen[s]) continue;
      ReducedIdeal least{std::abs(slot_norm_[s]),
                         static_cast<std::int32_t>(slot_norm_[s] < 0 ? -norms_.b(i) : norms_.b(i))};
      if (delta > 0) {
        Walker walker(delta, root_, least.a, least.b);
        for (size_t t = s; !seen[t]; walker.step(), t = slot(walker.a(), walker.b())) {
          if (t % 4096 == 0) context.progress("Cycles", -1);
          seen[t] = true;
          const ReducedIdeal here{static_cast<std::int32_t>(walker.a()), static_cast<std::int32_t>(walker.b())};
          if (here.a <= least.a && rank(here) < rank(least)) least = here;
        }
      }
      leaders.push_back(least);
    }
  }
  std::ranges::sort(leaders, [&](const ReducedIdeal& I, const ReducedIdeal& J) {
    context.check();
    return I.a != J.a ? I.a < J.a : std::pair(rank(I), -I.b) < std::pair(rank(J), -J.b);
  });

  slot_number_.resize(slot_norm_.size());
  ideals_.reserve(slot_norm_.size());
  const auto append = [&](const ReducedIdeal& I) {
    if (ideals_.size() % 65536 == 0)
      context.progress("Distances", as_double(ideals_.size()) / as_double(slot_norm_.size()));
    slot_number_[slot(I.a, I.b)] = static_cast<u32>(ideals_.size());
    ideals_.push_back(I);
  };
  for (const ReducedIdeal& leader : leaders) {
    starts_.push_back(static_cast<u32>(ideals_.size()));
    append(leader);
    if (delta < 0) continue;
    Walker walker(delta, root_, leader.a, leader.b);
    CompensatedSum distance = walker.measured_step();
    for (; walker.a() != leader.a || walker.b() != leader.b; distance += walker.measured_step()) {
      append({static_cast<std::int32_t>(walker.a()), static_cast<std::int32_t>(walker.b()), distance.value()});
    }
    if (leader.a == 1) length_ = distance.value();
  }
  starts_.push_back(static_cast<u32>(ideals_.size()));
}

Place Classes::place_of(size_t number) const {
  const auto c = static_cast<size_t>(std::ranges::upper_bound(starts_, number) - starts_.begin() - 1);
  return {c, number - starts_[c]};
}

Place Classes::locate(const Ideal& I) const {
  const Ideal reduced = arithmetic_.reduce(I).ideal;
  return place_of(slot_number_[slot(reduced.a.get_si(), reduced.b.get_si())]);
}

std::optional<size_t> Classes::palindromic_index(const Place& place) const {
  const Place conjugate = locate(arithmetic_.conjugate(at(place).ideal()));
  if (conjugate.cycle != place.cycle) return {};
  const size_t period = cycle(place.cycle).size();
  return (conjugate.index + period - place.index - 1) % period + 1;
}

std::string Classes::name(size_t c) const {
  return names_->get({}, [&] { return GroupNames(group(), structure_, {}); })->name(c);
}

FiniteGroup Classes::group() const {
  return {count(), [this](size_t x, size_t y) {
            return locate(arithmetic_.product(cycle(x)[0].ideal(), cycle(y)[0].ideal())).cycle;
          }};
}

CycleStart start_of_principal_cycle(const QuadraticOrder& field) {
  require_words(field.discriminant(), "Reduced ideals are followed only up to");
  CycleStart start;
  Walker walker(field.discriminant(), IdealArithmetic(field).unit());
  double distance = 0;
  do {
    start.ideals.push_back(walker.ideal());
    start.distances.push_back(distance);
    distance += walker.measured_step();
  } while (walker.a() != 1 && start.ideals.size() < limits::partial_terms);
  return start;
}

std::vector<Ideal> first_reduced_forms(const QuadraticOrder& field, const Context& context) {
  std::vector<Ideal> forms;
  for (i64 a = 1; a <= 2000; ++a) {
    context.check();
    const u64 modulus = 4 * static_cast<u64>(a);
    const u64 target = residue(field.discriminant(), modulus);
    for (i64 b = a; b > -a; --b) {
      if (static_cast<u64>(b * b) % modulus == target) forms.push_back({a, b});
    }
  }
  return forms;
}

}  // namespace classlab
