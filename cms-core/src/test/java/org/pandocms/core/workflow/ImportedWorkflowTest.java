package org.pandocms.core.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.EN;

import java.io.IOException;
import java.util.LinkedHashMap;
import org.junit.jupiter.api.Test;
import org.pandocms.core.importing.ImportReport;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.testing.RealContent;
import org.pandocms.core.testing.World;

class ImportedWorkflowTest {
    @Test
    void theDemoWorkflowOfLighthouseRunsAndItsOwnCodeIsReported() throws IOException {
        var files = new LinkedHashMap<>(RealContent.filesOf("lighthouse"));
        files.values().removeIf(file -> !new String(file, UTF_8).contains("/system/Workflows/Demo Workflow"));
        try (var world = new World()) {
            ImportReport report = world.importNamed(Importer.Mode.DRAFT, files);
            assertThat(report.warnings()).anySatisfy(note -> {
                assertThat(note.reason()).startsWith("Workflow actions that Pando doesn't know");
                assertThat(note.examples()).anyMatch(path -> path.endsWith("Advance Related Items"));
            });
            world.set(
                    world.id("/templates/Page/__Standard Values"),
                    "__Default workflow",
                    world.id("/system/Workflows/Demo Workflow").braced());
            ItemId page = world.page("/content/Home", "Title", "Welcome");

            assertThat(Workflows.standing(world.draft().require(page))
                            .orElseThrow()
                            .commands())
                    .extracting(Workflow.Command::name)
                    .containsExactly("Submit");
            world.pando.publishing().workflows().run(World.ADMIN, new RunCommand(page.toString(), EN, "Submit", ""));
            assertThat(Workflows.rehearse(world.draft().require(page), "Approve")
                            .actions())
                    .extracting(Workflow.Step::kind)
                    .contains(ActionKind.VALIDATE, ActionKind.PUBLISH);
            world.pando.publishing().workflows().run(World.ADMIN, new RunCommand(page.toString(), EN, "Approve", ""));

            assertThat(world.visitor().require(page).text("Title")).isEqualTo("Welcome");
        }
    }
}
