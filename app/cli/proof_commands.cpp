// certify, merge and verify.
#include "app/cli/commands.hpp"
#include "core/arith/files.hpp"
#include "core/arith/limits.hpp"
#include "core/arith/notation.hpp"
#include "core/charsum/certificate.hpp"
#include "core/report/explain_analytic.hpp"

namespace classlab::cli {

Shard Command::shard() const {
  const size_t slash = arguments_.shard.find('/');
  const std::optional<Integer> index = parse_integer(arguments_.shard.substr(0, slash));
  const std::optional<Integer> count =
      slash == std::string::npos ? std::nullopt : parse_integer(arguments_.shard.substr(slash + 1));
  if (!index || !count || *index < 1 || *index > *count) throw InputError("A shard is I/N, with I from 1 to N.");
  if (*count > limits::shards) throw LimitError(fmt::format("The limit is {} shards.", grouped(limits::shards)));
  return {index->get_ui(), count->get_ui()};
}

// The result is printed before it is saved, so that a full disk loses nothing.
void Command::put_proof(const Proof& proof) {
  if (out_.text.empty()) out_.text = field_of(proof.field).echo() + "\n";
  out_.json.update({{"field", proof.field.name()},
                    {"X", decimal(proof.job.X)},
                    {"h0", decimal(proof.divisor.value().h0())},
                    {"regulator", proof.field.is_real() ? proof.regulator.value().R.decimal(30) : "1"}});
  const std::array<std::string, 3> legs = proof_legs(proof);
  for (size_t i = 0; i < (proof.h ? 3U : 2U); ++i)
    out_.text += fmt::format("Leg {}. {}\n", i + 1, plain_text(legs.at(i)));
  if (!proof.h)
    out_.text += fmt::format("Shard {} of {} is summed. Merge the shards to finish the proof.\n", proof.shard.index,
                             proof.shard.count);
  put_answer(proof.h, proof.h ? Status::proved : Status::estimate);
  const auto save = [&] {
    if (!arguments_.output.empty()) write_file_atomically(arguments_.output, proof_to_json(proof));
  };
  try {
    terminal_.print(out_);
  } catch (const SystemError&) {
    save();
    throw;
  }
  save();
}

void Command::certify() {
  const ProofOptions options{!arguments_.no_parity, shard(),
                             arguments_.limit.empty() ? 0 : limit("X", 1, limits::split_terms)};
  if (options.shard.count > 1 && !arguments_.plan && arguments_.output.empty() && arguments_.checkpoint.empty()) {
    throw InputError("A shard needs --output, or its work would be lost.");
  }
  if (!arguments_.output.empty()) check_writable(arguments_.output);
  const QuadraticField& field = study().quadratic("Booker’s proof");
  check_provable(field);
  const auto candidates = [&] { return study_->candidates(context_); };
  if (arguments_.plan) {
    const Candidates proposed = candidates();
    const ProofPlan plan = plan_proof(field, proposed, options.parity, context_);
    const Integer h0 = DivisorProof{proposed.generators}.h0();
    out_.json.update({{"X", decimal(plan.job.X)},
                      {"h0", decimal(h0)},
                      {"seconds", decimal(plan.seconds)},
                      {"regulator", field.is_real() ? proposed.regulator.value().decimal(30) : "1"}});
    out_.line("Candidate", fmt::format("h₀ = {}, not yet checked", h0));
    out_.line("X",
              fmt::format("{}, by {}{}", grouped(plan.job.X), plan.burgess ? "Burgess’s bound" : "the trivial bound",
                          plan.parity ? " and the parity of h" : ""));
    out_.line("Expected time", duration_text(plan.seconds));
    put_answer({}, Status::estimate);
    return terminal_.print(out_);
  }
  if (!arguments_.checkpoint.empty())
    return put_proof(prove_with_checkpoint(field, candidates, options, arguments_.checkpoint, context_));
  Proof proof = begin_proof(field, candidates(), options, context_);
  finish_proof(proof, context_);
  put_proof(proof);
}

void Command::merge() {
  constexpr const char* shards_note = "A long sum is taken from the shards as it stands; verify repeats it.";
  if (!arguments_.output.empty()) check_writable(arguments_.output);
  std::vector<Proof> shards;
  shards.reserve(arguments_.files.size());
  for (const std::string& file : arguments_.files) shards.push_back(load_proof(file));
  out_.json["notes"] = {shards_note};
  const Proof proof = merge_shards(shards, context_);
  out_.text = field_of(proof.field).echo() + "\n" + shards_note + "\n";
  put_proof(proof);
}

void Command::verify() { put_proof(classlab::verify(load_proof(arguments_.subject), context_)); }

}  // namespace classlab::cli
