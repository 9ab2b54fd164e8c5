package staircase.claims.judges;

/** Something else that is true of a claim, with the index that it is about. */
public record Remark(Kind kind, long index) {
    public enum Kind {
        SUM_STARTS_AT,
        NOT_JUDGED_BEFORE,
        PROGRAM_STARTS_AT,
        RECURRENCE_HOLDS_FROM,
        TERMS_MISSING_BEFORE,
        FAILS_BEFORE_ITS_RANGE,
        T_MARKS_THE_STATISTIC,
        COMPARED_WITH_ROW,
        COMPARED_WITH_TRIANGLE,
        COMPARED_WITH_ARRAY
    }
}
