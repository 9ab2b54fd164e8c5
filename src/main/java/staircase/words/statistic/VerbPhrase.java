package staircase.words.statistic;

/** What some words do, such as "avoid 111", in the three forms that sentences need. */
public record VerbPhrase(Verb verb, String object) {
    public enum Verb {
        BE("are", "is", "being"),
        HAVE("have", "has", "with"),
        AVOID("avoid", "avoids", "without"),
        CONTAIN("contain", "contains", "containing");

        private final String plural;
        private final String singular;
        private final String attribute;

        Verb(String plural, String singular, String attribute) {
            this.plural = plural;
            this.singular = singular;
            this.attribute = attribute;
        }
    }

    /** After "they". */
    public String plural() {
        return verb.plural + " " + (verb == Verb.AVOID && object.contains(" or ") ? "any of " : "") + object;
    }

    /** After "it". */
    public String singular() {
        return verb.singular + plural().substring(verb.plural.length());
    }

    /** After "words". */
    public String attribute() {
        return verb.attribute + " " + object;
    }
}
