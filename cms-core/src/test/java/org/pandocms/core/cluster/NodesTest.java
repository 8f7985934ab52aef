package org.pandocms.core.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.accounts.ApiTokens;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.api.ContentEvent;
import org.pandocms.core.api.ContentListener;
import org.pandocms.core.cache.Freshness;
import org.pandocms.core.cache.RenderCache;
import org.pandocms.core.counters.Counters;
import org.pandocms.core.identity.TokenScope;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.store.StoreRefusal;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.testing.Checkup;
import org.pandocms.core.testing.OnEachServer;
import org.pandocms.core.testing.Relay;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/** Two installations on one database, as two processes have it. Neither has threads running, so the test says when each looks. */
class NodesTest {
    private final Deque<AutoCloseable> opened = new ConcurrentLinkedDeque<>();

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    private World node(DatabaseAddress database, ContentListener... listeners) {
        var world = new World(database, listeners);
        opened.push(world);
        return world;
    }

    private static Cluster clusterOf(World node) {
        return node.pando.operations().cluster();
    }

    @OnEachServer
    void nodesThatStartTogetherInstallOnceAndReadEachOthersUnicode(TestDatabase kind) {
        DatabaseAddress database = kind.create();
        var starting = CompletableFuture.supplyAsync(() -> node(database));
        World one = node(database);
        World other = starting.join();
        String name = "Blåbær 樹 شجرة 𠮷";

        ItemId id = one.folder("/content/" + name, "__Display name", "🌳 ẞ");
        clusterOf(other).catchUp();

        assertThat(other.commits()).isEqualTo(2);
        assertThat(other.id("/content/" + name.toUpperCase(Locale.ROOT))).isEqualTo(id);
        assertThat(other.item("/content/" + name).text("__Display name")).isEqualTo("🌳 ẞ");
        assertThat(other.pando.facts().find("ticket key"))
                .isPresent()
                .isEqualTo(one.pando.facts().find("ticket key"));
    }

    @OnEachServer
    void aWriterJudgesWhatOthersHaveWrittenAndTheirStepsLeaveItsCachesWarm(TestDatabase kind) {
        DatabaseAddress database = kind.create();
        World one = node(database);
        ItemId a = one.folder("/content/A");
        ItemId b = one.folder("/content/B");
        World other = node(database);
        other.item("/system/Languages");

        one.move(a, b);

        assertThat(refusalOf(() -> other.move(b, a))).isInstanceOf(StructureRefusal.class);
        assertThat(other.outline("/content")).isEqualTo("content(B(A))");
        long misses = other.pando.store().caches().get("draft_items").get().misses();
        other.item("/system/Languages");
        assertThat(other.pando.store().caches().get("draft_items").get().misses())
                .isEqualTo(misses);
    }

    @OnEachServer
    void whatEndsOnOneNodeHasEndedOnAnotherThatHasCaughtUp(TestDatabase kind) {
        DatabaseAddress database = kind.create();
        World one = node(database);
        World other = node(database);
        User ann = World.author();
        one.pando.accounts().createUser(World.ADMIN, ann, Profile.NONE, null);
        String secret = one.pando.identities().sessions().start(ann, Sessions.Place.EDITOR, "here", "");
        ApiTokens.Issued token = one.pando.identities().tokens().issue(ann, "", Set.of(TokenScope.ADMIN), 1);
        Sessions.Open session = other.pando
                .identities()
                .sessions()
                .resume(secret, Sessions.Place.EDITOR)
                .orElseThrow();

        // In use on one node alone for longer than a session may idle.
        for (int hour = 0; hour < 3; hour++) {
            Stream.of(one, other).forEach(node -> node.clock.advance(Duration.ofHours(1)));
            one.pando.identities().sessions().resume(secret, Sessions.Place.EDITOR);
        }
        assertThat(other.pando.identities().sessions().resume(secret, Sessions.Place.EDITOR))
                .isPresent();

        one.pando.identities().sessions().signOut(session);
        clusterOf(other).catchUp();
        assertThat(other.pando.identities().sessions().resume(secret, Sessions.Place.EDITOR))
                .isEmpty();

        assertThat(other.pando.identities().tokens().userOf(token.token())).isEqualTo(ann);
        one.pando.identities().tokens().revoke(ann, "ann", token.details().id());
        clusterOf(other).catchUp();
        assertThat(refusalOf(() -> other.pando.identities().tokens().userOf(token.token())))
                .isEqualTo(new AccountRefusal.BadToken());
    }

    @OnEachServer
    void oneNodeLeadsAndAnotherTakesOverWhereItsListenersStopped(TestDatabase kind) {
        DatabaseAddress database = kind.create();
        var told = new CopyOnWriteArrayList<Long>();
        var listener = new ContentListener() {
            @Override
            public void after(ContentEvent event) {
                told.add(event.changeSet());
            }
        };
        World one = node(database, listener);
        World other = node(database, listener);
        assertThat(List.of(clusterOf(one).leads(), clusterOf(other).leads())).containsExactly(true, false);

        other.folder("/content/A");
        clusterOf(one).catchUp();
        await().until(() ->
                new Checkup(one.pando).count("installation_fact WHERE name LIKE 'listener %' AND fact = '2'") == 1);

        // While the first renews its lead, no time is long enough.
        other.clock.advance(Leadership.LEASE);
        clusterOf(one).standForLead();
        clusterOf(other).standForLead();
        assertThat(clusterOf(other).leads()).isFalse();

        other.folder("/content/B");
        other.clock.advance(Leadership.LEASE);
        clusterOf(other).standForLead();
        clusterOf(one).standForLead();

        assertThat(List.of(clusterOf(one).leads(), clusterOf(other).leads())).containsExactly(false, true);
        await().until(() -> told.contains(3L));
        assertThat(told).containsExactly(1L, 2L, 3L);

        clusterOf(other).close();
        clusterOf(one).standForLead();
        assertThat(clusterOf(one).leads()).as("at once after a clean stop").isTrue();
    }

    @OnEachServer
    void viewsAreSummedAcrossNodes(TestDatabase kind) {
        DatabaseAddress database = kind.create();
        List<World> nodes = List.of(node(database), node(database));
        var together = new Phaser(2);

        nodes.stream()
                .map(node -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 10).forEach(round -> {
                            Counters counters = node.pando.administration().counters();
                            counters.tallyOf(
                                            node.draft(),
                                            Set.of(ItemId.derivedFrom("rendering " + round)),
                                            Set.of(),
                                            true)
                                    .count();
                            together.arriveAndAwaitAdvance();
                            counters.write();
                        }),
                        work -> new Thread(work).start()))
                .toList()
                .forEach(work -> work.orTimeout(1, TimeUnit.MINUTES).join());

        assertThat(nodes.get(0)
                        .pando
                        .administration()
                        .counters()
                        .views(World.ADMIN)
                        .values())
                .containsExactly(20L);
    }

    @OnEachServer
    void aNodeThatIsCutOffServesWhatItHasRefusesTheRestAndCatchesUp(TestDatabase kind) throws IOException {
        DatabaseAddress database = kind.create();
        World one = node(database);
        ItemId home = one.folder("/content/Home", "__Display name", "First");
        one.publish(home);
        var line = new Relay(database);
        opened.push(line);
        World far = node(line.address());
        Freshness freshness = far.pando.freshness();
        var pages = new RenderCache<String>(freshness, 1 << 20, String::length);
        Supplier<RenderCache.Served<String>> page = () -> pages.get(
                "/",
                input -> null,
                freshness.now(),
                () -> freshness.now().reader().require(home).text("__Display name"));
        assertThat(page.get().hit()).isFalse();
        far.publish(far.folder("/system/Elsewhere"));
        freshness.keepUp();

        line.cut();
        one.set(home, "__Display name", "Second");
        one.publish(home);

        assertThat(page.get()).isEqualTo(new RenderCache.Served<>("First", true));
        assertThat(refusalOf(() -> far.folder("/content/Lost"))).isEqualTo(new StoreRefusal.Unreachable());
        assertThat(refusalOf(clusterOf(far)::catchUp)).isEqualTo(new StoreRefusal.Unreachable());
        assertThat(far.pando.administration().health().whyNotReady()).contains("The database can't be reached");

        line.mend();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> far.pando.administration().health().whyNotReady().isEmpty());
        clusterOf(far).catchUp();

        assertThat(page.get()).isEqualTo(new RenderCache.Served<>("Second", false));
        far.folder("/content/Later");
        assertThat(far.outline("/content")).isEqualTo("content(Home Later)");
    }

    @Test
    void aDeliveryNodeNeverLeadsAndAnUnknownRoleIsNamed() {
        try (var node = new World(Map.of("PANDO_ROLE", "Delivery"))) {
            clusterOf(node).standForLead();
            assertThat(clusterOf(node).leads()).isFalse();
        }
        assertThatThrownBy(() -> new World(Map.of("PANDO_ROLE", "editor")))
                .hasMessage("PANDO_ROLE must be all or delivery, but is editor");
    }
}
