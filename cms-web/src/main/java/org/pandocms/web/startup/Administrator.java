package org.pandocms.web.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.util.List;
import java.util.Set;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.identity.Secrets;
import org.pandocms.core.identity.User;

/** Makes the first account, and leaves in the data folder what its owner needs to use it. */
record Administrator(Pando pando) {
    void prepare() throws IOException {
        Path data = pando.settings().dataFolder();
        if (pando.accounts().anAdministrator().isEmpty()) {
            String password = pando.settings().adminPassword().orElseGet(Secrets::password);
            if (pando.settings().adminPassword().isEmpty()) {
                // A file and not the log, which is kept. Written first, so that a crash can't lose the password.
                writePrivately(data.resolve("first-password"), password);
            }
            pando.accounts().createUser(User.SYSTEM, new User(Accounts.ADMIN, Set.of(), true), password);
        }

        writePrivately(
                data.resolve("token"),
                pando.identities().tokens().issueLocal(data.toAbsolutePath().toString()));
    }

    private static void writePrivately(Path file, String secret) throws IOException {
        // A temporary file is its owner's alone from the start, where there are POSIX permissions.
        Path fresh = Files.createTempFile(file.getParent(), "secret", ".tmp");
        AclFileAttributeView windows = Files.getFileAttributeView(fresh, AclFileAttributeView.class);
        if (windows != null) {
            windows.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(windows.getOwner())
                    .setPermissions(AclEntryPermission.values())
                    .build()));
        }
        Files.move(Files.writeString(fresh, secret), file, StandardCopyOption.ATOMIC_MOVE);
    }
}
