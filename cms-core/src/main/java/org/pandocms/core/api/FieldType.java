package org.pandocms.core.api;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Says what the raw values of a type of field mean. Pando finds implementations with {@link java.util.ServiceLoader},
 * and calls them from many threads. One that takes the name of a built-in type replaces it.
 *
 * @param <T> the type of value in Java
 */
public interface FieldType<T> {
    /** The names by which a template field's {@code Type} asks for it. Case doesn't count. */
    List<String> names();

    /**
     * Reads a raw value, which is never empty.
     *
     * @throws IllegalArgumentException if this type can't hold it. The message completes the sentence "The value of
     *     Price", as in "is not a number"
     */
    T read(String raw);

    /** The raw value that {@link #read} turns into this one. */
    String write(T value);

    /**
     * What to store for a value that an author gives, which is never empty. Imported values don't pass through here.
     *
     * @throws IllegalArgumentException as {@link #read} does
     */
    default String accept(String given) {
        read(given);
        return given;
    }

    /**
     * What a save calls. A type that has to know what the author changed implements this as well.
     *
     * @param former what the field showed until now, which may be empty, inherited or imported
     */
    default String accept(String given, String former) {
        return accept(given);
    }

    /**
     * Shows each link in a raw value to {@code replacement}, and gives the value with the answers in their place. This
     * is how Pando learns of links, and how it re-points and removes them. A value that can't be read is given back.
     *
     * @param replacement takes an item's id, in any spelling, or its path. It answers with the same text to keep the
     *     link, with an id to re-point it, or with an empty string to remove it
     */
    default String replaceLinks(String raw, UnaryOperator<String> replacement) {
        return raw;
    }

    /**
     * A JavaScript module with which authors edit a value. Without one they get a text box. It runs in the editor itself,
     * and exports {@code open(element, field)}, which docs/extending.md describes.
     */
    default Optional<URL> editor() {
        return Optional.empty();
    }
}
