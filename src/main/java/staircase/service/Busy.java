package staircase.service;

import staircase.work.Crowded;

/** The queue, the disk or the time for a request has run out. */
public final class Busy extends Crowded {
    public Busy(String reason) {
        super(reason);
    }
}
