#include "core/minkowski/units.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/arith/primes.hpp"
#include "core/base/parallel.hpp"
#include "core/field/gp.hpp"
#include "core/field/ideals.hpp"
#include "core/minkowski/symbols.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

bool is_unit(const Ring& ring, const PowerProduct& u, const Context& context) {
  if (std::ranges::any_of(u, [](const ElementPower& factor) { return factor.base.is_zero(); })) return false;
  if (u.size() == 1) return ring.is_integer(u[0].base) && abs(ring.norm(u[0].base)) == 1;
  std::map<const Prime*, Integer> valuations;
  for (const auto& [base, exponent] : u) {
    for (const auto& [P, v] : factor_element(ring, base, context)) valuations[P] += exponent * v;
  }
  return std::ranges::all_of(valuations, [](const auto& entry) { return entry.second == 0; });
}

// The roots of unity stay distinct modulo an odd unramified prime, so their number divides its norm less 1. The ring
// has checked the order of the one that PARI gives.
Element checked_root_of_unity(const Ring& ring, const Context& context) {
  const NumberField& field = ring.described();
  const u64 w = field.roots_of_unity;
  if (field.r1 > 0 && w == 2) return Element(-1);
  Integer multiple = 0;
  for (u64 p = 3; p < 20'000 && multiple != w; p = next_prime(p)) {
    context.check();
    if (divides(p, field.discriminant * ring.index())) continue;
    for (const PolynomialPower& part : factor_modulo(ring.polynomial(), p))
      multiple = gcd(multiple, power(p, part.factor.size() - 1) - 1);
  }
  if (multiple != w) throw CheckError("PARI's roots of unity are not those of the field.");
  return ring.from_reduced(field.root_of_unity);
}

// Without the last column.
Ball volume(std::vector<std::vector<Ball>> rows) {
  Ball result = 1;
  for (size_t k = 0; k < rows.size(); ++k) {
    std::swap(rows[k], *std::ranges::max_element(std::span(rows).subspan(k), {},
                                                 [&](const auto& row) { return std::abs(row[k].middle()); }));
    result = result * rows[k][k];
    for (size_t i = k + 1; i < rows.size(); ++i) {
      const Ball multiple = rows[i][k] / rows[k][k];
      for (size_t j = k; j < rows.size(); ++j) rows[i][j] = rows[i][j] - multiple * rows[k][j];
    }
  }
  return abs(result);
}

// No field has R < 0.2052 [Friedman]. A unit u > 1 of a complex cubic field has |d_F| < 4u^3 + 24 [Artin].
bool has_artin_bound(const NumberField& field) { return field.degree() == 3 && field.discriminant < -40; }

Ball least_regulator(const NumberField& field) {
  return has_artin_bound(field) ? log(Ball(Integer(-field.discriminant - 24)) / 4) / 3 : Ball(2052) / 10'000;
}

}  // namespace

std::vector<PowerProduct> Units::modulo_powers(const Ring& ring, u64 q) const {
  std::vector<PowerProduct> basis = fundamental;
  if (ring.described().roots_of_unity % q == 0) basis.push_back({{root_of_unity}});
  return basis;
}

std::vector<PowerProduct> propose_units(const Ring& ring, const Context& context, int expanded_to) {
  const GpRows rows =
      run_gp(fmt::format(R"(
      {}; B = bnfinit({}, 1); short = vecmax(abs(real(B[3]))) < {};
      foreach(if(short, [Mat([u, 1]) | u <- B.fu], bnfunits(B)[1][1..-2]), U,
        row(U[,2]); foreach(U[,1], z, element(nfbasistoalg(B, z)))))",
                         gp_known_primes(ring.described()), gp_polynomial(ring.described().polynomial), expanded_to),
             "propose units", context);
  std::vector<PowerProduct> units;
  for (size_t at = 0; at < rows.size(); at += 1 + rows[at].size()) {
    if (at + rows[at].size() >= rows.size()) throw SystemError("PARI's answer is incomplete.");
    PowerProduct& unit = units.emplace_back();
    for (size_t i = 0; i < rows[at].size(); ++i)
      unit.push_back({ring.with_plain_sign(ring.from_reduced(gp_element(rows[at + 1 + i]))), rows[at][i]});
  }
  return units;
}

Units prove_units(const Ring& ring, std::vector<PowerProduct> proposed, const Context& context) {
  const NumberField& field = ring.described();
  Units units{std::move(proposed), checked_root_of_unity(ring, context), {}};
  if (units.fundamental.size() + 1 != field.r1 + field.r2) throw CheckError("PARI gave the wrong number of units.");
  for (const PowerProduct& u : units.fundamental) {
    context.progress("Checking the units", -1);
    if (!is_unit(ring, u, context)) throw CheckError("PARI gave a unit that is none.");
    units.logarithms.push_back(ring.places().logarithms(u));
  }
  units.regulator = volume(units.logarithms);
  if (!(units.regulator > 0)) throw CheckError("PARI's units are not independent.");

  units.lower_bound = least_regulator(field);
  units.by_artin = has_artin_bound(field);
  const Ball index = units.regulator / units.lower_bound;
  if (!(index < 1e10))
    throw LimitError(fmt::format("The regulator, {}, is too large for its units to be proved fundamental.",
                                 pretty_real(units.regulator.middle(), 3)));
  units.greatest_index = index.integers().second.get_ui();
  if (units.greatest_index == 0) throw CheckError("The regulator came out below its proved lower bound.");

  constexpr u64 stretch = 512;
  const u64 count = units.greatest_index / stretch + 1;
  const auto first_failure = [&](u64 i) -> u64 {
    for (const u64 q : primes_between(i * stretch, std::min(units.greatest_index, i * stretch + stretch - 1))) {
      const std::vector<PowerProduct> basis = units.modulo_powers(ring, q);
      if (!find_symbols(ring, q, basis, basis.size(), context)) return q;
    }
    return 0;
  };
  ordered_chunks(context, count, first_failure, [&](u64 i, u64 q) {
    if (q != 0)
      throw LimitError(
          fmt::format("The proposed units could not be shown to be fundamental: {} may divide their index.", q));
    context.progress("Proving the units fundamental", as_double(i + 1) / as_double(count));
    return true;
  });
  return units;
}

double unit_seconds(const NumberField& field, const Context& context) {
  const double n = as_double(field.degree());
  const double log_hR = log_abs(field.discriminant) / 2 + std::log(as_double(field.roots_of_unity)) -
                        as_double(field.r1 + field.r2) * std::numbers::ln2 -
                        as_double(field.r2) * std::log(std::numbers::pi);
  const double index = std::exp(std::min(log_hR, 200.0)) / least_regulator(field).middle() + 3;
  const double rank = as_double(field.r1 + field.r2);
  const double for_a_prime = 2e-6 * n * n * rank + 2e-8 * rank * rank * std::sqrt(index);
  return 3e-6 * n * n * n * (1 + std::pow(n / 20, 6)) + index / std::log(index) * for_a_prime / thread_count(context);
}

}  // namespace classlab
