package org.pandocms.editor.review;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.outbox.Delivery;
import org.pandocms.core.publishing.DueDate;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.workflow.Entry;
import org.pandocms.core.workflow.Workflow;
import org.pandocms.core.workflow.Workflows;
import org.pandocms.editor.texts.Texts;

/**
 * How the review of an item stands.
 *
 * @param states those of its workflow in their order, or none
 * @param state empty if the version is in none
 * @param commands those that the author may run
 * @param lock who has checked it out, or null
 * @param goesLive when something of it goes live by itself, or empty. So it is with {@code comesOff}
 * @param trouble mail and calls about it that have failed
 */
public record ReviewJson(
        List<String> states,
        String state,
        boolean waits,
        List<CommandJson> commands,
        String assignee,
        boolean writable,
        boolean publishable,
        @Nullable LockJson lock,
        String goesLive,
        String comesOff,
        List<String> trouble,
        List<EntryJson> entries) {
    private static final int LATEST_ENTRIES = 500;

    /** A command that goes {@code back} leads to an earlier state, as a rejection does. */
    public record CommandJson(String id, String title, boolean back, boolean asksForComment) {}

    record LockJson(String owner, boolean mine, String since) {}

    /** @param field the title of the field that it is pinned to, and {@code marker} that field as the page's model names it */
    record EntryJson(
            long id,
            Entry.Kind kind,
            String author,
            boolean mine,
            String time,
            String command,
            String to,
            String assignee,
            String text,
            String component,
            String marker,
            String field,
            String resolvedBy) {}

    public static ReviewJson of(Pando pando, Item item) {
        Optional<Workflows.Standing> standing = Workflows.standing(item);
        User user = item.reader().user();
        Map<Boolean, String> next = pando.publishing().timetable().of(item).stream()
                .collect(Collectors.toMap(DueDate::arrives, date -> date.time().toString(), (first, later) -> first));
        List<Entry> entries = pando.publishing().reviews().of(item);
        return new ReviewJson(
                standing.stream()
                        .flatMap(found -> found.workflow().states().stream())
                        .map(Workflow.State::name)
                        .toList(),
                standing.map(Workflows.Standing::state)
                        .map(Workflow.State::name)
                        .orElse(""),
                standing.filter(Workflows.Standing::waits).isPresent(),
                standing.map(ReviewJson::commandsOf).orElse(List.of()),
                Texts.personOf(pando.publishing().reviews().assigneeOf(item).orElse("")),
                item.reader().may(Right.WRITE, item),
                item.reader().may(Right.PUBLISH, item),
                pando.locks()
                        .on(item)
                        .map(lock -> new LockJson(
                                Texts.personOf(lock.owner()),
                                lock.isHeldBy(user),
                                lock.since().toString()))
                        .orElse(null),
                next.getOrDefault(true, ""),
                next.getOrDefault(false, ""),
                pando.outbox().troubleAbout(item).stream()
                        .map(delivery -> Texts.of(
                                "trouble." + delivery.kind()
                                        + (delivery.state() == Delivery.State.FAILED ? "" : ".retrying"),
                                delivery.result()))
                        .distinct()
                        .toList(),
                entries.stream()
                        .skip(Math.max(0, entries.size() - LATEST_ENTRIES))
                        .map(entry -> entryOf(entry, item))
                        .toList());
    }

    /** Those that lead on come first. */
    public static List<CommandJson> commandsOf(Workflows.Standing standing) {
        List<ItemId> order =
                standing.workflow().states().stream().map(Workflow.State::id).toList();
        int here = standing.state() == null ? 0 : order.indexOf(standing.state().id());
        return standing.commands().stream()
                .map(command -> new CommandJson(
                        command.id().toString(),
                        command.title(),
                        command.next() != null && order.indexOf(command.next()) < here,
                        command.asksForComment()))
                .sorted(Comparator.comparing(CommandJson::back))
                .toList();
    }

    private static EntryJson entryOf(Entry entry, Item item) {
        ItemId holder = entry.pin().holder();
        ItemId field = entry.pin().field();
        Optional<FieldValue> pinned = holder == null || field == null
                ? Optional.empty()
                : item.reader().item(holder).flatMap(found -> found.field(field));
        return new EntryJson(
                entry.id(),
                entry.kind(),
                Texts.personOf(entry.author()),
                entry.author().equals(item.reader().user().name()),
                entry.time().toString(),
                entry.command(),
                entry.to(),
                Texts.personOf(entry.assignee()),
                entry.text(),
                Objects.toString(entry.pin().component(), ""),
                pinned.isPresent() ? holder + "/" + field : "",
                pinned.map(found -> found.definition().title()).orElse(""),
                Texts.personOf(entry.resolvedBy()));
    }
}
