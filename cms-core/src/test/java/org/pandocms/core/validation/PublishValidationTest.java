package org.pandocms.core.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.validation.Fixtures.findings;
import static org.pandocms.core.validation.Fixtures.rule;
import static org.pandocms.core.validation.Fixtures.store;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SourceAddress;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.testing.World;

class PublishValidationTest {
    @RegisterExtension
    final World world = new World();

    private final ItemId home = world.page("/content/Home", "Title", "Home");
    private final ItemId about = world.page("/content/Home/About", "Title", "About");

    @Test
    void aBlockingFindingInAnyLanguageLeavesWhatIsLiveAlone() {
        ItemId rule = rule(world, "Page/Title", "Length", "Maximum", "7", "Level", "Blocking", "Message", "Too long.");
        world.publish(home);
        world.set(home, "Title", "Welcome");
        world.set(home, DA, "Title", "Velkommen");

        Publication publication = world.publish(home, about);

        assertThat(publication.published()).contains(about).doesNotContain(home);
        assertThat(publication.heldBack())
                .extracting(held -> held.reason().message())
                .containsExactly("The field 'Title' fails validation in da: Too long.");
        assertThat(world.visitor().require(home).text("Title")).isEqualTo("Home");

        world.set(rule, "Level", "Hint");
        assertThat(world.publish(home).published()).contains(home);
    }

    @Test
    void anInvalidAncestorGoesLiveWithoutVersionsOrInvalidValues() {
        world.create("/templates/Page/Data/Code", SystemIds.FIELD_TEMPLATE.toString(), "Shared", "1");
        rule(world, "Page/Code", "Pattern", "Pattern", "^[0-9]+$", "Level", "Blocking");
        world.set(home, "Code", "none");

        Publication publication = world.publish(about);

        assertThat(publication.heldBack()).extracting(Publication.HeldBack::id).containsExactly(home);
        assertThat(world.visitor().require(about).text("Title")).isEqualTo("About");
        assertThat(world.visitor().require(home).exists()).isFalse();
        assertThat(world.visitor().require(home).text("Code")).isEmpty();
    }

    @Test
    void theVersionThatWouldGoLiveIsJudgedAlsoThroughAClone() {
        store(
                world,
                world.draft().require("/templates/Page/Data/Title").id(),
                "Workflow",
                world.draft()
                        .require("/system/Settings/Validation Rules/Required to publish")
                        .id()
                        .braced());
        addHiddenVersion(about, "Title", "");
        ItemId clone = cloneOfSecondVersion(about);
        assertThat(findings(world, clone)).extracting(Finding::level).contains(Level.BLOCKING);
        assertThat(world.publish(about, clone).published()).contains(about, clone);

        store(world, about, "Title", "");
        addHiddenVersion(about, "Title", "Mended");
        assertThat(world.publish(about, clone).heldBack())
                .extracting(Publication.HeldBack::id)
                .containsExactly(about, clone);
    }

    @Test
    void aCloneTakesThePartsOfItsSourcesPublishableVersion() {
        List<ItemId> approved = parts("Approved");
        List<ItemId> pending = parts("Pending");
        store(world, about, "__Final Renderings", layoutOf(approved));
        store(world, about, "Picture", "<image mediaid='" + approved.get(2).braced() + "' />");
        addHiddenVersion(about, "__Final Renderings", layoutOf(pending));
        addHiddenVersion(about, "Picture", "<image mediaid='" + pending.get(2).braced() + "' />");

        Publication publication = world.pando
                .publisher()
                .publish(World.ADMIN, PublishItems.withParts(List.of(cloneOfSecondVersion(about))));

        assertThat(publication.published()).containsAll(approved).doesNotContainAnyElementsOf(pending);
    }

    /** A rendering, a datasource and a picture. */
    private List<ItemId> parts(String name) {
        return Stream.of("/layout/Renderings/", "/content/", "/media library/")
                .map(folder -> world.folder(folder + name))
                .toList();
    }

    private static String layoutOf(List<ItemId> parts) {
        return World.layout(
                "<r id='" + parts.get(0).braced() + "' ds='" + parts.get(1).braced() + "'/>");
    }

    private void addHiddenVersion(ItemId item, String field, String value) {
        ItemId id = world.draft().require(item).field(field).orElseThrow().id();
        var second = new Slot(EN, 2);
        world.commit(World.changing(
                item, stored -> stored.with(second, id, value).with(second, SystemFields.HIDE_VERSION, "1")));
    }

    private ItemId cloneOfSecondVersion(ItemId source) {
        ItemId clone = world.page("/content/Clone");
        world.commit(World.changing(
                clone,
                stored -> stored.with(
                                Slot.SHARED, SystemFields.SOURCE_ITEM, new SourceAddress(source, null, 0).toString())
                        .with(new Slot(EN, 1), SystemFields.SOURCE, new SourceAddress(source, EN, 2).toString())));
        return clone;
    }
}
