package org.pandocms.core.rights;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.pandocms.core.identity.User;

/** The entries of one {@code __Security} value, such as {@code ar|sitecore\Author|pe|+item:write|pd|-item:delete|}. */
record SecurityRules(List<SecurityRules.Entry> entries) {
    enum Verdict {
        ALLOW,
        DENY,
        INHERIT
    }

    record Entry(boolean role, String account, boolean forDescendants, char sign, String right) {
        boolean concerns(User user) {
            return role ? user.isIn(account) : account.equalsIgnoreCase(user.name());
        }
    }

    private static final Cache<String, SecurityRules> PARSED = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(1_000_000)
            .weigher((String value, SecurityRules rules) -> value.length())
            .build();

    static SecurityRules parse(String value) {
        return PARSED.get(value, SecurityRules::read);
    }

    private static SecurityRules read(String value) {
        var entries = new ArrayList<Entry>();
        boolean role = false;
        String account = "";
        String reach = "";
        Iterator<String> tokens =
                Arrays.stream(value.split("\\|", -1)).map(String::strip).iterator();
        while (tokens.hasNext()) {
            String token = tokens.next();
            if ((token.equals("ar") || token.equals("au")) && tokens.hasNext()) {
                role = token.equals("ar");
                account = tokens.next();
            } else if (token.equals("pe") || token.equals("pd") || token.equals("p*")) {
                reach = token;
            } else if (token.length() > 1 && "+-!^".indexOf(token.charAt(0)) >= 0) {
                if (!reach.equals("pd")) {
                    entries.add(new Entry(role, account, false, token.charAt(0), token.substring(1)));
                }
                if (!reach.equals("pe")) {
                    entries.add(new Entry(role, account, true, token.charAt(0), token.substring(1)));
                }
            }
        }
        return new SecurityRules(entries);
    }

    /** The user's own entries beat those of roles, and among equals a denial wins. So it is with inheritance. */
    Verdict judge(User user, Right right, boolean forDescendants) {
        List<Entry> relevant = entries.stream()
                .filter(entry -> entry.forDescendants() == forDescendants
                        && right.isMeantBy(entry.right())
                        && entry.concerns(user))
                .toList();
        return switch (strongest(relevant, "-+")
                .or(() -> strongest(relevant, "!^"))
                .orElse('^')) {
            case '+' -> Verdict.ALLOW;
            case '^' -> Verdict.INHERIT;
            default -> Verdict.DENY;
        };
    }

    private static Optional<Character> strongest(List<Entry> entries, String signsByStrength) {
        return entries.stream()
                .filter(entry -> signsByStrength.indexOf(entry.sign()) >= 0)
                .min(Comparator.comparing(Entry::role).thenComparingInt(entry -> signsByStrength.indexOf(entry.sign())))
                .map(Entry::sign);
    }
}
