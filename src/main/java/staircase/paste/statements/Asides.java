package staircase.paste.statements;

import java.util.regex.Pattern;
import staircase.expression.Token;

/** Credits and comments. Each is one token, since its characters are not those of formulas. */
final class Asides {
    private static final String DATE =
            "(?:\\p{Lu}\\p{Ll}{2,8}\\.?\\s\\d{1,2},?\\s\\d{4}|\\d{1,2} \\p{Lu}\\p{Ll}{2,8} \\d{4}|\\d{4}-\\d\\d-\\d\\d)";
    private static final String CAPITALISED = "\\p{Lu}[\\p{L}\\p{M}'’.]{0,30}+";
    private static final String MORE_NAMES =
            "(?:[\\s-](?:" + CAPITALISED + "|d[aeiu]l?\\b|v[ao]n\\b|[dt]e[nr]\\b|l[ae]\\b))";
    private static final String LINKED = "_" + CAPITALISED + MORE_NAMES + "{0,6}+(?:, [JS]r\\.?)?_";
    private static final String PERSON = "(?:_\\p{L}[\\p{L}\\p{M}'’., -]{1,60}_|" + CAPITALISED + MORE_NAMES + "{1,6}+)"
            + "(?: ?\\([\\w.-]{1,40}\\(AT\\)[\\w.-]{1,40}\\))?";
    private static final String AND = "(?:,|,?\\sand)\\s";

    /** A name that is not linked needs its date, or it could be a product of letters. */
    private static final String SIGNED = "(?:" + PERSON + "(?:" + AND + PERSON + "){0,4},?\\s{1,2}" + DATE + "|"
            + LINKED + "(?:" + AND + LINKED + "){0,4}(?: in (?:his|her|their) \\d{4} dissertation)?|~~~~)";

    private static final String BY = "(?:[Ff]rom |(?i:corrected|edited|adapted|simplified|rewritten|proved|conjectured"
            + "|checked|amended|added|modified|updated) by )?" + SIGNED;
    private static final String CREDIT =
            "(?<![\\w}])(?:-{1,2}\\s{0,3}" + BY + "|" + BY + "|[(\\[]" + BY + "\\.?[)\\]])";

    private static final String COMMENT = "\\(\\*(?s:.{0,2000}?)\\*\\)|/\\*(?s:.{0,2000}?)\\*/"
            + "|[(\\[](?:[Ss]ee|[Cc]f\\.) [^()\\[\\]]{1,160}+[)\\]]"
            + "|(?:(?<!\\S)#(?!#{1,5} )|(?m:^) *+(?:%(?!\\d)|//|```(?!.*```)|https?://)|\\\\\\\\(?= *+\\p{L}{2})|(?<=\\s)%(?= ?(?!(?i)mod)\\p{L}{3})|//(?= ?"
            + BY + ")).*+";

    /** The markup around the OEIS's link to its index. */
    private static final String LINK = "<a href=[^<>]{0,80}>|</a>";

    static final Pattern ANY = Pattern.compile(CREDIT + "|" + COMMENT + "|" + LINK);

    private static final Pattern CREDITED = Pattern.compile(CREDIT);
    /** What says nothing even inside a comment. */
    static final Pattern WORDLESS = Pattern.compile(CREDIT + "|" + LINK + "|https?://\\S++|```\\w*+");

    private Asides() {}

    static boolean isCredit(Token token) {
        return token.kind() == Token.Kind.ASIDE
                && CREDITED.matcher(token.text()).find();
    }

    /** Whether it says anything beyond a credit or an address. */
    static boolean hasWords(Token aside) {
        return WORDLESS.matcher(aside.text()).replaceAll("").codePoints().anyMatch(Character::isLetterOrDigit);
    }
}
