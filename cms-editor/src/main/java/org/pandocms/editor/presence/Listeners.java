package org.pandocms.editor.presence;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Readers;

/** The open editors of this server. It looks at the journal's heads, so it needs no hook into any writer. */
@ApplicationScoped
public class Listeners {
    private static final System.Logger LOG = System.getLogger(Listeners.class.getName());
    private static final int TICK_MS = 200;
    private static final int TICKS_IN_A_BEAT = 15;
    private static final int MAX_NAMED = 200;
    private static final int MAX_FOR_ONE_AUTHOR = 20;

    /** The items are null if there are too many to name. */
    record Change(
            long revision, boolean published, @Nullable List<String> items) {}

    record Person(String name, String language, String component) {}

    @Inject
    Pando pando;

    private final List<Listener> all = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "pando-editors"));
    private volatile boolean stopping;
    private Readers.Steps told = new Readers.Steps(0, 0);
    private long ticks;

    @SuppressWarnings("NullAway.Init") // Set as the bean starts.
    private Elsewhere elsewhere;

    /** A server that is told to stop waits for open requests, and a stream would keep it waiting. */
    private final Thread atExit = new Thread(() -> stopping = true, "pando-editors-end");

    @PostConstruct
    @SuppressWarnings("FutureReturnValueIgnored") // A tick logs its own failure.
    void start() {
        told = pando.readers().steps();
        elsewhere = new Elsewhere(pando.operations().cluster());
        Runtime.getRuntime().addShutdownHook(atExit);
        clock.scheduleWithFixedDelay(this::tick, TICK_MS, TICK_MS, TimeUnit.MILLISECONDS);
    }

    @PreDestroy
    void stop() {
        // Not by an interrupt, which would close the database.
        clock.shutdown();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            stopping = true;
        }
    }

    /** A tab has one stream. An author's oldest gives way when there are too many. */
    void add(Listener listener) {
        find(listener.user, listener.tab).ifPresent(former -> former.open = false);
        List<Listener> own = all.stream()
                .filter(each -> each.open && isOf(listener.user, each))
                .toList();
        if (own.size() >= MAX_FOR_ONE_AUTHOR) {
            own.get(0).open = false;
        }
        all.add(listener);
    }

    Optional<Listener> find(User user, String tab) {
        return all.stream()
                .filter(each -> each.open && each.tab.equals(tab) && isOf(user, each))
                .findFirst();
    }

    private static boolean isOf(User user, Listener listener) {
        return listener.user.name().equals(user.name());
    }

    private void tick() {
        try {
            // One whose session has ended or whose roles have changed must connect again, and so be judged anew.
            all.stream()
                    .filter(each -> stopping
                            || pando.identities()
                                    .sessions()
                                    .find(each.session)
                                    .filter(open -> open.user().equals(each.user))
                                    .isEmpty())
                    .forEach(each -> each.open = false);
            List<Listener> closed = all.stream().filter(each -> !each.open).toList();
            all.removeAll(closed);
            closed.forEach(Listener::end);
            tellChanges();
            boolean onBeat = ++ticks % TICKS_IN_A_BEAT == 0;
            tellPeople(onBeat);
            if (onBeat) {
                all.forEach(Listener::beat);
            }
        } catch (RuntimeException failure) {
            LOG.log(System.Logger.Level.WARNING, "Open editors could not be told of changes", failure);
        }
    }

    private void tellChanges() {
        Readers.Steps before = told;
        Readers.Steps now = pando.readers().steps();
        told = now;
        if (now.equals(before) || all.isEmpty()) {
            return;
        }
        Optional<List<ItemId>> written = pando.readers().writtenSince(before.draft(), MAX_NAMED);
        for (Listener listener : all) {
            ContentReader reader = pando.readers().draft(listener.user, listener.language);
            listener.tellChange(new Change(
                    now.draft(),
                    now.live() != before.live(),
                    written.map(ids -> ids.stream()
                                    .filter(reader::mayRead)
                                    .map(ItemId::toString)
                                    .toList())
                            .orElse(null)));
        }
    }

    private void tellPeople(boolean onBeat) {
        List<Elsewhere.Seat> here = all.stream()
                .map(each -> new Elsewhere.Seat(
                        each.page.toString(),
                        each.user.name(),
                        new Person(each.user.localName(), each.language.code(), each.component)))
                .toList();
        elsewhere.tell(here, onBeat);
        Map<String, List<Elsewhere.Seat>> byPage =
                Stream.concat(here.stream(), elsewhere.seats()).collect(Collectors.groupingBy(Elsewhere.Seat::page));
        all.forEach(listener -> listener.tellPeople(byPage.getOrDefault(listener.page.toString(), List.of()).stream()
                .filter(seat -> !seat.user().equals(listener.user.name()))
                .map(Elsewhere.Seat::person)
                .toList()));
    }
}
