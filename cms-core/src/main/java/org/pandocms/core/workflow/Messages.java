package org.pandocms.core.workflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.People;
import org.pandocms.core.approval.Review;
import org.pandocms.core.identity.User;
import org.pandocms.core.outbox.Mail;
import org.pandocms.core.outbox.Outbox;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Ledger;

/** Words the mail and the calls of a workflow, and hands them to the outbox. */
record Messages(Outbox outbox, Accounts accounts) {
    private static final Pattern TOKEN = Pattern.compile("\\$(\\w+)\\$");
    private static final String EVENT = "workflow:command";

    void mail(Ledger ledger, Item action, Transition transition, String comment, Optional<User> assignee) {
        Item item = transition.main().item();
        var tokens = new TreeMap<String, Object>(String.CASE_INSENSITIVE_ORDER);
        tokens.putAll(factsOf(transition, comment));
        UnaryOperator<String> filled = text -> TOKEN.matcher(text)
                .replaceAll(token ->
                        Matcher.quoteReplacement(String.valueOf(tokens.getOrDefault(token.group(1), token.group()))));
        List<String> to = Stream.of(action.text("To").split("[,;\\n]", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .flatMap(name -> switch (name.toLowerCase(Locale.ROOT)) {
                    case "$assignee$" -> assignee.stream().map(User::email);
                    case "$authors$" ->
                        Review.on(item.stored()).authorsIn(item.language()).stream()
                                .flatMap(this::addressesOf);
                    default -> name.contains("@") ? Stream.of(name) : addressesOf(name);
                })
                .filter(address -> !address.isEmpty())
                .distinct()
                .toList();
        outbox.mail(
                ledger,
                new Mail(
                        to,
                        action.text("From").strip(),
                        filled.apply(action.text("Subject")),
                        filled.apply(action.text("Message"))),
                EVENT,
                item.id());
    }

    void call(Ledger ledger, Item action, Transition transition, String comment) {
        Map<String, Object> data = factsOf(transition, comment);
        data.put(
                "parts",
                transition.moves().stream()
                        .skip(1)
                        .map(move -> move.item().id().toString())
                        .toList());
        outbox.call(ledger, action, EVENT, data, transition.main().item().id());
    }

    private Stream<String> addressesOf(String userOrRole) {
        return accounts.user(userOrRole)
                .map(user -> Stream.of(user.email()))
                .orElseGet(() ->
                        new People(accounts).authorsIn(userOrRole).stream().map(User::email));
    }

    private static Map<String, Object> factsOf(Transition transition, String comment) {
        Item item = transition.main().item();
        var facts = new LinkedHashMap<String, Object>();
        facts.put("itemId", item.id().toString());
        facts.put("itemName", item.displayName());
        facts.put("itemPath", item.path().toString());
        facts.put("itemLanguage", item.language().code());
        facts.put("itemVersion", item.version());
        facts.put("workflow", transition.workflow().name());
        facts.put("command", transition.command().title());
        facts.put("previousState", transition.main().from().name());
        facts.put("state", transition.main().to().name());
        facts.put("user", item.reader().user().localName());
        facts.put("comment", comment);
        return facts;
    }
}
