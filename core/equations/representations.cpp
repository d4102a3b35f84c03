#include "core/equations/representations.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <span>

#include "core/arith/square_roots.hpp"
#include "core/base/limits.hpp"
#include "core/base/parallel.hpp"
#include "core/field/factor.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

// Calls visit(g, the factors of 4|N|/g^2) for each g whose square divides N.
void for_each_square_divisor(Factorization& rest, size_t first, const Integer& g,
                             const std::function<void(const Integer&, const Factorization&)>& visit) {
  Factorization modulus = {{2, 2}};
  for (const PrimePower& part : rest) {
    if (part.p == 2) modulus[0].exponent += part.exponent;
    if (part.p != 2 && part.exponent > 0) modulus.push_back(part);
  }
  visit(g, modulus);
  for (size_t i = first; i < rest.size(); ++i) {
    if (rest[i].exponent < 2) continue;
    rest[i].exponent -= 2;
    for_each_square_divisor(rest, i, g * rest[i].p, visit);
    rest[i].exponent += 2;
  }
}

// With b between -|n| and |n|. An ideal of an order that is not invertible belongs to no primitive form, and is left
// out.
void find_ideals(Representations& result, const Integer& D, const Integer& N, const Context& context) {
  std::vector<NormIdeal>& ideals = result.ideals;
  Factorization factors = result.factors;
  size_t seen = 0;
  for_each_square_divisor(factors, 0, 1, [&](const Integer& g, const Factorization& modulus) {
    const Integer n = N / (g * g);
    const Integer size = abs(n);
    if (++seen > limits::equation_ideals)
      throw LimitError(fmt::format("There are more than {} ideals of this norm, which is the limit.",
                                   grouped(limits::equation_ideals)));
    for (Integer& b : square_roots(D, modulus, 2 * limits::equation_ideals, context)) {
      if (b >= 2 * size) continue;
      ++seen;
      if (b > size) b -= 2 * size;
      Form form = Form::with(n, b, D);
      if (form.content() == 1) {
        ideals.push_back({g, std::move(form), {}, {}});
      } else {
        result.has_imprimitive_forms = true;
      }
    }
  });
  if (ideals.size() < 1000)
    std::ranges::sort(ideals, {},
                      [](const NormIdeal& I) { return std::tuple(I.g, Integer(abs(I.form.b)), I.form.b < 0); });

  constexpr size_t stretch = 2048;
  const auto reduce_some = [&](u64 i) {
    for (size_t k = i * stretch; k < std::min(ideals.size(), (i + 1) * stretch); ++k)
      ideals[k].reduced = reduce_form(ideals[k].form);
    return true;
  };
  ordered_chunks(context, (ideals.size() + stretch - 1) / stretch, reduce_some,
                 [](u64 /*i*/, bool go_on) { return go_on; });
}

// `to_reduced` takes f to the ideal's reduced form.
void set_solution(NormIdeal& ideal, const Substitution& to_reduced) {
  const Substitution& m = ideal.reduced.matrix;
  ideal.solution = moved(to_reduced, {ideal.g * m.s, -ideal.g * m.r});
}

struct Hit {
  u64 place = 0;
  Form form;
  const std::vector<NormIdeal*>* ideals = nullptr;
};

// Each ideal is reached the shorter way round, and the stretches between them make the automorph.
void solve_on_cycle(Representations& result, const ReducedForm& start, const Context& context) {
  const FormCycle cycle(start.form);
  std::map<FormCycle::Small, std::vector<NormIdeal*>> wanted;
  std::vector<bool> filter(size_t{1} << 22);
  const auto slot = [](const FormCycle::Small& f) {
    return static_cast<u64>(f.a * 1'000'003 + f.b) * 0x9E3779B97F4A7C15 >> 42;
  };
  for (NormIdeal& ideal : result.ideals) {
    wanted[FormCycle::Small::of(ideal.reduced.form)].push_back(&ideal);
    filter[slot(FormCycle::Small::of(ideal.reduced.form))] = true;
  }

  std::vector<Hit> hits;
  const u64 length = result.cycle_length = cycle.for_each(context, [&](u64 i, const FormCycle::Small& f) {
    if (filter[slot(f)] && wanted.contains(f)) hits.push_back({i, f.form(), &wanted.at(f)});
  });
  if (hits.empty()) return;
  double digits = 0;
  size_t orbits = 0;
  for (const Hit& hit : hits) {
    digits += as_double(std::min(hit.place, length - hit.place) *
                        hit.ideals->size());  // a step adds about half a digit to x and to y
    orbits += hit.ideals->size();
  }
  if (digits > limits::solution_digits) {
    throw LimitError(
        fmt::format("There are {} of solutions, whose least members have about {} digits in all. The limit is {}.",
                    counted(orbits, "orbit"), pretty_real(digits, 2), pretty_real(limits::solution_digits)));
  }

  const auto middle = std::ranges::partition_point(hits, [&](const Hit& hit) { return 2 * hit.place <= length; });
  Substitution forward = start.matrix;
  Hit last{0, start.form};
  for (const Hit& hit : std::span(hits.begin(), middle)) {
    forward = forward * FormCycle(last.form).matrix(hit.place - last.place, context);
    for (NormIdeal* ideal : *hit.ideals) set_solution(*ideal, forward);
    last = hit;
  }
  Substitution backward = start.matrix;
  u64 end = length;
  for (const Hit& hit : std::views::reverse(std::span(middle, hits.end()))) {
    backward = backward * FormCycle(hit.form).matrix(end - hit.place, context).inverse();
    end = hit.place;
    for (NormIdeal* ideal : *hit.ideals) set_solution(*ideal, backward);
  }
  result.automorph = forward * FormCycle(last.form).matrix(end - last.place, context) * backward.inverse();
}

}  // namespace

Representations represent(const Form& f, const Integer& N, const Context& context) {
  const Integer D = f.discriminant();
  const ReducedForm start = reduce_form(f);
  if (D > 0) std::ignore = FormCycle(start.form);  // which refuses a large D before N is factored
  Representations result{factor(N, context), {}, {}};
  find_ideals(result, D, N, context);
  if (D < 0) {
    for (NormIdeal& ideal : result.ideals) {
      if (ideal.reduced.form == start.form) set_solution(ideal, start.matrix);
    }
    return result;
  }

  solve_on_cycle(result, start, context);
  if (result.automorph) {  // ((t - bu)/2, -cu; au, (t + bu)/2), with t and u positive
    Substitution& m = *result.automorph;
    if (m.p + m.s < 0) m = {-m.p, -m.q, -m.r, -m.s};
    if (sgn(m.r) != sgn(f.a)) m = m.inverse();
  }
  return result;
}

std::vector<Substitution> finite_automorphs(const Form& f) {
  std::vector<Substitution> all;
  for (int t = 2; t >= -2; --t) {
    for (int u = -1; u <= 1; ++u) {
      if (t * t - f.discriminant() * u * u == 4)
        all.push_back({(t - f.b * u) / 2, -f.c * u, f.a * u, (t + f.b * u) / 2});
    }
  }
  return all;
}

}  // namespace classlab
