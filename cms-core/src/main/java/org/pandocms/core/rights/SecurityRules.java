package org.pandocms.core.rights;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;

/** The entries of one {@code __Security} value, such as {@code ar|sitecore\Author|pe|+item:write|pd|-item:delete|}. */
public record SecurityRules(List<Rule> rules) {
    private static final SecurityRules NONE = new SecurityRules(List.of());
    private static final Pattern RIGHT = Pattern.compile("\\*|[A-Za-z][\\w.]*:[\\w*:.-]+");
    private static final Cache<String, SecurityRules> PARSED = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(1_000_000)
            .weigher((String value, SecurityRules rules) -> value.length())
            .build();

    /** Passes over what it can't read, as an import may bring. */
    public static SecurityRules parse(String value) {
        return value.isEmpty() ? NONE : PARSED.get(value, key -> read(key, new ArrayList<>()));
    }

    /** What {@link #parse} would pass over. A slip in a denial would else leave an item open, and nobody would know. */
    public static Optional<String> objection(String value) {
        var faults = new ArrayList<String>();
        read(value, faults);
        return faults.stream().findFirst();
    }

    private static SecurityRules read(String value, List<String> faults) {
        var rules = new ArrayList<Rule>();
        boolean role = false;
        String account = "";
        String reach = "";
        Iterator<String> tokens =
                Arrays.stream(value.split("\\|", -1)).map(String::strip).iterator();
        while (tokens.hasNext()) {
            String token = tokens.next();
            Rule.Effect effect = effectOf(token);
            if ((token.equals("ar") || token.equals("au")) && tokens.hasNext()) {
                role = token.equals("ar");
                account = tokens.next();
                if (!account.contains("\\") && !(role && account.equalsIgnoreCase(User.EVERYONE))) {
                    faults.add("names " + Refusal.quote(account) + " without a domain, such as sitecore\\");
                }
            } else if (token.equals("pe") || token.equals("pd") || token.equals("p*")) {
                reach = token;
            } else if (effect != null && !account.isEmpty()) {
                String right = token.substring(1);
                if (!isSpelledWell(right)) {
                    faults.add("has " + Refusal.quote(right) + ", which is no right");
                }
                if (!reach.equals("pd")) {
                    rules.add(new Rule(role, account, false, effect, right));
                }
                if (!reach.equals("pe")) {
                    rules.add(new Rule(role, account, true, effect, right));
                }
            } else if (!token.isEmpty()) {
                faults.add("has " + Refusal.quote(token)
                        + " where an entry like ar|sitecore\\Author|pe|+item:write| was expected");
            }
        }
        return new SecurityRules(List.copyOf(rules));
    }

    /** Sitecore and its modules have families of rights that mean nothing here, and those are kept. */
    private static boolean isSpelledWell(String right) {
        String[] parts = right.split(":", 3);
        if (!RIGHT.matcher(right).matches() || !parts[0].equalsIgnoreCase("item")) {
            return RIGHT.matcher(right).matches();
        }
        Optional<Right> known = Right.parse(parts[0] + ":" + parts[1]);
        return parts.length == 2
                ? known.isPresent() || parts[1].equals("*")
                : known.filter(Right::takesLanguage).isPresent()
                        && Language.parse(parts[2]).isPresent();
    }

    private static Rule.@Nullable Effect effectOf(String token) {
        return Stream.of(Rule.Effect.values())
                .filter(effect -> token.length() > 1 && token.charAt(0) == effect.sign)
                .findFirst()
                .orElse(null);
    }

    /** Those that have a say, the strongest first. */
    public List<Rule> relevant(User user, Right right, @Nullable Language language, boolean forDescendants) {
        var found = new ArrayList<Rule>();
        for (Rule rule : rules) {
            if (rule.forDescendants() == forDescendants
                    && right.isMeantBy(rule.right(), language, forDescendants)
                    && rule.concerns(user)) {
                found.add(found.isEmpty() || rule.beats(found.get(0)) ? 0 : found.size(), rule);
            }
        }
        return found;
    }

    /** Those about one right in no one language, whomever they name, the strongest first. */
    List<Rule> about(Right right, boolean forDescendants) {
        return rules.isEmpty()
                ? rules
                : rules.stream()
                        .filter(rule -> rule.forDescendants() == forDescendants
                                && right.isMeantBy(rule.right(), null, forDescendants))
                        .sorted(Comparator.comparingInt(Rule::rank))
                        .toList();
    }

    /** Whether one of them allows the right, in any language and for whichever reach. */
    public boolean grantsAnywhere(User user, Right right) {
        return rules.stream()
                .anyMatch(rule -> rule.effect() == Rule.Effect.ALLOW
                        && rule.concerns(user)
                        && (right.isMeantBy(rule.right(), null, false)
                                || rule.right().toLowerCase(Locale.ROOT).startsWith(right + ":")));
    }

    /** {@code INHERIT} if nothing here decides. */
    Rule.Effect judge(User user, Right right, @Nullable Language language, boolean forDescendants) {
        List<Rule> relevant = rules.isEmpty() ? List.of() : relevant(user, right, language, forDescendants);
        return relevant.isEmpty() ? Rule.Effect.INHERIT : relevant.get(0).effect();
    }

    /** Whether any rule is about the right, for the item or for its descendants. */
    public boolean speakOf(Right right) {
        return rules.stream().anyMatch(rule -> right.isMeantBy(rule.right(), null, rule.forDescendants()));
    }

    public SecurityRules without(Predicate<Rule> unwanted) {
        return new SecurityRules(rules.stream().filter(unwanted.negate()).toList());
    }

    /** In place of what the account has for that right and reach. {@code INHERIT} only takes that away. */
    public SecurityRules with(Rule added) {
        var result = new ArrayList<>(without(rule -> rule.role() == added.role()
                        && rule.account().equalsIgnoreCase(added.account())
                        && rule.forDescendants() == added.forDescendants()
                        && rule.right().equalsIgnoreCase(added.right()))
                .rules());
        if (added.effect() != Rule.Effect.INHERIT) {
            result.add(added);
        }
        return new SecurityRules(List.copyOf(result));
    }

    /** In Sitecore's form: each account once, with the item's rules before those for its descendants. */
    public String written() {
        var byAccount = new LinkedHashMap<String, Map<String, StringBuilder>>();
        for (Rule rule : rules.stream()
                .sorted(Comparator.comparing(Rule::forDescendants))
                .toList()) {
            byAccount
                    .computeIfAbsent((rule.role() ? "ar|" : "au|") + rule.account() + "|", key -> new LinkedHashMap<>())
                    .computeIfAbsent(rule.forDescendants() ? "pd|" : "pe|", key -> new StringBuilder())
                    .append(rule.effect().sign)
                    .append(rule.right())
                    .append('|');
        }
        var text = new StringBuilder();
        byAccount.forEach((account, reaches) -> {
            text.append(account);
            reaches.forEach((reach, entries) -> text.append(reach).append(entries));
        });
        return text.toString();
    }
}
