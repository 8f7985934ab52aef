package org.pandocms.core.query;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandocms.core.item.RefusedException;

/**
 * A place in a query's text. There are no tokens ahead of time, because where a name ends depends on whether an
 * operator may follow it. Every method first passes over white space.
 */
final class Scanner {
    private static final Pattern NUMBER = Pattern.compile("([0-9]++(\\.[0-9]++)?+|\\.[0-9]++)(?![\\p{L}_])");
    private static final int SHOWN = 20;

    private final String text;
    private int at;

    Scanner(String text) {
        this.text = text;
    }

    /** From 0. */
    int position() {
        at = skip(at, Character::isWhitespace);
        return at;
    }

    void backTo(int position) {
        at = position;
    }

    boolean atEnd() {
        return position() == text.length();
    }

    boolean sees(String symbol) {
        return text.regionMatches(true, position(), symbol, 0, symbol.length());
    }

    boolean take(String symbol) {
        boolean seen = sees(symbol);
        if (seen) {
            at += symbol.length();
        }
        return seen;
    }

    /** Does not take {@code or} from the start of {@code order}. */
    boolean take(Operator operator) {
        String symbol = operator.symbol();
        boolean partOfWord =
                Character.isLetter(symbol.charAt(0)) && is(position() + symbol.length(), Scanner::startsWord);
        return !partOfWord && take(symbol);
    }

    void require(String symbol, String expected) {
        if (!take(symbol)) {
            throw expected(expected);
        }
    }

    /** The text between two marks, if the first stands here. Nothing is escaped inside. */
    Optional<String> between(String open, String close) {
        if (!take(open)) {
            return Optional.empty();
        }
        int end = text.indexOf(close, at);
        if (end < 0) {
            throw expected("a closing " + close, text.length());
        }
        String inside = text.substring(at, end);
        at = end + close.length();
        return Optional.of(inside);
    }

    Optional<Double> number() {
        Matcher number = NUMBER.matcher(text).region(position(), text.length());
        if (!number.lookingAt()) {
            return Optional.empty();
        }
        at = number.end();
        return Optional.of(Double.valueOf(number.group()));
    }

    /** Empty if none stands here. */
    String word() {
        int start = position();
        if (is(start, Scanner::startsWord)) {
            at = skip(start, Scanner::continuesWord);
        }
        return text.substring(start, at);
    }

    /** Words with the spaces between them, or nothing. Where operators may follow, it ends before the first. */
    String name(boolean amongOperators) {
        int start = position();
        int end = start;
        while (is(position(), amongOperators || end == start ? Scanner::startsWord : Scanner::continuesWord)) {
            int wordEnd = skip(at, Scanner::continuesWord);
            if (amongOperators && Operator.isSymbol(text.substring(at, wordEnd))) {
                break;
            }
            end = wordEnd;
            at = wordEnd;
        }
        at = end;
        return text.substring(start, end);
    }

    RefusedException expected(String what) {
        return expected(what, position());
    }

    RefusedException expected(String what, int position) {
        int[] found = text.substring(position).codePoints().limit(SHOWN).toArray();
        return new QueryRefusal.Syntax(position + 1, what, new String(found, 0, found.length)).exception();
    }

    private boolean is(int index, IntPredicate kind) {
        return index < text.length() && kind.test(text.codePointAt(index));
    }

    private int skip(int from, IntPredicate kind) {
        int index = from;
        while (is(index, kind)) {
            index = text.offsetByCodePoints(index, 1);
        }
        return index;
    }

    private static boolean startsWord(int character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    private static boolean continuesWord(int character) {
        int type = Character.getType(character);
        return startsWord(character)
                || character == '-'
                || character == '.'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
