#include <random>

#include "core/arith/modular.hpp"
#include "core/arith/primes.hpp"
#include "core/charsum/certificate.hpp"
#include "core/majorant/certificate.hpp"
#include "core/quadratic/genus_span.hpp"
#include "core/quadratic/smooth_distances.hpp"
#include "core/study/proofs.hpp"
#include "tests/support/forgery.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/scratch.hpp"

namespace classlab::test {
namespace {

double bound_at(const QuadraticField& field, u64 y) {
  return Majorant(field).bound(bins_up_to(Character(field.discriminant()), y, {{}, {}, 1})).upper();
}

Legs checked_legs(const QuadraticField& field, const Candidates& candidates) {
  Legs legs(field);
  legs.regulator = field.is_real() ? prove_regulator(field, candidates.regulator, {}) : RegulatorProof{1};
  legs.divisor = prove_divisor(field, legs.regulator->R, candidates.generators, {});
  return legs;
}

MajorantProof by_majorant(const Legs& legs, Shard shard = {}) {
  MajorantProof proof = begin_majorant(legs, shard, {});
  finish_majorant(proof, {});
  return proof;
}

Legs legs_of(const char* text) { return Study(read_field(text)).legs({}); }

// The fields that a program chooses, each as a row of its discriminant and c, which gp computes.
void expect_bounds_hold(const std::string& choose, size_t count,
                        const std::function<std::vector<u64>(size_t)>& limits) {
  const GpRows rows = oracle(
      "put = (D -> my(Q = quadclassunit(D)); row([D, round(if(D > 0, 2 * Q.no * Q.reg, Q.no / if(D < -4, 2, D == -4, "
      "4, "
      "6)) << 40)]));" +
      choose);
  ASSERT_GE(rows.size(), count);
  for (size_t i = 0; i < rows.size(); ++i) {
    const QuadraticField field(Discriminant{rows[i][0]});
    for (const u64 y : limits(i)) ASSERT_GE(bound_at(field, y), real_of(rows[i][1])) << rows[i][0] << " at " << y;
  }
}

TEST(Majorant, HasTheKnownRatios) {
  struct Row {
    const char* field;
    double c;
    std::vector<std::pair<u64, double>> ratios;
  };
  const auto c_of = [](const char* text) { return MajorantProof(legs_of(text)).least_constant().middle(); };
  const std::vector<Row> rows = {
      {"-23", 1.5, {{2, 1.988}, {10, 1.312}, {100, 1.003}}},
      {"506", c_of("506"), {{2, 2.586}, {10, 1.470}, {100, 1.117}}},
      {"10^8+37", c_of("10^8+37"), {{10, 2.49}, {1000, 1.40}, {10'000, 1.16}}},
      {"10^31+33", 86 * 84328477135202.25641, {{1000, 3.58}, {10'000, 2.86}, {100'000, 2.40}}},
      {"-10^28-331", c_of("-10^28-331"), {{1000, 3.26}, {10'000, 2.61}, {100'000, 2.21}}},
      {"-10^64-1",
       178397819605839608466892693850112.0 / 2,
       {{1'000'000, 3.68}, {10'000'000, 3.24}, {100'000'000, 2.91}}}};
  const Context knowing = knowing_class_number({}, Integer("178397819605839608466892693850112"));
  for (const Row& row : rows) {
    const QuadraticField field = read_field(row.field, knowing).quadratic.value();
    for (const auto& [y, ratio] : row.ratios)
      EXPECT_NEAR(bound_at(field, y) / row.c, ratio, 0.02 * ratio) << row.field << " at " << y;
  }
}

TEST(MajorantKernel, LiesJustAboveTheDirectSum) {
  for (const int d : {-1, -3, -23, -163, -4199, -99991, 2, 5, 79, 506, 3003}) {
    for (const u64 y : {1U, 2U, 7U, 30U, 1000U}) {
      const double direct = direct_majorant(quadratic(d), y);
      EXPECT_GE(bound_at(quadratic(d), y), direct) << d << " at " << y;
      EXPECT_LE(bound_at(quadratic(d), y), direct * 1.003) << d << " at " << y;
    }
  }
}

// Past 2^22 the primes are taken in runs, and one of these is ramified.
TEST(MajorantKernel, BinsHoldTheMassOfLargePrimes) {
  const Character chi(Integer(-4) * 5'000'011 * 1'000'000'000'039 * power(3, 150));
  for (const u64 first : {u64{5'000'000}, u64{1'000'000'000'000}}) {
    double mass = 0;
    double place = 0;
    for (const u64 p : primes_between(first + 1, first + 100'000)) {
      mass += (chi(p) - 1) / as_double(p);
      place += (chi(p) - 1) / as_double(p) * std::log(as_double(p));
    }
    const Bins bins = bins_between(chi, first, first + 100'000, {});
    for (size_t b = 0; b < Bins::count; ++b) {
      const double own = as_double(bins.sums[b][0]) * Bins::unit;
      place -= (own * (as_double(b) + 0.5) + as_double(bins.sums[b][1]) * Bins::unit / 2) * Bins::width;
      if (own != 0) mass -= own;
    }
    EXPECT_NEAR(mass, 0, 1e-15);
    EXPECT_NEAR(place, 0, Bins::place_error * 1e5 / as_double(first));
  }
}

TEST(Majorant, IsAboveTheTruthInSeededFields) {
  std::mt19937_64 random(7);
  expect_bounds_hold(
      "n = 0; while(n < 2000, D = (-1)^n * (3 + random(10^(1 + n \\ 2 % 12))); if(isfundamental(D), put(D); n++))",
      2000, [&](size_t i) { return std::vector<u64>{1 + random() % (u64{4} << i % 15)}; });
}

TEST(Majorant, IsAboveTheTruthWhereThePrimesAboveYSplit) {
  expect_bounds_hold(
      "M = vecprod(primes([11, 47])); n = 0; while(n < 40, r = random(M); D = r^2 % M - (n % 2 + random(5)) * (-1)^n * "
      "M;"
      "if(gcd(r, M) == 1 && isfundamental(D), put(D); n++))",
      40, [](size_t /*i*/) { return std::vector<u64>{7, 10, 11, 23}; });
}

TEST(Majorant, AgreesWithBookersSumAndWithGp) {
  const Context context = keeping_gp({});
  for (const std::vector<Integer>& row :
       oracle("n = 0; while(n < 200, D = (-1)^n * (3 + random(10^(2 + n \\ 2 % 13))); if(isfundamental(D), "
              "row(concat(D, quadclassunit(D).cyc)); n++))")) {
    SCOPED_TRACE(row[0].get_str());
    const QuadraticField field(Discriminant{row[0]});
    const Candidates candidates = pari_candidates(field, context);
    Proof booker = begin_proof(field, candidates, {}, {});
    finish_proof(booker, {});
    const MajorantProof proof = by_majorant(checked_legs(field, candidates));
    ASSERT_EQ(proof.h, booker.h);
    ASSERT_EQ(proof.answer().group, tail_of(row, 1));
  }
}

TEST(Majorant, BelievesNoPrimeThatPariNames) {
  for (const u64 exponent : {2U, 6U}) {
    const Integer composite = 100003 * power(Integer("9903520314283042199192993897"), exponent);
    const MockGp gp("read -r line; echo " + composite.get_str() + "; echo end; cat >/dev/null");
    expect_refusal<CheckError>([&] { return QuadraticField(Radicand{-composite}); }, "not prime");
  }
}

TEST(Majorant, ProvesPublishedClassNumbersWithoutPari) {
  const MockGp gp = MockGp::missing();
  for (const auto& [text, h] :
       {std::pair("-1139325066844575699589813265217200398493708241839938355464231", "964415698883565364637432450736"),
        std::pair("-10^64-1", "178397819605839608466892693850112")}) {
    Study study(read_field(text, knowing_class_number({}, Integer(h))));
    const MajorantProof proof = by_majorant(study.legs({}, Integer(h)));
    EXPECT_EQ(proof.h, Integer(h));
    EXPECT_LT(proof.y(), 110'000'000U);
  }
}

TEST(Majorant, ProvesOnlyTheTrueClaim) {
  for (const std::vector<Integer>& row :
       oracle("foreach(concat([-3, -4, -23, -3299, -3321607, -5460, -1253840791, -4 * 743 * 7 * 11 * 13 * 17 * 19], "
              "select(isfundamental, vector(60, k, -random(10^(3 + k % 7))))), D, row([D, qfbclassno(D, 1)]))")) {
    const Integer& h = row[1];
    Study study(field_of(QuadraticField(Discriminant{row[0]})));
    ASSERT_EQ(by_majorant(study.legs({}, h)).h, h) << row[0];
    for (const Integer& lie : std::vector<Integer>{2 * h, 3 * h, h * h, h + 2, h / 2, h / 3, h / 5, h / 9, 1, 5}) {
      if (lie > 0 && lie != h) {
        ASSERT_THROW(std::ignore = by_majorant(study.legs({}, lie)), CheckError) << row[0] << " with " << lie;
      }
    }
  }
}

TEST(Majorant, AProperSubgroupOrAMultipleOfRProvesNothingFalse) {
  for (const char* text : {"10^18+9", "32009", "506", "1000000000000001", "-3299", "3*7*11*19*23*31*5*13"}) {
    SCOPED_TRACE(text);
    const QuadraticField field = quadratic(text);
    const Candidates honest = pari_candidates(field, {});
    const Generator g = honest.generators.front();
    const Integer q = factor_word(g.order.get_ui()).front().p;
    Candidates fewer = honest;
    fewer.generators.front() = {IdealArithmetic(field).power(g.ideal, q), g.order / q};
    if (field.is_real()) fewer.regulator = honest.regulator.value() * q;
    MajorantProof proof(checked_legs(field, fewer));
    EXPECT_FALSE(majorant_confirms(proof, {}));
    proof.bins = bins_up_to(Character(field.discriminant()), 1'000'000, {});
    conclude(proof);
    EXPECT_FALSE(proof.h);
  }
}

TEST(GenusSpan, IsWholeJustWhenTheIndexIsOdd) {
  for_each_field(-1500, 1500, [](const QuadraticField& field) {
    const Classes classes(field, {});
    GenusSpan span(field);
    for (size_t c = 0; c < classes.count(); ++c) span.add(classes.cycle(c)[0].ideal());
    EXPECT_TRUE(span.is_whole());
    EXPECT_EQ(span.rank(), std::ranges::count_if(classes.structure(), [](const Integer& n) { return divides(2, n); }));
    GenusSpan squares(field);
    for (size_t c = 0; c < classes.count(); ++c)
      squares.add(IdealArithmetic(field).power(classes.cycle(c)[0].ideal(), 2));
    EXPECT_EQ(squares.rank(), 0U);
  });
}

TEST(SmoothDistances, FindPrincipalIdealsAgain) {
  for (const char* text : {"10^23+117", "10^24+3", "10^25+7", "10^27+429"}) {
    Study study(read_field(text));
    const Ball R = study.regulator({})->value;
    const Infrastructure infrastructure(quadratic(text));
    const Located hidden = infrastructure.before(R * 0.618);
    const PowerDistance found = smooth_distances(quadratic(text), R, {hidden.ideal}, {}).at(0);
    const Ball turns =
        (infrastructure.locate(hidden.ideal, found.distance / found.exponent, found.exponent, R).value() -
         hidden.distance) /
        R;
    EXPECT_NEAR(turns.middle(), std::round(turns.middle()), 1e-15) << text;
  }
}

TEST(MajorantFiles, VerifyWithoutGpAndRefuseEveryAlteration) {
  const Json honest = Json::parse(majorant_to_json(by_majorant(legs_of("10^18+9"))));
  const MockGp gp = MockGp::missing();
  EXPECT_EQ(verify(majorant_from_json(honest.dump()), {}).h, Integer(3));
  const Json flat = honest.flatten();
  for (const auto& entry : flat.items()) {
    // These two tell how leg 1 went, and the third how a run was planned.
    if (!entry.value().is_string() || std::ranges::count(std::array{"/format", "/checksum", "/regulator/lower_bound",
                                                                    "/regulator/primes_tested", "/majorant/chunks"},
                                                         entry.key()) > 0)
      continue;
    Json altered = honest;
    const auto old = entry.value().get<std::string>();
    altered[Json::json_pointer(entry.key())] = entry.key().find("moments") != std::string::npos
                                                   ? "1000000000000"
                                                   : old + (old.find('.') == std::string::npos ? "1" : "x");
    EXPECT_THROW(std::ignore = verify(majorant_from_json(resealed(altered)), {}), Error) << entry.key();
  }
  Json subgroup = honest;
  subgroup.update({{"class_number", "1"}, {"divisor", {{"h0", "1"}, {"generators", Json::array()}}}});
  EXPECT_THROW(std::ignore = verify(majorant_from_json(resealed(subgroup)), {}), CheckError);
  subgroup["regulator"]["value"] = (Ball::parse(honest["regulator"]["value"]).value() * 3).decimal(30);
  expect_refusal<CheckError>([&] { return verify(majorant_from_json(resealed(subgroup)), {}); }, "Leg 1");
}

TEST(MajorantFiles, ShardsMergeAndSavedPrimesAreDoubted) {
  const Legs legs = legs_of("-10^28-331");
  std::vector<MajorantProof> shards;
  for (const u64 index : {2U, 3U, 1U})
    shards.push_back(majorant_from_json(majorant_to_json(by_majorant(legs, {index, 3}))));
  const ResumedMajorant merged = merge_shards(shards, {});
  EXPECT_EQ(merged.proof.bins, by_majorant(legs).bins);
  EXPECT_EQ(merged.proof.h, legs.divisor.value().h0());
  EXPECT_FALSE(merged.rests_on_file);
  EXPECT_TRUE(merge_shards(shards, {}, 0).rests_on_file);
  EXPECT_NO_THROW(require_euler_agrees(merged.proof, {}));
  expect_refusal<CheckError>([&] { return merge_shards({shards[0], shards[1]}, {}); }, "Shard 1 of 3 is missing");
  shards[0].bins.sums[40][0] -= i64{1} << 50;
  expect_refusal<CheckError>([&] { return merge_shards(shards, {}); }, "not those of the primes");
}

TEST(MajorantFiles, ACheckpointWithNoPrimesHasNoMoments) {
  const ScratchFolder folder;
  MajorantProof proof = begin_majorant(legs_of("10^18+9"), {}, {});
  proof.bins.sums[40][0] = -(i64{1} << 55);
  const std::string path = folder.write("c", majorant_to_json(proof));
  expect_refusal<CheckError>([&] { return majorant_with_checkpoint(proof.field, {}, {}, path, {}); },
                             "not those of the primes");
}

TEST(MajorantFiles, ACancelledRunResumes) {
  const ScratchFolder folder;
  Legs legs = legs_of("-10^28-331");
  std::stop_source stop;
  const Context halfway{
      stop.get_token(),
      [&](std::string_view stage, double done) { stage.starts_with("Primes") && done > 0.1 && stop.request_stop(); },
      1};
  EXPECT_THROW(std::ignore = majorant_with_checkpoint(
                   legs.field, [&] { return legs; }, {}, folder.path("c"), halfway),
               Cancelled);
  EXPECT_GT(load_majorant(folder.path("c")).y(), 100U);
  EXPECT_FALSE(load_majorant(folder.path("c")).h);
  EXPECT_EQ(majorant_with_checkpoint(legs.field, {}, {}, folder.path("c"), {}).proof.bins, by_majorant(legs).bins);
}

}  // namespace
}  // namespace classlab::test
