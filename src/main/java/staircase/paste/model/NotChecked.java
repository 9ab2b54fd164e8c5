package staircase.paste.model;

import staircase.work.Internal;

/** A statement gets no verdict. The reason starts in lower case, to follow "Not checked:". */
@Internal
public final class NotChecked extends RuntimeException {
    private final String reason;

    public NotChecked(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
