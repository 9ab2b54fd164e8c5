package staircase.work;

/** There is no room for a request now. The same request may succeed later. */
@Internal
public class Crowded extends RuntimeException {
    public Crowded(String reason) {
        super("The server is busy: " + reason + ". Try again in a few seconds.");
    }
}
