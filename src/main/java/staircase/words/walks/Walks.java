package staircase.words.walks;

import java.util.function.Function;

/**
 * The four series f'(I - uB)^-1 l, where f and l are all letters or those that may start and end a word. Entry j counts
 * the staircase words of length j + 1.
 */
public record Walks<S>(S all, S fromStarts, S toEnds, S between) {
    public <T> Walks<T> map(Function<S, T> change) {
        T ofAll = change.apply(all);
        Function<S, T> once = series -> series.equals(all) ? ofAll : change.apply(series);
        return new Walks<>(ofAll, once.apply(fromStarts), once.apply(toEnds), once.apply(between));
    }
}
