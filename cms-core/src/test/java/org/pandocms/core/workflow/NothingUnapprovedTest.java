package org.pandocms.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.RemoveVersion;

class NothingUnapprovedTest {
    /** Each edit writes a word of its own. Whatever the order of steps, visitors get only words that an approver has seen. */
    @Property(tries = 3, seed = "6", shrinking = ShrinkingMode.OFF)
    void onlyWhatAnApproverHasSeenGoesLive(@ForAll long seed) {
        try (var world = new World()) {
            var room = new Newsroom(world);
            var random = new Random(seed);
            ItemId story = room.article("Story");
            ItemId words = room.content(story, "First");
            var seen = new HashSet<>(Set.of(""));
            var steps = new ArrayList<String>();
            long start = world.commits();
            for (int step = 0; step < 70; step++) {
                String word = "w" + step;
                int move = random.nextInt(12);
                Language language = random.nextInt(4) == 0 ? DA : EN;
                ItemId item = random.nextInt(3) == 0 ? words : story;
                long past = Math.max(start + 1, world.commits() - random.nextInt(4));
                steps.add(move + (item.equals(story) ? " story " : " words ") + language);
                try {
                    switch (move) {
                        case 0, 1 ->
                            room.as(
                                    room.ann,
                                    new SaveFields(
                                            item,
                                            language,
                                            0,
                                            World.fields(item.equals(story) ? "Title" : "Text", word),
                                            null));
                        case 2 ->
                            room.as(
                                    room.ann,
                                    new SaveFields(
                                            story,
                                            language,
                                            0,
                                            World.fields(random.nextBoolean() ? "Colour" : "Slug", word),
                                            null));
                        case 3 ->
                            room.as(
                                    room.ann,
                                    new AddVersion(item.toString(), language, random.nextBoolean() ? EN : null));
                        case 4 -> room.as(room.ann, new RemoveVersion(item.toString(), language, 0));
                        case 5, 6 -> room.as(room.ann, new UndoChangeSet(past));
                        case 7 ->
                            room.as(
                                    room.ann,
                                    world.pando.pages().discarding(world.draft().require(story)));
                        case 8 ->
                            room.as(
                                    room.ann,
                                    world.pando.pages().restoring(world.draft().require(story), 1 + random.nextInt(3)));
                        default -> {
                            world.pando
                                    .publishing()
                                    .workflows()
                                    .run(room.ann, new RunCommand(story.toString(), language, "Submit", ""));
                            world.pando
                                    .publishing()
                                    .workflows()
                                    .run(
                                            room.bob,
                                            new RunCommand(
                                                    story.toString(), language, move == 9 ? "Reject" : "Approve", ""));
                            if (move != 9) {
                                seen.addAll(shown(world.draft(), List.of(story, words), language));
                            }
                        }
                    }
                } catch (RefusedException refused) {
                    steps.add("refused");
                }
                world.publishSubtree(room.home);
                for (Language each : List.of(EN, DA)) {
                    if (world.visitor()
                            .in(each)
                            .item(story)
                            .filter(page -> page.version() > 0)
                            .isPresent()) {
                        assertThat(seen)
                                .as("after %s", steps)
                                .containsAll(shown(world.visitor(), List.of(story, words), each));
                    }
                }
            }
        }
    }

    /** An approval covers all values that have no versions. */
    private static List<String> shown(ContentReader reader, List<ItemId> items, Language language) {
        return items.stream()
                .flatMap(id -> reader.in(language).item(id).stream())
                .flatMap(item -> Stream.of(
                        item.text("Title"),
                        item.text("Text"),
                        item.text("Colour"),
                        item.in(EN).text("Slug"),
                        item.in(DA).text("Slug")))
                .toList();
    }
}
