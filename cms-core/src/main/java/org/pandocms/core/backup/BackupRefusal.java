package org.pandocms.core.backup;

import java.nio.file.Path;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;

/** Why an archive is not restored. */
public record BackupRefusal(String message) implements Refusal {
    static RefusedException damaged(Path archive, String what) {
        return new BackupRefusal("The backup " + archive + " is damaged: " + what + ".").exception();
    }

    @Override
    public Kind kind() {
        return Kind.INVALID;
    }
}
