package staircase.web;

/**
 * Why a request gets no result.
 *
 * @param parameter the name of the parameter at fault, or empty
 * @param nearest the address of the nearest request that fits, or empty
 */
record Problem(int status, String sentence, String parameter, String nearest) {
    static final String INTERNAL = "Something went wrong on the server. The fault is in its log.";

    Problem(int status, String sentence) {
        this(status, sentence, "", "");
    }
}
