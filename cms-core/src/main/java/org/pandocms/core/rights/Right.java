package org.pandocms.core.rights;

/** What can be allowed or denied on an item. */
public enum Right {
    READ("item:read"),
    WRITE("item:write"),
    CREATE("item:create"),
    RENAME("item:rename"),
    DELETE("item:delete"),
    ADMINISTER("item:admin"),
    RUN_COMMAND("workflowCommand:execute"),
    WRITE_IN_STATE("workflowState:write"),
    DELETE_IN_STATE("workflowState:delete");

    private final String code;

    Right(String code) {
        this.code = code;
    }

    boolean isMeantBy(String pattern) {
        return pattern.equals("*")
                || pattern.equalsIgnoreCase(code.substring(0, code.indexOf(':')) + ":*")
                || pattern.equalsIgnoreCase(code);
    }

    @Override
    public String toString() {
        return code;
    }
}
