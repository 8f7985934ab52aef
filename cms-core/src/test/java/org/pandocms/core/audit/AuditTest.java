package org.pandocms.core.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.accounts.AccountChange;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.api.ContentEvent;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.World;
import org.pandocms.core.trail.SecurityEvents;

class AuditTest {

    private static final Audit.Position END = Audit.Position.at(Instant.parse("2999-01-01T00:00:00Z"));

    @RegisterExtension
    final World world = new World();

    private final Audit audit = world.pando.administration().audit();

    private List<String> listed(Audit.Topic topic, String person, String item) {
        return audit.list(World.ADMIN, new Audit.Filter(topic, person, item, Instant.EPOCH), END, 100).stream()
                .map(AuditTest::line)
                .toList();
    }

    private static String line(Audit.Entry entry) {
        return entry.position().source() + " " + entry.actor() + " " + entry.words() + String.join(",", entry.paths());
    }

    @Test
    void itSaysWhoChangedAPageOrWhatItShowsWithTheDifference() {
        world.template("Text", "Words");
        ItemId text = world.create("/content/Text", "/templates/Text", "Words", "Old");
        world.page(
                "/content/Home",
                "__Renderings",
                World.layout("<r uid='" + ItemId.random() + "' id='" + ItemId.random() + "' ds='" + text + "'/>"));
        world.openToAuthors("/content");
        world.clock.advance(Duration.ofMinutes(1));
        world.pando.journal().commit(World.author(), new SaveFields(text, World.EN, 0, Map.of("Words", "New"), null));
        long commit = world.commits();
        world.page("/content/Other");

        assertThat(listed(Audit.Topic.ALL, "", "/content/Home"))
                .containsExactly(
                        "COMMIT sitecore\\ann /content/Text",
                        "COMMIT sitecore\\admin /content/Home",
                        "COMMIT sitecore\\admin /content/Text");
        assertThat(listed(Audit.Topic.ALL, " ann ", "")).containsExactly("COMMIT sitecore\\ann /content/Text");
        assertThat(audit.changes(World.ADMIN, commit, "/content/Home", 0, 10))
                .singleElement()
                .satisfies(changed -> assertThat(changed.difference().values())
                        .containsExactly(new ContentEvent.ValueChange(
                                "Words", "en", 1, Optional.of("Old"), Optional.of("New"))));
    }

    @Test
    void aDeletedItemIsFoundByItsId() {
        ItemId page = world.page("/content/Gone");
        world.commit(new DeleteItem(page.toString(), OnLinks.LEAVE));

        assertThat(listed(Audit.Topic.CONTENT, "", page.toString()))
                .hasSize(2)
                .allMatch(line -> line.endsWith("/content/Gone"));
        assertThat(audit.changes(World.ADMIN, world.commits(), "", 0, 10)
                        .get(0)
                        .item()
                        .name())
                .isEqualTo("Gone");
    }

    @Test
    void rightsAreRulesOnItemsAndTheRolesOfAccounts() {
        ItemId page = world.page("/content/A");
        world.page("/content/B");
        Accounts accounts = world.pando.accounts();
        accounts.createRole(World.ADMIN, "sitecore\\Editors", Set.of());
        accounts.createUser(World.ADMIN, World.author(), Profile.NONE, null);
        world.clock.advance(Duration.ofSeconds(1));
        accounts.change(World.ADMIN, "ann", AccountChange.ofRoles(Set.of()));
        accounts.change(World.ADMIN, "ann", new AccountChange(Set.of("Editors"), true, null, null, null, false));

        world.clock.advance(Duration.ofSeconds(1));
        world.deny("/content/A", "write");
        world.set(page, "Title", "No change of rights");

        assertThat(listed(Audit.Topic.RIGHTS, "admin", ""))
                .containsExactly(
                        "RULES sitecore\\admin /content/A",
                        "ACCOUNT sitecore\\admin changed the user sitecore\\ann: now in sitecore\\Editors; now an administrator",
                        "ACCOUNT sitecore\\admin made the user sitecore\\ann",
                        "ACCOUNT sitecore\\admin made the role sitecore\\Editors");
        assertThat(listed(Audit.Topic.RIGHTS, "", "/content/A")).hasSize(1);
        assertThat(listed(Audit.Topic.RIGHTS, "", "/content/B")).isEmpty();
    }

    @Test
    void signInsAreListedWithoutWhatWasTypedAndFailedOnesDoNotStay() {
        world.pando.accounts().createUser(World.ADMIN, World.author(), "a long enough password");
        world.pando.identities().signIn().atOnce("ann", "a long enough password", "", "192.0.2.1");
        refusalOf(() -> world.pando.identities().signIn().atOnce("my secret typed as a name", "x", "", "192.0.2.2"));

        assertThat(listed(Audit.Topic.SIGN_INS, "", ""))
                .containsExactly(
                        "SIGN_IN sitecore\\ann signed in from 192.0.2.1",
                        "FAILED_SIGN_IN  was given a wrong password from 192.0.2.2");
        world.clock.advance(Duration.ofDays(31));
        new SecurityEvents(world.pando.store(), world.clock).prune();
        assertThat(listed(Audit.Topic.SIGN_INS, "", "")).hasSize(1);
    }

    @Test
    void pagesOfAnySizeMakeUpTheWholeAndDatesCutIt() {
        var random = new Random(10);
        ItemId page = world.page("/content/A");
        world.clock.advance(Duration.ofSeconds(1));
        Instant start = world.clock.instant();
        for (int n = 0; n < 30; n++) {
            world.set(page, "Title", "Edition " + n);
            world.publish(page);
            world.pando.accounts().createRole(World.ADMIN, "role" + n, Set.of());
            // Many entries share one millisecond.
            world.clock.advance(Duration.ofMillis(random.nextInt(2)));
        }
        var filter = new Audit.Filter(Audit.Topic.ALL, "", "", start);
        List<Audit.Entry> whole = audit.list(World.ADMIN, filter, END, 1_000);

        assertThat(whole).hasSize(90);
        for (int size : List.of(1, 2, 7)) {
            var paged = new ArrayList<Audit.Entry>();
            for (var some = audit.list(World.ADMIN, filter, END, size);
                    !some.isEmpty();
                    some = audit.list(
                            World.ADMIN, filter, paged.get(paged.size() - 1).position(), size)) {
                paged.addAll(some);
            }
            assertThat(paged).isEqualTo(whole);
        }
        assertThat(audit.list(World.ADMIN, filter, Audit.Position.at(start.minusMillis(1)), 10))
                .isEmpty();
        assertThat(audit.count(World.ADMIN, Audit.Source.RELEASE, start, start.plusSeconds(60)))
                .isEqualTo(30);
    }

    @Test
    void itIsForAdministrators() {
        assertThat(refusalOf(() ->
                        audit.list(World.author(), new Audit.Filter(Audit.Topic.ALL, "", "", Instant.EPOCH), END, 1)))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
        assertThat(refusalOf(() -> audit.changes(World.author(), 1, "", 0, 1)))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
    }
}
