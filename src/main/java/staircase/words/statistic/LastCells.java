package staircase.words.statistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import staircase.words.rule.Closeness;
import staircase.words.rule.IntegerSet;
import staircase.words.rule.Layout;

/** Counts neighbouring pairs. A state is the last cells that still have a neighbour to come, each as its letter plus 1 in a few bits. */
final class LastCells implements Counter {
    /** The cell so many places back, and for each of its values and each new letter, 1 if they are a counted pair. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Neighbour(int back, byte[][] counted) {}

    private final int k;
    private final int cellBits;
    private final int window;

    /** By the row of the new cell: its earlier neighbours, and the bits of the cells that are kept after it. */
    private final List<List<Neighbour>> neighbours;

    private final long[] kept;

    LastCells(Closeness counted, Layout layout) {
        this.k = (int) counted.k();
        this.cellBits = Integer.SIZE - Integer.numberOfLeadingZeros(k);
        this.neighbours = neighbours(counted, layout);
        this.window = neighbours.stream()
                .flatMap(List::stream)
                .mapToInt(Neighbour::back)
                .max()
                .orElse(0);
        this.kept =
                IntStream.range(0, layout.height()).mapToLong(this::keptAfter).toArray();
    }

    /** A step goes on by its columns times the height plus its rows. If that is negative, the pair's first cell comes later. */
    private List<List<Neighbour>> neighbours(Closeness counted, Layout layout) {
        byte[][] forward = new byte[k + 1][k];
        byte[][] backward = new byte[k + 1][k];
        for (int a = 0; a < k; a++) {
            for (IntegerSet.Range run : counted.after(a).ranges()) {
                for (int b = (int) run.from(); b <= run.to(); b++) {
                    forward[a + 1][b] = 1;
                    backward[b + 1][a] = 1;
                }
            }
        }
        int height = layout.height();
        List<List<Neighbour>> byRow =
                Stream.<List<Neighbour>>generate(ArrayList::new).limit(height).toList();
        for (Layout.Step step : layout.steps()) {
            int distance = step.columns() * height + step.rows();
            for (int row = 0; row < height; row++) {
                int otherRow = row - Integer.signum(distance) * step.rows();
                if (otherRow >= 0 && otherRow < height) {
                    byRow.get(row).add(new Neighbour(Math.abs(distance), distance > 0 ? forward : backward));
                }
            }
        }
        return byRow;
    }

    private long keptAfter(int row) {
        long mask = 0;
        for (int ahead = 1; ahead <= window; ahead++) {
            for (Neighbour neighbour : neighbours.get((row + ahead) % neighbours.size())) {
                mask |= neighbour.back < ahead ? 0 : ((1L << cellBits) - 1) << (cellBits * (neighbour.back - ahead));
            }
        }
        return mask;
    }

    @Override
    public double states() {
        return Math.scalb(1.0, window * cellBits);
    }

    @Override
    public double reached() {
        return Arrays.stream(kept)
                .mapToDouble(mask -> Math.pow(k, (double) Long.bitCount(mask) / cellBits))
                .sum();
    }

    @Override
    public void read(long state, int row, long[] next, int[] amounts) {
        for (int letter = 0; letter < k; letter++) {
            next[letter] = ((state << cellBits) | (letter + 1)) & kept[row];
            amounts[letter] = 0;
        }
        for (Neighbour neighbour : neighbours.get(row)) {
            byte[] counted =
                    neighbour.counted[(int) (state >>> (cellBits * (neighbour.back - 1))) & ((1 << cellBits) - 1)];
            for (int letter = 0; letter < k; letter++) {
                amounts[letter] += counted[letter];
            }
        }
    }
}
