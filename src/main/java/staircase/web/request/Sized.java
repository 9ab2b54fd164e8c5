package staircase.web.request;

/** A value that may be a range, of which one end can be lowered until a request fits the limit. */
interface Sized {
    long size();

    /** As it is written with that end changed. */
    String resized(long size);
}
