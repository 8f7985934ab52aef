package org.pandocms.core.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.outbox.Delivery.State;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/** Claims and pruning, on both databases. */
class DeliveryTableTest {
    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void twoServersNeverClaimTheSameDelivery(TestDatabase database) {
        DatabaseAddress address = database.create();
        try (var one = new World(address);
                var other = new World(address)) {
            add(one, 100, "mail", row -> {});

            List<CompletableFuture<List<Long>>> claims = Stream.of(one, other)
                    .map(world -> new DeliveryQueue(world.pando.store(), world.clock))
                    .map(queue -> CompletableFuture.supplyAsync(
                            () -> Stream.generate(() -> queue.claim("mail"))
                                    .takeWhile(Optional::isPresent)
                                    .map(row -> row.orElseThrow().id)
                                    .toList(),
                            work -> new Thread(work).start()))
                    .toList();

            assertThat(claims.stream().flatMap(claim -> claim.join().stream()))
                    .hasSize(100)
                    .doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void theClaimOfAServerThatDiedRunsOutAndItsLateWordCountsForNothing(TestDatabase database) {
        try (var world = new World(database.create())) {
            var queue = new DeliveryQueue(world.pando.store(), world.clock);
            add(world, 1, "mail", row -> row.payload = "🫐");
            DeliveryRow first = queue.claim("mail").orElseThrow();
            queue.hasten(first.id);
            assertThat(queue.claim("mail")).isEmpty();

            world.clock.advance(DeliveryQueue.CLAIM);
            assertThat(queue.lanes()).containsExactly(Map.entry("mail", world.clock.instant()));
            DeliveryRow second = queue.claim("mail").orElseThrow();
            queue.settle(second, Outcome.failed("Second"));
            queue.settle(first, Outcome.failed("First"));

            assertThat(second.payload).isEqualTo("🫐");
            assertThat(world.pando.outbox().troubleAbout(world.item("/content")))
                    .extracting(Delivery::result)
                    .containsExactly("Second");
            assertThat(queue.lanes()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void theLogIsBoundedByNumberAndByAge(TestDatabase database) {
        try (var world = new World(database.create())) {
            var log = new DeliveryLog(world.pando.store(), world.clock);
            add(world, 1, "mail", row -> row.settle(Outcome.failed("Old")));
            add(world, DeliveryLog.MAX_KEPT + 3, "mail", row -> row.settle(Outcome.delivered("Fine")));
            add(world, DeliveryLog.MAX_KEPT + 2, "dead", row -> {});

            log.prune(List.of("dead"));

            assertThat(log.page(false, 0, 0)).isEqualTo(new Listing<>(2 * DeliveryLog.MAX_KEPT + 3, List.of()));
            assertThat(log.page(true, 1, 10).items())
                    .extracting(Delivery::result)
                    .containsExactly("More than 10000 deliveries were waiting for this target.", "Old");

            world.clock.advance(DeliveryLog.KEPT_FOR.plusMillis(1));
            log.prune(List.of("dead"));

            assertThat(log.page(false, 0, 5).total()).isEqualTo(DeliveryLog.MAX_KEPT);
            assertThat(log.page(false, 0, 5).items())
                    .extracting(Delivery::state)
                    .containsOnly(State.WAITING);
        }
    }

    private static void add(World world, int count, String lane, Consumer<DeliveryRow> change) {
        world.pando.store().writeLedger(ledger -> {
            ledger.addAll(IntStream.range(0, count).boxed().toList(), number -> {
                var row = new DeliveryRow(
                        ledger.newId(), lane, "event", "name", "target", SystemIds.CONTENT, world.clock.instant());
                change.accept(row);
                return row;
            });
            return true;
        });
    }
}
