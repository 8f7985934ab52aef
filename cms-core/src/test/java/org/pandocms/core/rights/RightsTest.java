package org.pandocms.core.rights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.testing.World;

class RightsTest {
    private static final String DENY_VISITORS = "au|extranet\\Anonymous|pe|-item:read|pd|-item:read|";
    private static final User ANN = World.author("sitecore\\Author", "sitecore\\Intern");

    @RegisterExtension
    final World world = new World();

    @Test
    void aVisitorCanNeitherReadNorWriteTheDraft() {
        ItemId page = world.page("/content/Home", "__Security", "ar|Everyone|pe|+*|");

        assertThat(refusalOf(() -> world.pando.readers().draft(User.VISITOR, EN)))
                .isInstanceOf(RightsRefusal.DraftIsForAuthors.class);
        assertThat(refusalOf(() -> save(User.VISITOR, page, "Title", "Mine")))
                .isInstanceOf(RightsRefusal.DraftIsForAuthors.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '';                                          '';                                                               false
            ar|sitecore\\Author|pd|+item:write|;         '';                                                               true
            ar|sitecore\\Author|pe|+item:write|;         '';                                                               false
            '';                                          ar|sitecore\\Author|pd|+item:write|;                              false
            '';                                          ar|SITECORE\\author|pe|+*|;                                       true
            '';                                          ar|sitecore\\Everyone|pe|+item:write|;                            true
            '';                                          ar|extranet\\Everyone|pe|+item:write|;                            false
            '';                                          ar|sitecore\\Author|pe|+item:write|ar|sitecore\\Intern|pe|-item:write|; false
            '';                                          ar|sitecore\\Author|pe|-item:write|au|sitecore\\ann|pe|+item:write|; true
            au|sitecore\\ann|pd|-item:write|;            ar|sitecore\\Author|pe|+item:write|;                              true
            ar|sitecore\\Author|pd|+item:write|;         ar|Everyone|pe|!*|;                                               false
            ar|sitecore\\Author|pd|+item:write|;         ar|Everyone|pe|!*|au|sitecore\\ann|pe|^*|;                        true
            '';                                          ar|Everyone|pe|!*|ar|sitecore\\Author|pe|+item:read|+item:write|; true
            '';                                          ar|sitecore\\Author|pe|+item:write|-item:read|;                   false
            """)
    void writingFollowsSitecoresRules(String onParent, String onItem, boolean allowed) {
        world.page("/content/Home", "__Security", onParent);
        ItemId item = world.page("/content/Home/About", "__Security", onItem);

        assertThat(world.pando.readers().access(ANN).allows(Right.WRITE, item)).isEqualTo(allowed);
    }

    @Test
    void eachKindOfChangeNeedsItsOwnRight() {
        ItemId home = world.page("/content/Home", "__Security", "ar|sitecore\\Author|pd|+item:write|");
        ItemId page = world.page("/content/Home/About");
        save(ANN, page, "Title", "Allowed");
        long commits = world.commits();

        assertThat(lacking(new SaveFields(home, EN, 0, World.fields("Title", "x"), null)))
                .isEqualTo(Right.WRITE);
        assertThat(lacking(new SaveFields(page, EN, 0, World.fields("__Security", "ar|Everyone|pe|+*|"), null)))
                .isEqualTo(Right.ADMINISTER);
        assertThat(lacking(new CreateItem("/content/Home", "New", "/templates/Page", EN, Map.of())))
                .isEqualTo(Right.CREATE);
        assertThat(lacking(World.changing(page, item -> item.placedAt(home, "Renamed"))))
                .isEqualTo(Right.RENAME);
        assertThat(lacking(World.changing(page, item -> item.placedAt(SystemIds.CONTENT, "About"))))
                .isEqualTo(Right.DELETE);
        assertThat(lacking(World.deleting(page))).isEqualTo(Right.DELETE);
        assertThat(world.commits()).isEqualTo(commits);
    }

    @Test
    void theCommitRuleHoldsForAnActionThatChecksNothing() {
        ItemId home = world.page("/content/Home");

        assertThat(lacking(changes -> {
                    changes.tree().put(StoredItem.blank(ItemId.random(), home, "New", SystemIds.FOLDER_TEMPLATE));
                    return home;
                }))
                .isEqualTo(Right.CREATE);
    }

    @Test
    void creatingAnItemDoesNotGiveTheRightToSetItsRights() {
        world.page("/content/Home", "__Security", "ar|sitecore\\Author|pe|+item:create|");

        assertThat(lacking(new CreateItem(
                        "/content/Home",
                        "New",
                        "/templates/Page",
                        EN,
                        World.fields("__Security", "ar|Everyone|pe|+*|"))))
                .isEqualTo(Right.ADMINISTER);
    }

    @Test
    void aDenialHoldsOnTheLiveSiteWithoutAPublishAndThroughARollback() {
        ItemId home = world.page("/content/Home");
        ItemId members = world.page("/content/Home/Members");
        ItemId below = world.page("/content/Home/Members/News");
        long open = world.publishSubtree(home).release();

        world.set(members, "__Security", DENY_VISITORS);
        assertThat(world.visitor().item(below)).isEmpty();
        assertThat(world.visitor().find("/content/Home/Members")).isEmpty();
        assertThat(world.visitor().children(home, 0, 10).total()).isZero();

        world.publishSubtree(home);
        world.pando.publisher().restore(World.ADMIN, open);
        assertThat(world.visitor().item(members)).isEmpty();
        assertThat(world.visitor().item(home)).isPresent();
    }

    @Test
    void aDeletedItemKeepsItsLastRightsWhileItIsLive() {
        ItemId home = world.page("/content/Home");
        world.page("/content/Home/Members", "__Security", DENY_VISITORS);
        ItemId below = world.page("/content/Home/Members/News");
        world.publishSubtree(home);

        world.commit(World.deleting(home));

        assertThat(world.visitor().item(home)).isPresent();
        assertThat(world.visitor().item(below)).isEmpty();
    }

    @Test
    void rightsOnStandardValuesReachTheirItems() {
        world.template("Secret");
        world.standardValues("Secret", "__Security", DENY_VISITORS);
        ItemId secret = world.create("/content/Secret", "/templates/Secret");

        assertThat(world.publish(secret).published()).contains(secret);
        assertThat(world.visitor().item(secret)).isEmpty();
    }

    private void save(User user, ItemId item, String... fields) {
        world.pando.journal().commit(user, new SaveFields(item, EN, 0, World.fields(fields), null));
    }

    private Right lacking(Action<?> action) {
        return Right.parse(((RightsRefusal.Denied) world.refusal(ANN, action)).right())
                .orElseThrow();
    }

    @Test
    void anAuthorWorksInABranchByARuleAboveItOrWithinIt() {
        User ann = World.author();
        Readers readers = world.pando.readers();
        assertThat(readers.worksIn(ann, SystemIds.TEMPLATES)).isFalse();
        assertThat(readers.worksIn(World.ADMIN, SystemIds.TEMPLATES)).isTrue();

        world.openToAuthors("/templates/Page");

        assertThat(readers.worksIn(ann, SystemIds.TEMPLATES)).isTrue();
        assertThat(readers.worksIn(ann, world.id("/templates/Page/Data"))).isTrue();
        assertThat(readers.worksIn(ann, SystemIds.LAYOUT)).isFalse();
    }

    @Test
    void aRuleThatOnlyAllowsOpensABranchToThoseWhomItNamesAndNoOthers() {
        world.pages("/content/Closed", "/content/Closed/Club", "/content/Closed/Club/Notes");
        world.deny("/content/Closed", "read");
        world.set(world.id("/content/Closed/Club"), "__Security", "ar|sitecore\\Members|pe|+item:read|pd|+item:read|");
        ItemId notes = world.id("/content/Closed/Club/Notes");

        assertThat(world.pando
                        .readers()
                        .access(World.author("sitecore\\Members"))
                        .allows(Right.READ, notes))
                .isTrue();
        assertThat(world.pando
                        .readers()
                        .access(World.author("sitecore\\Others"))
                        .allows(Right.READ, notes))
                .isFalse();
    }
}
