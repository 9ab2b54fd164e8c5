package staircase.web.request;

import java.util.List;

/** The parts of the calculator's result, of which one is shown at a time. */
@SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
public enum Part {
    COUNTS("Counts", "table", "triangle", "oeis"),
    FORMULAS("Formulas", "forms"),
    EVERY_K("Every k"),
    METHOD("How it is counted", "method"),
    EXPORT("Export", "export", "cite");

    private final String label;
    private final List<String> anchors;

    Part(String label, String... anchors) {
        this.label = label;
        this.anchors = List.of(anchors);
    }

    public String key() {
        return Choices.key(this).replace('_', '-');
    }

    public String label() {
        return label;
    }

    /** A shared link may end in one of these without naming its part. */
    public List<String> anchors() {
        return anchors;
    }
}
