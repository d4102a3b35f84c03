#include "core/arith/integer.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/arith/flint.hpp"

namespace classlab {

Integer isqrt(const Integer& n) { return sqrt(n); }

bool is_square(const Integer& n) { return mpz_perfect_square_p(n.get_mpz_t()) != 0; }

Integer floor_div(const Integer& a, const Integer& b) {
  Integer q;
  mpz_fdiv_q(q.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
  return q;
}

Integer power(const Integer& base, u64 exponent) {
  Integer result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

bool divides(const Integer& d, const Integer& n) { return mpz_divisible_p(n.get_mpz_t(), d.get_mpz_t()) != 0; }

u64 residue(const Integer& n, u64 modulus) { return mpz_fdiv_ui(n.get_mpz_t(), modulus); }

size_t bit_length(const Integer& n) { return n == 0 ? 0 : mpz_sizeinbase(n.get_mpz_t(), 2); }

size_t decimal_digits(const Integer& n) {
  const size_t at_most = mpz_sizeinbase(n.get_mpz_t(), 10);
  return at_most > 1 && abs(n) < power(10, at_most - 1) ? at_most - 1 : at_most;
}

double log_abs(const Integer& n) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, n.get_mpz_t());
  return std::log(std::abs(mantissa)) + as_double(exponent) * std::numbers::ln2;
}

Integer product(std::vector<Integer> factors) {
  for (size_t step = 1; step < factors.size(); step *= 2) {
    for (size_t i = 0; i + step < factors.size(); i += 2 * step) factors[i] *= factors[i + step];
  }
  return factors.empty() ? Integer(1) : factors.front();
}

std::optional<Integer> parse_integer(std::string_view text) {
  const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
  if (digits.empty() || !std::ranges::all_of(digits, [](char c) { return c >= '0' && c <= '9'; })) return {};
  return Integer(std::string(text), 10);
}

bool is_proved_prime(const Integer& n) { return n > 1 && fmpz_is_prime(to_fmpz(n)) == 1; }

}  // namespace classlab
