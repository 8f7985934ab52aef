package org.pandocms.core.query;

import java.util.Optional;
import java.util.regex.Pattern;
import org.pandocms.core.item.ItemId;

/** What an expression comes to. Each kind can stand in for the others. */
sealed interface Value {
    boolean truth();

    /** NaN for what is no number. */
    double number();

    String text();

    record Truth(boolean truth) implements Value {
        @Override
        public double number() {
            return truth ? 1 : 0;
        }

        @Override
        public String text() {
            return String.valueOf(truth);
        }
    }

    record Decimal(double number) implements Value {
        @Override
        public boolean truth() {
            return number != 0 && !Double.isNaN(number);
        }

        @Override
        public String text() {
            return number == (long) number ? String.valueOf((long) number) : String.valueOf(number);
        }
    }

    record Text(String text) implements Value {
        private static final Pattern NUMBER = Pattern.compile("\\s*+[-+]?([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)\\s*+");
        private static final Pattern ID = Pattern.compile("(?<!\\p{XDigit})" + ItemId.PATTERN + "(?!\\p{XDigit})");
        private static final int SHORTEST_ID = 32;
        private static final int LONGEST_NUMBER = 64;

        /** A cleared checkbox is stored as nothing or as 0. */
        @Override
        public boolean truth() {
            return !text.isEmpty() && !text.equals("0");
        }

        @Override
        public double number() {
            return text.length() <= LONGEST_NUMBER && NUMBER.matcher(text).matches()
                    ? Double.parseDouble(text)
                    : Double.NaN;
        }

        Optional<ItemId> id() {
            return text.length() < SHORTEST_ID ? Optional.empty() : ItemId.parse(text);
        }

        boolean sameAs(Text other) {
            return text.equals(other.text)
                    || other.id().filter(id -> id().equals(Optional.of(id))).isPresent();
        }

        /** An id is found in any spelling, since lists, links and rich text each have their own. */
        boolean contains(Text part) {
            return text.contains(part.text)
                    || part.id()
                            .filter(id -> ID.matcher(text)
                                    .results()
                                    .anyMatch(found -> ItemId.of(found.group()).equals(id)))
                            .isPresent();
        }
    }
}
