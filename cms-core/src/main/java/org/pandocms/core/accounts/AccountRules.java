package org.pandocms.core.accounts;

import java.util.Set;
import java.util.regex.Pattern;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Refusal;

/** What a new account's name, password, address and roles may be. */
final class AccountRules {
    /** With the domain. */
    static final int MAX_NAME = 200;

    static final int MAX_PASSWORD = 1_000;
    static final int MAX_EMAIL = 254;
    static final int MAX_ROLES = 100;

    /** Control and format characters, line breaks, and halves of a surrogate pair. */
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private static final Pattern OUTER_SPACE = Pattern.compile("^\\p{Z}|\\p{Z}$");
    private static final Pattern EMAIL = Pattern.compile("[^@<>,;\\p{Z}]+@[^@<>,;\\p{Z}]+");
    private static final Set<String> BUILT_IN =
            Set.of(AccountRow.keyOf(User.VISITOR.name()), AccountRow.keyOf(User.SYSTEM.name()));

    private AccountRules() {}

    static void checkName(String name) {
        String qualified = User.qualified(name);
        require(!name.isEmpty(), "its name is empty");
        // A key can be longer than its name, as 'ss' is longer than 'ß', and the key must fit too.
        require(
                qualified.length() <= MAX_NAME && Names.key(qualified).length() <= Names.MAX_STORED_LENGTH,
                "its name, with the domain, is longer than " + MAX_NAME + " characters");
        require(!UNSEEN.matcher(name).find(), "its name has a control character or an invisible one");
        require(!name.contains("|"), "its name has a bar, which parts the entries of an item's rights");
        String[] parts = qualified.split("\\\\", -1);
        require(parts.length == 2, "its name has more than one backslash");
        for (String part : parts) {
            require(!part.isEmpty(), "its name is empty on one side of the backslash");
            require(!OUTER_SPACE.matcher(part).find(), "its name or domain starts or ends with a space");
        }
        require(
                !Names.key(parts[1]).equals("everyone") && !BUILT_IN.contains(AccountRow.keyOf(name)),
                Refusal.quote(name) + " is reserved, since rights give that name a meaning of its own");
    }

    static void checkPassword(String password) {
        require(
                !password.isEmpty() && password.length() <= MAX_PASSWORD,
                "a password has 1 to " + MAX_PASSWORD + " characters");
    }

    static void checkEmail(String email) {
        require(email.length() <= MAX_EMAIL, "its e-mail address is longer than " + MAX_EMAIL + " characters");
        require(
                email.isEmpty()
                        || (EMAIL.matcher(email).matches()
                                && !UNSEEN.matcher(email).find()),
                Refusal.quote(email) + " is not an e-mail address");
    }

    static void checkRoles(Set<String> roles) {
        require(roles.size() <= MAX_ROLES, "it is in more than " + MAX_ROLES + " roles");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AccountRefusal.InvalidAccount(otherwise).exception();
        }
    }
}
