package staircase.service;

/** The queue, the disk or the time for a request has run out. The same request may succeed later. */
public final class Busy extends RuntimeException {
    public Busy(String reason) {
        super("The server is busy: " + reason + ". Try again in a few seconds.");
    }
}
