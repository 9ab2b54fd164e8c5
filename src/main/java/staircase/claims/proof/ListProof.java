package staircase.claims.proof;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import staircase.algebra.DecimalInteger;

/** Terms from an index on, which a program can compare where the counts have one. */
public record ListProof(Supplier<Optional<Setting>> setting, int first, List<DecimalInteger> terms) implements Proof {
    /** For a table that is no sequence. */
    public static final ListProof NONE = new ListProof(Optional::empty, 0, List.of());

    @Override
    public String text() {
        return "";
    }

    @Override
    public Optional<Step> step(String number) {
        int last = first + terms.size() - 1;
        String holds = "[a(n) | n <- [" + first + ".." + last + "]] == ";
        return setting.get().map(counts -> new Step(counts, List.of(), BigInteger.valueOf(last), "", holds + terms));
    }
}
