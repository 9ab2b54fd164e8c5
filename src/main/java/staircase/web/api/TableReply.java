package staircase.web.api;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import staircase.export.Format;
import staircase.export.OeisDraft;
import staircase.export.Output;
import staircase.export.Spreadsheet;
import staircase.export.Table;
import staircase.web.http.JsonObject;
import staircase.web.request.BadInput;
import staircase.web.request.Choices;
import staircase.web.request.Parameter;
import staircase.web.request.Problem;
import staircase.web.request.Question;
import staircase.web.request.Reply;
import staircase.web.request.Request;
import staircase.web.request.TypedWords;
import staircase.web.sections.Note;
import staircase.work.Plan;

/**
 * A table in the format that a request asks for.
 *
 * @param page where the site shows it, for the link inside a download
 */
record TableReply(Request request, Question page, Plan<Table> table) {
    /** With what the two formats need that cannot be made from the table alone. */
    Reply as(Function<Table, JsonObject> json, Supplier<Plan<OeisDraft>> draft) {
        return ApiReplies.chosen(request)
                .map(format -> ApiReplies.download(request, format, printed(format, draft), Consumer::accept))
                .orElseGet(() -> ApiReplies.json(request, table.map(json)));
    }

    private Plan<Consumer<Output>> printed(Format format, Supplier<Plan<OeisDraft>> draft) {
        String link = request.origin() + page;
        return switch (format) {
            case OEIS -> draft.get().map(text -> out -> text.print(link, out));
            case NOTE ->
                Note.of(request.engine(TypedWords.words(page)), page.get(Parameter.N), table)
                        .map(note -> out -> note.print(link, out));
            case XLSX -> table.map(this::fittingASheet).map(counts -> out -> format.print(counts, link, out));
            default -> table.map(counts -> out -> format.print(counts, link, out));
        };
    }

    private Table fittingASheet(Table counts) {
        if (!Spreadsheet.holds(counts)) {
            String csv = request.repeated()
                    .with(Parameter.FORMAT, Choices.key(Format.CSV))
                    .toString();
            throw new BadInput(new Problem(422, Spreadsheet.LIMITS, Parameter.FORMAT.key(), csv));
        }
        return counts;
    }
}
