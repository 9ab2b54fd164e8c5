package staircase.service;

/** The server has no room for a request now; the same request may succeed later. */
public final class Busy extends RuntimeException {
    public Busy(String reason) {
        super("The server is busy: " + reason + ". Try again in a few seconds.");
    }
}
