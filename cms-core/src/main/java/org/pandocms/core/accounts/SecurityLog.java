package org.pandocms.core.accounts;

/** Puts sign-ins and changes of accounts into the server's log. It is given only names of accounts, and never what was typed. */
final class SecurityLog {
    private static final System.Logger LOG = System.getLogger("org.pandocms.security");

    private SecurityLog() {}

    static void note(String pattern, String one, String other) {
        LOG.log(System.Logger.Level.INFO, pattern, one, other);
    }
}
