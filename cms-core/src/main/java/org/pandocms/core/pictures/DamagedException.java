package org.pandocms.core.pictures;

import java.io.IOException;

/** A file starts as a picture, and does not go on as one. */
final class DamagedException extends IOException {
    DamagedException(String fault) {
        super(fault);
    }

    DamagedException(Throwable cause) {
        super(cause);
    }
}
