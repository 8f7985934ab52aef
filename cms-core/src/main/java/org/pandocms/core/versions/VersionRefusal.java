package org.pandocms.core.versions;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;

/** Refusals to add a version. */
public sealed interface VersionRefusal extends Refusal {

    record TooManyVersions(ItemPath item, Language language, int limit) implements VersionRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return item + " has " + limit + " versions in " + language + ", which is the limit. Remove some.";
        }
    }

    record NothingToStartFrom(ItemPath item, Language language) implements VersionRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return item + " has no version in " + language + " to start from.";
        }
    }
}
