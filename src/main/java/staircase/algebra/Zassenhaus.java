package staircase.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Joins a polynomial's factors modulo a prime power into its factors over the integers. Rings finds the former. Its own
 * joining is not used: it cannot be stopped, and after an unlucky prime it takes 10 s even at degree 34.
 */
final class Zassenhaus {
    private static final int MAX_SUBSETS = 1_000_000;

    private final BigInteger modulus;
    private final List<Polynomial> modular;
    private final List<Polynomial> found = new ArrayList<>();

    /** No factor's roots add up to more than this, which rules out nearly every subset at a glance. */
    private final BigInteger largestTrace;

    private Polynomial rest;
    private int subsets;

    private Zassenhaus(Polynomial p) {
        int bits = IntStream.rangeClosed(0, p.degree())
                .map(i -> p.coefficient(i).bitLength())
                .max()
                .orElseThrow();
        // The roots' sizes multiply to at most the 2-norm, and a factor's coefficients are below 2^degree times that.
        this.largestTrace = BigInteger.ONE.shiftLeft(bits + 1).multiply(BigInteger.valueOf(p.degree() + 1L));
        RingsAdapter.Lifted lifted = RingsAdapter.factorModuloPrimePower(p, largestTrace.bitLength() + p.degree() + 30);
        this.modulus = lifted.modulus();
        this.modular = new ArrayList<>(lifted.factors());
        this.rest = p;
    }

    /** The irreducible factors of a squarefree polynomial that leads with 1 or -1, each monic. */
    static Optional<List<Polynomial>> factor(Polynomial p) {
        Polynomial monic = p.times(p.coefficient(p.degree()));
        return p.degree() <= 1 ? Optional.of(Collections.nCopies(p.degree(), monic)) : new Zassenhaus(monic).join();
    }

    private Optional<List<Polynomial>> join() {
        for (int size = 1; 2 * size <= modular.size(); ) {
            size += splitOff(new ArrayList<>(), 0, size, BigInteger.ZERO) ? 0 : 1;
            if (subsets > MAX_SUBSETS) {
                return Optional.empty();
            }
        }
        found.add(rest);
        return Optional.of(found);
    }

    /** Tries each way to fill the chosen factors up to this size from those at {@code from} on. */
    private boolean splitOff(List<Polynomial> chosen, int from, int size, BigInteger trace) {
        if (chosen.size() == size) {
            return centred(trace).abs().compareTo(largestTrace) <= 0 && divideOut(chosen);
        }
        for (int i = from; i + size - chosen.size() <= modular.size() && ++subsets <= MAX_SUBSETS; i++) {
            Polynomial next = modular.get(i);
            chosen.add(next);
            if (splitOff(chosen, i + 1, size, trace.add(next.coefficient(next.degree() - 1)))) {
                return true;
            }
            chosen.remove(chosen.size() - 1);
        }
        return false;
    }

    private boolean divideOut(List<Polynomial> chosen) {
        subsets += 1000; // about what a trial division costs
        Polynomial product =
                chosen.stream().reduce(Polynomial.ONE, (a, b) -> a.times(b).map(this::centred));
        Optional<Polynomial> quotient = rest.quotient(product);
        if (quotient.isPresent()) {
            rest = quotient.get();
            found.add(product);
            modular.removeAll(chosen);
        }
        return quotient.isPresent();
    }

    private BigInteger centred(BigInteger value) {
        BigInteger residue = value.mod(modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }
}
