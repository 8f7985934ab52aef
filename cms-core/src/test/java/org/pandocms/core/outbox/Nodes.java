package org.pandocms.core.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.testing.World;

/** Outboxes on one world's database, each with its own settings, as other servers or later starts would have. */
final class Nodes implements AutoCloseable {
    private final World world;
    private final List<Outbox> opened = new ArrayList<>();

    Nodes(World world) {
        this.world = world;
    }

    Outbox with(String... settings) {
        return with(Duration.ofMinutes(2), settings);
    }

    Outbox with(Duration timeout, String... settings) {
        var outbox = new Outbox(
                new Settings(world.folder, World.fields(settings)),
                world.pando.store(),
                world.pando.facts(),
                world.clock,
                timeout);
        opened.add(outbox);
        return outbox;
    }

    List<Delivery> log() {
        return world.pando.outbox().log(World.ADMIN, false, 0, 100).items();
    }

    Delivery only() {
        List<Delivery> log = log();
        assertThat(log).hasSize(1);
        return log.get(0);
    }

    void write(Consumer<Ledger> work) {
        world.pando.store().writeLedger(ledger -> {
            work.accept(ledger);
            return true;
        });
    }

    @Override
    public void close() {
        opened.forEach(Outbox::close);
    }
}
