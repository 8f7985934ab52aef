package org.pandocms.core.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Action;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layoutediting.AddComponent;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.Position;
import org.pandocms.core.layoutediting.RemoveComponent;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.testing.LayoutXml;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;

/** An editor's stack of undos and redos, over random runs of edits. */
class UndoStackTest {
    private static final User ANN = World.author("sitecore\\Author");
    private static final String HOME = "/content/Site/Home";

    /** Some change sets, and the site before and after them. */
    private record Entry(List<Long> steps, List<StoredItem> before, List<StoredItem> after) {}

    @Property(seed = "1", tries = 10)
    void eachUndoAndRedoBringsBackTheStateOfItsTime(@ForAll long seed) {
        var random = new Random(seed);
        try (var world = new World()) {
            world.folder("/content/Site");
            world.openToAuthors("/content/Site");
            world.page(HOME);
            world.create("/layout/Renderings/Text", "/templates/System/Layout/Renderings/View rendering");
            if (random.nextBoolean()) {
                List<ClonePolicy> policies = List.of(ClonePolicy.values());
                ClonePolicy policy = policies.get(random.nextInt(policies.size()));
                world.commit(new CloneItem(HOME, Destination.under("/content/Site"), "Twin", policy));
            }
            var done = new ArrayDeque<Entry>();
            var undone = new ArrayDeque<Entry>();
            for (int round = 0; round < 3; round++) {
                for (int i = 0; i < 4; i++) {
                    edit(world, random).ifPresent(done::push);
                }
                undone.clear();
                reverse(world, done, undone, done.size());
                reverse(world, undone, done, undone.size());
                reverse(world, done, undone, random.nextInt(done.size() + 1));
                reverse(world, undone, done, random.nextInt(undone.size() + 1));
            }
        }
    }

    private static void reverse(World world, Deque<Entry> from, Deque<Entry> to, int count) {
        for (int i = 0; i < count; i++) {
            Entry entry = from.pop();
            world.pando.journal().commit(ANN, new UndoSteps(entry.steps()));
            assertThat(site(world)).isEqualTo(entry.before());
            to.push(new Entry(List.of(world.commits()), entry.after(), entry.before()));
        }
    }

    private static Optional<Entry> edit(World world, Random random) {
        List<StoredItem> before = site(world);
        long first = world.commits() + 1;
        for (int left = random.nextInt(4); left >= 0; left--) {
            world.clock.advance(Duration.ofSeconds(random.nextInt(2)));
            world.pando.journal().commit(ANN, anyAction(world, random));
        }
        return Optional.of(new Entry(
                        LongStream.rangeClosed(first, world.commits()).boxed().toList(), before, site(world)))
                .filter(entry -> !entry.before().equals(entry.after()));
    }

    private static Action<?> anyAction(World world, Random random) {
        List<ItemId> ids = world.draft().subtree(world.id(HOME));
        Item item = world.draft().require(ids.get(random.nextInt(ids.size())));
        String id = item.id().toString();
        String fresh = "N" + world.commits();
        var target = new LayoutTarget(id, EN, 0, Layer.FINAL, null);
        List<Component> components = Layout.of(item).components();
        Action<?> save =
                new SaveFields(item.id(), random.nextBoolean() ? EN : DA, 0, World.fields("Title", fresh), null);
        return switch (random.nextInt(8)) {
            case 0, 1 -> new CreateItem(id, fresh, "/templates/Page", EN, World.fields());
            case 2 -> new AddVersion(id, random.nextBoolean() ? EN : DA, null);
            case 3 ->
                new AddComponent(
                        target, LayoutXml.uid(fresh), "/layout/Renderings/Text", Position.in("main"), "", Map.of());
            case 4 ->
                components.isEmpty()
                        ? save
                        : new RemoveComponent(target, components.get(0).uid());
            case 5 -> item.id().equals(ids.get(0)) ? save : new DeleteItem(id, OnLinks.LEAVE);
            default -> save;
        };
    }

    /** Without stamps, which a run that changed nothing else leaves behind. */
    private static List<StoredItem> site(World world) {
        ContentReader draft = world.draft();
        return draft.subtree(world.id("/content/Site")).stream()
                .sorted()
                .map(id -> draft.require(id).stored().withoutFields(Reversal.INCIDENTAL))
                .toList();
    }
}
