package staircase.paste.model;

/** A statement gets no verdict. The reason starts in lower case, to follow "Not checked:". */
public final class NotChecked extends RuntimeException {
    private final String reason;

    private final boolean hasMeaning;

    public NotChecked(String reason) {
        this(reason, true);
    }

    private NotChecked(String reason, boolean hasMeaning) {
        super(reason, null, false, false);
        this.reason = reason;
        this.hasMeaning = hasMeaning;
    }

    /** For a statement that no other method could judge either. */
    public static NotChecked meaningless(String reason) {
        return new NotChecked(reason, false);
    }

    public boolean hasMeaning() {
        return hasMeaning;
    }

    public String reason() {
        return reason;
    }
}
