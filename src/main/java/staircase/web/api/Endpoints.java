package staircase.web.api;

import static staircase.web.request.Parameter.CLAIM;
import static staircase.web.request.Parameter.ENTRY;
import static staircase.web.request.Parameter.K;
import static staircase.web.request.Parameter.LIMIT;
import static staircase.web.request.Parameter.MOD;
import static staircase.web.request.Parameter.N;
import static staircase.web.request.Parameter.OFFSET;
import static staircase.web.request.Parameter.OF_ROWS;
import static staircase.web.request.Parameter.OF_WORDS;
import static staircase.web.request.Parameter.SEED;
import static staircase.web.request.Parameter.W;

import java.util.List;
import staircase.export.Format;
import staircase.export.MatrixExport;
import staircase.export.Table;
import staircase.web.api.Endpoint.Field;
import staircase.web.request.ArrangementRequest;
import staircase.web.request.CheckRequest;
import staircase.web.request.Parameter;
import staircase.web.request.TypedWord;
import staircase.words.automaton.TransferGraph;

/** The API's routes. */
public final class Endpoints {

    private static final List<Field> ROW = fields("""
            counts    string[]  entry m counts those with m close pairs, or with the value m of by; such a row ends at the largest value that occurs
            total     string    their sum
            mean      string?   the mean of that statistic, a fraction; null if there is no word
            variance  string?   its variance, a fraction
            """);

    private static final List<Field> LISTING = fields("""
            words  integer[][]|integer[][][]  the words, in the letters from first on; a necklace or bracelet is given by its least word, and a grid as the array of its rows
            total  string  how many there are in all
            """);

    /** A layout is read only to be refused, with the reason, and so is not offered. */
    private static final List<Parameter<?>> FOR_EVERY_K = OF_WORDS.stream()
            .<Parameter<?>>map(one -> Parameter.OF_LAYOUT.contains(one)
                            || List.of(Parameter.ALPHABET, Parameter.BY, Parameter.HAVING)
                                    .contains(one)
                    ? one.unlisted()
                    : one)
            .toList();

    public static final List<Endpoint> ALL = List.of(
            new Endpoint(
                    "distribution",
                    "The words of one length, by their close pairs or by another statistic.",
                    List.of(K, N),
                    OF_ROWS,
                    Format.withNote(Table.Kind.ROW),
                    "k=5&n=6&shape=cyclic",
                    CountApi::distribution,
                    ROW),
            new Endpoint(
                    "triangle",
                    "The distributions of lengths 0 to n.",
                    List.of(K, N),
                    OF_ROWS,
                    Format.forTables(Table.Kind.TRIANGLE),
                    "k=5&n=4",
                    CountApi::triangle,
                    fields("rows string[][] a row of counts for each length")),
            new Endpoint(
                    "sequence",
                    "The counts of a family for lengths 0 to n.",
                    List.of(K, N),
                    Parameter.with(OF_WORDS, ENTRY),
                    Format.withNote(Table.Kind.SEQUENCE),
                    "k=8&n=12&family=staircase",
                    CountApi::sequence,
                    fields("terms string[] a count for each length")),
            new Endpoint(
                    "term",
                    "The count of a family for one length.",
                    List.of(K, N),
                    Parameter.with(OF_WORDS, MOD),
                    List.of(),
                    "k=10&n=1000000000000&family=hertzsprung&mod=1000000007",
                    CountApi::term,
                    fields("value string the count, or its remainder")),
            new Endpoint(
                    "formula",
                    "The generating function in lowest terms, for linear and cyclic words.",
                    List.of(K),
                    Parameter.with(Parameter.OF_TABLE, Parameter.TOTAL),
                    Format.forFormulas(),
                    "k=8&family=staircase",
                    FormulaApi::formula,
                    fields("""
                    numerator            string     in x, and in t too for all words, or for any words with by and no having
                    denominator          string     it starts at 1
                    factoredDenominator  string?    null above degree 100
                    signature            string[]?  the factors of a(n-1), a(n-2), ...
                    validFrom            integer?   the least n from which that recurrence holds
                    growthRate           string?    to 30 digits; null if the counts vanish
                    bitsPerLetter        string?    the capacity: the logarithm of that rate to base 2, for each letter or cell, rounded to 6 places
                            asymptotics          object[]?  a(n) ~ constant * n^power * rate^n, for all, even or odd lengths, or a residue modulo a period; empty if the period is above 24
                    closedForm           object?    formula for a(n) in powers and square roots, and its validFrom; null if a factor has degree above 2
                            rootSum              object?    the same where closedForm is null, with RootSum(p, term) for the sum over the roots r of p
                            trigonometricSum     string?    a(n) for n > 0, for staircase words with d = 1
                    moments              object?    for all words, but not for windows, grids or blocks: mean and variance in n, and their validFrom; where the rule has a meaning for every k and the ends are free, inK has them in n and k, with validFromK, and meanValidFromK for the mean alone
                            gamma                object?    for the same words: the numerator and denominator, in u, of the series that counts staircase words of length j + 1 at u^j
                            limitLaw             string?    for the same words: normal, binomial (exactly, for every length) or constant
                    """)),
            new Endpoint(
                    "graph",
                    "The graph whose walks are the words, with its transfer matrix, if it has at most "
                            + TransferGraph.MAX_STATES + " states.",
                    List.of(K),
                    Parameter.OF_TABLE,
                    MatrixExport.FORMATS,
                    "k=2&avoid=111",
                    FormulaApi::graph,
                    fields("""
                            states     string[]    what each state remembers
                            matrix     string[][]  row a and column b count the steps from state a to state b; t marks the statistic, if there is one
                            firstStep  string[]?   for linear words, those of length 1 by their state
                            accepting  boolean[]?  for linear words, whether one may end in each state
                            """)),
            new Endpoint(
                    "array",
                    "The sequences for alphabets 1 to k.",
                    List.of(K, N),
                    OF_WORDS,
                    Format.forTables(Table.Kind.ARRAY),
                    "k=6&n=6&family=hertzsprung",
                    CountApi::array,
                    fields("rows string[][] a sequence for each alphabet size")),
            new Endpoint(
                    "polynomial",
                    "The count for one length, as a polynomial in k.",
                    List.of(N),
                    FOR_EVERY_K,
                    Format.languages(),
                    "n=4&family=hertzsprung",
                    FormulaApi::polynomial,
                    fields("""
                    polynomial  string   in ascending powers of k
                    validFrom   integer  the least k from which it holds
                            row         string[]? for all words, the polynomial for each number of close pairs; null past the limit
                            rowValidFrom integer? the least k from which the whole row holds
                    """)),
            new Endpoint(
                    "check",
                    "Proves or refutes each claim in a paste. It needs k, an entry, or data to find the words from. With a range such as k=3..30, each claim is judged for each k. With n and no k, claims are about a(k). A long paste or a file goes as the body of a POST.",
                    List.of(CLAIM),
                    CheckRequest.PARAMETERS,
                    List.of(Format.PARI),
                    "k=3&family=staircase&claim=a(n)%3D2a(n-1)%2Ba(n-2)",
                    CheckApi::check,
                    fields("""
                            verdict       string    refuted if any claim is; else partial if a line was skipped; else agrees if a formula was only tested or there are only lists; else proved
                            validFrom     integer?  proved: the least n from which the claim holds as written
                            firstFailure  integer?  refuted, or doubtful: the first index at which it fails
                            count         string?   refuted: the true count there; or the left side, of an equation that has no term alone on a side
                            claimed       string?   refuted: what the claim gives there; or the right side
                            checkedTo     integer?  agrees: the last index compared
                            shift         integer?  the claim's term n is the true term n + shift...
                            holdsFrom     integer?  ...for every n from this one on
                            firstWrong    integer?  for a list that fits except for some terms, the paste's own index of the first of them; from 0 if it has no indices
                            failsAtK      integer?  with a range of k, the least k for which the claim fails
                            unread        string?   the words beside the claim that were not understood; the verdict is about the claim without them
                            message       string    the claim as it was read, and then the verdict in words
                            readAs        string?   the claim as it was judged; pasted alone, in the same indices, it gets the same verdict
                    proof         string?   for a formula, the proof or the counter-example in a few sentences
                            claims        object[]? with several claims or a skipped line: these fields and the line for each, where one that fails beside unread words is doubtful; the above is then the first refutation, or else the latest proof
                            skipped       object[]? the line and the reason for each line that was not judged
                            identified    object?   with no k and no listed entry, the words that were found from the data, as identify gives them
                    suggestions   object[]? for a refuted list, the words that it does count, as identify gives them
                            """)),
            new Endpoint(
                    "identify",
                    "The words that some terms count. A long paste or a file goes as the body of a POST.",
                    List.of(Parameter.Q),
                    List.of(),
                    List.of(),
                    "q=7,30,130,562,2432,10520",
                    IdentifyApi::identify,
                    fields("""
                            matches  object[]  exact ones first, then the simplest: the parameters of the words, the same as a query for the page (which is /arrangements for the kings), firstLength, otherConvention (first terms set aside), agreed and entries
                            best     object?   the first of them, or null
                            nearly   object?   with no match, words that fit eight terms or more except one; firstWrong is the index of that term
                            message  string    the answer in words; with no match, what was searched
                    """)),
            new Endpoint(
                    "word",
                    "The close pairs of one word, whether it is one of the chosen words, and its place in their list.",
                    List.of(W),
                    TypedWord.PARAMETERS,
                    List.of(),
                    "w=423353",
                    WordApi::word,
                    fields("""
                    k        integer    the alphabet size taken
                    first    integer    the alphabet's first letter
                    letters  integer[]|integer[][]  as typed, and for a grid row by row; a to z are 1 to 26
                    s        integer    the close pairs
                    cs       integer    the close pairs if the word wraps around
                    shuffled object? for a word of one row with reach 1: the mean and variance of s over all rearrangements of its letters, and the shares atLeast and atMost of those with such an s, which are null past the limit
                    reading  string     how the text was read
                            belongs  boolean    whether it is one of the words that the other parameters choose
                            place    string?    its offset in words; null if it does not belong, or if that is past the limit
                            value    integer?   with by, its statistic
                    """)),
            new Endpoint(
                    "words",
                    "The words themselves, in lexicographic order.",
                    List.of(K, N),
                    Parameter.with(OF_WORDS, OFFSET, LIMIT),
                    List.of(),
                    "k=10&n=30&family=hertzsprung&offset=100000000000000000000&limit=3",
                    WordApi::words,
                    LISTING),
            new Endpoint(
                    "sample",
                    "Uniform random words. The same seed, 0 by default, always gives the same words.",
                    List.of(K, N),
                    Parameter.with(OF_WORDS, SEED.orElse(0L), LIMIT),
                    List.of(),
                    "k=5&n=8&shape=cyclic&family=hertzsprung&seed=1&limit=3",
                    WordApi::sample,
                    LISTING),
            new Endpoint(
                    "identities",
                    "Verdicts on the paper's identities: for all k, or for the one given.",
                    List.of(),
                    List.of(K),
                    List.of(),
                    "k=3",
                    FormulaApi::identities,
                    fields("""
                    identities   object[]  q0 to q41: id, holdsAsPrinted, holdsCorrected, and the sides left, printed and corrected; where the summand is misprinted, the verdicts are about the reading that stands in left and is explained in reading
                    preliminary  object[]  the same for the three preliminary identities; with k given, their m is 2
                    """)),
            new Endpoint(
                    "arrangements",
                    "The arrangements of given letters, by their close pairs. Give one of w, content, or n with each.",
                    List.of(),
                    ArrangementRequest.PARAMETERS,
                    Format.forTables(Table.Kind.ROW),
                    "w=MISSISSIPPI&d=0",
                    CountApi::arrangements,
                    ROW),
            new Endpoint(
                    "kings",
                    "The permutations of 1 to n, by their neighbours that differ by 1.",
                    List.of(N),
                    List.of(ENTRY),
                    Format.forTables(Table.Kind.ROW),
                    "n=8",
                    CountApi::kings,
                    ROW));

    private Endpoints() {}

    private static List<Field> fields(String table) {
        return table.lines()
                .map(line -> line.strip().split(" +", 3))
                .map(cells -> new Field(cells[0], cells[1], cells[2]))
                .toList();
    }
}
