#include <sys/resource.h>

#include <poll.h>
#include <csignal>
#include <random>
#include <thread>

#include "core/arith/character.hpp"
#include "core/arith/character_kernel.hpp"
#include "core/arith/compensated_sum.hpp"
#include "core/arith/primes.hpp"
#include "core/arith/simd.hpp"
#include "core/base/channel.hpp"
#include "core/base/files.hpp"
#include "core/base/parallel.hpp"
#include "core/text/notation.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/scratch.hpp"

namespace classlab::test {
namespace {

// Of any length from 1 to 64 bits.
u64 any_word(std::mt19937_64& random) {
  const u64 bits = random();
  return bits >> random() % 64;
}

TEST(ChoiceOfKernel, IsThePathThatIsNamed) {
  const bool scalar = simd_name() == "SCALAR" || simd_name() == "EMU128";
  std::array<double, 1> value{};
  EXPECT_EQ(euler_criterion(lane_digits(5), std::array<u64, 1>{11}, value), !scalar) << simd_name();
  if (const char* cap = std::getenv("CLASSLAB_SIMD"); cap != nullptr && std::string_view(cap) == "scalar")
    EXPECT_TRUE(scalar) << simd_name();
}

TEST(Modular, KroneckerAgreesWithGmp) {
  std::mt19937_64 random(2024);
  for (int i = 0; i < 20'000; ++i) {
    const auto a = static_cast<i64>(i % 2 == 0 ? any_word(random) : -any_word(random));
    const u64 n = any_word(random) >> 1;
    ASSERT_EQ(kronecker(a, n), mpz_kronecker_ui(Integer(a).get_mpz_t(), n)) << a << " over " << n;
  }
}

TEST(Modular, FactorsMultiplyBack) {
  std::mt19937_64 random(2024);
  for (int i = 0; i < 2000; ++i) {
    const u64 n = any_word(random) | 1;
    Integer back = 1;
    for (const auto& [p, exponent] : factor_word(n)) back *= power(p, exponent);
    ASSERT_EQ(back, Integer(n));
  }
}

TEST(Interval, TheLogarithmKeepsItsBound) {
  std::mt19937_64 random(1);
  for (int i = 0; i < 20000; ++i) {
    const double x = std::ldexp(1 + as_double(random() >> 11) * 0x1p-53,
                                i % 2 == 0 ? static_cast<int>(random() % 2000) - 1000 : i % 3 - 1);
    ASSERT_TRUE(abs(log(Ball(x)) - bounded_log(x)) < 0x1p-49 * (1 + std::abs(std::log(x)))) << x;
  }
}

TEST(Ball, PrintsNoMoreDigitsThanItKnows) {
  EXPECT_EQ(Ball::pi().decimal(12), "3.14159265359");
  EXPECT_EQ(Ball::pi().widened(1e-4).decimal(12), "3.142");
  EXPECT_EQ(Ball(Interval{1.5, 3.2}).integers(), std::pair(Integer(2), Integer(3)));
}

TEST(CharacterKernel, EqualsTheKroneckerSymbolToTheEdgesOfItsRange) {
  const std::vector<Integer> discriminants = {5,
                                              -3,
                                              -4,
                                              8,
                                              2024,
                                              power(2, 48) - 3,
                                              power(2, 48) + 1,
                                              -power(2, 96) + 1,
                                              power(10, 31) + 33,
                                              -power(10, 299) - 7};
  for (const u64 start :
       {u64{2}, (u64{1} << 26) - 3000, (u64{1} << 32) - 3000, u64{500'000'000'000}, (u64{1} << 50) - 9000}) {
    std::vector<u64> primes = {next_prime(start - 1)};
    while (primes.size() < 203) primes.push_back(next_prime(primes.back()));
    for (const Integer& delta : discriminants) {
      std::vector<double> values(primes.size());
      Character(delta).over_primes(primes, values);
      for (size_t i = 0; i < primes.size(); ++i)
        ASSERT_EQ(values[i], Character(delta)(primes[i]) / as_double(primes[i])) << delta << " " << primes[i];
    }
  }
}

TEST(CharacterKernel, TheSieveEqualsTheKroneckerSymbol) {
  for (const u64 first : {u64{1}, u64{4'294'960'000}, u64{999'999'960'000}}) {
    for (const Integer& delta : {Integer(2024), Integer(-403195), Integer(power(10, 31) + 33)}) {
      std::vector<i8> chi(CharacterSieve::run_length);
      CharacterSieve(delta, first + chi.size()).fill(first, chi);
      for (size_t i = 0; i < chi.size(); ++i) ASSERT_EQ(chi[i], Character(delta)(first + i)) << first + i;
    }
  }
}

TEST(Primes, RangesIncludeBothEnds) {
  EXPECT_THAT(primes_between(2, 13), testing::ElementsAre(2, 3, 5, 7, 11, 13));
  EXPECT_THAT(primes_between(13, 17), testing::ElementsAre(13, 17));
  EXPECT_EQ(primes_between(0, 1'000'000).size(), 78498U);
}

TEST(Parallel, ChunksArriveInOrderAndFailuresComeThrough) {
  u64 next = 0;
  ordered_chunks(
      {}, 1000, [](u64 i) { return i * i; },
      [&](u64 i, u64 square) { return next++ == i && square == i * i && i < 499; });
  EXPECT_EQ(next, 500U);
  const auto failing = [](u64 i) { return i == 77 ? throw CheckError("77") : i; };
  EXPECT_THROW(ordered_chunks({}, 1000, failing, [](u64, u64) { return true; }), CheckError);

  std::stop_source stop;
  EXPECT_THROW(ordered_chunks(
                   {stop.get_token(), {}, 0}, 1'000'000, [](u64 i) { return i; },
                   [&](u64 i, u64) { return i < 5 || stop.request_stop() || true; }),
               Cancelled);
}

TEST(Parallel, AThreadOfLowPriorityRingsTheBell) {
  const Doorbell bell;
  pollfd waiting{bell.descriptor(), POLLIN, 0};
  EXPECT_EQ(poll(&waiting, 1, 0), 0);
  const int before = getpriority(PRIO_PROCESS, 0);
  std::thread([&] {
    lower_thread_priority();
    for (int i = 0; i < 5000; ++i) bell.ring();  // more than the channel holds
  }).join();
  EXPECT_EQ(getpriority(PRIO_PROCESS, 0), before);
  EXPECT_EQ(poll(&waiting, 1, 0), 1);
  bell.silence();
  EXPECT_EQ(poll(&waiting, 1, 0), 0);
}

TEST(CompensatedSum, KeepsItsBoundWhereADoubleDoesNot) {
  std::mt19937_64 random(5);
  CompensatedSum sum;
  double plain = 0;
  double sizes = 0;
  mpq_class exact;
  constexpr int n = 100'000;
  for (int i = 0; i < n; ++i) {
    const double term = std::ldexp(as_double(static_cast<i64>(random())), -static_cast<int>(random() % 60));
    sum += term;
    plain += term;
    sizes += std::abs(term);
    exact += term;
  }
  const mpq_class bound = 0x1p-53 * abs(exact) + 0x1p-105 * n * n * sizes;
  EXPECT_LE(abs(exact - sum.value()), bound);
  EXPECT_GT(abs(exact - plain), bound);
}

TEST(Notation, LongIntegersKeepTheirEnds) {
  const Integer n = power(7, 20000);
  EXPECT_EQ(elided_integer(n), elided(n.get_str()));
  EXPECT_EQ(decimal_digits(n), n.get_str().size());
  EXPECT_EQ(decimal_digits(power(10, 50) - 1), 50U);
  EXPECT_EQ(polynomial_text({-11, 0, -1, 2}), "2x³ − x² − 11");
}

TEST(Notation, AnEllipsisNeverJoinsTwoNumbers) {
  const std::string equation = "400000000000000000156 = 2²·100000000000000000039";
  EXPECT_EQ(elided(equation, 48), equation);
  EXPECT_EQ(elided(equation, 36), "4000000…0000156 = 2²·1000000…0000039");
  EXPECT_EQ(elided(equation, 16), "4000…0156 = 2²·…");
  EXPECT_EQ(elided("C₁₂₃₄₅₆₇₈₉₀₁₂₃ × C₂", 15), "C₁₂₃₄…₀₁₂₃ × C₂");
  EXPECT_EQ(elided("one two three", 8), "one two…");
}

TEST(Notation, BoundsRoundOutward) {
  EXPECT_EQ(pretty_below(124567.999, 5), "124567.9");
  EXPECT_EQ(pretty_above(124568.001, 5), "124568.1");
  EXPECT_EQ(pretty_below(-0.12341, 3), "−0.124");
  EXPECT_EQ(pretty_above(0.999912, 3), "0.99992");
  EXPECT_EQ(pretty_below(1.99e20, 2), "1.9·10²⁰");
  EXPECT_EQ(pretty_below(2.5, 2), pretty_above(2.5, 2));
}

TEST(Files, AFailedSaveLeavesTheOldFile) {
  const ScratchFolder folder;
  const std::string path = folder.write("kept", "old");
  rlimit before{};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit tiny{100, before.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &tiny);
  bool refused = false;
  try {
    write_file_atomically(path, std::string(5000, 'x'));
  } catch (const SystemError&) {
    refused = true;
  }
  setrlimit(RLIMIT_FSIZE, &before);
  EXPECT_TRUE(refused);
  EXPECT_EQ(read_file(path), "old");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path("")), {}), 1);
  EXPECT_THROW(write_file_atomically(folder.path("no/such/folder"), "x"), Error);
}

}  // namespace
}  // namespace classlab::test
