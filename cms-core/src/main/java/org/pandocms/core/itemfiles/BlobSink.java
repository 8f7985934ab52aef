package org.pandocms.core.itemfiles;

import java.io.IOException;
import java.io.InputStream;

/** Takes the bytes of a media file, and gives the value that stands for them in the item. */
@FunctionalInterface
public interface BlobSink {
    String put(InputStream bytes) throws IOException;
}
