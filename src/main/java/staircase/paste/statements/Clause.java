package staircase.paste.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import staircase.expression.Token;

/** A phrase that says something: a formula, a range, first values, or words. Two clauses are never equal. */
final class Clause {
    /** How far a clause stands from the one before it. From LINE on, it starts a new sentence. */
    enum Pause {
        NONE,
        COMMA,
        AND,
        LINE,
        SEMICOLON,
        STOP;

        boolean endsSentence() {
            return compareTo(LINE) >= 0;
        }

        Pause longer(Pause other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    final Text text;
    final Phrase phrase;
    final Pause pause;

    /** The kind of the label that leads up to it, if one does. */
    final Optional<Phrase.Kind> label;

    private Clause(Text text, Phrase phrase, Pause pause, Optional<Phrase.Kind> label) {
        this.text = text;
        this.phrase = phrase;
        this.pause = pause;
        this.label = label;
    }

    /** A label goes to the next formula. If there is none, it is a clause of its own. */
    static List<Clause> of(Text text, List<Phrase> phrases) {
        List<Clause> clauses = new ArrayList<>();
        Optional<Phrase.Kind> label = Optional.empty();
        int previousEnd = 0;
        for (int i = 0; i < phrases.size(); i++) {
            Phrase phrase = phrases.get(i);
            if (phrase.kind().isLabel() && leadsToFormula(phrases.subList(i + 1, phrases.size()))) {
                // In "Expansion of e.g.f.", the label that says more is the one that counts.
                label = label.filter(earlier -> earlier != Phrase.Kind.FUNCTION_LABEL)
                        .or(() -> Optional.of(phrase.kind()));
            } else if (phrase.kind() != Phrase.Kind.DECORATION && phrase.kind() != Phrase.Kind.COMMENT) {
                boolean isFormula = phrase.kind() == Phrase.Kind.FORMULA;
                Pause pause = clauses.isEmpty() ? Pause.STOP : pause(text, phrases, i, previousEnd);
                clauses.add(new Clause(text, phrase, pause, isFormula ? label : Optional.empty()));
                label = isFormula ? Optional.empty() : label;
                previousEnd = i + 1;
            }
        }
        return clauses;
    }

    private static boolean leadsToFormula(List<Phrase> rest) {
        return rest.stream()
                .map(Phrase::kind)
                .dropWhile(kind -> kind.isLabel() || (kind == Phrase.Kind.DECORATION))
                .filter(kind ->
                        kind != Phrase.Kind.DECORATION && kind != Phrase.Kind.RANGE && kind != Phrase.Kind.COMMENT)
                .findFirst()
                .equals(Optional.of(Phrase.Kind.FORMULA));
    }

    /** The longest pause at the phrases from {@code first} up to this one. */
    private static Pause pause(Text text, List<Phrase> phrases, int own, int first) {
        Pause pause = Pause.NONE;
        for (int i = first; i <= own; i++) {
            int at = phrases.get(i).from();
            boolean lineAboveIsUnfinished = text.at(at - 1).is(",", ":")
                    || (i > first && text.at(at - 1).isName());
            boolean startsWithJoiner =
                    Vocabulary.JOINER.isAt(text, at) && text.at(at).isLowerCase();
            pause = pause.longer(
                    text.at(at).startsLine() && !lineAboveIsUnfinished && !startsWithJoiner ? Pause.LINE : Pause.NONE);
            pause = pause.longer(i < own ? pauseAt(text.at(at)) : Pause.NONE);
        }
        boolean twoDisplays = first == own
                && text.at(phrases.get(own).from()).setOff()
                && phrases.get(own).kind() == Phrase.Kind.FORMULA
                && phrases.get(own - 1).kind() == Phrase.Kind.FORMULA;
        return twoDisplays ? Pause.SEMICOLON : pause;
    }

    private static Pause pauseAt(Token mark) {
        if (mark.is(".", "?") || Asides.isCredit(mark)) {
            return Pause.STOP;
        }
        return switch (mark.text()) {
            case ";" -> Pause.SEMICOLON;
            case "and", "or" -> Pause.AND;
            case "(", ")" -> Pause.NONE;
            default -> Pause.COMMA;
        };
    }

    boolean is(Phrase.Kind kind) {
        return phrase.kind() == kind;
    }

    IntStream places() {
        return IntStream.range(phrase.from(), phrase.to());
    }

    List<Token> tokens() {
        return text.tokens(phrase.from(), phrase.to());
    }

    boolean has(String... texts) {
        return tokens().stream().anyMatch(token -> token.is(texts));
    }

    /** The places of its equals signs outside brackets. */
    IntStream equalsSigns() {
        return text.outsideBrackets(phrase.from(), phrase.to())
                .filter(at -> text.at(at).is("="));
    }

    boolean isEquation() {
        return equalsSigns().findAny().isPresent();
    }

    Token first() {
        return at(0);
    }

    /** Counted from its first token. Those around it can be asked for too. */
    Token at(int offset) {
        return text.at(phrase.from() + offset);
    }

    String typed() {
        return text.typed(phrase.from(), phrase.to());
    }

    int line() {
        return text.firstLine(phrase.from());
    }
}
