package org.pandocms.core.rights;

import org.pandocms.core.identity.User;

/**
 * One entry of a {@code __Security} value.
 *
 * @param role whether the account is a role
 * @param right as it is written, which may be {@code *} or a right that only Sitecore knows
 */
public record Rule(boolean role, String account, boolean forDescendants, Effect effect, String right) {
    /** In order of strength. */
    public enum Effect {
        DENY('-'),
        ALLOW('+'),
        STOP('!'),
        INHERIT('^');

        final char sign;

        Effect(char sign) {
            this.sign = sign;
        }
    }

    public boolean concerns(User user) {
        return role ? user.isIn(account) : account.equalsIgnoreCase(user.name());
    }

    /** Whether it beats another that also applies. Rights come before inheritance, and a user's own before those of roles. */
    boolean beats(Rule other) {
        return rank() < other.rank();
    }

    int rank() {
        return switch (effect) {
                    case DENY -> 0;
                    case ALLOW -> 1;
                    case STOP -> 4;
                    case INHERIT -> 5;
                }
                + (role ? 2 : 0);
    }
}
