package org.pandocms.core.workflowdesign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;
import org.pandocms.core.workflow.Workflows;

class DesignTest {
    @RegisterExtension
    final World world = new World();

    @Test
    void aNewWorkflowGovernsItsContentTypesAndIsSoundOnceARoleMayApprove() {
        ItemId workflow = world.commit(new StartWorkflow("Review"));
        Roles roles = Roles.of(world.pando.accounts(), World.ADMIN);
        List<Fault> faults = Designs.all(world.draft(), roles).get(0).faults();
        assertThat(faults)
                .extracting(Fault::kind)
                .containsExactly(Fault.Kind.NOBODY_MAY_RUN, Fault.Kind.NOBODY_MAY_RUN);

        faults.forEach(fault -> world.commit(new AllowCommand(fault.at(), Roles.EVERY_AUTHOR, true, roles)));
        world.commit(new UseWorkflow(world.template("Note").toString(), Optional.of(workflow)));

        assertThat(Designs.all(world.draft(), roles).get(0).faults()).isEmpty();
        world.create("/content/First", "/templates/Note");
        Item note = world.item("/content/First");
        assertThat(Workflows.standing(note).orElseThrow().state().name()).isEqualTo("Draft");
    }

    @Test
    void onlyTypesOfContentAreOfferedForAWorkflow() {
        ItemId style = world.template("Style");
        world.set(style, "__Base template", SystemIds.RENDERING_PARAMETERS_TEMPLATE.braced());

        assertThat(ContentType.all(world.draft())).extracting(ContentType::name).containsExactly("Page");

        world.commit(new UseWorkflow(style.toString(), Optional.of(world.commit(new StartWorkflow("Review")))));

        assertThat(ContentType.all(world.draft())).extracting(ContentType::name).containsExactly("Page", "Style");
    }
}
