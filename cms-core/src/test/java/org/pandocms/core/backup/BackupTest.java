package org.pandocms.core.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;

import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.blobs.Blob;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.EmptyDatabase;
import org.pandocms.core.store.Schema;
import org.pandocms.core.testing.Checkup;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class BackupTest {
    private static final byte[] PICTURE = "Not quite a picture".getBytes(UTF_8);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"H2, H2", "H2, MARIADB", "MARIADB, H2", "H2, MYSQL", "MYSQL, H2"})
    void aBackupRestoresWholeIntoEitherDatabase(TestDatabase from, TestDatabase to) throws Exception {
        Settings target = target(to);
        try (var world = new World(from.create())) {
            ItemId home = fill(world);
            String token = world.pando.identities().tokens().issue(World.author());
            String session =
                    world.pando.identities().sessions().start(World.author(), Sessions.Place.EDITOR, "here", "");
            Path archive = backUp(world, true);
            Restore.run(archive, target);

            try (Pando copy = Pando.open(target, world.clock)) {
                assertThat(copy.readers().live(User.VISITOR, EN).require(home).text("__Display name"))
                        .isEqualTo("Blåbær 🌳 \"q\"");
                assertThat(copy.readers().draft(World.ADMIN, EN).require(home).text("__Display name"))
                        .isEqualTo("Draft");
                assertThat(copy.history().of(World.ADMIN, home, 0, 10).total()).isEqualTo(2);
                assertThat(copy.identities().signIn().atOnce("ann", "secret", "", "here"))
                        .isEqualTo(World.author("sitecore\\Author"))
                        .isEqualTo(copy.identities().tokens().userOf(token));
                assertThat(copy.identities().sessions().resume(session, Sessions.Place.EDITOR))
                        .isEmpty();
                assertThat(copy.blobs().all()).containsExactly(Sha256.hex(PICTURE));
                assertThat(copy.blobs()
                                .find(Sha256.hex(PICTURE))
                                .flatMap(Blob::file)
                                .orElseThrow())
                        .hasBinaryContent(PICTURE);
                var expected = new HashMap<>(rows(manifestOf(archive)));
                // Ann has signed in to the copy since.
                expected.merge("security_event", 1L, Long::sum);
                assertThat(rows(copy.operations().backup().write(World.ADMIN, true, OutputStream.nullOutputStream())))
                        .isEqualTo(expected);

                copy.journal()
                        .commit(
                                World.ADMIN,
                                new SaveFields(home, EN, 0, World.fields("__Display name", "Later"), null));
                assertThat(copy.publisher()
                                .publish(World.ADMIN, PublishItems.withParts(List.of(home)))
                                .published())
                        .containsExactly(home);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatIsSavedDuringABackupIsNotHeldUpAndNotInIt(TestDatabase kind) throws Exception {
        Settings target = target(TestDatabase.H2);
        Path archive = folder.resolve("busy.zip");
        try (var world = new World(kind.create())) {
            ItemId home = fill(world);
            // Enough that the archive is written in many pieces, with a save between each two.
            var random = new Random(7);
            IntStream.range(0, 12)
                    .forEach(n -> world.folder(
                            "/content/Bulk" + n, "__Long description", new BigInteger(400_000, random).toString(32)));
            long before = world.commits();
            try (var saving = new FilterOutputStream(Files.newOutputStream(archive)) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    world.set(home, "__Display name", "Saved at " + world.commits());
                    out.write(bytes, offset, length);
                }
            }) {
                world.pando.operations().backup().write(World.ADMIN, true, saving);
            }
            assertThat(world.commits()).isGreaterThan(before + 5);
            Restore.run(archive, target);

            try (Pando copy = Pando.open(target, world.clock)) {
                assertThat(copy.readers().steps().draft()).isEqualTo(before);
                assertThat(copy.readers().draft(World.ADMIN, EN).require(home).text("__Display name"))
                        .isEqualTo("Draft");
                assertThat(copy.history().of(World.ADMIN, home, 0, 10).total()).isEqualTo(2);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void withoutAccountsOnlyTheRolesAreCopied(TestDatabase kind) throws Exception {
        Settings target = target(TestDatabase.H2);
        try (var world = new World(kind.create())) {
            fill(world);
            world.pando.accounts().createRole(World.ADMIN, "Chief", Set.of("Author"));
            Path archive = backUp(world, false);
            Restore.run(archive, target);

            assertThat(entries(archive).values())
                    .noneSatisfy(bytes -> assertThat(new String(bytes, UTF_8)).containsAnyOf("pbkdf2", "ticket key"));
            try (Pando copy = Pando.open(target, world.clock)) {
                assertThat(Stream.of("ann", "Author").map(copy.accounts()::exists))
                        .containsExactly(false, true);
                assertThat(new Checkup(copy).count("membership WHERE member_key LIKE '%chief'"))
                        .isOne();
                assertThat(new Checkup(copy).count("membership WHERE member_key LIKE '%ann'"))
                        .isZero();
            }
            assertThat(refusalOf(() -> world.pando.operations().backup().requireReady(World.author())))
                    .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
        }
    }

    @Test
    void aDamagedBackupIsNamedAndRestoresNothing() throws Exception {
        Settings target = target(TestDatabase.H2);
        try (var world = new World(TestDatabase.H2.create())) {
            fill(world);
            Path archive = backUp(world, true);
            Map<String, byte[]> whole = entries(archive);
            String blob = whole.keySet().stream()
                    .filter(name -> name.startsWith("blobs/"))
                    .findFirst()
                    .orElseThrow();

            assertThat(refusal(rewritten(whole, "tables/account.jsonl", PICTURE), target))
                    .contains("damaged: tables/account.jsonl does not match");
            assertThat(refusal(rewritten(whole, "tables/account.jsonl", null), target))
                    .contains("tables/account.jsonl is missing");
            assertThat(refusal(rewritten(whole, blob, new byte[1]), target)).contains(blob);
            assertThat(refusal(rewritten(whole, blob, null), target)).contains("0 media files are not the 1");
            assertThat(refusal(rewritten(whole, "manifest.json", "{}".getBytes(UTF_8)), target))
                    .contains("manifest.json can't be read");
            assertThat(refusal(rewritten(whole, "manifest.json", "{\"format\":2}".getBytes(UTF_8)), target))
                    .contains("newer Pando");
            byte[] bytes = Files.readAllBytes(archive);
            assertThat(refusal(
                            Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length - 100)), target))
                    .contains("cut.zip", "cut short");
            bytes[bytes.length / 2] ^= 1;
            assertThat(refusal(Files.write(folder.resolve("flipped.zip"), bytes), target))
                    .contains("flipped.zip is damaged");
            assertThat(target.dataFolder()).doesNotExist();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRestoreNeverOverwritesButTakesThePlaceOfOneThatWasCutOff(TestDatabase kind) throws Exception {
        Settings target = target(kind);
        try (var world = new World(TestDatabase.H2.create())) {
            ItemId home = fill(world);
            Path archive = backUp(world, true);
            try (var cutOff = new EmptyDatabase(target.database())) {
                cutOff.prepare(Schema.FORMAT);
            }
            assertThatThrownBy(() -> Pando.open(target, world.clock)).hasMessageContaining("restore");

            Restore.run(archive, target);
            try (Pando copy = Pando.open(target, world.clock)) {
                copy.journal()
                        .commit(
                                World.ADMIN,
                                new SaveFields(home, EN, 0, World.fields("__Display name", "Newer"), null));
            }
            assertThat(refusal(archive, target)).contains("never overwrites");
            try (Pando copy = Pando.open(target, world.clock)) {
                assertThat(copy.readers().draft(World.ADMIN, EN).require(home).text("__Display name"))
                        .isEqualTo("Newer");
            }
        }
    }

    private static ItemId fill(World world) throws IOException {
        world.pando.accounts().createRole(World.ADMIN, "Author", Set.of());
        world.pando.accounts().createUser(World.ADMIN, World.author("Author"), "secret");
        world.pando.blobs().put(new ByteArrayInputStream(PICTURE));
        ItemId home = world.folder("/content/Home", "__Display name", "Blåbær 🌳 \"q\"");
        world.publish(home);
        world.set(home, "__Display name", "Draft");
        return home;
    }

    /** With H2, the file that a data folder has by default. */
    private Settings target(TestDatabase kind) {
        return new Settings(
                folder.resolve("copy"),
                kind == TestDatabase.H2
                        ? Map.of()
                        : Map.of("PANDO_DB_URL", kind.create().url()));
    }

    private Path backUp(World world, boolean accounts) throws IOException {
        Path archive = folder.resolve("backup.zip");
        try (OutputStream out = Files.newOutputStream(archive)) {
            world.pando.operations().backup().write(World.ADMIN, accounts, out);
        }
        return archive;
    }

    private static Manifest manifestOf(Path archive) throws IOException {
        try (CheckedArchive checked = CheckedArchive.open(archive)) {
            return checked.manifest();
        }
    }

    private static Map<String, Long> rows(Manifest manifest) {
        return manifest.tables().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, table -> table.getValue().rows()));
    }

    private static String refusal(Path archive, Settings target) {
        return assertThrows(RefusedException.class, () -> Restore.run(archive, target))
                .refusal()
                .message();
    }

    private static Map<String, byte[]> entries(Path archive) throws IOException {
        var entries = new LinkedHashMap<String, byte[]>();
        try (var zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    /** With other bytes in one entry, or for null without it. */
    private Path rewritten(Map<String, byte[]> whole, String name, byte[] bytes) throws IOException {
        var entries = new LinkedHashMap<>(whole);
        entries.compute(name, (unused, former) -> bytes);
        Path archive = folder.resolve("damaged.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (var entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return archive;
    }
}
