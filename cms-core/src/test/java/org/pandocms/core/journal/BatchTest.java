package org.pandocms.core.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;
import static org.pandocms.core.testing.World.fields;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.testing.World;

class BatchTest {
    @RegisterExtension
    final World world = new World();

    @Test
    void eachActionSeesThoseBeforeItAndAllMakeOneChangeSet() {
        long before = world.commits();

        world.commit(new Batch(List.of(
                create("/templates", "Note", SystemIds.TEMPLATE.toString()),
                create("/templates/Note", "Data", SystemIds.SECTION_TEMPLATE.toString()),
                create("/templates/Note/Data", "Text", SystemIds.FIELD_TEMPLATE.toString()),
                new CreateItem("/templates/Note", "__Standard Values", "/templates/Note", EN, fields("Text", "$name")),
                create("/content", "First", "/templates/Note"),
                new CloneItem("/content/First", Destination.under("/content"), "Clone", ClonePolicy.FOLLOW),
                create("/content/First", "Child", "/templates/Note"))));

        assertThat(world.commits()).isEqualTo(before + 1);
        assertThat(world.value("/content/Clone/Child", "Text")).isEqualTo("clone: Child");
    }

    @Test
    void aRefusalNamesItsActionAndUndoesAll() {
        var same = create("/content", "Twice", "/templates/Page");

        assertThat(world.refusal(new Batch(List.of(same, same))))
                .isInstanceOfSatisfying(JournalRefusal.InBatch.class, refusal -> {
                    assertThat(refusal.index()).isOne();
                    assertThat(refusal.cause()).isInstanceOf(StructureRefusal.NameTaken.class);
                });
        assertThat(refusalOf(() -> new Batch(Collections.nCopies(Batch.MAX_ACTIONS + 1, same)))
                        .kind())
                .isEqualTo(Refusal.Kind.TOO_LARGE);
    }

    @Test
    void whatOneActionWasExcusedFromDoesNotCarryOver() {
        world.pages("/content/a", "/content/b", "/content/c", "/content/d");
        world.openToAuthors("/content");
        world.deny("/content/a", "write");

        Refusal refusal = world.refusal(
                author(),
                new Batch(List.of(
                        new MoveItem("/content/d", Destination.after("/content/a"), null),
                        new SaveFields("/content/a", EN, 0, fields("Title", "Mine"), null))));

        assertThat(refusal)
                .returns(Refusal.Kind.DENIED, Refusal::kind)
                .extracting("index")
                .isEqualTo(1);
    }

    @Test
    void someoneWhoIsNoAuthorLearnsNothingFromARefusal() {
        assertThat(world.refusal(User.VISITOR, new RenameItem("/content/nowhere", "x")))
                .isInstanceOf(RightsRefusal.DraftIsForAuthors.class);
    }

    private static CreateItem create(String parent, String name, String template) {
        return new CreateItem(parent, name, template, EN, Map.of());
    }
}
