#include "core/charsum/certificate.hpp"

#include "core/base/files.hpp"
#include "core/base/limits.hpp"
#include "core/quadratic/saved_legs.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

constexpr int proof_version = 1;

Proof parse_proof(const Json& json) {
  Proof proof(legs_from_json(json));
  if (!fits_words(proof.field.discriminant()))
    throw CheckError("The file is damaged: its discriminant is past the limit of proofs.");
  proof.parity = json.at("parity").get<bool>();
  const Json& sum = json.at("sum");
  const auto engine = sum.at("engine").get<std::string>();
  proof.job = {proof.field.discriminant(), word_at(sum, "X"), engine == "split" ? Engine::split : Engine::direct};
  check_job(proof.job);
  proof.shard = {word_at(sum, "shard"), word_at(sum, "shards")};
  const bool possible = (engine == "split" || engine == "direct") && proof.shard.index >= 1 &&
                        proof.shard.index <= proof.shard.count && proof.shard.count <= limits::shards;
  if (!possible) throw CheckError("The file is damaged: its sum is not one that Classlab makes.");
  proof.sum = {proof.shard.begin(proof.job.chunks()), word_at(sum, "next_chunk"), integer_at(sum, "total")};
  if (proof.sum.next < proof.sum.first || proof.sum.next > proof.shard.end(proof.job.chunks())) {
    throw CheckError("The file is damaged: its chunks lie outside its shard.");
  }
  if (proof.sum.next == proof.sum.first && proof.sum.total != 0)
    throw CheckError("The file is damaged: it has a total, but no chunks.");
  if (proof.h) {
    proof.tail = real_at(sum, "tail").middle();
    proof.ratio = {real_at(sum, "ratio_lower").middle(), real_at(sum, "ratio_upper").middle()};
  }
  return proof;
}

// The claim with its first two legs replaced by proofs of them.
Proof with_legs_proved(const Proof& claimed, const Context& context) {
  Proof proof = claimed;
  proof.h.reset();
  require_claim(!claimed.parity || claimed.field.has_odd_class_number(),
                "The proof uses that h is odd, and it is even.");
  prove_legs_again(proof, context);
  return proof;
}

// Does the sum again, and puts that in place of the stated one, which another processor may have rounded differently.
void require_true_sum(Proof& proof, const Context& context) {
  PartialSum sum;
  extend_sum(proof.job, sum, proof.job.chunks(), context);
  const Integer difference = abs(sum.total - proof.sum.total);
  require_claim(proof.sum_is_done() && difference.get_d() * PartialSum::unit <= 2 * proof.job.error(),
                "Leg 3 fails: the stated sum is not the sum.");
  proof.sum = sum;
  conclude(proof);
}

// Part of this sum came from a file. It is done again, unless that is slow and another proof gives the same class
// number.
void doubt_saved_sum(Proof& proof, const Confirm& confirm, const Context& context) {
  const bool confirmed = proof.job.seconds() >= 1 && proof.h == proof.divisor.value().h0() && confirm && confirm(proof);
  if (!confirmed) require_true_sum(proof, context);
}

}  // namespace

std::string proof_to_json(const Proof& proof) {
  const auto text = [](const auto& n) { return fmt::format("{}", n); };

  Json json = legs_to_json(proof, "classlab-proof", proof_version);
  json["parity"] = proof.parity;
  json["sum"] = {{"X", text(proof.job.X)},
                 {"engine", proof.job.engine == Engine::split ? "split" : "direct"},
                 {"shard", text(proof.shard.index)},
                 {"shards", text(proof.shard.count)},
                 {"next_chunk", text(proof.sum.next)},
                 {"total", text(proof.sum.total)}};
  if (proof.h)
    json["sum"].update({{"tail", bound_text(proof.tail, true)},
                        {"ratio_lower", bound_text(proof.ratio.lower, false)},
                        {"ratio_upper", bound_text(proof.ratio.upper, true)}});
  return sealed(json);
}

Proof proof_from_json(std::string_view text) {
  std::optional<Proof> proof;
  read_sealed(text, "classlab-proof", proof_version, [&](const Json& json) { proof = parse_proof(json); });
  return std::move(proof).value();
}

Proof load_proof(const std::filesystem::path& path) { return load_named(path, proof_from_json); }

Proof verify(const Proof& claimed, const Context& context) {
  if (claimed.shard.count > 1) throw InputError("This is one shard of a proof. Merge the shards first.");
  if (!claimed.h) throw InputError("This is a checkpoint of an unfinished proof, and states no class number.");
  Proof proof = with_legs_proved(claimed, context);
  require_true_sum(proof, context);
  require_claim(proof.h.has_value(), "Leg 3 fails: the sum is too short to leave one class number.");
  require_claim(proof.h == claimed.h, "The three legs prove another class number than the one stated.");
  const double drift =
      std::abs(proof.ratio.lower - claimed.ratio.lower) + std::abs(proof.ratio.upper - claimed.ratio.upper);
  require_claim(drift < 1e-6 && std::abs(proof.tail - claimed.tail) < 1e-6 * (1 + proof.tail),
                "Leg 3 fails: the stated bounds are not those of the sum.");
  return proof;
}

Proof merge_shards(const std::vector<Proof>& shards, const Context& context, const Confirm& confirm) {
  const Proof& model = shards.at(0);
  std::vector<Shard> parts;
  Integer total;
  for (const Proof& part : shards) {
    const bool same = part.job == model.job && part.shard.count == model.shard.count && part.parity == model.parity &&
                      part.divisor.value().h0() == model.divisor.value().h0();
    require_claim(same, "The shards do not belong together: their fields, options or lengths differ.");
    if (!part.sum_is_done()) throw CheckError(fmt::format("Shard {} is not finished.", part.shard.index));
    parts.push_back(part.shard);
    total += part.sum.total;
  }
  require_every_shard(parts);
  Proof proof = with_legs_proved(model, context);
  proof.shard = {};
  proof.sum = {0, proof.job.chunks(), total};
  conclude(proof);
  if (proof.h) doubt_saved_sum(proof, confirm, context);
  if (!proof.h) {
    throw CheckError(fmt::format("The sum leaves h/h₀ between {} and {}. Run the shards again with --limit {}.",
                                 pretty_below(proof.ratio.lower), pretty_above(proof.ratio.upper), 3 * proof.job.X));
  }
  return proof;
}

Proof prove_with_checkpoint(const QuadraticField& field, const std::function<Candidates()>& candidates,
                            const ProofOptions& options, const std::filesystem::path& checkpoint,
                            const Context& context, const Confirm& confirm) {
  const auto resumed = [&] {
    const Proof saved = load_proof(checkpoint);
    if (saved.field.discriminant() != field.discriminant() || saved.shard != options.shard ||
        saved.job.X < options.least_terms || saved.parity != (options.parity && field.has_odd_class_number())) {
      throw InputError("The checkpoint belongs to another field, shard or choice of options. It was left as it is.");
    }
    return with_legs_proved(saved, context);
  };
  check_writable(checkpoint);
  std::error_code ignored;
  Proof proof =
      std::filesystem::exists(checkpoint, ignored) ? resumed() : begin_proof(field, candidates(), options, context);
  const bool has_saved_sum = proof.sum.next > proof.sum.first;
  const auto save = [&] { write_file_atomically(checkpoint, proof_to_json(proof)); };
  save();
  Stopwatch clock;
  try {
    finish_proof(proof, context, [&](const Proof& /*now*/) {
      if (clock.lap(1)) save();
    });
  } catch (const Cancelled&) {
    save();
    throw;
  }
  if (proof.h && has_saved_sum) doubt_saved_sum(proof, confirm, context);
  save();
  return proof;
}

}  // namespace classlab
