package staircase.export;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The export formats besides JSON. Each has a printer for tables and then one for formulas, or null where it has none. A
 * format added here appears in the API, its description and the pages.
 */
public enum Format {
    XLSX(
            "Spreadsheet (Excel)",
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Spreadsheet::print,
            null),
    CSV("CSV, for programs", "csv", "text/csv", Delimited::csv, null),
    BFILE("b-file", "txt", "text/plain", Delimited::bFile, null),
    /** A draft needs the words too, so the route prints it. */
    OEIS("OEIS draft", "txt", "text/plain", null, null),
    LATEX("LaTeX", "tex", "text/plain", LatexExport::table, LatexExport::formula),
    SVG("SVG picture", "svg", "image/svg+xml", Chart::print, null),
    PARI("PARI/GP", "gp", "text/plain", null, Programs::pari),
    SAGE("Sage", "sage", "text/plain", null, Programs::sage),
    PYTHON("Python", "py", "text/plain", null, Programs::python),
    MATHEMATICA("Mathematica", "wl", "text/plain", null, Programs::mathematica),
    MAPLE("Maple", "mpl", "text/plain", null, Programs::maple),
    /** It needs the words as well as their table, so the route prints it. */
    NOTE("A whole note in LaTeX", "tex", "text/plain", null, null);

    /** Prints a result, with the link that reproduces it if the format has comments. */
    interface Printer<T> {
        void print(T result, String link, Output out);
    }

    private final String label;
    private final String extension;
    private final String mediaType;

    @SuppressWarnings("ImmutableEnumChecker") // method references, with no state
    private final @Nullable Printer<Table> tables;

    @SuppressWarnings("ImmutableEnumChecker")
    private final @Nullable Printer<Formula> formulas;

    Format(
            String label,
            String extension,
            String mediaType,
            @Nullable Printer<Table> tables,
            @Nullable Printer<Formula> formulas) {
        this.label = label;
        this.extension = extension;
        this.mediaType = mediaType;
        this.tables = tables;
        this.formulas = formulas;
    }

    public static List<Format> forTables(Table.Kind kind) {
        return Arrays.stream(values())
                .filter(format -> format.tables != null || format == OEIS)
                .filter(format -> switch (kind) {
                    case ROW, SEQUENCE -> true;
                    case ENTRY -> format == BFILE || format == OEIS;
                    case TRIANGLE, ARRAY -> format != SVG;
                })
                .toList();
    }

    /** For the main table of some words. */
    public static List<Format> withNote(Table.Kind kind) {
        return Stream.concat(forTables(kind).stream(), Stream.of(NOTE)).toList();
    }

    public static List<Format> forFormulas() {
        return Arrays.stream(values())
                .filter(format -> format.formulas != null || format == OEIS)
                .toList();
    }

    /** LaTeX and the five languages. */
    public static List<Format> languages() {
        return Arrays.stream(values()).filter(format -> format.formulas != null).toList();
    }

    public String label() {
        return label;
    }

    /** What ends a file's name. Two formats of one extension must not share a name. */
    public String ending() {
        return (this == OEIS ? "-draft" : this == NOTE ? "-note" : "") + "." + extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Each of these lines as a comment of this format. */
    Output comments(Output out, String... lines) {
        for (String line : lines) {
            out.line(
                    switch (this) {
                        case PARI -> "\\\\ " + line;
                        case LATEX -> "% " + line;
                        case MATHEMATICA -> "(* " + line + " *)";
                        default -> "# " + line;
                    });
        }
        return out;
    }

    public void print(Table table, String link, Output out) {
        Objects.requireNonNull(tables).print(table, link, out);
    }

    public void print(Formula formula, String link, Output out) {
        Objects.requireNonNull(formulas).print(formula, link, out);
    }
}
