#include "tests/cli/command_line.hpp"

namespace classlab::test {
namespace {

using testing::HasSubstr;

TEST_F(CommandLine, EachCommandHasItsKeys) {
  expect_json(
      "info 34",
      R"({"degree": "2", "discriminant": "136", "signature": ["2", "0"], "class_number": "2", "class_group": ["2"], "status": "proved",
                             "narrow_class_number": "4", "unit_norm": "1", "regulator": "4.24829109791438869530158077845", "method": "Reduced ideals"})");
  expect_json("info -23", R"({"class_number": "3", "regulator": "1"})");
  expect_json("info -x^3+11 --threads 1", R"({"class_number": "2", "status": "proved", "signature": ["1", "1"]})");
  expect_json("factor -5 '(29, 13+sqrt-5)'",
              R"({"modulus": ["5", "0", "1"], "norm": "29", "principal": true, "generator": ["3", "-2"]})");
  expect_json("factor -5 6",
              R"({"norm": "36", "factorisations": [[["2", "0"], ["3", "0"]], [["1", "-1"], ["1", "1"]]]})");
  expect_json("factor '2x^3-1' x",
              R"({"modulus": ["-1", "0", "0", "2"], "norm": "1/2", "generator": ["0", "1", "0"]})");
  expect_json(
      "minkowski x^3-2",
      R"({"class_group": [], "status": "proved", "units": [["-1", "1", "0"]], "relations": [{"element": ["0", "1", "0"], "exponents": ["1"]}]})");
  expect_json("info 'order(-108)'",
              R"({"class_number": "3", "conductor": "6", "discriminant": "-108", "status": "proved"})");
  expect_json(
      "forms -20",
      R"({"conductor": "1", "narrow_class_group": ["2"], "genera": [{"forms": [["1", "0", "5"]], "residues": ["1", "9"]}, {"forms": [["2", "2", "3"]], "residues": ["3", "7"]}]})");
  expect_json("forms 'Δ = -108'", R"({"conductor": "6", "class_number": "3"})");
  expect_json("forms 136", R"({"class_number": "2", "class_group": ["2"], "narrow_class_group": ["4"]})");
  expect_json("reduce '[3,1,2]'",
              R"({"reduced": ["2", "-1", "3"], "steps": [["2", "-1", "3"]], "matrix": [["0", "-1"], ["1", "0"]]})");
  expect_json("reduce 2x^2+xy+3y^2 'Qfb(2,-1,3)'",
              R"({"equivalent": false, "matrix": null, "improperly_equivalent": true, "composite": ["1", "1", "6"]})");
  expect_json("solve x^2-2y^2=-1",
              R"({"solutions": [["1", "1"]], "automorph": [["3", "4"], ["2", "3"]], "complete": true})");
  expect_json("cf '(-5+sqrt17)/4'", R"({"preperiod": ["-1"], "period": ["1", "3", "1"]})");
  expect_json("cycles 2", R"({"cycles": [[{"P": "1", "Q": "1", "a": "2", "distance": "0"}]]})");
  expect_json("mollin 506", R"({"holds": false, "missing_primes": ["2", "5", "7", "11", "13", "17"]})");
  expect_json(
      "mollin --ideal '[2,sqrt506]' --ideal '[5,1+sqrt506]' --ideal '[7,17+sqrt506]' 506",
      R"({"holds": true, "unramified": {"left": "21", "right": "21"}, "ramified": {"left": "13", "right": "13"}})");
  expect_json("mollin 94", R"({"corollary": {"left": "14", "right": "14"}, "lu": {"left": "56", "right": "56"}})");
  expect_json("euler 506", R"({"Q": "93179", "class_number": "6", "status": "grh"})");
  expect_json("euler 506 --limit 1000", R"({"Q": "1000", "class_number": null, "status": "estimate"})");
  expect_json("euler 506 --limit 1e5 --estimator bach --divisor 2", R"({"Q": "100000", "class_number": "6"})");
  expect_json("charsum -403195", R"({"class_number": "84", "status": "proved"})");
  expect_json("charsum 506 --limit 5", R"({"X": "5", "class_number": null})");
  expect_json("certify 10^21+117 --plan", R"({"class_number": null, "status": "estimate", "h0": "1"})");
  expect_json("certify 10^14+97 --output c.json", R"({"class_number": "19", "status": "proved"})");
  expect_json("verify c.json", R"({"class_number": "19", "status": "proved"})");
  expect_json("padic 506 --prime 331",
              R"({"p": "331", "S": "150", "v": "197", "residue": "6", "class_number": "6", "status": "proved"})");
  expect_json("padic 506 --prime 7", R"({"residue": "6", "class_number": null})");
  expect_json("hminus 163 --subfield 18 --method complex", R"({"h_minus": "724", "status": "proved"})");
  expect_json("hminus 74", R"({"h_minus": "37", "irregular_indices": ["32"]})");
  expect_json(
      "table 5 5",
      R"({"rows": [{"radicand": "5", "discriminant": "5", "class_number": "1", "unit_norm": "-1", "regulator": "0.48121182506"}]})");
}

TEST_F(CommandLine, ExitCodesSayWhatWentWrong) {
  for (const auto& [arguments, code] : std::vector<std::pair<std::string, int>>{{"", 2},
                                                                                {"info", 2},
                                                                                {"dance 5", 2},
                                                                                {"info 49", 2},
                                                                                {"info ''", 2},
                                                                                {"info 5 --threads 0", 2},
                                                                                {"mollin -23", 2},
                                                                                {"euler x^3-2 --estimator bach", 2},
                                                                                {"certify 5 --shard 4/3 --output s", 2},
                                                                                {"verify absent.json", 2},
                                                                                {"hminus 15", 2},
                                                                                {"info 9^9^9^9", 3},
                                                                                {"info x^1000000-2", 3},
                                                                                {"cycles 10^18+3", 3},
                                                                                {"euler 5 --limit 10^13", 3},
                                                                                {"certify 10^40+121", 3},
                                                                                {"hminus 10^9+7", 3},
                                                                                {"table 2 10^10", 3},
                                                                                {"padic 10^18+3", 3},
                                                                                {"euler 506 --divisor 4", 1}}) {
    const Outcome outcome = shell("cli " + arguments);
    EXPECT_EQ(outcome.code, code) << arguments;
    EXPECT_NE(outcome.errors, "") << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
  }
}

TEST_F(CommandLine, TablesAndBatchesAreCsv) {
  EXPECT_EQ(shell("cli table -3 3").out,
            "radicand,discriminant,class_number,unit_norm,regulator\n-3,-3,1,,1\n-2,-8,1,,1\n-1,-4,1,,1\n2,8,1,-1,0."
            "88137358702\n3,12,1,1,1.31695789692\n");
  EXPECT_EQ(shell("for i in 1 2 3; do cli table 2 9000 --shard $i/3; done").out,
            shell("cli table 2 9000 --method padic").out);
  const Outcome batch = shell("printf '506\\n49\\n-23\\n' | cli batch -");
  EXPECT_THAT(batch.out, testing::MatchesRegex("input,discriminant,class_number,status,error\n506,2024,6,proved,\n49,,,"
                                               ",\"line 2: .*\"\n-23,-23,3,proved,\n"));
  EXPECT_EQ(batch.code, 2);
}

TEST_F(CommandLine, TheGpScriptRunsAndAgrees) {
  for (const char* field : {"506", "-403195", "'8x^3+4x^2-4x-1'", "x^4+1190x^2+1416100"}) {
    EXPECT_THAT(shell(fmt::format("cli report {} --format gp > f.gp && gp -f -q < f.gp", field)).out,
                HasSubstr("agrees with Classlab"))
        << field;
  }
}

TEST_F(CommandLine, AKilledProofResumes) {
  const Outcome outcome = shell(
      R"("$CLI" certify 10^24+49 --no-parity --threads 1 --checkpoint c.json >/dev/null & until grep -qs '"next_chunk": "[1-9]' c.json; do sleep 0.02; done; kill -9 $!; wait
      grep -c '"class_number": null' c.json; cli certify 10^24+49 --no-parity --checkpoint c.json --output resumed.json >/dev/null
      cli certify 10^24+49 --no-parity --output plain.json >/dev/null; diff <(grep -A9 '"sum"' plain.json) <(grep -A9 '"sum"' resumed.json))");
  EXPECT_EQ(outcome.code, 0) << outcome.errors;
  EXPECT_EQ(outcome.out, "1\n");
}

// The stand-in for gp holds a pipe open for as long as it lives.
TEST_F(CommandLine, GpEndsWithAKilledProgram) {
  const Outcome outcome =
      shell(R"(mkfifo alive; printf '#!/bin/sh\nread x; exec >alive; echo up; exec sleep 200\n' > slow; chmod +x slow
      CLASSLAB_GP=./slow "$CLI" info x^3-11 & { read word; kill -9 $!; timeout 60 cat; echo $word $?; } < alive)");
  EXPECT_EQ(outcome.out, "up 0\n");
}

TEST_F(CommandLine, ShardsMergeAndADamagedOneIsNamed) {
  ASSERT_EQ(shell("for i in 1 2 3; do cli certify 10^21+117 --shard $i/3 --output s$i.json; done").code, 0);
  expect_json("merge s1.json s2.json s3.json --output all.json", R"({"class_number": "1", "status": "proved"})");
  EXPECT_EQ(shell("cli verify all.json").code, 0);
  const Outcome damaged = shell(R"(sed -i 's/"total": "/&1/' s1.json; cli merge s?.json)");
  EXPECT_EQ(damaged.code, 1);
  EXPECT_THAT(damaged.errors, HasSubstr("s1.json: The file is damaged"));
}

TEST_F(CommandLine, ALongDiscriminantIsRefusedBeforeItIsFactored) {
  for (const std::string typed : {"10^200+1", "order(10^200+1)", "(1, 1, 10^200+1)", "x^2+xy+(10^200+1)y^2"}) {
    const Outcome outcome = shell("CLASSLAB_GP=absent cli forms '" + typed + "'");
    EXPECT_EQ(outcome.code, 3) << typed;
    EXPECT_THAT(outcome.errors, HasSubstr("5·10¹²"));
  }
  expect_json("forms 'quadpoly(-20*10^20)'", R"({"discriminant": "-20"})");
}

TEST_F(CommandLine, FaultsGiveAMessage) {
  const Outcome interrupted =
      shell(R"("$CLI" table 2 900000000 > t.csv & until [ -s t.csv ]; do sleep 0.02; done; kill -INT $!; wait $!)");
  EXPECT_EQ(interrupted.code, 130);
  EXPECT_THAT(interrupted.errors, HasSubstr("Interrupted"));
  EXPECT_THAT(shell("cli table 2 900000000 | head -1").errors, HasSubstr("closed"));
  EXPECT_THAT(shell("cli info 5 > /dev/full").errors, HasSubstr("No space"));
  EXPECT_THAT(shell("cli certify 10^31+33 --output no/folder/c.json").errors, HasSubstr("no/folder"));
  EXPECT_THAT(shell("CLASSLAB_GP=absent cli info x^3-11").errors, HasSubstr("pari-gp"));
  EXPECT_THAT(shell("CLASSLAB_GP=absent cli certify 10^14+97").out, HasSubstr("19, proved"));
}

TEST_F(CommandLine, AHangUpEndsARunUnlessItIsIgnored) {
  const auto run = [&](const char* prefix) {
    return shell(
               fmt::format(
                   R"(rm -f t.csv; {} "$CLI" table 2 900000 --threads 1 > t.csv & until [ -s t.csv ]; do sleep 0.01; done; kill -HUP $!; wait $!)",
                   prefix))
        .code;
  };
  EXPECT_EQ(run("env --default-signal=HUP"), 130);
  EXPECT_EQ(run("nohup"), 0);
}

TEST_F(CommandLine, GpRunsWithStandardInputClosed) { expect_json("info x^3-11 <&-", R"({"class_number": "2"})"); }

TEST_F(CommandLine, ArgumentsInBracketsStayWhole) {
  expect_json("mollin 506 --ideal='[2,sqrt506]' --ideal '[5,1+sqrt506]'", R"({"missing_primes": ["7", "17"]})");
  EXPECT_EQ(shell("cli certify 5 --output '[a,b]' && cli merge '[a,b]' && test -f '[a,b]'").code, 0);
}

TEST_F(CommandLine, TheGpScriptRunsUnderRead) {
  EXPECT_THAT(shell(R"(cli report x^3-11 --format gp > f.gp && echo 'read("f.gp");' | gp -f -q)").out,
              HasSubstr("agrees with"));
}

TEST_F(CommandLine, TheUnitIsGivenAsFarAsIdealsAreListed) {
  EXPECT_THAT(shell("cli info 1000000007").out, testing::ContainsRegex("Fundamental unit +[0-9]+…[0-9]+ \\+ "));
}

TEST_F(CommandLine, PrintedBoundsHoldTheClassNumber) {
  const std::string out = shell("CLASSLAB_GP=absent cli certify -1000000000003").out;
  const size_t middle = out.find(" ≤ h/h₀ ≤ ");
  EXPECT_THAT(out.substr(out.rfind(' ', middle - 1), 8), testing::StrEq(" 124567."));
  EXPECT_THAT(out.substr(middle), HasSubstr("≤ 124568."));
}

TEST_F(CommandLine, ABatchStartsGpOnceForEachThread) {
  folder_.write("gp", "#!/bin/sh\necho >> starts; exec gp \"$@\"\n");
  EXPECT_EQ(
      shell("chmod +x gp; seq -f 'x^3-x-%g' 7 20 | CLASSLAB_GP=./gp cli batch - --threads 1 | wc -l; wc -l < starts")
          .out,
      "15\n1\n");
}

}  // namespace
}  // namespace classlab::test
