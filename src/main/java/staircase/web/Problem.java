package staircase.web;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import staircase.work.Plan;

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

    Reply json() {
        Map<String, @Nullable Object> fields =
                Json.object("error", sentence, "parameter", parameter.isEmpty() ? null : parameter);
        if (!nearest.isEmpty()) {
            fields.put("nearest", nearest);
        }
        return Json.reply(Plan.free(() -> fields));
    }
}
