package org.pandocms.cli.client;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.jspecify.annotations.Nullable;

/** A request body that is written while it is sent. If the writing fails, the request breaks off unfinished. */
public final class Upload implements Closeable {
    /** Writes the whole body and leaves the stream open. An IOException means that the stream refused. */
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int BUFFER = 64 * 1024;

    private final Pipe pipe = Pipe.open();
    private final Thread writer;
    private volatile boolean complete;
    private volatile @Nullable Exception failure;

    Upload(Body body) throws IOException {
        writer = new Thread(() -> write(body), "upload");
        writer.setDaemon(true);
    }

    InputStream start() {
        writer.start();
        return new FilterInputStream(Channels.newInputStream(pipe.source())) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                if (count == -1 && !complete) {
                    throw new IOException("the upload was broken off", failure);
                }
                return count;
            }
        };
    }

    /** Throws what the body threw, if that and not the network is why the request failed. */
    void rethrowFailure() {
        if (failure instanceof RuntimeException own) {
            throw own;
        }
    }

    @Override
    public void close() throws IOException {
        pipe.source().close();
    }

    private void write(Body body) {
        try (var sink = pipe.sink()) {
            try {
                var out = new BufferedOutputStream(Channels.newOutputStream(sink), BUFFER);
                body.writeTo(out);
                out.flush();
                complete = true;
            } catch (RuntimeException e) {
                // Noted before the sink closes, which is when the reader looks.
                failure = e;
            }
        } catch (IOException e) {
            failure = e;
        }
    }
}
