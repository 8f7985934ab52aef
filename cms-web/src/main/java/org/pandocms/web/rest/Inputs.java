package org.pandocms.web.rest;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.web.http.RequestRefusal;

/** Reads parameters and properties, and names the one that is wrong. */
public final class Inputs {
    private Inputs() {}

    public static <T> T required(String name, @Nullable T value) {
        if (value == null) {
            throw new RequestRefusal.Malformed(name + " is required.").exception();
        }
        return value;
    }

    public static int number(String name, String text, int max) {
        if (!text.matches("[0-9]{1,10}") || Long.parseLong(text) > max) {
            throw new RequestRefusal.Malformed(
                            name + " must be a number from 0 to " + max + ", but is " + Refusal.quote(text) + ".")
                    .exception();
        }
        return Integer.parseInt(text);
    }

    public static long bigNumber(String name, String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw new RequestRefusal.Malformed(name + " must be a number, but is " + Refusal.quote(text) + ".")
                    .exception();
        }
        return Long.parseLong(text);
    }

    /** It must have an offset, since the server's zone means nothing to a caller. */
    public static Instant time(String name, String text) {
        try {
            Instant time = OffsetDateTime.parse(text.strip()).toInstant();
            return Instant.ofEpochMilli(time.toEpochMilli());
        } catch (DateTimeException | ArithmeticException e) {
            throw new RequestRefusal.Malformed(
                            name + " must be a time with its offset, such as 2030-03-31T08:00:00+02:00, but is "
                                    + Refusal.quote(text) + ".")
                    .exception();
        }
    }

    public static Set<ItemId> ids(String name, @Nullable List<@Nullable String> given) {
        return strings(name, given).stream().map(Inputs::id).collect(Collectors.toSet());
    }

    /** Whether the text is the first of its two allowed values. */
    public static boolean either(String name, String text, String first, String second) {
        if (!text.equalsIgnoreCase(first) && !text.equalsIgnoreCase(second)) {
            throw new RequestRefusal.Malformed(
                            name + " must be " + first + " or " + second + ", but is " + Refusal.quote(text) + ".")
                    .exception();
        }
        return text.equalsIgnoreCase(first);
    }

    /** The constant that is spelt like the text, in lower case and with dashes. */
    public static <E extends Enum<E>> E choice(String name, String text, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> word(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new RequestRefusal.Malformed(name + " must be one of "
                                + choices.stream().map(Inputs::word).collect(Collectors.joining(", ")) + ", but is "
                                + Refusal.quote(text) + ".")
                        .exception());
    }

    /** How the API spells a constant. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** 0 for the latest. */
    public static int version(String name, String text) {
        return text.equals("latest") ? 0 : number(name, text, Integer.MAX_VALUE);
    }

    /** Refuses an entry that is null. */
    public static List<String> strings(String name, @Nullable List<@Nullable String> given) {
        var strings = new ArrayList<String>();
        if (given != null) {
            for (String entry : given) {
                strings.add(required("A string in each entry of " + name, entry));
            }
        }
        return strings;
    }

    public static boolean flag(String name, String text) {
        return either(name, text, "true", "false");
    }

    public static ItemId id(String text) {
        return ItemId.parse(text)
                .orElseThrow(
                        () -> new RequestRefusal.Malformed(Refusal.quote(text) + " is not an item id.").exception());
    }

    public static byte[] file(InputStream body, int maxBytes) throws IOException {
        byte[] bytes = body.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw new RequestRefusal.BodyTooLarge(maxBytes).exception();
        }
        return bytes;
    }
}
