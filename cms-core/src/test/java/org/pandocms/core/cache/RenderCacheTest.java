package org.pandocms.core.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reads.Recording;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;

class RenderCacheTest {
    @RegisterExtension
    final World world = new World();

    private final Cached cached = new Cached(world);
    private final ItemId home = world.page("/content/Home", "Title", "Home");
    private final ItemId a = world.page("/content/Home/a", "Title", "A", "Body", "one");
    private final ItemId b = world.page("/content/Home/b", "Title", "B");

    @BeforeEach
    void publish() {
        world.publishSubtree(SystemIds.ROOT);
    }

    @Test
    void aChangeToOneFieldDropsOnlyWhatReadThatField() {
        assertThat(all()).containsExactly("miss: A B", "miss: one", "miss: A", "miss: ");
        world.set(a, "Body", "two");
        assertThat(all()).containsExactly("hit: A B", "hit: one", "hit: A", "hit: ");

        world.publish(a);
        assertThat(all()).containsExactly("hit: A B", "miss: two", "hit: A", "hit: ");

        world.set(a, "Title", "Alpha");
        world.publish(a);
        assertThat(all()).containsExactly("miss: Alpha B", "hit: two", "miss: Alpha", "hit: ");
    }

    private List<String> all() {
        return List.of(
                cached.menu("/content/Home"),
                cached.field("/content/Home/a", "Body"),
                cached.field("/content/Home/a", "Title"),
                cached.field("/content/Home/b", "Body"));
    }

    @Test
    void aNewVersionOrTranslationDropsOnlyWhatItSaysDifferently() {
        all();
        world.commit(new AddVersion(a.toString(), World.EN, null));
        world.set(a, "Body", "two");
        world.commit(new AddVersion(b.toString(), World.DA, null));
        world.set(b, World.DA, "Title", "Bé");
        world.publish(a, b);

        assertThat(all()).containsExactly("hit: A B", "miss: two", "hit: A", "hit: ");
    }

    @Test
    void anInheritedValueFollowsEveryPlaceThatItCouldComeFrom() {
        all();
        ItemId standard = world.id("/templates/Page/__Standard Values");
        world.set(standard, "Body", "usual");
        world.publish(standard);
        assertThat(all()).containsExactly("hit: A B", "hit: one", "hit: A", "miss: usual");

        world.set(b, "Body", "own");
        world.publish(b);
        assertThat(cached.field("/content/Home/b", "Body")).isEqualTo("miss: own");
    }

    @Test
    void whatWasLookedForAndNotFoundCounts() {
        assertThat(cached.field("/content/Home/c", "Title")).isEqualTo("miss: nothing");
        world.publish(world.page("/content/Home/d"));
        assertThat(cached.field("/content/Home/c", "Title")).isEqualTo("hit: nothing");

        world.publish(world.page("/content/Home/c", "Title", "C"));
        assertThat(cached.field("/content/Home/c", "Title")).isEqualTo("miss: C");
    }

    @Test
    void aDenialNeedsNoPublishAndOtherEditsOfTheDraftDropNothing() {
        all();
        world.page("/content/Home/new");
        world.move(b, a);
        world.commit(World.deleting(b));
        assertThat(cached.menu("/content/Home")).isEqualTo("hit: A B");

        world.set(a, "__Security", "au|extranet\\Anonymous|pd|-item:read|");
        assertThat(cached.menu("/content/Home")).isEqualTo("miss: A");
    }

    @Test
    void aMoveInTheDraftToAClosedPlaceClosesTheLivePage() {
        ItemId closed = world.folder("/content/Closed", "__Security", "au|extranet\\Anonymous|pd|-item:read|");
        all();
        world.move(a, closed);

        assertThat(cached.field("/content/Home/a", "Title")).isEqualTo("miss: nothing");
    }

    @Test
    void onlyTheInputsThatWereReadSplitTheCache() {
        Function<ContentReader, String> render =
                reader -> cached.parameter("tab").equals("list") ? "list " + cached.parameter("page") : "plain";

        assertThat(cached.with("utm_source", "x").get("p", render)).isEqualTo("miss: plain");
        assertThat(cached.with("utm_source", "y", "page", "2").get("p", render)).isEqualTo("hit: plain");
        assertThat(cached.with("tab", "list", "page", "2").get("p", render)).isEqualTo("miss: list 2");
        assertThat(cached.with("tab", "list", "page", "3").get("p", render)).isEqualTo("miss: list 3");
        assertThat(cached.with("tab", "list", "page", "2", "gclid", "z").get("p", render))
                .isEqualTo("hit: list 2");
        assertThat(cached.with("tab", "list", "page", "3").get("p", render)).isEqualTo("hit: list 3");
        assertThat(cached.with().get("p", render)).isEqualTo("hit: plain");
    }

    @Test
    void aPartThatIsAHitPassesOnWhatItRead() {
        Function<ContentReader, String> page = reader -> cached.field("/content/Home/a", "Body");
        cached.field("/content/Home/a", "Body");
        assertThat(cached.get("page", page)).isEqualTo("miss: hit: one");

        world.set(a, "Body", "two");
        world.publish(a);
        assertThat(cached.get("page", page)).isEqualTo("miss: miss: two");
    }

    @Test
    void aPartsExpiryEndsThePageAndASpoiltPartIsAHoleInIt() {
        Function<ContentReader, String> timed = reader -> cached.get("clock", unused -> {
            Recording.expiresAt(world.clock.instant().plusSeconds(60));
            return "";
        });
        cached.get("page", timed);
        world.clock.advance(Duration.ofSeconds(59));
        assertThat(cached.get("page", timed)).startsWith("hit");
        world.clock.advance(Duration.ofSeconds(1));
        assertThat(cached.get("page", timed)).isEqualTo("miss: miss: ");

        Function<ContentReader, String> holed = reader -> cached.get("hole", unused -> {
                    Recording.spoil();
                    return "?";
                })
                + " " + cached.field("/content/Home/a", "Title");
        cached.get("holed", holed);
        assertThat(cached.get("holed", holed)).isEqualTo("miss: miss: ? hit: A");
    }

    @Test
    void aRenderThatAPublishOvertakesIsNotServedAfterIt() {
        String slow = cached.get("/content/Home/a Body", reader -> {
            CompletableFuture.runAsync(() -> {
                        world.set(a, "Body", "two");
                        world.publish(a);
                    })
                    .join();
            return reader.require(a).text("Body");
        });

        assertThat(slow).isEqualTo("miss: one");
        assertThat(cached.field("/content/Home/a", "Body")).isEqualTo("miss: two");
    }

    @Test
    void aLookThatMayNotBlockFindsOnlyWhatHasBeenCheckedForThisRelease() {
        Freshness freshness = world.pando.freshness();
        cached.field("/content/Home/a", "Title");
        world.set(home, "Body", "new");
        world.publish(home);
        assertThat(freshness.known()).isNull();
        assertThat(cached.cache.peek("/content/Home/a Title", input -> null, freshness.now()))
                .isNull();

        assertThat(cached.field("/content/Home/a", "Title")).isEqualTo("hit: A");
        assertThat(cached.cache.peek("/content/Home/a Title", input -> null, freshness.known()))
                .isEqualTo("A");
    }

    @Test
    void concurrentMissesRenderOnce() throws InterruptedException {
        var renders = new AtomicInteger();
        var answers = new ConcurrentLinkedQueue<String>();
        var release = new CompletableFuture<String>();
        List<Thread> threads = Stream.generate(() -> new Thread(
                        () -> answers.add(cached.get("slow", reader -> renders.incrementAndGet() + release.join()))))
                .limit(8)
                .toList();
        threads.forEach(Thread::start);
        await().until(() -> renders.get() > 0
                && threads.stream()
                                .filter(thread -> thread.getState() == Thread.State.TIMED_WAITING)
                                .count()
                        == 7);
        release.complete("!");
        for (Thread thread : threads) {
            thread.join();
        }

        assertThat(renders).hasValue(1);
        assertThat(answers).hasSize(8).allMatch(answer -> answer.endsWith(": 1!"));
    }

    @Test
    void longAddressesAndInputsCountAgainstTheBound() {
        var small = new Cached(world, 100_000);
        for (int i = 0; i < 500; i++) {
            small.with("q", i + "x".repeat(4_000))
                    .get("k".repeat(1_000), reader -> small.parameter("q").substring(0, 3));
        }

        assertThat(small.cache.bytes()).isBetween(50_000L, 100_000L);
        assertThat(IntStream.range(0, 500)
                        .filter(i -> small.cache.peek(
                                        "k".repeat(1_000),
                                        input -> i + "x".repeat(4_000),
                                        world.pando.freshness().now())
                                != null)
                        .count())
                .isLessThan(13);
    }
}
