package org.pandocms.core.rights;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Language;

/** What can be allowed or denied on an item. */
public enum Right {
    READ("item:read"),
    WRITE("item:write"),
    CREATE("item:create"),
    RENAME("item:rename"),
    DELETE("item:delete"),
    PUBLISH("item:publish"),
    ADMINISTER("item:admin"),
    RUN_COMMAND("workflowCommand:execute"),
    WRITE_IN_STATE("workflowState:write"),
    DELETE_IN_STATE("workflowState:delete"),
    READ_FIELD("field:read"),
    WRITE_FIELD("field:write"),
    READ_LANGUAGE("language:read"),
    WRITE_LANGUAGE("language:write"),
    ENTER_SITE("site:enter");

    private final String code;
    private final String family;

    Right(String code) {
        this.code = code;
        this.family = code.substring(0, code.indexOf(':')) + ":*";
    }

    public static Optional<Right> parse(String code) {
        return Stream.of(values())
                .filter(right -> right.code.equalsIgnoreCase(code))
                .findFirst();
    }

    /** Whether everyone has it unless it is denied. */
    public boolean isOpen() {
        return switch (this) {
            case READ, WRITE, CREATE, RENAME, DELETE, PUBLISH, ADMINISTER, RUN_COMMAND -> false;
            default -> true;
        };
    }

    /** Whether a rule can give it for one language, as in {@code item:write:da}. */
    public boolean takesLanguage() {
        return switch (this) {
            case WRITE, CREATE, RENAME, DELETE, PUBLISH -> true;
            default -> false;
        };
    }

    /** The right without which this one is of no use, if any. */
    public Optional<Right> prerequisite() {
        return switch (this) {
            case WRITE_FIELD -> Optional.of(READ_FIELD);
            case WRITE_LANGUAGE -> Optional.of(READ_LANGUAGE);
            default -> this == READ || isOpen() ? Optional.empty() : Optional.of(READ);
        };
    }

    /** How a rule names it, for one language or for all. */
    public String codeIn(@Nullable Language language) {
        return language == null || !takesLanguage() ? code : code + ":" + language;
    }

    boolean isMeantBy(String pattern, @Nullable Language language, boolean forDescendants) {
        if (pattern.equals("*")) {
            // Closing the folder of templates or of sites to someone must not blank every page that they see.
            return !forDescendants || !isOpen() || this == WRITE_IN_STATE || this == DELETE_IN_STATE;
        }
        return pattern.equalsIgnoreCase(code)
                || pattern.equalsIgnoreCase(family)
                || (language != null && pattern.equalsIgnoreCase(codeIn(language)));
    }

    @Override
    public String toString() {
        return code;
    }
}
