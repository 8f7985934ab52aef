package org.pandocms.core.rights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.PublishRefusal;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.query.Query;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;

class FieldAndLanguageRightsTest {
    private static final User ANN = World.author("sitecore\\Team");

    @RegisterExtension
    final World world = new World();

    private final ItemId home = world.page("/content/Home", "Title", "Home", "Body", "Salary figures");

    @BeforeEach
    void translate() {
        world.set(home, DA, "Title", "Hjem");
    }

    @Test
    void aHiddenFieldIsNotReadQueriedOrShownInHistoryAndASaveKeepsIt() {
        world.openToAuthors("/content/Home");
        rules("/templates/Page/Data/Body", "pe|-field:read|");
        world.pando.journal().commit(ANN, save(EN, "Title", "New"));

        assertThat(reader(EN).require(home).text("Body")).isEmpty();
        assertThat(reader(EN).require(home).fields())
                .extracting(FieldValue::value)
                .contains("New")
                .doesNotContain("Salary figures");
        assertThat(query(world.draft(), "/sitecore/content/*[contains(@Body, 'Salary')]"))
                .containsExactly(home);
        assertThat(query(reader(EN), "/sitecore/content/*[contains(@Body, 'Salary')]"))
                .isEmpty();
        assertThat(history(World.ADMIN)).contains("Salary");
        assertThat(history(ANN)).contains("New").doesNotContain("Salary");
        assertThat(world.refusal(ANN, save(EN, "Body", "Mine"))).isNotNull();
        assertThat(world.value("/content/Home", "Body")).isEqualTo("own: Salary figures");
    }

    @Test
    void aFieldCanBeHiddenFromVisitorsWithNoPublish() {
        world.publish(home);
        world.set(world.id("/templates/Page/Data/Body"), "__Security", "au|extranet\\Anonymous|pe|-field:read|");

        assertThat(world.visitor().require(home).text("Body")).isEmpty();
        assertThat(world.visitor().require(home).text("Title")).isEqualTo("Home");
    }

    @Test
    void aReadOnlyFieldIsNeitherChangedNorReset() {
        world.openToAuthors("/content/Home");
        rules("/templates/Page/Data/Body", "pe|-field:write|");

        assertThat(reader(EN).require(home).text("Body")).isEqualTo("Salary figures");
        assertThat(Stream.of("Mine", null))
                .allSatisfy(value -> assertThat(
                                world.refusal(ANN, save(EN, "Body", value)).message())
                        .contains("field:write"));
        assertThat(world.refusal(
                                ANN,
                                new CreateItem(
                                        "/content/Home", "New", "/templates/Page", EN, World.fields("Body", "Mine")))
                        .message())
                .contains("field:write");
    }

    @Test
    void aLanguageCanBeClosedEverywhere() {
        world.openToAuthors("/content/Home");
        rules("/system/Languages/da", "pe|-language:write|");
        assertThat(world.refusal(ANN, save(DA, "Title", "Mit")).message()).contains("language:write");
        assertThat(reader(DA).require(home).text("Title")).isEqualTo("Hjem");

        rules("/system/Languages/da", "pe|-language:read|");
        assertThat(reader(DA).require(home).text("Title")).isNotEqualTo("Hjem");
        assertThat(history(ANN)).doesNotContain("Hjem");
        world.pando.journal().commit(ANN, save(EN, "Title", "Mine"));
    }

    @Test
    void aRightForOneLanguageReachesNothingThatOthersShow() {
        ItemId about = world.page("/content/Home/About");
        rules("/content/Home", "p*|+item:write:da|+item:create:da|+item:rename:da|+item:delete:da|+item:publish:da|");

        world.pando.journal().commit(ANN, save(DA, "Title", "Mit"));
        ItemId own = world.pando
                .journal()
                .commit(ANN, new CreateItem("/content/Home", "Ny", "/templates/Page", DA, Map.of()))
                .result();
        world.pando.journal().commit(ANN, World.deleting(own));

        assertThat(List.<Action<?>>of(
                        save(EN, "Title", "Mine"),
                        save(DA, "__Hidden", "1"),
                        World.deleting(about),
                        new CreateItem("/content/Home", "New", "/templates/Page", EN, Map.of())))
                .allSatisfy(action ->
                        assertThat(world.refusal(ANN, action).message()).containsPattern("item:\\w+:en on"));
    }

    @Test
    void publishingIsARightOfItemAndLanguage() {
        ItemId other = world.page("/content/Other");
        world.publish(home);
        world.set(home, "Title", "Unready");
        world.set(home, DA, "Title", "Klar");
        rules("/content/Home", "p*|+item:publish:da|");
        Publisher publisher = world.pando.publisher();
        PublishItems whole = PublishItems.withParts(List.of(home));

        assertThat(List.of(
                        whole,
                        PublishItems.withParts(List.of(other)),
                        new PublishItems(List.of(), List.of(home.toString()), false, false)))
                .allSatisfy(request -> assertThat(
                                refusalOf(() -> publisher.publish(ANN, request)).message())
                        .contains("item:publish"));
        publisher.publish(ANN, whole.withinRightsTo(reader(EN).require(home)));

        assertThat(world.visitor().in(DA).require(home).text("Title")).isEqualTo("Klar");
        assertThat(world.visitor().require(home).text("Title")).isEqualTo("Home");
    }

    @Test
    void aDescendantThatMayNotBePublishedIsHeldBack() {
        ItemId legal = world.page("/content/Home/Legal");
        rules("/content/Home/Legal", "pe|-item:publish|");
        rules("/content/Home", "p*|+item:publish|");

        Publication done = world.pando
                .publisher()
                .publish(ANN, new PublishItems(List.of(home.toString()), List.of(), true, false));

        assertThat(done.published()).contains(home).doesNotContain(legal);
        assertThat(done.heldBack())
                .singleElement()
                .extracting(Publication.HeldBack::reason)
                .isInstanceOf(PublishRefusal.NoRight.class);
    }

    private static List<ItemId> query(ContentReader reader, String text) {
        return Query.parse(text).select(reader.require("/content")).stream()
                .map(Item::id)
                .toList();
    }

    private String history(User user) {
        return world.pando.history().of(user, home, 0, 10).items().stream()
                .flatMap(entry -> entry.difference().values().stream())
                .toList()
                .toString();
    }

    private void rules(String path, String entries) {
        world.set(world.id(path), "__Security", "ar|sitecore\\Team|" + entries);
    }

    private ContentReader reader(Language language) {
        return world.pando.readers().draft(ANN, language);
    }

    private SaveFields save(Language language, String field, String value) {
        return new SaveFields(home, language, 0, World.fields(field, value), null);
    }
}
