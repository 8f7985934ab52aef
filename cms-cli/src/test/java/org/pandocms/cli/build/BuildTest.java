package org.pandocms.cli.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Maven is played by a script that counts its runs and makes a WAR of the one source file. */
@DisabledOnOs(OS.WINDOWS)
class BuildTest {
    private static final String SOURCE = "themes/src/main/page.html";

    private Path home;

    @BeforeEach
    void checkout(@TempDir Path folder) throws IOException {
        home = folder.resolve("my checkout");
        write(SOURCE, "one");
        maven("""
                echo run >> runs
                /bin/mkdir -p cms-web/target
                /bin/cat themes/src/main/page.html > cms-web/target/ROOT.war
                : > cms-cli/target/pando.jar
                """);
    }

    @Test
    void saysSoWhenMavenIsMissing() throws IOException {
        Files.delete(home.resolve("bin/mvn"));

        assertThatThrownBy(this::build).hasMessageContaining("mvn is not on the PATH");
    }

    @Test
    void aFailedBuildIsTriedAgain() throws Exception {
        build();
        write(SOURCE, "broken");
        maven("exit 1");

        assertThatThrownBy(this::build).hasMessageContaining("could not be built");
        assertThatThrownBy(this::build).hasMessageContaining("could not be built");
    }

    @Test
    void buildsOnlyWhenASourceOfTheProductHasChanged() throws Exception {
        build();
        write("themes/src/test/Test.java", "");
        build();
        assertThat(home.resolve("runs")).content().hasLineCount(1);

        write(SOURCE, "changed");
        build();
        write("my-extension/src/main/Listener.java", "");
        build();
        assertThat(home.resolve("runs")).content().hasLineCount(3);
    }

    @Test
    void aDeletedSourceLeavesNoCopyToBePackaged() throws Exception {
        var source = write("themes/src/main/old.html", "");
        var copy = write("themes/target/classes/old.html", "");
        build();

        Files.delete(source);
        build();

        assertThat(copy).doesNotExist();
    }

    @Test
    void aRebuildLeavesTheFilesOfARunningCommandAlone() throws Exception {
        var first = build();

        write(SOURCE, "changed");
        var second = build();

        assertThat(first.resolve("ROOT.war")).hasContent("one");
        assertThat(second.resolve("ROOT.war")).hasContent("changed");
    }

    private Path build() throws Exception {
        new Build(home, Map.of("PATH", home.resolve("bin").toString())).run();
        var builds = home.resolve("cms-cli/target/builds");
        return builds.resolve(Files.readString(builds.resolve("current")).strip());
    }

    private void maven(String script) throws IOException {
        assertThat(write("bin/mvn", "#!/bin/sh\n" + script).toFile().setExecutable(true))
                .isTrue();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.writeString(home.resolve(name), text);
    }
}
