package staircase.claims.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.sequence.Numbering;

/**
 * A PARI/GP program that decides claims from the definition of the counts. All the work for one claim stands in one line,
 * which GP gives up whole on any error: so it prints 1 only if every step ran.
 */
public final class ProofProgram {
    private ProofProgram() {}

    /** It prints 1 or 0 for each claim, and last 1 if they all hold. There is none unless every claim has its part. */
    public static Optional<String> of(List<Proof> proofs, String meaning) {
        boolean several = proofs.size() > 1;
        List<Proof.Step> steps = IntStream.range(0, proofs.size())
                .boxed()
                .flatMap(i -> proofs.get(i).step(several ? Integer.toString(i + 1) : "").stream())
                .filter(step -> step.setting().recurrent().program().isPresent())
                .toList();
        if (steps.size() < proofs.size()) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>(List.of(
                "\\\\ Here " + meaning + ".",
                "default(debugmem, 0); default(parisizemax, 2^31);",
                "a(n) = if(n >= 0, A[n + 1], 0);"));
        String defined = "";
        if (several) {
            lines.add("passed = 0;");
        }
        for (Proof.Step step : steps) {
            String counts = step.setting().recurrent().program().orElseThrow().strip();
            if (!counts.equals(defined)) {
                lines.add(counts);
                defined = counts;
            }
            step.definitions().stream()
                    .filter(line -> !lines.contains(line))
                    .toList()
                    .forEach(lines::add);
            lines.add("A = " + terms(step.setting().numbering(), step.last()) + "; " + step.setup()
                    + (several
                            ? "holds = " + step.holds() + "; passed += holds; print(holds);"
                            : "print(" + step.holds() + ");"));
        }
        if (several) {
            lines.add("print(passed == " + steps.size() + ");");
        }
        return Optional.of(String.join("\n", lines) + "\n");
    }

    /** The terms from a(0) on: zeros where there are none, an entry's own first terms, and then the counts. */
    private static String terms(Numbering numbering, BigInteger last) {
        BigInteger length =
                last.subtract(BigInteger.valueOf(numbering.lead())).max(BigInteger.valueOf(numbering.length()));
        String counts = "counts(" + length + ")"
                + (numbering.length() == 0
                        ? ""
                        : "[" + (numbering.length() + 1) + ".." + length.add(BigInteger.ONE) + "]");
        String own = numbering.earlier().isEmpty() ? counts : "concat(" + numbering.earlier() + ", " + counts + ")";
        return numbering.firstIndex() == 0 ? own : "concat(vector(" + numbering.firstIndex() + "), " + own + ")";
    }
}
