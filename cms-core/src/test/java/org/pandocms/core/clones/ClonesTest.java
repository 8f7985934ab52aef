package org.pandocms.core.clones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.placing.Destination.under;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;
import static org.pandocms.core.testing.World.fields;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.RemoveVersion;

class ClonesTest {
    @RegisterExtension
    final World world = new World();

    private ItemId source;

    @BeforeEach
    void plant() {
        source = world.page("/content/s", "Title", "Source", "Body", "<p>Text</p>");
        world.page("/content/s/a", "Title", "A");
    }

    @Test
    void eachFieldIsInheritedUntilOverriddenAndAgainAfterAReset() {
        ItemId clone = cloneOf("/content/s", "c");
        ItemId second = cloneOf("/content/c", "d");

        world.set(clone, "Title", "");
        world.set(source, "Title", "Changed", "Body", "<p>New</p>");
        assertThat(world.value(clone, EN, "Title")).isEqualTo("own: ");
        assertThat(world.value(second, EN, "Title")).isEqualTo("clone: ");
        assertThat(world.value(second, EN, "Body")).isEqualTo("clone: <p>New</p>");

        world.set(clone, "Title", null);
        assertThat(world.value(second, EN, "Title")).isEqualTo("clone: Changed");
        assertThat(world.value("/content/d/a", "Title")).isEqualTo("clone: A");
    }

    @Test
    void locksAndWorkflowStateAreNotInheritedAndUnapprovedTextStaysOffTheSite() {
        ItemId draft = world.create("/system/Workflows/Draft", "/templates/System/Workflow/State");
        ItemId clone = cloneOf("/content/s", "c");
        world.commit(new AddVersion("/content/s", EN, null));
        world.set(source, "Title", "Unapproved", "__Workflow state", draft.braced(), "__Lock", "<r owner='ann'/>");

        assertThat(world.value(clone, EN, "Title")).isEqualTo("clone: Unapproved");
        assertThat(world.value(clone, EN, "__Workflow state")).isEqualTo("none: ");
        assertThat(world.value(clone, EN, "__Lock")).isEqualTo("none: ");
        world.publish(clone);
        assertThat(world.visitor().require(clone).text("Title")).isEqualTo("Source");

        world.commit(new UncloneItem("/content/c"));
        world.publish(clone);
        assertThat(world.visitor().require(clone).text("Title")).isEqualTo("Source");
    }

    @Test
    void linksWithinTheSubtreeLeadToTheClonesAlsoInLaterLanguagesAndChildren() {
        cloneOf("/content/s", "c");
        cloneOf("/content/c", "d");
        ItemId later = world.page("/content/s/later");

        world.set(
                source,
                DA,
                "__Final Renderings",
                World.layout("<r uid='" + later + "' id='" + ItemId.random() + "' ph='main' ds='" + later + "'/>"));

        assertThat(Layout.of(world.item("/content/d").in(DA))
                        .components()
                        .get(0)
                        .datasource())
                .isEqualTo(world.id("/content/d/later").braced());
    }

    @Test
    void uncloningOrDeletingTheSourceLosesNothing() {
        world.set(source, "Picture", "<image mediaid='" + world.id("/content/s/a") + "'/>");
        cloneOf("/content/s", "c");
        cloneOf("/content/s", "d");
        cloneOf("/content/d", "e");

        world.commit(new UncloneItem("/content/c"));
        world.set(source, "Title", "Last");
        world.commit(new DeleteItem("/content/s", OnLinks.LEAVE));

        assertThat(Stream.of("c", "c/a", "d", "d/a", "e").map(path -> world.value("/content/" + path, "Title")))
                .containsExactly("own: Source", "own: A", "own: Last", "own: A", "clone: Last");
        assertThat(world.value("/content/d", "Picture"))
                .contains(world.id("/content/d/a").braced());
        assertThat(world.refusal(new UncloneItem("/content/d"))).isInstanceOf(CloneRefusal.NotAClone.class);
    }

    @Test
    void removingTheSourcesLastVersionInALanguageLosesNothingEither() {
        ItemId clone = cloneOf("/content/s", "c");

        world.commit(new RemoveVersion("/content/s", EN, 1));

        assertThat(world.value(clone, EN, "Title")).isEqualTo("own: Source");
    }

    @Test
    void importedClonesReadTheirNamedVersionAndFollowLaterEdits() {
        world.commit(new AddVersion("/content/s", EN, null));
        world.set(source, "Title", "Second");
        ItemId template = world.id("/templates/Page");
        world.importing(
                Yaml.item("/content/c")
                        .template(template)
                        .value(
                                "en",
                                1,
                                SystemFields.SOURCE,
                                "__Source",
                                "sitecore://master/" + source.braced() + "?lang=en&ver=1"),
                Yaml.item("/content/c/a")
                        .template(template)
                        .value(
                                "en",
                                1,
                                SystemFields.SOURCE,
                                "__Source",
                                "sitecore://master/" + world.id("/content/s/a").braced() + "?lang=en&ver=1"));
        assertThat(world.value("/content/c", "Title")).isEqualTo("clone: Source");

        world.page("/content/s/b");
        world.move(world.id("/content/s/a"), world.id("/content/s/b"));

        assertThat(world.outline("/content/c")).isEqualTo("c(b(a))");
    }

    @Test
    void loopsAreRefusedOrComeToAnEnd() {
        ItemId clone = cloneOf("/content/s", "c");
        world.page("/content/t");

        assertThat(world.refusal(new CloneItem("/content/s", under("/content/s/a"), null, ClonePolicy.FOLLOW)))
                .isInstanceOf(StructureRefusal.IntoOwnSubtree.class);
        assertThat(world.refusal(new SaveFields(source, EN, 0, fields("__Source Item", clone.braced()), null)))
                .isInstanceOf(CloneRefusal.SourceLoop.class);
        world.commit(new CloneItem("/content/t", under("/content/s"), null, ClonePolicy.FOLLOW));
        world.commit(new CloneItem("/content/s", under("/content/t"), null, ClonePolicy.FOLLOW));
        world.move(clone, source);

        assertThat(world.draft().subtree(SystemIds.CONTENT)).hasSizeLessThan(40);
    }

    @Test
    void aChainOfClonesHasALimit() {
        String last = "/content/s/a";
        for (int i = 0; i < Inherited.MAX_CHAIN; i++) {
            last = cloneOf(last, "c" + i).toString();
        }

        assertThat(world.value(last, "Title")).isEqualTo("clone: A");
        assertThat(world.refusal(new CloneItem(last, under("/content"), "more", ClonePolicy.FOLLOW)))
                .isInstanceOf(CloneRefusal.ChainTooLong.class);
    }

    @Test
    void aCloneOpensNoWayPastRights() {
        world.openToAuthors("/content");
        world.deny("/content/s/a", "read");
        ItemId own = world.page("/content/own");
        world.page("/content/t", "__Security", "ar|sitecore\\Everyone|pd|-item:read|");

        world.pando.journal().commit(author(), new CloneItem("/content/s", under("/content"), "c", ClonePolicy.FOLLOW));
        assertThat(world.outline("/content/c")).isEqualTo("c");
        world.page("/content/s/b", "__Security", "ar|sitecore\\Everyone|pe|-item:read|");

        assertThat(world.pando
                        .readers()
                        .draft(author(), EN)
                        .require("/content/c")
                        .children())
                .isEmpty();
        assertThat(world.refusal(
                        author(),
                        new SaveFields(
                                own,
                                EN,
                                0,
                                fields("__Source Item", world.id("/content/s/a").braced()),
                                null)))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
        assertThat(world.refusal(author(), new CloneItem("/content/t", under("/content"), "u", ClonePolicy.FOLLOW)))
                .isInstanceOf(CloneRefusal.DescendantsHidden.class);
        assertThat(world.refusal(new SaveFields(own, EN, 0, fields("__Clone policy", "mirror"), null)))
                .isInstanceOf(EditRefusal.KeptByPando.class);
    }

    @Test
    void anUndoBringsNoVersionOfACloneBackOnceThatIsUncloned() {
        cloneOf("/content/s", "c");
        world.commit(new RemoveVersion("/content/c", EN, 1));
        long removal = world.commits();
        world.commit(new UncloneItem("/content/c"));

        assertThat(world.refusal(new UndoChangeSet(removal)).message()).contains("/content/c has changed its source");
    }

    private ItemId cloneOf(String path, String name) {
        return world.commit(new CloneItem(path, under("/content"), name, ClonePolicy.FOLLOW));
    }
}
