#include "core/field/factor.hpp"

#include <algorithm>

#include "core/arith/flint.hpp"
#include "core/arith/modular.hpp"
#include "core/arith/primes.hpp"
#include "core/field/gp.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

// This covers every number in a proof for 120 digits. Above it a proof of primality takes too long to run where it
// cannot be cancelled, so gp gives it, and we add only a probable-prime test.
constexpr size_t own_proof_bits = 408;
constexpr size_t own_factoring_bits = 128;

// By elliptic curves, which is far slower than gp's sieve.
std::vector<Integer> primes_by_curves(const Integer& n, const Context& context) {
  for (slong bits = 24;; bits += 4) {
    context.progress("Factoring", -1);
    FmpzFactors found;
    if (fmpz_factor_smooth(found, to_fmpz(n), bits, 1) == 0) continue;
    std::vector<Integer> primes(static_cast<size_t>(found->num));
    for (size_t i = 0; i < primes.size(); ++i) primes[i] = to_integer(found->p + i);
    return primes;
  }
}

std::vector<Integer> proposed_primes(const Integer& n, const Context& context) {
  try {
    const std::string task = fmt::format("factor a number of {} digits", n.get_str().size());
    return run_gp(fmt::format("row(factor({})[,1])", n), task, context)[0];
  } catch (const SystemError&) {
    if (bit_length(n) > own_factoring_bits) throw;
    return primes_by_curves(n, context);
  }
}

std::vector<Integer> large_primes_of(const Integer& n, const Context& context) {
  if (n.fits_ulong_p()) {
    std::vector<Integer> primes;
    for (const WordFactor& factor : factor_word(n.get_ui())) primes.emplace_back(factor.p);
    return primes;
  }
  if (is_square(n)) return large_primes_of(isqrt(n), context);
  if (bit_length(n) <= own_proof_bits && is_proved_prime(n)) return {n};
  std::vector<Integer> primes = proposed_primes(n, context);
  for (const Integer& p : primes) {
    const bool passes = bit_length(p) <= own_proof_bits ? is_proved_prime(p) : fmpz_is_probabprime(to_fmpz(p)) != 0;
    if (!passes) throw CheckError("PARI gave a factor that is not prime.");
  }
  return primes;
}

}  // namespace

Factorization factor(const Integer& n, const Context& context) {
  Factorization factors;
  Integer rest = abs(n);
  const auto remove = [&](const Integer& p) {
    const auto exponent = static_cast<unsigned>(mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), p.get_mpz_t()));
    if (exponent > 0) factors.push_back({p, exponent});
  };
  if (!rest.fits_ulong_p()) {
    for (const u64 p : primes_between(2, 100'000)) {
      if (residue(rest, p) == 0) remove(p);
    }
  }
  std::vector<Integer> parts = {rest};
  for (const Integer& d : context.known_divisors&& rest > 1e30 ? context.known_divisors(n) : std::vector<Integer>()) {
    for (size_t i = parts.size(); i-- > 0;) {
      const Integer common = gcd(parts[i], d);
      if (common == 1 || common == parts[i]) continue;
      parts[i] /= common;
      parts.push_back(common);
    }
  }
  for (const Integer& part : parts) {
    for (const Integer& p : large_primes_of(part, context)) remove(p);
  }
  std::ranges::sort(factors, {}, &PrimePower::p);
  if (rest != 1) throw CheckError("PARI gave factors whose product is not the number.");
  return factors;
}

}  // namespace classlab
