package org.pandocms.core.item;

import java.io.Serializable;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A language such as {@code en} or {@code ja-JP}, in its usual spelling. */
public record Language(String code) implements Comparable<Language>, Serializable {
    public static final Language ENGLISH = new Language("en");

    private static final Pattern TAG = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,8}){0,4}");
    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi");

    /** Reads a language tag in any letter case. */
    public static Optional<Language> parse(String text) {
        if (!TAG.matcher(text.strip()).matches()) {
            return Optional.empty();
        }
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split("-", -1);
        for (int i = 1; i < parts.length; i++) {
            int capitals = switch (parts[i].length()) {
                case 2 -> 2;
                case 4 -> 1;
                default -> 0;
            };
            parts[i] = parts[i].substring(0, capitals).toUpperCase(Locale.ROOT) + parts[i].substring(capitals);
        }
        return Optional.of(new Language(String.join("-", parts)));
    }

    /** Like {@link #parse}, but refuses what is no language tag. */
    public static Language of(String text) {
        return parse(text).orElseThrow(() -> new ItemRefusal.NotALanguage(text).exception());
    }

    /** As {@link #parseSet} reads them: between bars, in order. */
    public static String join(Collection<Language> languages) {
        return languages.stream().sorted().map(Language::code).collect(Collectors.joining("|"));
    }

    public static Set<Language> parseSet(String codes) {
        return Stream.of(codes.split("\\|", -1))
                .filter(code -> !code.isEmpty())
                .map(Language::of)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Locale locale() {
        return Locale.forLanguageTag(code);
    }

    public boolean isRightToLeft() {
        return RIGHT_TO_LEFT.contains(locale().getLanguage());
    }

    @Override
    public int compareTo(Language other) {
        return code.compareTo(other.code);
    }

    @Override
    public String toString() {
        return code;
    }

    /** As in "Danish". */
    public String englishName() {
        return locale().getDisplayName(Locale.ENGLISH);
    }
}
