// The commands about one field's ideals and invariants.
#include <fmt/ranges.h>

#include "app/cli/commands.hpp"
#include "core/arith/limits.hpp"
#include "core/arith/notation.hpp"
#include "core/quadratic/reading.hpp"
#include "core/quadratic/regulator.hpp"
#include "core/report/explain_analytic.hpp"
#include "core/report/explain_quadratic.hpp"
#include "core/report/exports.hpp"

namespace classlab::cli {

Study& Command::study() {
  const Field& field = study_.emplace(read_field(arguments_.subject, context_)).field();
  out_.json["field"] = field.name;
  out_.json["notes"] = field.notes;
  out_.text = field.echo() + "\n";
  for (const std::string& note : field.notes) out_.text += note + "\n";
  return *study_;
}

void Command::put_answer(const std::optional<Integer>& h, Status status) {
  out_.json["class_number"] = decimal(h);
  out_.json["status"] = status_name(status);
  out_.line("Class number", h ? fmt::format("{}, {}", *h, status_phrase(status)) : "undecided");
}

void Command::info() {
  const Integer digits =
      arguments_.digits.empty() ? Integer(30) : read_integer(arguments_.digits, "The number of digits");
  if (digits < 1) throw InputError("The number of digits must be positive.");
  if (digits > limits::regulator_digits)
    throw LimitError(fmt::format("The regulator is given to at most {} digits.", grouped(limits::regulator_digits)));
  Study& field = study();
  const Summary summary = summarise(field, arguments_.all ? Methods::all : Methods::soonest, context_);
  const Answer best = summary.best();
  const NumberField& K = *summary.field;
  Json regulator;
  if (summary.regulator) {
    const int wanted = static_cast<int>(digits.get_si());
    const Ball& R = summary.regulator->value;
    regulator = K.r1 + K.r2 == 1 ? "1" : R.decimal(wanted);
    if (summary.regulator->unit_norm && wanted > 30)
      regulator = regulator_digits(field.quadratic("This"), R, wanted, context_);
  }
  out_.json.update({{"degree", decimal(K.degree())},
                    {"discriminant", decimal(K.discriminant)},
                    {"signature", decimal(std::vector{K.r1, K.r2})},
                    {"polynomial", polynomial_text(K.polynomial)},
                    {"class_number", decimal(best.h)},
                    {"class_group", best.h && summary.group ? decimal(*summary.group) : Json()},
                    {"class_group_status", status_name(summary.group_status)},
                    {"regulator", regulator},
                    {"status", status_name(best.status)},
                    {"method", best.method},
                    {"reason", best.reason}});
  if (field.field().is_real_quadratic()) {
    out_.json["narrow_class_number"] = decimal(summary.narrow_class_number());
    out_.json["unit_norm"] = decimal(summary.regulator ? summary.regulator->unit_norm : std::nullopt);
  }
  const TextRows rows = invariant_rows(field.field(), summary);
  for (const std::vector<std::string>& row : std::span(rows).subspan(1)) {
    out_.line(row[0], row[0] == "Regulator" && !arguments_.digits.empty() ? regulator.get<std::string>() : row[1]);
  }
  if (field.field().is_real_quadratic() && K.discriminant < 1e9 && !terminal_.json)
    out_.line("Fundamental unit", field.unit(context_)->text.text(60));
  for (const Answer& answer : summary.answers) {
    out_.json["answers"].push_back({{"method", answer.method},
                                    {"class_number", decimal(answer.h)},
                                    {"status", status_name(answer.status)},
                                    {"reason", answer.reason}});
    out_.line(
        answer.method,
        (answer.h ? fmt::format("{}, {}. ", *answer.h, status_phrase(answer.status)) : "Undecided. ") + answer.reason);
  }
  terminal_.print(out_);
  if (summary.has_disagreement()) throw CheckError(best.reason);
}

void Command::cf() {
  const Surd surd = read_surd(arguments_.subject, nullptr, context_);
  const ContinuedFraction fraction(surd, limits::period_terms, context_);
  if (!fraction.is_complete())
    throw LimitError(
        fmt::format("The period is longer than {} terms, which is the limit for this surd.", grouped(fraction.size())));
  if (!terminal_.json) {
    return terminal_.write(fmt::format("{} = {}\nThe period has {}.\n", surd.text(), fraction.text(2000),
                                       counted(fraction.period(), "term")));
  }
  // Written piece by piece, since a period may have millions of terms.
  std::string text = fmt::format(R"({{"surd":{},"preperiod":[)", Json(surd.text()).dump());
  for (size_t i = 0; i < fraction.size(); ++i) {
    if (i == fraction.preperiod()) text += R"(],"period":[)";
    text += fmt::format(R"({}"{}")", i == 0 || i == fraction.preperiod() ? "" : ",", fraction.term(i).a);
  }
  terminal_.write(text + "]}\n");
}

void Command::cycles() {
  const QuadraticField& field = study().quadratic("The list of reduced ideals");
  const Classes& classes = *study_->classes(context_);
  put_answer(classes.count(), Status::proved);
  std::string text = out_.text;
  if (terminal_.json) {
    text = out_.json.dump();
    text.replace(text.size() - 1, 1, R"(,"cycles":[)");
  }
  for (size_t c = 0; c < classes.count(); ++c) {
    text += terminal_.json ? (c == 0 ? "[" : ",[")
                           : fmt::format("\nClass {}, with {}\n{:>12}{:>12}{:>12}{:>16}\n", c + 1,
                                         counted(classes.cycle(c).size(), "reduced ideal"), "P", "Q", "a", "distance");
    for (const ReducedIdeal& I : classes.cycle(c)) {
      const int P = I.b * field.sigma() / 2;
      const int Q = I.a * field.sigma();
      const i64 a = field.is_real() ? classes.quotient(I) : 0;
      text += terminal_.json ? fmt::format(R"({}{{"P":"{}","Q":"{}","a":"{}","distance":"{}"}})",
                                           &I == classes.cycle(c).data() ? "" : ",", P, Q, a, I.distance)
                             : fmt::format("{:>12}{:>12}{:>12}{:>16.6f}\n", P, Q, a, I.distance);
      if (text.size() < 65536) continue;
      context_.check();
      terminal_.write(std::exchange(text, {}));
    }
    if (terminal_.json) text += ']';
  }
  if (terminal_.json) text += fmt::format("],\"regulator\":\"{}\"}}\n", field.is_real() ? classes.cycle_length() : 1);
  terminal_.write(text);
}

void Command::mollin() {
  const QuadraticField& field = study().real_quadratic("Mollin’s criterion");
  const Classes& classes = *study_->classes(context_);
  std::vector<size_t> chosen;
  for (const std::string& typed : arguments_.ideals) {
    for (const Ideal& I : read_ideals(typed, field, context_)) chosen.push_back(classes.locate(I).cycle);
  }
  if (chosen.empty()) chosen = {0};
  const Rabinowitsch& analysis = *study_->rabinowitsch(context_);
  const Criterion criterion = check_criterion(classes, analysis, chosen, context_);
  out_.json["holds"] = criterion.holds();
  out_.json["missing_primes"] = decimal(criterion.missing);
  const auto put = [&](const char* key, const char* label, const Equation& equation) {
    out_.json[key] = {{"left", decimal(equation.left)}, {"right", decimal(equation.right)}};
    out_.line(label, equation_text(equation));
  };
  out_.line("f(x)", rabinowitsch_polynomial_text(field));
  put("unramified", "(1), split primes", criterion.unramified);
  put("ramified", "(2), ramified primes", criterion.ramified);
  put("corollary", "Corollary 2.1, h = 1", analysis.corollary);
  put("lu", "Lu’s criterion, h = 1", analysis.lu);
  out_.text += plain_text(criterion_verdict(criterion) + " " + criterion_remark(criterion, classes.count())) + "\n";
  terminal_.print(out_);
}

void Command::report() {
  static const std::map<std::string, ExportFormat> formats = {{"latex", ExportFormat::latex},
                                                              {"markdown", ExportFormat::markdown},
                                                              {"gp", ExportFormat::gp},
                                                              {"sage", ExportFormat::sage},
                                                              {"magma", ExportFormat::magma}};
  out_.text = export_field(study(), formats.at(arguments_.format), context_);
  out_.json["document"] = out_.text;
  terminal_.print(out_);
}

}  // namespace classlab::cli
