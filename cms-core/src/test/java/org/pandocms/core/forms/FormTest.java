package org.pandocms.core.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.testing.World;
import org.pandocms.core.validation.Validator;

class FormTest {

    @RegisterExtension
    final World world = new World();

    private String shown(ItemId item) {
        return Form.sectionsOf(world.draft().require(item)).stream()
                .map(section -> section.title()
                        + section.fields().stream()
                                .map(FieldValue::name)
                                .sorted()
                                .toList())
                .collect(Collectors.joining(" "));
    }

    private void depend(String field, String on, String values) {
        world.set(world.id("/templates/Offer/Data/" + field), "Shown When", on, "Shown For", values);
    }

    @Test
    void aFieldShowsByACheckboxADroplistOrADroplinkAndHidesWithTheOneItDependsOn() {
        world.template("Offer", "Sale:Checkbox", "Kind:Droplist", "Region:Droplink", "Percent", "Postcode", "Price");
        ItemId north = world.folder("/content/North");
        depend("Kind", "Sale", "");
        depend("Price", "Sale", "0");
        depend("Percent", "Kind", "Share | Half");
        depend("Postcode", "Region", "north");
        ItemId offer = world.create("/content/Offer", "/templates/Offer", "Kind", "share");

        assertThat(shown(offer)).isEqualTo("Data[Price, Region, Sale]");
        world.set(offer, "Sale", "1", "Region", north.braced());
        assertThat(shown(offer)).isEqualTo("Data[Kind, Percent, Postcode, Region, Sale]");
        world.set(offer, "Kind", "Amount", "Region", SystemIds.CONTENT.braced());
        assertThat(shown(offer)).isEqualTo("Data[Kind, Region, Sale]");
        assertThat(shown(world.standardValues("Offer"))).contains("Percent", "Postcode", "Price");
    }

    @Test
    void aHiddenRequiredFieldHoldsNothingBack() {
        world.template("Offer", "Sale:Checkbox", "Percent");
        depend("Percent", "Sale", "");
        world.set(
                world.id("/templates/Offer/Data/Percent"),
                "Validate Button",
                "/system/Settings/Validation Rules/Required to publish");
        ItemId plain = world.create("/content/Plain", "/templates/Offer");
        ItemId sale = world.create("/content/Sale", "/templates/Offer", "Sale", "1");

        assertThat(new Validator().check(world.item("/content/Plain"))).isEmpty();
        assertThat(new Validator().check(world.item("/content/Sale"))).hasSize(1);
        assertThat(world.publish(plain, sale).heldBack())
                .extracting(Publication.HeldBack::id)
                .containsExactly(sale);
    }

    @Test
    void aTemplateNarrowsWhatItAndItsHeirsShowAndAnEmptySectionGoes() {
        ItemId slim = world.template("Slim");
        ItemId heir = world.template("Heir");
        world.set(slim, "__Base template", "/templates/Page", "Hidden Fields", "/templates/Page/Data/Body");
        world.set(heir, "__Base template", "/templates/Slim");
        ItemId item = world.create("/content/Item", "/templates/Heir");

        assertThat(shown(item)).isEqualTo("Data[Picture, Title]");
        assertThat(shown(world.page("/content/Page"))).contains("Body");
        world.set(heir, "Hidden Fields", "/templates/Page/Data/Picture|/templates/Page/Data/Title");
        assertThat(shown(item)).isEmpty();
    }
}
