#include "core/arith/primes.hpp"
#include "core/cyclotomic/complex_method.hpp"
#include "core/cyclotomic/first_factor.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/scratch.hpp"

namespace classlab::test {
namespace {

FirstFactor minus(u64 p, MinusMethod method = MinusMethod::modular) { return first_factor(p, p - 1, method, {}); }

TEST(FirstFactor, TheMethodsAgreeBelow500) {
  for (const u64 p : primes_between(3, 500)) ASSERT_EQ(minus(p).value(), minus(p, MinusMethod::complex).value()) << p;
}

TEST(FirstFactorKernel, AgreesWithSubcyclohminusBelow1000) {
  for (const std::vector<Integer>& row : oracle("forprime(p = 3, 1000, row([p, subcyclohminus(p)[1]]))"))
    ASSERT_EQ(minus(row[0].get_ui()).value(), row[1]) << row[0];
}

TEST(FirstFactor, TheSubfieldsAgreeWithSubcyclohminusBelow200) {
  const GpRows rows = oracle(
      "forprime(p = 3, 200, fordiv(p - 1, m, if((p - 1) / m % 2, row([p, m, subcyclohminus([p, "
      "[lift(znprimroot(p)^m)]])[1]]))))");
  for (const std::vector<Integer>& row : rows) {
    const u64 p = row[0].get_ui();
    ASSERT_EQ(minus(p).of_subfield(row[1].get_ui()), row[2]) << p << " " << row[1];
    ASSERT_EQ(first_factor(p, row[1].get_ui(), MinusMethod::modular, {}).value(), row[2]);
  }
}

TEST(FirstFactor, HasTheKnownValuesWithoutGp) {
  const MockGp gp = MockGp::missing();
  EXPECT_EQ(minus(59).value(), 41241);
  EXPECT_EQ(minus(97).value(), Integer("411322824001"));
  for (const auto& [m, value] : {std::pair(2U, "1"), std::pair(18U, "724"), std::pair(54U, "264602452"),
                                 std::pair(162U, "2708534744692077051875131636")}) {
    EXPECT_EQ(minus(163).of_subfield(m), Integer(value));
  }
  for (const auto& [p, digits, ending] :
       {std::tuple(10009U, 6020U, "667866058641"), std::tuple(10007U, 6018U, "963801384593")}) {
    const std::string text = minus(p).value().get_str();
    EXPECT_EQ(text.size(), digits);
    EXPECT_THAT(text, testing::EndsWith(ending));
  }
  EXPECT_EQ(residue(minus(100003).value(), 1075421509), 116623425U);
}

// The whole value takes minutes, so this residue comes from H by one resultant.
TEST(FirstFactor, HasTheKnownResidueForAMillion) {
  const u64 p = 1000003;
  const u64 q = 1084002169;
  const std::vector<i64> coefficients = character_orders(p, p - 1).back().H;
  NmodPoly H(std::in_place, q);
  NmodPoly modulus(std::in_place, q);
  for (size_t j = 0; j < coefficients.size(); ++j)
    nmod_poly_set_coeff_ui(H, static_cast<slong>(j), residue(coefficients[j], q));
  for (const slong j : {slong{0}, std::ssize(coefficients)}) nmod_poly_set_coeff_ui(modulus, j, 1);
  EXPECT_EQ(mul_mod(q - nmod_poly_resultant(modulus, H), pow_mod(inverse_mod(2 * p, q), coefficients.size() - 1, q), q),
            298122863U);
}

TEST(FirstFactor, TheShapeForAMillionHasEnoughPrimes) {
  for (const u64 p : {1000003U, 1048343U, 1199879U, 1179649U}) {
    const CharacterOrder order = character_orders(p, p - 1).back();
    const TransformShape shape = transform_shape(order);
    const u64 step = std::lcm(order.m, shape.root_order());
    u64 bits = 0;
    for (u64 q = (transform_prime_bound - 2) / step * step + 1; q > u64{1} << 43 && bits <= order.bits + 100; q -= step)
      bits += is_prime(q) ? std::bit_width(q) - 1 : 0;
    EXPECT_GT(bits, order.bits + 100) << p;
  }
}

TEST(FirstFactorKernel, EveryShapeEqualsThePlainTwin) {
  for (const u64 p : {3U, 5U, 257U, 263U, 1021U}) {
    for (const CharacterOrder& order : character_orders(p, p - 1)) {
      std::vector<TransformShape> shapes = {transform_shape(order)};
      const u64 length = shapes[0].length;
      for (u64 row = 1; row < length && order.m == p - 1; row *= 2) {
        for (u64 base = 1; base <= std::min(row, TransformShape::greatest_base); base *= 2)
          shapes.push_back({length, row, base});
      }
      for (u64 base = 2; base <= 16 && base < length; base *= 2) shapes.push_back({length, 0, base});
      for (const TransformShape& shape : shapes) {
        const Residues residues = modular_factor(p, order, shape, {}, [](double) {}).residues;
        ASSERT_EQ(residues.values[0], factor_modulo(p, order, residues.moduli[0]))
            << p << " " << shape.row << " " << shape.base;
      }
    }
  }
}

TEST(FirstFactor, TooFewPrimesAreCaughtByTheSpare) {
  CharacterOrder order = character_orders(1021, 1020).back();
  order.bits /= 2;
  EXPECT_THROW(std::ignore = modular_factor(1021, order, transform_shape(order), {}, [](double) {}), CheckError);
}

TEST(FirstFactor, TheIrregularIndicesAreThoseOfTheBernoulliNumbers) {
  const GpRows rows = oracle(
      "B = bernvec(350); forprime(p = 3, 700, row(concat(p, [2 * k | k <- [1..(p - 3) / 2], numerator(B[k + 1]) % p == "
      "0])))");
  for (const std::vector<Integer>& row : rows) {
    const u64 p = row[0].get_ui();
    const std::vector<u64> indices = irregular_indices(p);
    ASSERT_EQ(std::vector<Integer>(indices.begin(), indices.end()), tail_of(row, 1)) << p;
    ASSERT_EQ(residue(minus(p).value(), p) == 0, !indices.empty()) << p;
  }
}

TEST(FirstFactor, ItsFactorsAndValuesMultiplyBack) {
  const FirstFactor result = minus(521);
  const PartlyFactored factored = small_factors(result.factors, 521, {});
  Integer back = product(factored.unfactored);
  for (const auto& [q, exponent] : factored.primes) back *= power(q, exponent);
  EXPECT_EQ(back, result.value());
  EXPECT_THAT(factored.text(), testing::HasSubstr("unfactored"));
  EXPECT_EQ(remainder_history(result.factors.back(), {}).back().second, result.factors.back().value);

  double logarithm = std::log(2.0 * 521);
  for (const CharacterOrder& order : character_orders(521, 520)) {
    for (const std::complex<double>& value : character_values(order, {}))
      logarithm += std::log(std::abs(value) / (2 * 521));
  }
  EXPECT_NEAR(logarithm, log_abs(result.value()), 1e-8);
  EXPECT_NEAR(kummer_ratio(5, 1), 0.789568, 1e-6);
}

TEST(FirstFactor, OnlyPrimeConductorsAndImaginarySubfieldsAreTaken) {
  EXPECT_EQ(prime_conductor(46), 23U);
  for (const int n : {0, 1, 2, 4, 9, 15, 92, -23})
    expect_refusal<InputError>([&] { return prime_conductor(n); }, "odd prime");
  expect_refusal<InputError>([] { return first_factor(163, 9, MinusMethod::modular, {}); }, "2, 6, 18, 54, 162");
  expect_refusal<LimitError>([] { return minus(100003, MinusMethod::complex); }, "stops at");
}

}  // namespace
}  // namespace classlab::test
