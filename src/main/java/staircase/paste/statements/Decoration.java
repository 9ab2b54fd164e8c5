package staircase.paste.statements;

/** What stands beside a formula and says nothing about it. Each form is narrow, so that none can hide mathematics. */
final class Decoration {
    private static final String DATE =
            "(?:\\p{Lu}\\p{Ll}{2,8}\\.? \\d{1,2},? \\d{4}|\\d{1,2} \\p{Lu}\\p{Ll}{2,8} \\d{4}|\\d{4}-\\d\\d-\\d\\d)";
    private static final String LINKED_NAME = "_\\p{L}[\\p{L}\\p{M}'’., -]{1,60}_";
    private static final String NAME = "\\p{Lu}[\\p{L}\\p{M}'’.]{0,30}+(?:[ -]\\p{L}[\\p{L}\\p{M}'’.]{0,30}+){1,6}+";
    private static final String PERSON =
            "(?:" + LINKED_NAME + "|" + NAME + ")(?: ?\\([\\w.-]{1,40}\\(AT\\)[\\w.-]{1,40}\\))?";

    /** A name that is not linked needs its date, or it could be a product of letters. */
    private static final String SIGNED =
            "(?:" + PERSON + "(?:(?:,|,? and) " + PERSON + "){0,4},? {1,2}" + DATE + "|" + LINKED_NAME
                    + "(?:(?:,|,? and) " + LINKED_NAME + "){0,4}(?: in (?:his|her|their) \\d{4} dissertation)?|~~~~)";

    private static final String EDITED =
            "(?i:corrected|edited|adapted|simplified|rewritten|proved|conjectured|checked|amended|added|modified|updated)";
    private static final String CREDIT = "(?:[Ff]rom |" + EDITED + "(?: [a-z ]{1,40}?)? by )?" + SIGNED;
    private static final String ASIDE =
            "(?i:conjectur(?:e|ed|al)|empirical(?:ly)?|start|end|proved|pari(?:/gp)?|magma|maple|mathematica|sage(?:math)?|maxima|gap|python)"
                    + "|(?:[Ss]ee|[Cc]f\\.) (?:(?!\\b(?:only|except|not|but|unless|if|odd|even)\\b)[^()\\[\\]=<>]){1,160}+|"
                    + CREDIT + "\\.?";

    static final String ANY =
            "-{1,2} {0,3}" + CREDIT + "|" + CREDIT + "|\\((?:" + ASIDE + ")\\)|\\[(?:" + ASIDE + ")\\]"
                    + "|\\(\\*[^*]{0,2000}+(?:\\*(?!\\))[^*]{0,2000}+){0,40}+\\*\\)|/\\*.{0,2000}?\\*/|(?:\\\\\\\\|(?<=\\s)#(?=\\s)|//(?= ?"
                    + CREDIT + ")).*+";

    private Decoration() {}
}
