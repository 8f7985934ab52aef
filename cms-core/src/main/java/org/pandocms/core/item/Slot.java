package org.pandocms.core.item;

import org.jspecify.annotations.Nullable;

/** Where an item keeps a document: one is shared, one belongs to each language, and one to each version. */
public record Slot(@Nullable Language language, int version) implements Comparable<Slot> {
    public static final Slot SHARED = new Slot(null, 0);

    public static Slot unversioned(Language language) {
        return new Slot(language, 0);
    }

    /** Reads what {@link #toString} wrote. Both are part of the stored format. */
    public static Slot parse(String text) {
        int dot = text.indexOf('.');
        return dot < 0
                ? SHARED
                : new Slot(new Language(text.substring(0, dot)), Integer.parseInt(text.substring(dot + 1)));
    }

    public boolean isVersion() {
        return version > 0;
    }

    @Override
    public int compareTo(Slot other) {
        if (language == null || other.language == null) {
            return Boolean.compare(language != null, other.language != null);
        }
        int byLanguage = language.compareTo(other.language);
        return byLanguage != 0 ? byLanguage : Integer.compare(version, other.version);
    }

    @Override
    public String toString() {
        return language == null ? "shared" : language + "." + version;
    }
}
