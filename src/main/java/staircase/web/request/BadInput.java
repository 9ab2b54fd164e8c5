package staircase.web.request;

/** Stops the reading of a request. */
public final class BadInput extends RuntimeException {
    private final transient Problem problem;

    public BadInput(int status, String parameter, String sentence) {
        this(new Problem(status, sentence, parameter, ""));
    }

    public BadInput(Problem problem) {
        super(problem.sentence(), null, false, false);
        this.problem = problem;
    }

    /** A value that cannot be read, or a combination with no meaning. */
    public BadInput(Parameter<?> parameter, String sentence) {
        this(400, parameter.key(), sentence);
    }

    public Problem problem() {
        return problem;
    }
}
