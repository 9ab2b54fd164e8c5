package staircase.work;

/** Planning had to wait too long for its turn. The same request may succeed later. */
@Internal
public final class Crowded extends RuntimeException {
    public Crowded() {
        super("too many windows and grids are being prepared", null, false, false);
    }
}
