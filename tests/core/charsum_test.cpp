#include <random>

#include "core/arith/character.hpp"
#include "core/charsum/convergence.hpp"
#include "core/charsum/smoothing.hpp"
#include "core/charsum/sum.hpp"
#include "core/charsum/tail.hpp"
#include "tests/support/oracle.hpp"

namespace classlab::test {
namespace {

double total_of(const SumJob& job, const Context& context = {}) {
  PartialSum sum;
  extend_sum(job, sum, job.chunks(), context);
  return sum.total.get_d() * PartialSum::unit;
}

TEST(Smoothing, TheTableKeepsItsBound) {
  std::mt19937_64 random(3);
  for (int i = 0; i < 4000; ++i) {
    const double u = as_double(random() >> 11) * 0x1p-53;
    const double x = i % 4 < 2 ? 4 * u + 1e-9 : std::exp(-43 * u);
    const bool real = i % 2 == 0;
    ASSERT_TRUE(abs(weight(real, x) - WeightTable::of(real)(x)) < 0x1p-45 * (1 / x + std::abs(std::log(x)) + 4)) << x;
  }
}

TEST(Smoothing, TheIntegralsAgreeWithQuadrature) {
  const GpRows rows = oracle(R"(foreach([1, 30, 100, 250], k, my(a = k / 100, g = t -> erfc(t * sqrt(Pi)));
      row([k, round(intnum(t = a, 9, g(t) / (2 * t) + eint1(Pi * t^2) / 2, 3) << 40), round(intnum(t = a, 9, g(t) + exp(-Pi * t^2) / (Pi * t), 3) << 40)])))");
  for (const std::vector<Integer>& row : rows) {
    const Ball x = Ball(row[0]) / 100;
    for (const bool real : {true, false}) {
      EXPECT_NEAR(weight_integral(real, x).middle(), real_of(row[real ? 1 : 2]), 1e-11);
      EXPECT_TRUE(weight_integral(real, x) < simple_weight_integral(real, x));
    }
  }
}

TEST(Burgess, TableOneIsItsFormulasRoundedUp) {
  double odd_factorial = 1;
  for (int r = 2; r <= 15; ++r) {
    odd_factorial *= 2 * r - 1;
    const double x = r;
    const double alpha = std::pow((x - 1) * (x - 1) / (2 * x), 1 / (2 * x)) *
                         std::pow(odd_factorial / 2, 1 / (2 * x * x)) *
                         std::pow(2 * x * x / (2 * x - 1), 1 / (2 * x - 2)) * (2 * x - 1) / (2 * x - 2);
    const double beta =
        2 * x / (x - 1) *
        (std::log(4 * std::pow((2 * x - 1) / (2 * x * x), x / (x - 1)) / std::pow(odd_factorial / 2, 1 / x)) + 3.005);
    EXPECT_EQ(burgess_alpha_beta(r),
              std::pair(static_cast<int>(std::ceil(alpha * 1e4)), static_cast<int>(std::ceil(beta * 1e4))))
        << r;
  }
}

TEST(Burgess, AppliesOnlyToLargePrimeDiscriminants) {
  EXPECT_TRUE(Tail(quadratic("10^21+117")).has_burgess());
  for (const char* field : {"10^20-39", "10^21+1", "10^21+19", "-10^21-117"})
    EXPECT_FALSE(Tail(quadratic(field)).has_burgess()) << field;
}

TEST(SumKernel, TheDirectSumEqualsItsTermsInBalls) {
  for (const int d : {10007, -40003}) {
    const QuadraticField field = quadratic(d);
    const SumJob job{field.discriminant(), 700, Engine::direct};
    Ball sum;
    for (u64 n = 1; n <= job.X; ++n)
      sum = sum + weight(d > 0, Ball(n) / sqrt(Ball(abs(job.discriminant)))) * Character(job.discriminant)(n);
    EXPECT_TRUE(abs(sum - total_of(job)) < job.error());
  }
}

TEST(SumKernel, TheSplitAgreesWithTheDirectSum) {
  for (const auto& [field, X] : {std::pair("10^21+117", 3'000'000UL), std::pair("3*5*7*11*10^16+7*11", 2'999'824UL),
                                 std::pair("10^31+33", 1009UL * 1009), std::pair("10^31+33", 1009UL * 1010),
                                 std::pair("10^14+97", 1'000'000UL), std::pair("10^14+97", 16UL)}) {
    const SumJob split{quadratic(field).discriminant(), X, Engine::split};
    const SumJob direct{split.discriminant, X, Engine::direct};
    const double s = std::sqrt(split.discriminant.get_d());
    EXPECT_NEAR(total_of(split), total_of(direct), split.error());
    EXPECT_NEAR(total_of(split), total_of(direct), 1e-12 * s + (as_double(X) < s / 100 ? 1 : 50))
        << "what it is really off by, at " << field;
  }
}

TEST(Sums, DoNotDependOnTheNumberOfThreads) {
  const SumJob job{quadratic("10^24+49").discriminant(), 600'000'000, Engine::split};
  EXPECT_EQ(total_of(job, {{}, {}, 1}), total_of(job));
}

TEST(Sums, TheBandHoldsTheClassNumberAtEveryPoint) {
  for_each_field(-400, 400, [](const QuadraticField& field) {
    Study study(field_of(field));
    const Ball R = study.regulator({})->value;
    const size_t h = study.classes({})->count();
    const Convergence sums = sum_characters(field, R, 12 * terms_to_decide(field, R), {});
    EXPECT_EQ(sums.h, Integer(h));
    EXPECT_LE(as_double(sums.points.at(sums.decided.value()).n), terms_to_decide(field, R));
    for (const SumPoint& point : sums.points) ASSERT_TRUE(point.band.contains(as_double(h))) << point.n;
  });
}

TEST(Sums, TheWalkReturnsToZeroAndTheHarmonicSumConverges) {
  Study study(read_field("1000003"));
  const SumPoint last = sum_characters(study.quadratic(""), study.regulator({})->value, 4000012, {}).points.back();
  EXPECT_EQ(last.walk, 0);
  EXPECT_NEAR(last.harmonic, 3, 1e-3);
}

}  // namespace
}  // namespace classlab::test
