// The Euler product converging to h, and its error against Q.
#include <QSlider>

#include "core/base/limits.hpp"
#include "core/euler/explain.hpp"
#include "core/input/numbers.hpp"
#include "core/text/notation.hpp"
#include "ui/views/euler/euler_figures.hpp"
#include "ui/views/views.hpp"

namespace classlab::ui {
namespace {

constexpr int notchesInDecade = 4;
constexpr int pointsInDecade = 40;
constexpr qsizetype mostPins = 6;

// The class number if a quick method gives it, and otherwise a first estimate.
double referenceValue(Study& study, const EulerProblem& problem, const Context& context) {
  const double rough = rough_class_number(problem, context);
  try {
    const std::optional<Integer> h = summarise(study, Methods::soonest, context).best().h;
    return h ? h->get_d() : rough;
  } catch (const Error&) {
    return rough;
  }
}

PinnedCurve pinnedCurve(const std::string& name, u64 Q, const Context& context) {
  Study study(read_field(name, context));
  const NumberField& K = *study.number_field(context);
  const EulerProblem problem{K, safe_closure(K), study.regulator(context)->value};
  while (Q > 1000 && problem.seconds_for(as_double(Q), context) > 10) Q /= 10;
  return {study.field().name, referenceValue(study, problem, context),
          euler_curves(problem, std::array{Estimator::truncated}, limit_grid(Q, pointsInDecade), context)
              .of(Estimator::truncated)};
}

class EulerView : public View {
 public:
  explicit EulerView(Session& session)
      : View(session),
        estimates_(addPicture("Estimate")),
        errors_(addPicture("Q against the error")),
        divisors_(addPicture("Effect of h*")),
        shares_(addPicture("Chebotarev")),
        estimateTable_(addTable("Estimates")),
        factorTable_(addTable("Primes")),
        shareTable_(addTable("Splitting types")),
        slider_(new QSlider(Qt::Horizontal)) {
    limit_ = addEdit("Q", "Q", {}, 10, Scope::field);
    slider_->setObjectName("slider");
    slider_->setAccessibleName("Q, on a logarithmic scale");
    slider_->setRange(2 * notchesInDecade, 11 * notchesInDecade);
    slider_->setPageStep(notchesInDecade);
    slider_->setFixedWidth(110);
    addControl({}, slider_);
    connect(slider_, &QSlider::valueChanged, this, [this](int notch) {
      constexpr std::array<const char*, notchesInDecade> leading = {"", "2*", "3*", "6*"};
      change("Q",
             fmt::format("{}10^{}", leading.at(static_cast<size_t>(notch % notchesInDecade)), notch / notchesInDecade));
    });
    addEdit("divisor", "h*", "1", 4, Scope::field)->setToolTip("A known divisor of h");
    addEdit("regulator", "R", "computed", 10, Scope::field)->setToolTip("The regulator, if you know it");
    addChoice("error", {}, {{"", "absolute error"}, {"relative", "relative error"}});
    addChoice("slopes", {}, {{"", "no slopes"}, {"yes", "fitted slopes"}});
    addButton("Pin to compare", [this] {
      pin();
    })->setToolTip("Keep its error curve on the plot while you type other fields");
    unpin_ = addButton("Unpin all", [this] { change("pins", ""); });
  }

 protected:
  void settingChanged(const std::string& key) override {
    if (key == "error" || key == "slopes") remember("picture", "2");
    recompute();
  }

  void refresh() override {
    restShown_ = false;
    unpin_->setEnabled(!setting("pins").empty());
    run([this, study = session_.study, chosen = settings(), approved = isApproved()](Task& task) mutable -> Update {
      const Context& context = task.context;
      const Integer divisor =
          chosen["divisor"].empty() ? Integer(1) : read_integer(chosen["divisor"], "The divisor h*");
      const Integer typedLimit = chosen["Q"].empty() ? Integer(0) : read_integer(chosen["Q"], "Q");
      if (!chosen["Q"].empty() && typedLimit < 2) throw InputError("Q must be at least 2.");
      check_euler_limit(typedLimit.get_d());
      const auto posed =
          std::make_shared<const PosedProblem>(study->euler_problem(chosen["regulator"], divisor, context));
      const EulerProblem& problem = posed->problem;

      // Left to itself, Q goes past where Algorithm 4.1 stops, if that is quick.
      EulerRun result{study->field().name, typedLimit.get_ui(),
                      chosen["regulator"].empty() || posed->status == Status::grh
                          ? referenceValue(*study, problem, context)
                          : rough_class_number(problem, context)};
      result.relative = chosen["error"] == "relative";
      result.slopes = chosen["slopes"] == "yes";
      const double needed = problem.limit_needed(Estimator::truncated, result.h, divisor.get_d());
      const auto seconds = [&](u64 Q) {
        return problem.seconds_for(as_double(Q) * (problem.allows(Estimator::bach) ? 4 : 1), context);
      };
      if (result.Q == 0) {
        for (result.Q = 10'000;
             (result.Q < 1'000'000 || as_double(result.Q) < 1.5 * needed) && seconds(10 * result.Q) < 1.5;)
          result.Q *= 10;
      }
      const double cost = seconds(result.Q);
      if (cost >= patientSeconds && !approved) return [this, cost, Q = result.Q] { askFirst(Q, cost); };

      std::vector<PrimeRow> primes = splitting_table(problem.field, context);
      const std::vector<TypeShare> shares = typeShares(primes, problem.closure);
      const Update showRest = [this, byDivisor = divisorFigure(problem, result.h),
                               byType = shareFigure(shares, splitting_table_limit(problem.field)),
                               types = shareTable(shares), factors = factorTable(std::move(primes))] {
        if (std::exchange(restShown_, true)) return;
        divisors_->setFigure(byDivisor);
        shares_->setFigure(byType);
        shareTable_->setTable(types);
        factorTable_->setTable(factors);
      };
      const auto show = [&](bool finished) -> Update {
        return [this, showRest, posed, result, needed, finished] {
          showRest();
          showRun(*posed, result, needed, finished);
        };
      };
      result.curves = euler_curves(problem, estimators, limit_grid(result.Q, pointsInDecade), context,
                                   [&](const EulerCurves& curves) {
                                     if (!task.due()) return true;
                                     result.curves = curves;
                                     task.post(show(false));
                                     return true;
                                   });
      if (cost > 0.1) task.post(show(false));
      if (needed < 2 * as_double(result.Q)) result.stop = algorithm_4_1(problem, result.Q, context);
      for (const QString& name : qs(chosen["pins"]).split(';', Qt::SkipEmptyParts).mid(0, mostPins)) {
        if (read_field(name.toStdString(), context).name != study->field().name)
          result.pins.push_back(pinnedCurve(name.toStdString(), result.Q, context));
      }
      return show(true);
    });
  }

 private:
  void pin() {
    QStringList pins = qs(setting("pins")).split(';', Qt::SkipEmptyParts);
    if (!pins.contains(qs(field().name))) pins.append(qs(field().name));
    remember("picture", "2");
    change("pins", pins.mid(std::max<qsizetype>(0, pins.size() - mostPins)).join(';').toStdString());
  }

  void showLimit(u64 Q) {
    limit_->setPlaceholderText(qs(pretty_real(as_double(Q), 3)));
    const QSignalBlocker quiet(slider_);
    if (!slider_->isSliderDown())
      slider_->setValue(static_cast<int>(std::lround(std::log10(as_double(Q)) * notchesInDecade)));
  }

  void askFirst(u64 Q, double seconds) {
    showLimit(Q);
    setVerdict(fmt::format("The primes up to $Q = {}$ take a while.", pretty_real(as_double(Q), 3)));
    showNotice("Run the product, or choose a smaller $Q$.");
    affordable(seconds, "Run");
  }

  void showRun(const PosedProblem& posed, const EulerRun& result, double needed, bool finished) {
    showLimit(result.Q);
    estimates_->setFigure(estimateFigure(result));
    errors_->setFigure(errorFigure(result));
    const std::vector<EulerPoint>& points = result.curves.of(Estimator::truncated);
    if (points.empty()) return;
    std::string verdict =
        fmt::format("At $Q = {}$, $h(Q) = {}$.", grouped(points.back().Q), pretty_real(points.back().estimate, 8));
    if (result.stop) {
      verdict += fmt::format(" Algorithm 4.1 stops at $Q = {}$ with **$h = {}$**, {}.", grouped(result.stop->point.Q),
                             result.stop->h, status_phrase(posed.status));
    } else if (finished) {
      verdict += std::isfinite(needed)
                     ? fmt::format(" Algorithm 4.1 needs $Q ≈ {}$.", pretty_real(std::max(needed, 3571.0), 2))
                     : " Algorithm 4.1 would never stop.";
    }
    setVerdict(verdict);
    if (!finished) return;
    if (posed.status != Status::grh || posed.problem.field.degree() > 2) setDetail(literal(posed.sources));
    if (!setting("pins").empty() && result.pins.empty())
      setDetail("This field is pinned. Type another one to compare their errors.");
    estimateTable_->setTable(estimateTable(result));
    explain(explain_euler(posed, result.stop));
  }

  PlotWidget* estimates_;
  PlotWidget* errors_;
  PlotWidget* divisors_;
  PlotWidget* shares_;
  TableView* estimateTable_;
  TableView* factorTable_;
  TableView* shareTable_;
  QSlider* slider_;
  QLineEdit* limit_;
  QPushButton* unpin_;
  bool restShown_ = false;  // what does not grow with the curves
};

}  // namespace

View* makeEulerView(Session& session) { return new EulerView(session); }

}  // namespace classlab::ui
