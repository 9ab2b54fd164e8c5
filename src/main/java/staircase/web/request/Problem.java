package staircase.web.request;

/**
 * Why a request gets no result.
 *
 * @param parameter the name of the parameter at fault, or empty
 * @param nearest the address of the nearest request that fits, or empty
 */
public record Problem(int status, String sentence, String parameter, String nearest) {
    public static final String INTERNAL = "Something went wrong on the server. The fault is in its log.";

    public Problem(int status, String sentence) {
        this(status, sentence, "", "");
    }
}
