package org.pandocms.core.rights;

/** What can be allowed or denied on an item. */
public enum Right {
    READ("item:read"),
    WRITE("item:write"),
    CREATE("item:create"),
    RENAME("item:rename"),
    DELETE("item:delete"),
    ADMINISTER("item:admin");

    private final String code;

    Right(String code) {
        this.code = code;
    }

    boolean isMeantBy(String pattern) {
        return pattern.equals("*") || pattern.equalsIgnoreCase("item:*") || pattern.equalsIgnoreCase(code);
    }

    @Override
    public String toString() {
        return code;
    }
}
