package org.pandocms.core.structure;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;

/** What an author may name an item, and what to propose instead of a name that won't do. */
public final class ItemNames {
    private static final int MAX_LENGTH = 100;
    private static final Pattern FORBIDDEN = Pattern.compile("[\\\\/:?\"<>|\\[\\]\\p{Cc}\\p{Cs}]");
    private static final Pattern SPACES = Pattern.compile("[\\p{javaWhitespace}]+");
    private static final Pattern DOTS = Pattern.compile("\\.+");

    private ItemNames() {}

    public static void requireValid(String name) {
        brokenRule(name).ifPresent(rule -> {
            throw new StructureRefusal.InvalidName(name, rule, valid(name)).exception();
        });
    }

    private static Optional<String> brokenRule(String name) {
        if (name.isBlank()) {
            return Optional.of("it is empty");
        } else if (name.length() > MAX_LENGTH) {
            return Optional.of("it is longer than " + MAX_LENGTH + " characters");
        } else if (!name.equals(name.strip())) {
            return Optional.of("it starts or ends with a space");
        } else if (DOTS.matcher(name).matches()) {
            return Optional.of("it has nothing but dots");
        } else if (FORBIDDEN.matcher(name).find()) {
            return Optional.of("it has a control character or one of \\ / : ? \" < > | [ ]");
        }
        return Optional.empty();
    }

    /** The text itself if it is a valid name, and otherwise the nearest one. */
    public static String valid(String text) {
        if (brokenRule(text).isEmpty()) {
            return text;
        }
        String name = cut(
                SPACES.matcher(FORBIDDEN.matcher(text).replaceAll(" "))
                        .replaceAll(" ")
                        .strip(),
                MAX_LENGTH);
        return brokenRule(name).isEmpty() ? name : "Unnamed";
    }

    /** A valid name that no child of the parent has, numbered if need be. */
    public static String free(Tree tree, ItemId parent, String text) {
        String name = valid(text);
        if (tree.childrenNamed(parent, name).isEmpty()) {
            return name;
        }
        Set<String> taken = tree.children(parent).stream().map(Child::key).collect(Collectors.toSet());
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> " " + number)
                .map(suffix -> cut(name, MAX_LENGTH - suffix.length()) + suffix)
                .filter(numbered -> !taken.contains(Names.key(numbered)))
                .findFirst()
                .orElseThrow();
    }

    public static String free(ContentReader reader, ItemId parent, String text) {
        return free(reader.definitions().tree(), parent, text);
    }

    private static String cut(String name, int length) {
        return name.length() <= length
                ? name
                : name.substring(0, Character.isHighSurrogate(name.charAt(length - 1)) ? length - 1 : length)
                        .strip();
    }
}
