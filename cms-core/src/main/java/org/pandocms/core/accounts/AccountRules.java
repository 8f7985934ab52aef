package org.pandocms.core.accounts;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;

/** What an account's name, password, profile and roles may be. */
final class AccountRules {
    /** With the domain. */
    static final int MAX_NAME = 200;

    static final int MAX_PASSWORD = 1_000;
    static final int MAX_EMAIL = 254;
    static final int MAX_ROLES = 100;
    static final int MAX_ROLE_COUNT = 10_000;

    /** Control and format characters, line breaks, and halves of a surrogate pair. */
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private static final Pattern OUTER_SPACE = Pattern.compile("^\\p{Z}|\\p{Z}$");
    private static final Pattern EMAIL = Pattern.compile("[^@<>,;\\p{Z}]+@[^@<>,;\\p{Z}]+");
    private static final Set<String> BUILT_IN =
            Set.of(AccountRow.keyOf(User.VISITOR.name()), AccountRow.keyOf(User.SYSTEM.name()));

    /** Browsers don't know Java's SystemV zones. */
    private static final Map<String, String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> !id.startsWith("SystemV/"))
            .collect(Collectors.toMap(id -> id.toLowerCase(Locale.ROOT), id -> id));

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
                !Names.key(parts[1]).equals("everyone") && !isBuiltIn(name),
                Refusal.quote(name) + " is reserved, since rights give that name a meaning of its own");
    }

    static void checkPassword(String password) {
        require(
                !password.isEmpty() && password.length() <= MAX_PASSWORD,
                "a password has 1 to " + MAX_PASSWORD + " characters");
    }

    static boolean isBuiltIn(String name) {
        return BUILT_IN.contains(AccountRow.keyOf(name));
    }

    static boolean hasUnseen(String text) {
        return UNSEEN.matcher(text).find();
    }

    /** The profile without outer spaces, and with its language and zone spelled as they are elsewhere. */
    static Profile checked(Profile profile) {
        String fullName = profile.fullName().strip();
        // Joiners are part of how Persian and Indic names are written.
        require(
                fullName.length() <= MAX_NAME && !hasUnseen(fullName.replaceAll("[\\u200C\\u200D]", "")),
                "a full name has at most " + MAX_NAME + " characters, and no control characters");
        checkEmail(profile.email().strip());
        String language = profile.language().strip();
        String zone = profile.timeZone().strip();
        return new Profile(
                fullName,
                profile.email().strip(),
                language.isEmpty()
                        ? ""
                        : Language.parse(language)
                                .map(Language::code)
                                .orElseThrow(
                                        () -> invalid(Refusal.quote(language) + " is not a language code such as da")),
                zone.isEmpty()
                        ? ""
                        : Optional.ofNullable(ZONES.get(zone.toLowerCase(Locale.ROOT)))
                                .orElseThrow(() -> invalid(
                                        Refusal.quote(zone) + " is not a time zone such as Europe/Copenhagen")));
    }

    static void checkRoleCount(int count) {
        require(count <= MAX_ROLE_COUNT, "there can be at most " + MAX_ROLE_COUNT + " roles");
    }

    private static RefusedException invalid(String reason) {
        return new AccountRefusal.InvalidAccount(reason).exception();
    }

    private static void checkEmail(String email) {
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
            throw invalid(otherwise);
        }
    }
}
