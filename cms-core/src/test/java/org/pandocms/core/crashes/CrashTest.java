package org.pandocms.core.crashes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.store.StoreRefusal;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/** Kills a process that is writing, or fills its disk, and looks for everything that it had acknowledged. */
class CrashTest {
    /** H2 reuses file space only after 45 s, and some of its versions lose commits from then on. */
    static final Duration UNTIL_REUSE = Duration.ofSeconds(55);

    @TempDir
    Path data;

    @ParameterizedTest
    @EnumSource
    void everyAcknowledgedWriteSurvivesSigkillAndNoneIsHalfThere(TestDatabase kind) throws Exception {
        new Victim(kind, data).killOften(2, new Random(1));
    }

    @Test
    @Tag("slow")
    void soItDoesOnAnH2FileThatIsReusingItsSpace() throws Exception {
        var victim = new Victim(TestDatabase.H2, data);
        victim.start();
        victim.killAfter(UNTIL_REUSE);
        victim.check(false);

        victim.killOften(6, new Random(2));
    }

    /** A limit on the size of files makes the system refuse writes as a full disk does, and needs no rights. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void writesThatTheDiskRefusesAreRefusedAndWorkGoesOnWhenThereIsRoom() throws Exception {
        var victim = new Victim(TestDatabase.H2, data);
        victim.start();
        try {
            victim.awaitWork();
            limitFiles(victim, Long.toString(Files.size(data.resolve("database/pando.mv.db")) + 300_000));
            victim.awaitLines(Set.of("refused"));
            limitFiles(victim, "unlimited");
            victim.awaitWork();
        } finally {
            victim.kill();
        }
        victim.check(true);
    }

    private static void limitFiles(Victim victim, String bytes) throws Exception {
        assertThat(new ProcessBuilder("prlimit", "--pid", Long.toString(victim.pid()), "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void withinTheReserveContentIsRefusedAndPeopleCanStillSignIn() throws IOException {
        DatabaseAddress database = TestDatabase.H2.create();
        try (var roomy = new World(database);
                Pando tight = Pando.open(
                        new Settings(
                                data,
                                Map.of(
                                        "PANDO_DB_URL",
                                        database.url(),
                                        "PANDO_DB_USER",
                                        "pando",
                                        "PANDO_DISK_RESERVE_MB",
                                        "999999999")),
                        roomy.clock)) {
            tight.accounts().createUser(World.ADMIN, World.author(), Profile.NONE, null);

            assertThat(refusalOf(() -> tight.journal().commit(World.ADMIN, World.deleting(SystemIds.CONTENT))))
                    .isEqualTo(new StoreRefusal.DiskFull());
            assertThat(refusalOf(() -> Library.unchecked(() -> tight.media()
                            .uploads()
                            .add(Library.AT_THE_TOP, "a.txt", InputStream.nullInputStream(), ""))))
                    .isEqualTo(new StoreRefusal.DiskFull());
            assertThat(tight.identities()
                            .sessions()
                            .resume(
                                    tight.identities()
                                            .sessions()
                                            .start(World.author(), Sessions.Place.EDITOR, "here", ""),
                                    Sessions.Place.EDITOR))
                    .isPresent();
        }
    }
}
