#include <fmt/ranges.h>

#include "core/minkowski/practice.hpp"
#include "core/minkowski/principal.hpp"
#include "core/study/summary.hpp"
#include "core/text/latex.hpp"
#include "core/text/notation.hpp"
#include "core/text/plain.hpp"
#include "tests/support/gp_text.hpp"
#include "tests/support/scratch.hpp"

namespace classlab::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(Minkowski, TheFieldsOfACourseHaveTheirBoundsGroupsAndRegulators) {
  struct Known {
    const char* field;
    const char* discriminant;
    double bound;
    std::vector<Integer> group;
    double regulator;
  };
  for (const Known& known : std::vector<Known>{{"x^2+14", "-56", 4.764, {4}, 1},
                                               {"x^2+26", "-104", 6.492, {6}, 1},
                                               {"x^2+65", "-260", 10.265, {4, 2}, 1},
                                               {"x^2-35", "140", 5.916, {2}, 2.4778887},
                                               {"x^2-82", "328", 9.055, {4}, 2.8934440},
                                               {"x^3-2", "-108", 2.940, {}, 1.3473773},
                                               {"x^3-7", "-1323", 10.291, {3}, 2.4410565},
                                               {"x^3-11", "-3267", 16.172, {2}, 5.5872066},
                                               {"x^3+11x+21", "-17231", 37.141, {2, 2}, 5.6805685},
                                               {"x^3-x^2-2x-8", "-503", 6.346, {}, 7.0273468},
                                               {"Q(zeta_5)", "125", 1.699, {}, 0.96242365},
                                               {"x^4-82", "-141150208", 1418.15, {4, 4, 4}, 18.749612},
                                               {"Q(zeta_17)", "2862423051509815793", 13254.0, {}, 3640.0122}}) {
    SCOPED_TRACE(known.field);
    Study study(read_field(known.field));
    const WorkedSolution& worked = *study.worked_solution({});
    EXPECT_EQ(study.number_field({})->discriminant, Integer(known.discriminant));
    EXPECT_NEAR(minkowski_bound(*study.number_field({})).middle() / known.bound, 1, 3e-4);
    EXPECT_EQ(worked.solution.group->structure(), known.group);
    EXPECT_NEAR((worked.units ? worked.units->regulator : study.regulator({})->value).middle() / known.regulator, 1,
                1e-7);
    EXPECT_EQ(worked.solution.in_full, known.bound < 50);
    EXPECT_THAT(to_latex(worked.first_steps()), Not(HasSubstr("?")));
  }
}

// Each relation is checked in gp's own field, and none of a full solution may be left out.
std::string relation_checks(const WorkedSolution& worked) {
  const FullPresentation full = full_presentation(worked.solution, {});
  std::string program = "ok = 1;";
  for (const auto& [element, ideal] : full.relations)
    program += fmt::format("ok = ok && idealhnf(K, {}) == idealhnf(K, {});", gp_text(element), gp_text(ideal));
  const std::vector<Relation>& relations = worked.solution.relations;
  for (size_t dropped = 0; worked.solution.in_full && dropped < relations.size(); ++dropped) {
    Presentation rest(relations[0].exponents.size());
    for (size_t i = 0; i < relations.size(); ++i) i != dropped&& rest.add(relations[i].exponents);
    EXPECT_FALSE(rest.implies(relations[dropped].exponents));
  }
  const u64 bound = greatest_norm(worked.solution.group->ring->described());
  return program + fmt::format(
                       "count = 0; forprime(p = 2, {0}, count += #[P | P <- idealprimedec(K, p), p^P.f <= {0}]); "
                       "row([ok, count == {1}]);",
                       bound, worked.solution.group->prime_count());
}

class MinkowskiSigns : public testing::TestWithParam<int> {};

TEST_P(MinkowskiSigns, EveryQuadraticFieldBelowTenThousandAgreesWithGp) {
  const Context context = keeping_gp({});
  for (int size = 3; size < 10'000; ++size) {
    const Integer delta = GetParam() * size;
    if (is_square(delta) || quadratic(delta).discriminant() != delta) continue;
    Study study(field_of(quadratic(delta)));
    const WorkedSolution& worked = *study.worked_solution({});
    const GpRows rows =
        run_gp(gp_field(*study.ring({})) + "row(K.cyc);" + relation_checks(worked), "answer a test", context);
    ASSERT_EQ(worked.solution.group->structure(), rows[0]) << delta;
    ASSERT_EQ(invariant_factors(worked.elimination.cyclic.orders), rows[0]) << delta;
    ASSERT_THAT(rows[1], testing::ElementsAre(1, 1)) << delta;
  }
}
INSTANTIATE_TEST_SUITE_P(Both, MinkowskiSigns, testing::Values(-1, 1));

TEST(Minkowski, LargeQuadraticFieldsNeedNoGp) {
  for (const char* text :
       {"-1253840791", "12936642", "999999937", "-4*3*5*7*11*13*17*19*23", "3*5*7*11*13*17*19*23", "82421"}) {
    const std::vector<Integer> expected =
        oracle(fmt::format("row(quadclassunit({}).cyc)", quadratic(text).discriminant()))[0];
    const MockGp never = MockGp::missing();
    EXPECT_EQ(Study(read_field(text)).worked_solution({})->solution.group->structure(), expected) << text;
  }
}

// Random polynomials, some of them scaled to give index divisors, and extensions of Q(i) and of the third roots of
// unity.
TEST(Minkowski, SeededFieldsOfDegreeThreeToEightAgreeWithGp) {
  const Context context = keeping_gp({});
  const GpRows polynomials =
      oracle(R"(found = 0; while(found < 500, n = 3 + found % 6; size = [40, 9, 4, 3, 1, 1][n - 2];
      any = (m -> x^m + Pol(vector(m, k, random(2 * size + 1) - size)));
      f = if(n % 2 == 0 && random(3) == 0, polresultant(any(n / 2) + y * Pol(vector(n / 2, k, random(5) - 2)), y^2 + random(2) * y + 1, y), any(n));
      if(random(4) == 0, f = charpoly(Mod(x^2 + (1 + random(2)) * x, f)));
      if(polisirreducible(f) && abs(nfdisc(f)) * (n! / n^n)^2 < 10^5, found++; row(Vecrev(f)))))");
  std::array<int, 3> kinds{};
  for (const Polynomial& f : polynomials) {
    SCOPED_TRACE(polynomial_text(f));
    Study study(read_field(polynomial_text(f)));
    const WorkedSolution& worked = *study.worked_solution(context);
    const Ring& ring = *study.ring(context);
    std::string program = gp_field(ring) + "row(K.cyc); row([round(K.reg << 40), K.tu[1]]);" + relation_checks(worked);

    const FactoredIdeal I = {{ring.decompose(2, context).primes.data(), 1},
                             {ring.decompose(101, context).primes.data(), 1}};
    const Factored factored = study.factorise(ideal_text(I), context);
    program += fmt::format("J = {}; row([!bnfisprincipal(K, J, 0), idealhnf(K, {}) == J]);", gp_text(I),
                           gp_text(factored.generator.value_or(Element(1))));
    const GpRows rows = run_gp(program, "answer a test", context);
    ASSERT_EQ(worked.solution.group->structure(), rows[0]);
    ASSERT_NEAR(worked.units->regulator.middle(), real_of(rows[1][0]), 1e-8);
    ASSERT_THAT(rows[2], testing::ElementsAre(1, 1));
    ASSERT_THAT(rows[3], testing::Each(factored.principal.value() ? 1 : 0));
    ASSERT_EQ(factored.status, Status::proved);
    kinds[0] += ring.index() > 1 ? 1 : 0;
    kinds[1] += rows[1][1] > 2 ? 1 : 0;
    kinds[2] += rows[0].empty() ? 0 : 1;
  }
  EXPECT_THAT(kinds, testing::Each(testing::Ge(30))) << "index divisors, roots of unity, h > 1";
}

TEST(Minkowski, AFalseUnitIsNeverProved) {
  for (const char* text : {"x^3-11", "x^3-2", "x^3-3x-1", "x^4-82", "Q(zeta_5)", "Q(zeta_12)", "x^6+3"}) {
    SCOPED_TRACE(text);
    Study study(read_field(text));
    const Ring& ring = *study.ring({});
    const Units honest = *study.units({});
    const Element u = honest.fundamental[0][0].base;
    const auto with = [&](const PowerProduct& first) {
      std::vector<PowerProduct> units = honest.fundamental;
      units[0] = first;
      return prove_units(ring, units, {});
    };
    for (const Element& wrong :
         {ring.power(u, 2), -ring.power(u, 2), ring.power(u, 3), ring.power(u, 7),
          ring.multiply(honest.root_of_unity, ring.power(u, 2)), ring.multiply(honest.root_of_unity, ring.power(u, 3))})
      expect_refusal<LimitError>([&] { return with({{wrong}}); }, "could not be shown");
    expect_refusal<CheckError>([&] { return with({{u * 2}}); }, "none");
    expect_refusal<CheckError>([&] { return with({{u + Element(7), 2}, {u, 1}}); }, "none");
    expect_refusal<CheckError>([&] { return with({{Element(-1)}}); }, "not independent");
    EXPECT_TRUE(with({{u * 6, 5}, {Element(6), -5}, {u, -4}}).regulator.overlaps(honest.regulator));
    EXPECT_TRUE(prove_units(ring, propose_units(ring, {}, 0), {}).regulator.overlaps(honest.regulator));
  }

  const Field field = read_field("Q(zeta_5)");
  NumberField understated = describe(field, {});
  understated.roots_of_unity = 2;
  understated.root_of_unity = Element(-1);
  const Ring ring(field, understated);
  expect_refusal<CheckError>([&] { return prove_units(ring, propose_units(ring, {}), {}); }, "roots of unity");
}

TEST(Minkowski, TrustsNeitherTheSignatureNorTheRootsOfUnity) {
  const Field field = read_field("x^4+2");
  NumberField overstated = describe(field, {});
  overstated.roots_of_unity = 4;
  expect_refusal<CheckError>([&] { return Ring(field, overstated).degree(); }, "root of unity");
  NumberField mixed = describe(field, {});
  mixed.r1 = 2;
  mixed.r2 = 1;
  expect_refusal<CheckError>([&] { return Ring(field, mixed).places().count(); }, "signature");
}

// The complex conjugates of this element of Q(cbrt 2) lie within 10^-330 of the real axis, which no double can tell.
TEST(Minkowski, TheRegulatorDoesNotDependOnTheGenerator) {
  const char* element =
      "(1+cbrt2+cbrt4)^375*("
      "2416093340771142068520177503314206209750881591794232029710985923329665595824557217190223649418641459375338670"
      "-8298694195195993899294720700771403838275167649088895612404048940891293783188906205965480492506734832915692107*"
      "cbrt2+"
      "4401726960246817649846150887643565857716984698860419220789559544576667993513132573640815114554264876779433827*"
      "cbrt4)";
  EXPECT_TRUE(
      Study(read_field(element)).regulator({})->value.overlaps(Study(read_field("x^3-2")).regulator({})->value));
}

TEST(Minkowski, AMissingRelationIsNeverOverlooked) {
  for (const char* text :
       {"-14", "-65", "82", "35", "x^3-7", "x^3-11", "x^3+11x+21", "x^4+30x^2+900", "x^4+13x^2+169"}) {
    SCOPED_TRACE(text);
    Study study(read_field(text));
    const Solution& solution = study.worked_solution({})->solution;
    const Ring& ring = *study.ring({});
    const auto complete = [&](const std::vector<Relation>& relations, i64 unit_power) {
      return relations_are_complete(
          ring, solution.group->base, relations,
          [&] {
            Units units = *study.units({});
            units.fundamental[0] = {{ring.power(units.fundamental[0][0].base, unit_power) * (unit_power < 0 ? -1 : 1)}};
            return std::make_shared<const Units>(units);
          },
          {});
    };
    EXPECT_TRUE(complete(solution.relations, 1));
    for (size_t i = 0; i < solution.relations.size() && solution.in_full; ++i) {
      for (const i64 k : {0, 2, 3, 5}) {  // 0 drops it
        std::vector<Relation> weaker = solution.relations;
        weaker[i].element = ring.power(weaker[i].element, k);
        for (Integer& e : weaker[i].exponents) e *= k;
        Presentation group(weaker[i].exponents.size());
        for (const Relation& relation : weaker) group.add(relation.exponents);
        if (group.order() == solution.group->order()) continue;
        for (const i64 unit_power : {1, 2, -2, 3}) EXPECT_FALSE(complete(weaker, unit_power)) << i << " " << k;
      }
    }
  }
}

TEST(Minkowski, TheReasonIsTheMostElementary) {
  for (const auto& [text, reason] :
       {std::pair("-14", "x² + 14y² = 2"), std::pair("35", "modulo 5"), std::pair("82", "continued fraction"),
        std::pair("x^3-7", "cubes modulo 7"), std::pair("x^3-11", "independent modulo 2"),
        std::pair("x^3-x^2-2x-8", "outside ℤ[θ]"), std::pair("x^3-2", "Eisenstein")}) {
    std::string solution = to_text(Study(read_field(text)).worked_solution({})->first_steps());
    std::ranges::replace(solution, '\n', ' ');
    EXPECT_THAT(solution, HasSubstr(reason));
  }
}

TEST(Minkowski, ALargeBoundIsRefusedWithItsValue) {
  expect_refusal<LimitError>([] { return Study(read_field("10^18+3")).minkowski({}); }, "M = 10⁹");
}

TEST(Minkowski, FollowingTheHintsFinishesTheWork) {
  Study study(read_field("-26"));
  const Solution& solution = study.worked_solution({})->solution;
  std::string typed = "1; 7; 2; 4";
  Practice practice = practise(solution, typed, {});
  EXPECT_THAT(practice.attempts[0].effect, HasSubstr("unit"));
  EXPECT_THAT(practice.attempts[1].effect, HasSubstr("above M"));
  EXPECT_THAT(practice.attempts[3].effect, HasSubstr("follows"));
  EXPECT_EQ(practice.group, "ℤ⁴ × C₂");
  for (int i = 0; i < 4; ++i) {
    ASSERT_FALSE(practice.finished);
    practice = practise(solution, typed += "; " + practice.answer, {});
  }
  EXPECT_TRUE(practice.finished);
  EXPECT_EQ(practice.group, "C₆");
}

TEST(Factorisations, TheExamplesOfACourse) {
  Study five(read_field("-5"));
  EXPECT_EQ(five.factorise("", {}).subject.element, Element(6));
  EXPECT_EQ(factorisation_text(*five.ring({}), five.factorise("6", {}).factorisations.value().at(0)), "2·3");
  EXPECT_EQ(five.factorise("6", {}).factorisations.value().size(), 2U);
  EXPECT_EQ(five.factorise("21", {}).factorisations.value().size(), 3U);
  EXPECT_EQ(five.factorise("(2, 1+sqrt-5)", {}).principal, false);
  EXPECT_EQ(abs(five.ring({})->norm(five.factorise("(29, 13+sqrt-5)", {}).generator.value())), 29);
  EXPECT_EQ(Study(read_field("10")).factorise("(9, 2+2sqrt10)", {}).principal, true);
}

// Carlitz: all the factorisations of each element have one length exactly when h is at most 2.
TEST(Factorisations, MultiplyOutAndObeyCarlitz) {
  for_each_field(-30, 90, [](const QuadraticField& field) {
    Study study(field_of(field));
    const Ring& ring = *study.ring({});
    size_t most = 0;
    bool one_length = true;
    for (int n = 2; n < 250; ++n) {
      const std::vector<IrreducibleFactors> all = study.factorise(std::to_string(n), {}).factorisations.value();
      most = std::max(most, all.size());
      for (const IrreducibleFactors& factors : all) {
        Element whole(1);
        for (const Irreducible& factor : factors) whole = ring.multiply(whole, factor.element);
        ASSERT_EQ(whole, Element(n));
        one_length = one_length && factors.size() == all[0].size();
      }
    }
    EXPECT_EQ(most == 1, study.classes({})->count() == 1);
    EXPECT_EQ(one_length, study.classes({})->count() <= 2);
  });
}

TEST(Factorisations, AHugePrimeOfACubicFieldHasItsClass) {
  Study study(read_field("x^3+11x+21"));
  const Ring& ring = *study.ring({});
  for (const char* p : {"1000003", "1000000000000000003", "1000000000000000000000000000057"}) {
    const FactoredIdeal I = {{ring.decompose(Integer(p), {}).primes.data(), 1}};
    EXPECT_EQ(is_zero(class_of(*study.minkowski({}), I, {})),
              oracle(gp_field(ring) + fmt::format("row([!bnfisprincipal(K, {}, 0)])", gp_text(I)))[0][0] == 1);
  }
}

}  // namespace
}  // namespace classlab::test
