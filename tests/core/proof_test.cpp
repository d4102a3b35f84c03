#include "core/base/files.hpp"
#include "core/charsum/certificate.hpp"
#include "core/quadratic/abelian_group.hpp"
#include "tests/support/forgery.hpp"
#include "tests/support/oracle.hpp"
#include "tests/support/scratch.hpp"

namespace classlab::test {
namespace {

Proof proved(const QuadraticField& field, const Candidates& candidates, const ProofOptions& options = {}) {
  Proof proof = begin_proof(field, candidates, options, {});
  finish_proof(proof, {});
  return proof;
}

Proof proved(const char* text, const ProofOptions& options = {}) {
  return proved(quadratic(text), pari_candidates(quadratic(text), {}), options);
}

TEST(Proof, BookersThirtyTwoDigits) {
  const Proof proof = proved("10^31+33");
  EXPECT_EQ(proof.h, Integer(43));
  EXPECT_EQ(proof.regulator.value().R.decimal(19), "84328477135202.25641");
  EXPECT_NEAR(proof.ratio_so_far(), 1, 1e-4);
}

TEST(Proof, ThePlansHaveTheKnownLengths) {
  struct Row {
    const char* field;
    int h;
    double R;
    double by_the_paper;
    double with_parity;
  };
  for (const Row& row : std::vector<Row>{{"10^21+117", 1, 1.542806289e10, 1.53e9, 3.45e8},
                                         {"10^24+49", 1, 7.401635578e11, 9.59e9, 1.18e9},
                                         {"10^28+457", 3, 1.399311671e13, 1.23e12, 1.92e11},
                                         {"10^31+33", 43, 84328477135202.25641, 7.48e11, 4.29e10},
                                         {"10^34+193", 7, 1.195615535e16, 2.29e13, 1.70e12},
                                         {"10^36+141", 1, 7.419851876e17, 1.63e14, 1.26e13}}) {
    const Candidates candidates{{{{1, 1}, row.h}}, row.R};
    EXPECT_NEAR(as_double(plan_proof(quadratic(row.field), candidates, false, {}).job.X) / row.by_the_paper, 1, 0.01)
        << row.field;
    EXPECT_NEAR(as_double(plan_proof(quadratic(row.field), candidates, true, {}).job.X) / row.with_parity, 1, 0.01)
        << row.field;
  }
}

TEST(Proof, SeededFieldsOfBothSignsAgreeWithQuadclassunit) {
  const GpRows rows =
      oracle(R"(for(i = 1, 200, until(isfundamental(D) && D != 1, D = (-1)^i * random(floor(10^(2 + 14 * i / 200))));
      Q = quadclassunit(D); row(concat([D, Q.no], Q.cyc))))");
  int not_cyclic = 0;
  for (const std::vector<Integer>& row : rows) {
    const Proof proof = proved(row[0].get_str().c_str());
    ASSERT_EQ(proof.h, row[1]) << row[0];
    ASSERT_EQ(proof.divisor.value().structure(), tail_of(row, 2)) << row[0];
    not_cyclic += row.size() > 3 ? 1 : 0;
  }
  EXPECT_GT(not_cyclic, 40);
}

TEST(Proof, NeedsNoCandidates) {
  for_each_field(-300, 300, [](const QuadraticField& field) {
    EXPECT_EQ(proved(field, {}).h, Integer(Classes(field, {}).count()));
  });
  EXPECT_EQ(proved(quadratic("10^14+97"), {}).h, Integer(19));
}

TEST(Proof, AFalseRegulatorIsCorrected) {
  for (const char* text : {"506", "10^14+97", "10^18+3", "10^21+117", "10^20+1"}) {
    const QuadraticField field = quadratic(text);
    const Ball R = pari_candidates(field, {}).regulator.value();
    EXPECT_TRUE(prove_regulator(field, R, {}).candidate_held);
    for (const Ball& wrong : {R * 2, R * 3, R * 12, R * 49, R * 101, R * 10007, R * 1000003, R + 0.01, R - 0.15,
                              R + 1.7, R / 2, R * 1.001, -R, Ball(0), Ball(1e300)}) {
      const RegulatorProof proof = prove_regulator(field, wrong, {});
      EXPECT_TRUE(proof.R.overlaps(R)) << text << " with " << wrong.middle();
      EXPECT_FALSE(proof.candidate_held);
      EXPECT_TRUE(R > proof.lower_bound);
    }
  }
}

TEST(Proof, AFalseClassGroupIsCorrected) {
  for (const char* text : {"10^14+97", "32009", "1000000000000001", "-3299", "-1253840791", "506"}) {
    SCOPED_TRACE(text);
    const QuadraticField field = quadratic(text);
    const IdealArithmetic arithmetic(field);
    const Candidates honest = pari_candidates(field, {});
    const Integer h = DivisorProof{honest.generators}.h0();
    const Generator g = honest.generators.front();
    const Generator last = honest.generators.back();
    const Integer q = factor_word(g.order.get_ui()).front().p;
    const std::vector<std::vector<Generator>> lies = {{{g.ideal, 2 * g.order}},
                                                      {{g.ideal, 35 * g.order}},
                                                      {{g.ideal, g.order + 1}},
                                                      {{g.ideal, g.order / q}},
                                                      {{arithmetic.power(g.ideal, q), g.order / q}},
                                                      {{arithmetic.power(g.ideal, q), g.order}},
                                                      {g, g},
                                                      {g, {arithmetic.conjugate(g.ideal), g.order}},
                                                      {g, last, {arithmetic.multiply(g.ideal, last.ideal), g.order}},
                                                      {{arithmetic.unit(), 7}},
                                                      {{{7, 0}, 2}, {{0, 1}, 2}, {{-3, 1}, 2}},
                                                      {{g.ideal, -g.order}}};
    for (const std::vector<Generator>& lie : lies) {
      const Proof proof = proved(field, {lie, honest.regulator});
      EXPECT_TRUE(divides(proof.divisor.value().h0(), h));
      EXPECT_EQ(proof.h, h);
    }
  }
}

TEST(Certificates, VerifyWithoutGp) {
  for (const char* text : {"506", "-23", "10^14+97", "-10^13-39", "10^21+117"}) {
    const Proof proof = proved(text);
    const MockGp gp = MockGp::missing();
    EXPECT_EQ(verify(proof_from_json(proof_to_json(proof)), {}).h, proof.h);
  }
}

TEST(Certificates, EveryAlterationIsRefused) {
  const Json honest = Json::parse(proof_to_json(proved("10^14+97")));
  const Ball R = Ball::parse(honest["regulator"]["value"]).value();
  const std::vector<std::pair<const char*, Json>> changes = {{"/class_number", "57"},
                                                             {"/class_number", "1"},
                                                             {"/discriminant", "100000000000133"},
                                                             {"/discriminant", "400000000000388"},
                                                             {"/primes/0", "97"},
                                                             {"/regulator/value", (R * 2).decimal(30)},
                                                             {"/regulator/value", (R + 1e-6).decimal(30)},
                                                             {"/regulator/unit_norm", "1"},
                                                             {"/regulator/unit_norm", "4294967295"},
                                                             {"/regulator/value", R.decimal(24)},
                                                             {"/regulator/lower_bound", "9999999"},
                                                             {"/divisor/h0", "57"},
                                                             {"/divisor/generators/0/order", "57"},
                                                             {"/divisor/generators/0/a", "1"},
                                                             {"/divisor/generators", Json::array()},
                                                             {"/sum/X", "1000"},
                                                             {"/sum/X", "0"},
                                                             {"/sum/X", "999999999999"},
                                                             {"/sum/total", "5"},
                                                             {"/sum/tail", "1"},
                                                             {"/sum/ratio_upper", "1.1"},
                                                             {"/sum/engine", "magic"},
                                                             {"/sum/next_chunk", "1"},
                                                             {"/sum/shards", "0"},
                                                             {"/parity", false},
                                                             {"/sum", 3}};
  for (const auto& [pointer, value] : changes) {
    Json altered = honest;
    altered[Json::json_pointer(pointer)] = value;
    expect_refusal<CheckError>([&] { return proof_from_json(altered.dump()); }, "checksum");
    EXPECT_THROW(std::ignore = verify(proof_from_json(resealed(altered)), {}), CheckError) << pointer;
  }
  EXPECT_EQ(verify(proof_from_json(resealed(honest)), {}).h, Integer(19));
  EXPECT_EQ(proof_from_json(nlohmann::json(honest).dump()).h, Integer(19)) << "with the keys in another order";

  Json even = Json::parse(proof_to_json(proved("506")));
  even["parity"] = true;
  expect_refusal<CheckError>([&] { return verify(proof_from_json(resealed(even)), {}); }, "even");
  even["version"] = 2;
  expect_refusal<InputError>([&] { return proof_from_json(resealed(even)); }, "newer");
}

TEST(Shards, ProveTheSameAsOneRunAndRefuseAWrongSet) {
  for (const char* text : {"10^24+49", "-10^13-39", "506"}) {
    std::vector<Proof> shards;
    for (const u64 index : {3U, 1U, 2U})
      shards.push_back(proof_from_json(proof_to_json(proved(text, {true, {index, 3}}))));
    const Proof whole = proved(text);
    const Proof merged = merge_shards(shards, {});
    EXPECT_EQ(merged.h, whole.h);
    EXPECT_EQ(merged.sum, whole.sum);
    expect_refusal<CheckError>([&] { return merge_shards({shards[0], shards[1]}, {}); }, "Shard 2 of 3 is missing");
    expect_refusal<CheckError>([&] { return merge_shards({shards[0], shards[1], shards[2], shards[1]}, {}); }, "twice");
    expect_refusal<CheckError>([&] { return merge_shards({shards[0], shards[1], proved("229", {true, {2, 3}})}, {}); },
                               "do not belong");
    expect_refusal<InputError>([&] { return verify(shards[0], {}); }, "Merge");
  }
}

TEST(Shards, MergeThoughTheirGeneratorsDiffer) {
  Proof second = proved("229", {true, {2, 2}});
  Ideal& generator = second.divisor.value().generators.at(0).ideal;
  generator = IdealArithmetic(second.field).conjugate(generator);
  EXPECT_EQ(merge_shards({proved("229", {true, {1, 2}}), second}, {}).h, Integer(3));
}

TEST(Shards, AWrongSumWithARightChecksumIsCaught) {
  const ScratchFolder folder;
  Proof forged = proved("1000003");
  forged.h.reset();
  forged.sum.total *= 5;
  expect_refusal<CheckError>([&] { return merge_shards({forged}, {}); }, "not the sum");
  const std::string checkpoint = folder.write("c", proof_to_json(forged));
  expect_refusal<CheckError>([&] { return prove_with_checkpoint(forged.field, {}, {}, checkpoint, {}); },
                             "not the sum");
}

TEST(Checkpoints, ATotalOfNoChunksIsRefused) {
  const ScratchFolder folder;
  Proof forged = proved("1000003");
  forged.h.reset();
  forged.sum = {0, 0, 2 * forged.sum.total};  // with the true sum added, this would make h three times too large
  const std::string checkpoint = folder.write("c", proof_to_json(forged));
  expect_refusal<CheckError>([&] { return prove_with_checkpoint(forged.field, {}, {}, checkpoint, {}); }, "no chunks");
}

TEST(Checkpoints, ACancelledRunGoesOnFromWhereItStopped) {
  const ScratchFolder folder;
  const QuadraticField field = quadratic("-10^15-3");
  const auto candidates = [&] { return pari_candidates(field, {}); };
  std::stop_source stop;
  const Context halfway{
      stop.get_token(),
      [&](std::string_view stage, double done) { stage == "Character sum" && done > 0.4 && stop.request_stop(); }, 1};
  EXPECT_THROW(std::ignore = prove_with_checkpoint(field, candidates, {}, folder.path("c"), halfway), Cancelled);
  const Proof saved = load_proof(folder.path("c"));
  EXPECT_GT(saved.sum.next, 0U);
  EXPECT_FALSE(saved.sum_is_done());
  expect_refusal<CheckError>([&] { return merge_shards({saved}, {}); }, "not finished");
  expect_refusal<InputError>(
      [&] { return prove_with_checkpoint(quadratic(506), candidates, {}, folder.path("c"), {}); }, "another field");
  EXPECT_EQ(prove_with_checkpoint(field, candidates, {}, folder.path("c"), {}).sum, proved(field, candidates()).sum);
}

}  // namespace
}  // namespace classlab::test
