// The commands about many fields. They write CSV as the rows come, or with --json one object that lists them.
#include "app/cli/commands.hpp"
#include "core/arith/files.hpp"
#include "core/report/batch.hpp"
#include "core/report/csv.hpp"
#include "core/survey/table.hpp"

namespace classlab::cli {
namespace {

class RowWriter {
 public:
  RowWriter(Terminal& terminal, std::vector<std::string> header, bool with_header)
      : terminal_(terminal), header_(std::move(header)) {
    if (terminal_.json || with_header) terminal_.write(terminal_.json ? R"({"rows":[)" : csv_line(header_));
  }

  void write(const std::vector<std::string>& cells) {
    if (!terminal_.json) return terminal_.write(csv_line(cells));
    Json row;
    for (size_t i = 0; i < cells.size(); ++i) row[header_[i]] = cells[i].empty() ? Json() : Json(cells[i]);
    terminal_.write((std::exchange(first_, false) ? "" : ",") +
                    row.dump(-1, ' ', false, Json::error_handler_t::replace));
  }

  void finish() {
    if (terminal_.json) terminal_.write("]}\n");
  }

 private:
  Terminal& terminal_;
  std::vector<std::string> header_;
  bool first_ = true;
};

}  // namespace

void Command::table() {
  const TableRequest request =
      table_request(read_integer(arguments_.subject, "FROM"), read_integer(arguments_.to, "TO"),
                    arguments_.method == "padic" ? TableMethod::padic : TableMethod::fast, shard());
  RowWriter writer(terminal_, parse_csv(table_header, ',')[0].cells, request.shard.index == 1);
  make_table(request, context_, [&](std::span<const TableRow> rows) {
    std::string text;
    for (const TableRow& row : rows) append_csv(row, text);
    if (!terminal_.json) return terminal_.write(text);
    for (const CsvRow& row : parse_csv(text, ',')) writer.write(row.cells);
  });
  writer.finish();
}

void Command::batch() {
  const FieldList list =
      read_field_list(read_file(arguments_.subject == "-" ? "/dev/stdin" : arguments_.subject), arguments_.column);
  for (const std::string& note : list.notes) terminal_.note(note);
  RowWriter writer(terminal_, BatchRow::header(), true);
  run_batch(list, context_, [&](const BatchRow& row) {
    writer.write(row.cells());
    if (row.error.empty()) return;
    terminal_.note(row.error);
    exit_code = bad_input;
  });
  writer.finish();
}

}  // namespace classlab::cli
