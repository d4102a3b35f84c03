#include "ui/views/views.hpp"

namespace classlab::ui {

std::span<const ViewEntry> viewEntries() {
  static constexpr std::array<ViewEntry, view_names.size()> entries = {{
      {"overview", "Overview", makeOverview},
      {"cf", "Continued fraction", makeFractionView},
      {"ideals", "Reduced ideals", makeIdealsView},
      {"rabinowitsch", "Rabinowitsch", makeRabinowitschView},
      {"euler", "Euler product", makeEulerView},
      {"charsum", "Character sums", makeSumsView},
      {"proof", "Proof", makeProofView},
      {"padic", "p-adic", makePadicView},
      {"cyclotomic", "Cyclotomic", makeCyclotomicView},
      {"survey", "Survey", makeSurveyView},
  }};
  return entries;
}

}  // namespace classlab::ui
