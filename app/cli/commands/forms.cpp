// The classes and genera of the forms of a discriminant, and the primes that they represent.
#include <ranges>

#include "app/cli/commands.hpp"
#include "app/cli/form_json.hpp"
#include "core/base/limits.hpp"
#include "core/input/numbers.hpp"
#include "core/quadratic/explain_forms.hpp"
#include "core/text/notation.hpp"
#include "core/text/plain.hpp"
#include "core/text/unicode.hpp"

namespace classlab::cli {
namespace {

class FormsCommand : public Command {
 public:
  using Command::Command;

 private:
  void run() override;

  const std::string& discriminant_ = argument("D", "A discriminant such as -56, a form, or a quadratic field");
};

void require_listable(const Integer& D) {
  if (abs(D) > limits::complete_discriminant)
    throw LimitError(
        fmt::format("The classes of forms are listed only up to |D| = {}. For a larger order, info gives their number.",
                    pretty_real(limits::complete_discriminant)));
}

std::string order_text(const std::string& typed) {
  return fmt::format("order({})", read_integer(typed, "A discriminant"));
}

void FormsCommand::run() {
  const bool bare =
      std::ranges::none_of(discriminant_, [](char c) { return is_letter(static_cast<u8>(c)) || c == '.'; }) &&
      discriminant_.find("√") == std::string::npos;
  const bool is_list =
      bare && std::ranges::count(discriminant_, ',') == 2 && discriminant_.find_first_of("([") != std::string::npos;
  const bool is_named = (discriminant_.starts_with("D") || discriminant_.starts_with("Δ")) &&
                        discriminant_.find('=') != std::string::npos;
  const std::string number = is_named ? discriminant_.substr(discriminant_.find('=') + 1) : discriminant_;
  context_.admit_order = require_listable;
  Study& order =
      study(is_list ? "Qfb(" + discriminant_ + ")" : (bare || is_named ? order_text(number) : discriminant_));
  const FormClasses& forms = *order.forms(context_);
  if (!terminal_.json)
    return terminal_.write(out_.text + to_text(Document()
                                                   .say(genera_verdict(forms))
                                                   .append(explain_genera(forms))
                                                   .append(explain_represented_primes(forms, context_))));

  out_.json.update({{"discriminant", decimal(forms.order().discriminant())},
                    {"conductor", decimal(forms.order().conductor())},
                    {"class_group", decimal(forms.wide().structure())},
                    {"narrow_class_number", decimal(forms.count())},
                    {"narrow_class_group", decimal(forms.structure())}});
  put_answer(forms.wide().count(), Status::proved);

  // Written piece by piece, since there may be millions of forms.
  std::string text = out_.json.dump();
  const auto add_forms = [&](const auto& classes) {
    for (const size_t c : classes) {
      text += (text.ends_with('[') ? "" : ",") + form_json(forms.form(c)).dump();
      if (text.size() < 65536) continue;
      context_.check();
      terminal_.write(std::exchange(text, {}));
    }
  };
  text.replace(text.size() - 1, 1, R"(,"forms":[)");
  add_forms(std::views::iota(size_t{0}, forms.count()));
  text += R"(],"genera":[)";
  for (const Genus& genus : forms.genera()) {
    text += text.ends_with('[') ? R"({"forms":[)" : R"(,{"forms":[)";
    add_forms(genus.classes);
    text += fmt::format(
        R"(],"residues":{}}})",
        (abs(forms.order().discriminant()) <= FormClasses::greatest_modulus ? decimal(forms.residues(genus)) : Json())
            .dump());
  }
  terminal_.write(text + "]}\n");
}

}  // namespace

NewCommand make_forms(const Command::Setup& setup) { return std::make_unique<FormsCommand>(setup); }

}  // namespace classlab::cli
