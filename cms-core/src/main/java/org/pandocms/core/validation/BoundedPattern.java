package org.pandocms.core.validation;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * An author's regular expression, which gives up after a number of steps. Patterns that are written for .NET often look
 * ahead or behind, which an engine without backtracking would refuse.
 */
final class BoundedPattern {
    private static final int MAX_LENGTH = 2_000;
    private static final long STEPS = 200_000;
    private static final long STEPS_PER_CHARACTER = 100;

    /** Matches everywhere, and asks the text for its length, which counts as a step. */
    private static final String STEP = "(?=)";

    /** A quotation, an escape, a switch of flags, the start of a class, or any one character. */
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\\\\Q.*?(?:\\\\E|\\z)|\\\\c?.|\\(\\?[a-zA-Z-]*[):]|\\[\\^?]?|.");

    private final Pattern pattern;

    BoundedPattern(String source) {
        if (source.isEmpty() || source.length() > MAX_LENGTH) {
            throw new WrongRuleException("needs a pattern of 1 to " + MAX_LENGTH + " characters");
        }
        try {
            // As written first, so that a mistake is described in the author's terms.
            String checked = Pattern.compile(source).pattern();
            pattern = Pattern.compile(withSteps(checked), Pattern.UNICODE_CHARACTER_CLASS);
        } catch (PatternSyntaxException e) {
            throw new WrongRuleException("has a pattern that can't be read: " + e.getDescription());
        }
    }

    /** Groups and anchors can backtrack without reading a character, so each is made to take a step. */
    private static String withSteps(String source) {
        var result = new StringBuilder();
        int openClasses = 0;
        for (var tokens = TOKEN.matcher(source); tokens.find(); ) {
            String token = tokens.group();
            if (token.startsWith("[")) {
                openClasses++;
            } else if (openClasses > 0) {
                openClasses -= token.equals("]") ? 1 : 0;
            } else if (token.matches("\\(\\?[a-zA-Z]*x.*")) {
                // A bracket in a comment would hide the groups after it.
                throw new WrongRuleException("has a pattern with the flag x, which is not supported");
            } else if (token.matches("[)^$]|\\\\[AGZbBzk1-9]")) {
                result.append(STEP);
            }
            result.append(token);
        }
        return result.toString();
    }

    /** @throws WrongRuleException if the answer would take too long */
    boolean isFoundIn(String text) {
        try {
            return pattern.matcher(new Metered(text)).useTransparentBounds(true).find();
        } catch (StackOverflowError tooDeep) {
            // The matcher recurses for each turn of a group. It holds no lock and shares no state, so this is safe.
            throw tooCostly();
        }
    }

    private static WrongRuleException tooCostly() {
        return new WrongRuleException("has a pattern that takes too many steps on this value");
    }

    private static final class Metered implements CharSequence {
        private final String text;
        private long stepsLeft;

        Metered(String text) {
            this.text = text;
            this.stepsLeft = STEPS + STEPS_PER_CHARACTER * text.length();
        }

        private void step() {
            if (--stepsLeft < 0) {
                throw tooCostly();
            }
        }

        @Override
        public int length() {
            step();
            return text.length();
        }

        @Override
        public char charAt(int index) {
            step();
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
