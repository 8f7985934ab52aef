package org.pandocms.core.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pandocms.core.blobs.Blob;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.members.Doors;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Database;
import org.pandocms.core.store.OwnConnection;
import org.pandocms.core.store.Schema;
import tools.jackson.databind.json.JsonMapper;

/** Writes the installation as it is at one moment, while others go on writing. It holds one row at a time. */
public final class Backup {
    /** A restore must not bring back a session or a link that has been ended since. */
    private static final Set<String> NEVER = Set.of("browser_session", "password_link");

    private static final String NONE = "1 = 0";

    /** Roles stay, since rights name them. What is about people, or would let a copy pass for its original, goes. */
    private static final Map<String, String> WITHOUT_ACCOUNTS = Map.of(
            "account", "is_role",
            "membership", "EXISTS (SELECT 1 FROM account WHERE name_key = member_key AND is_role)",
            "access_token", NONE,
            "attention", NONE,
            "delivery", NONE,
            "item_lock", NONE,
            "review_link", NONE,
            "installation_fact", "name NOT IN ('ticket key', 'webhook key', 'picture key', '" + Doors.FACT + "')");

    private static final Map<String, String> WITH_ACCOUNTS = Map.of("access_token", "user_key <> ''");

    private final Database database;
    private final Blobs blobs;
    private final Clock clock;
    private final Semaphore running = new Semaphore(1);

    public Backup(Database database, Blobs blobs, Clock clock) {
        this.database = database;
        this.blobs = blobs;
        this.clock = clock;
    }

    /** Lets a door refuse before it starts its answer. */
    public void requireReady(User user) {
        Access.requireAdministrator(user, "take a backup");
        if (running.availablePermits() == 0) {
            throw new AlreadyRunning().exception();
        }
    }

    /** Writes nothing if it refuses. One backup runs at a time. */
    public Manifest write(User user, boolean accounts, OutputStream target) throws IOException {
        requireReady(user);
        if (!running.tryAcquire()) {
            throw new AlreadyRunning().exception();
        }
        try {
            var zip = new ZipOutputStream(new BufferedOutputStream(target, 1 << 16));
            Manifest manifest = write(zip, accounts);
            zip.putNextEntry(new ZipEntry(Manifest.NAME));
            zip.write(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            // Not after a failure, which must leave an archive that nobody takes for whole.
            zip.close();
            return manifest;
        } catch (SQLException e) {
            throw new IOException("The database could not be read", e);
        } finally {
            running.release();
        }
    }

    private Manifest write(ZipOutputStream zip, boolean accounts) throws IOException, SQLException {
        String made = clock.instant().truncatedTo(ChronoUnit.SECONDS).toString();
        var tables = new TreeMap<String, Manifest.Table>();
        zip.setLevel(Deflater.BEST_SPEED);
        try (OwnConnection frozen = database.frozen()) {
            for (String table : Schema.tables(frozen.connection())) {
                zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
                String condition = NEVER.contains(table)
                        ? NONE
                        : (accounts ? WITH_ACCOUNTS : WITHOUT_ACCOUNTS).getOrDefault(table, "1 = 1");
                tables.put(table, TableLines.write(frozen, table, condition, zip));
            }
        }
        // After the tables: a file is stored before the commit that names it, so all that they name is there by now.
        zip.setLevel(Deflater.NO_COMPRESSION);
        var damaged = new ArrayList<String>();
        MessageDigest names = Sha256.digest();
        int media = 0;
        for (String name : blobs.all()) {
            // One that has gone since was collected, so nothing names it.
            Blob file = blobs.find(name).orElse(null);
            if (file == null) {
                continue;
            }
            // One bad file must not make the whole archive useless.
            if (file.isWhole()) {
                zip.putNextEntry(new ZipEntry(Manifest.MEDIA + name));
                try (InputStream bytes = blobs.find(name).orElse(file).open()) {
                    bytes.transferTo(zip);
                }
                names.update(name.getBytes(UTF_8));
                media++;
            } else {
                damaged.add(name);
            }
        }
        return new Manifest(
                Manifest.FORMAT,
                Schema.FORMAT,
                made,
                accounts,
                tables,
                media,
                HexFormat.of().formatHex(names.digest()),
                damaged);
    }

    record AlreadyRunning() implements Refusal {
        @Override
        public Kind kind() {
            return Kind.BUSY;
        }

        @Override
        public String message() {
            return "Another backup is running. Try again when it has ended.";
        }
    }
}
