#include "core/arith/character.hpp"
#include "core/padic/method.hpp"
#include "tests/support/oracle.hpp"

namespace classlab::test {
namespace {

PadicResult padic(const QuadraticField& field, const std::optional<Integer>& p = {}) {
  return run_padic(field, set_up_padic(field, p), {});
}

u64 fast_sum(i64 delta, u64 p) {
  return running_harmonic_sum(harmonic_table(delta, p),
                              character_columns(delta, factor_word(static_cast<u64>(delta)), p, {}))
      .back();
}

TEST(Padic, HasTheKnownValuesModulo331) {
  for (const auto& [delta, S, v, h] :
       {std::tuple(2024, 150U, 197U, 6U), std::tuple(376, 61U, 256U, 1U), std::tuple(229, 117U, 77U, 3U)}) {
    const PadicResult result = padic(quadratic(delta), 331);
    EXPECT_EQ(result.S, S);
    EXPECT_EQ(result.setup.ladder.v, v);
    EXPECT_EQ(result.h, h);
  }
}

TEST(PadicKernel, TheFastSumEqualsAlgorithmFiveOne) {
  for_each_field(2, 1500, [](const QuadraticField& field) {
    const i64 delta = field.discriminant().get_si();
    for (const u64 p : {3U, 5U, 7U, 11U, 61U, 67U, 331U}) {
      if (residue(delta, p) != 0) EXPECT_EQ(fast_sum(delta, p), algorithm_5_1(delta, p)) << p;
    }
  });
  for (const i64 delta : {999997, 4000012, 8 * 3 * 5 * 7 * 11 * 13 * 17})
    EXPECT_EQ(fast_sum(delta, 521), algorithm_5_1(delta, 521));
}

TEST(Padic, TheSieveTakesOverFromTheTables) {
  for (const int d : {33554393, 33554473})
    EXPECT_EQ(padic(quadratic(d)).h, Classes(quadratic(d), {}).count());  // primes on each side of 2^25
}

TEST(Padic, TheSumEqualsItsDefinition) {
  for (const i64 delta : {5, 8, 12, 229, 376, 2024}) {
    const u64 p = 13;
    i64 S = 0;
    for (u64 b = 1; b < static_cast<u64>(delta); ++b) {
      for (u64 j = 1; residue(static_cast<i64>(j) * delta, p) != b % p; ++j)
        S -= Character(delta)(b) * static_cast<i64>(inverse_mod(j, p));
    }
    EXPECT_EQ(algorithm_5_1(delta, p), residue(S, p));
  }
}

TEST(Padic, HalfAPeriodGivesTheUnitEvenWhenThePeriodIsOne) {
  for_each_field(2, 3000, [](const QuadraticField& field) {
    const Unit unit = fundamental_unit(field, {});
    for (const u64 p : {3U, 331U, 9'999'991U}) {
      const UnitResidues found = unit_residues(field.discriminant().get_si(), p);
      EXPECT_EQ(std::tuple(found.t, found.u, found.norm),
                std::tuple(residue(unit.t, p * p), residue(unit.u, p * p), unit.norm));
    }
  });
}

TEST(Padic, TheBoundTheParityAndEverySmallResidueHold) {
  int new_primes = 0;
  for_each_field(2, 2000, [&](const QuadraticField& field) {
    const u64 h = Classes(field, {}).count();
    const PadicResult result = padic(field);
    EXPECT_EQ(result.h, h);
    EXPECT_EQ(result.setup.odd, h % 2 == 1);
    new_primes +=
        std::ranges::any_of(result.setup.rejected, [](const RejectedPrime& r) { return !r.divides_discriminant; }) ? 1
                                                                                                                   : 0;
    for (const u64 p : {3U, 5U, 7U, 11U}) {
      const i64 delta = field.discriminant().get_si();
      if (kronecker(delta, p) != 0 && climb_ladder(unit_residues(delta, p), p, kronecker(delta, p)).v != 0)
        EXPECT_EQ(padic(field, p).residue, h % p);
    }
  });
  EXPECT_GT(new_primes, 50);
}

TEST(Padic, APrimeThatCannotServeIsRefused) {
  EXPECT_FALSE(padic(quadratic(506), 7).h);
  expect_refusal<InputError>([] { return padic(quadratic(506), 11); }, "divides Δ");
  expect_refusal<InputError>([] { return padic(quadratic(506), 5); }, "divides v");
  expect_refusal<InputError>([] { return padic(quadratic(506), 9); }, "odd prime");
  expect_refusal<InputError>([] { return padic(quadratic(-23)); }, "real");
}

}  // namespace
}  // namespace classlab::test
