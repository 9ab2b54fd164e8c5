package staircase.web;

/** Stops the reading of a request. */
final class BadInput extends RuntimeException {
    private final transient Problem problem;

    BadInput(int status, String parameter, String sentence) {
        this(new Problem(status, sentence, parameter, ""));
    }

    BadInput(Problem problem) {
        super(problem.sentence(), null, false, false);
        this.problem = problem;
    }

    /** A value that cannot be read, or a combination with no meaning. */
    BadInput(Parameter parameter, String sentence) {
        this(400, parameter.key(), sentence);
    }

    Problem problem() {
        return problem;
    }
}
