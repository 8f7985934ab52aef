package org.pandocms.core.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;
import static org.pandocms.core.testing.World.fields;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Listing;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.recycling.RecyclingRefusal;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.World;

class LinksTest {
    @RegisterExtension
    final World world = new World();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Droplink; {ID}
            Droptree; {ID}
            Multilist; {ID}
            Checklist; {ID}
            Treelist; {ID}
            Tags; {ID}
            Internal Link; /content/Target
            Image; <image mediaid="{ID}" alt="x" />
            File; <file mediaid="{ID}" />
            General Link; <link linktype="internal" id="{ID}" data-track="1" />
            General Link; <link linktype="media" id="{ID}" />
            Rich Text; <p><a href="~/link.aspx?_id=HEX&_z=z">Text</a></p>
            Rich Text; <p><a href="~/link.aspx?_id={ID}&_z=z">Text</a></p>
            Rich Text; <p><a href="~/link.aspx?_id=%7BHEX%7D">Text</a></p>
            Rich Text; <p><img src="-/media/HEX.ashx?w=10"></p>
            Layout; <r><d id="d"><r uid="u" ds="{ID}" /></d></r>
            Layout; <r xmlns:p="p" xmlns:s="s" p:p="1"><d id="d"><r uid="u" s:ds="/sitecore/content/Target" /></d></r>
            Layout; <r><d id="d"><r uid="u" par="Style={ID}" /></d></r>
            Rules; <ruleset><rule><actions><action id="a" DataSource="{ID}" /></actions></rule></ruleset>
            """)
    void aLinkOfAnyTypeIsFoundBothWaysAndCanBeLeftRepointedOrRemoved(String type, String pattern) {
        world.template("Holder", "Link:" + type);
        ItemId target = world.folder("/content/Target");
        ItemId other = world.folder("/content/Other");
        world.create(
                "/content/Holder",
                "/templates/Holder",
                "Link",
                pattern.replace("{ID}", target.braced())
                        .replace("HEX", target.toString().replace("-", "")));
        assertThat(referrers("/content/Target")).containsExactly("Holder Link en.1");
        assertThat(targets()).containsExactly(target);

        world.commit(new DeleteItem("/content/Target", OnLinks.LEAVE));
        assertThat(broken()).containsExactly("Holder Link en.1");
        world.commit(new RestoreItem(target.toString(), null, null));
        assertThat(broken()).isEmpty();

        world.commit(new DeleteItem("/content/Target", OnLinks.repoint("/content/Other")));
        assertThat(targets()).containsExactly(other);
        assertThat(referrers("/content/Other")).containsExactly("Holder Link en.1");

        world.commit(new DeleteItem("/content/Other", OnLinks.REMOVE));
        assertThat(targets()).isEmpty();
        assertThat(broken()).isEmpty();
    }

    @Test
    void aRefusedBatchLeavesTheTableAsItWas() {
        world.template("Holder", "Link:Droplink");
        world.folder("/content/Target");
        ItemId holder = world.create("/content/Holder", "/templates/Holder");

        world.refusal(new Batch(List.of(
                new SaveFields(holder, EN, 0, fields("Link", "/content/Target"), null),
                new RenameItem("/content/Holder", "Target"))));

        assertThat(referrers("/content/Target")).isEmpty();
    }

    @Test
    void aLinkThatAClonePointsAtItsOwnPartIsKnownAsItsOwn() {
        world.template("Holder", "Link:Droplink");
        ItemId source = world.create("/content/Source", "/templates/Holder");
        world.set(source, "Link", world.folder("/content/Source/Part").braced());
        world.commit(new CloneItem("/content/Source", Destination.under("/content"), "First", ClonePolicy.FOLLOW));
        world.commit(new CloneItem("/content/First", Destination.under("/content"), "Holder", ClonePolicy.FOLLOW));
        ItemId part = world.id("/content/Holder/Part");
        assertThat(referrers("/content/Holder/Part")).containsExactly("Holder Link en.1");
        assertThat(targets()).containsExactly(part);

        world.commit(new DeleteItem("/content/Holder/Part", OnLinks.LEAVE));
        assertThat(broken()).containsExactly("Holder Link en.1");
        world.commit(new RestoreItem(part.toString(), null, null));
        world.commit(new DeleteItem("/content/Holder/Part", OnLinks.REMOVE));

        assertThat(broken()).isEmpty();
        assertThat(world.value("/content/Holder", "Link")).isEqualTo("own: ");
        assertThat(referrers("/content/First/Part")).containsExactly("First Link en.1");
    }

    @Test
    void repointingSeveralTargetsListsTheirReplacementOnce() {
        world.template("Holder", "Link:Treelist");
        Stream.of("/content/Top", "/content/Top/Child", "/content/Other").forEach(world::folder);
        world.create("/content/Holder", "/templates/Holder", "Link", "/content/Top|/content/Top/Child");

        world.commit(new DeleteItem("/content/Top", OnLinks.repoint("/content/Other")));

        assertThat(world.item("/content/Holder").text("Link"))
                .isEqualTo(world.id("/content/Other").braced());
    }

    @Test
    void theTableFollowsAChangeOfType() {
        world.template("Holder", "Link");
        world.create(
                "/content/Holder",
                "/templates/Holder",
                "Link",
                world.folder("/content/Target").braced());
        assertThat(referrers("/content/Target")).isEmpty();

        world.set(world.id("/templates/Holder/Data/Link"), "Type", "Droplink");

        assertThat(referrers("/content/Target")).containsExactly("Holder Link en.1");
    }

    @Test
    void repairingLinksTakesTheRightToTheirHoldersAndATargetThatStays() {
        world.template("Holder", "Link:Droplink");
        world.folder("/content/Target");
        world.folder("/content/Target/Child");
        world.create("/content/Holder", "/templates/Holder", "Link", "/content/Target/Child");
        world.openToAuthors("/content");
        var delete = new DeleteItem("/content/Target", OnLinks.REMOVE);

        assertThat(world.refusal(new DeleteItem("/content/Target", OnLinks.repoint("/content/Target/Child"))))
                .isInstanceOf(RecyclingRefusal.ReplacementGoesToo.class);
        world.deny("/content/Holder", "write");
        assertThat(world.refusal(author(), delete)).isInstanceOf(RightsRefusal.Denied.class);
        world.deny("/content/Holder", "read");
        assertThat(world.refusal(author(), delete)).isInstanceOf(LinkRefusal.HiddenHolder.class);
        assertThat(world.pando
                        .links()
                        .referrers(world.pando.readers().draft(author(), EN).require("/content/Target"), true, 0, 9)
                        .total())
                .isZero();
        assertThat(world.pando
                        .links()
                        .referrers(world.item("/content/Target"), true, 0, 9)
                        .total())
                .isOne();
    }

    private List<String> referrers(String path) {
        return words(world.pando.links().referrers(world.item(path), false, 0, 100));
    }

    private List<String> broken() {
        return words(world.pando.links().broken(world.draft(), 0, 100)).stream()
                .filter(row -> row.startsWith("Holder"))
                .toList();
    }

    private List<ItemId> targets() {
        return world.pando
                .links()
                .references(world.item("/content/Holder"), 0, 100)
                .map(row -> row.target().id())
                .items();
    }

    private static List<String> words(Listing<LinkReports.Row> rows) {
        return rows.map(row -> row.holder().name() + " " + row.fieldName() + " "
                        + row.link().slot())
                .items();
    }
}
