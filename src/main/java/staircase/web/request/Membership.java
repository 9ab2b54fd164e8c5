package staircase.web.request;

import java.math.BigInteger;
import java.util.Optional;
import staircase.words.Breach;
import staircase.words.Engine;
import staircase.words.Word;
import staircase.words.WordList;
import staircase.words.Words;
import staircase.work.Plan;
import staircase.work.Room;

/**
 * Whether a word is one of some words, and where their list has it.
 *
 * @param place its offset in the list; absent if it does not belong, or if finding that is past the limit
 * @param value its statistic
 */
public record Membership(Optional<Breach> breach, Optional<BigInteger> place, BigInteger value) {
    public static Plan<Membership> of(Word word, Engine engine, Room room) {
        Words words = engine.words();
        Optional<Breach> breach = Breach.first(word, words);
        Plan<Optional<BigInteger>> place =
                breach.isEmpty() ? room.ifFits(WordList.place(engine, word)) : Plan.ready(Optional.empty());
        return place.map(
                found -> new Membership(breach, found, word.cells(words).total(words.by())));
    }
}
