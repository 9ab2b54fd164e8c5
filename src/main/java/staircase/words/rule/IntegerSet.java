package staircase.words.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A set of integers as ranges, in order and apart from one another. An open end stands at {@link #INFINITY}. */
public record IntegerSet(List<Range> ranges) {
    /** Past any letter and any sum of two, and still safe to add them to. */
    public static final long INFINITY = 4_000_000_000_000_000_000L;

    public static final IntegerSet ALL = range(-INFINITY, INFINITY);

    /** Both ends belong to it. */
    public record Range(long from, long to) {
        long size() {
            return to - from + 1;
        }
    }

    public IntegerSet {
        boolean single = ranges.size() == 1 && ranges.get(0).from <= ranges.get(0).to;
        ranges = List.copyOf(single ? ranges : merged(ranges));
    }

    private static List<Range> merged(List<Range> ranges) {
        List<Range> sorted = new ArrayList<>(ranges);
        sorted.removeIf(range -> range.from > range.to);
        sorted.sort(Comparator.comparingLong(Range::from));
        List<Range> merged = new ArrayList<>();
        for (Range range : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && range.from <= merged.get(last).to + 1) {
                merged.set(last, new Range(merged.get(last).from, Math.max(merged.get(last).to, range.to)));
            } else {
                merged.add(range);
            }
        }
        return merged;
    }

    public static IntegerSet range(long from, long to) {
        return new IntegerSet(List.of(new Range(from, to)));
    }

    /** From the form that {@link #toString} gives; an empty text is every number. */
    public static IntegerSet parse(String text) {
        List<Range> ranges = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            String[] ends = item.split("\\.\\.", -1);
            String last = ends[ends.length - 1];
            ranges.add(new Range(
                    ends[0].isEmpty() ? -INFINITY : Long.parseLong(ends[0]),
                    last.isEmpty() ? INFINITY : Long.parseLong(last)));
        }
        return new IntegerSet(ranges);
    }

    /** The numbers from 0 up to the bound, but without it, that pass the test. */
    public static IntegerSet where(int bound, IntPredicate test) {
        return new IntegerSet(IntStream.range(0, bound)
                .filter(test)
                .mapToObj(i -> new Range(i, i))
                .toList());
    }

    public boolean isEmpty() {
        return ranges.isEmpty();
    }

    public boolean contains(long value) {
        for (Range range : ranges) {
            if (value <= range.to) {
                return value >= range.from;
            }
        }
        return false;
    }

    public long size() {
        long size = 0;
        for (Range range : ranges) {
            size += range.size();
        }
        return size;
    }

    public long least() {
        return ranges.get(0).from;
    }

    public long greatest() {
        return ranges.get(ranges.size() - 1).to;
    }

    /** The largest size of an end that is not open, or 0. */
    public long reach() {
        long reach = 0;
        for (Range range : ranges) {
            reach = Math.max(reach, Math.max(sizeOfEnd(range.from), sizeOfEnd(range.to)));
        }
        return reach;
    }

    private static long sizeOfEnd(long end) {
        return Math.abs(end) < INFINITY ? Math.abs(end) : 0;
    }

    public IntegerSet within(long from, long to) {
        boolean inside = isEmpty() || (least() >= from && greatest() <= to);
        return inside ? this : map(range -> new Range(Math.max(from, range.from), Math.min(to, range.to)));
    }

    /** The other numbers in this stretch. */
    public IntegerSet complement(long from, long to) {
        List<Range> gaps = new ArrayList<>();
        long next = from;
        for (Range range : within(from, to).ranges) {
            gaps.add(new Range(next, range.from - 1));
            next = range.to + 1;
        }
        gaps.add(new Range(next, to));
        return new IntegerSet(gaps);
    }

    public IntegerSet union(IntegerSet other) {
        return new IntegerSet(
                Stream.concat(ranges.stream(), other.ranges.stream()).toList());
    }

    public IntegerSet shifted(long by) {
        return map(range -> new Range(range.from + by, range.to + by));
    }

    IntegerSet negated() {
        return map(range -> new Range(-range.to, -range.from));
    }

    IntegerSet map(UnaryOperator<Range> change) {
        List<Range> changed = new ArrayList<>(ranges);
        changed.replaceAll(change);
        return new IntegerSet(changed);
    }

    /** As in an address: "0,2..4,7..". */
    @Override
    public String toString() {
        return ranges.stream()
                .map(range -> range.from == range.to ? end(range.from) : end(range.from) + ".." + end(range.to))
                .collect(Collectors.joining(","));
    }

    private static String end(long value) {
        return Math.abs(value) == INFINITY ? "" : Long.toString(value);
    }
}
