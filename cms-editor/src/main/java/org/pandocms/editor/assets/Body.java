package org.pandocms.editor.assets;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The body of an answer, which is compressed for the clients that take that. */
public final class Body {
    private static final int WORTH_COMPRESSING = 2_000;

    private final byte[] plain;
    private volatile byte @Nullable [] compressed;

    public Body(byte[] plain) {
        this.plain = plain;
    }

    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        byte[] bytes = plain;
        response.setHeader("Vary", "Accept-Encoding");
        if (plain.length >= WORTH_COMPRESSING
                && requireNonNullElse(request.getHeader("Accept-Encoding"), "").contains("gzip")) {
            response.setHeader("Content-Encoding", "gzip");
            bytes = compressed();
        }
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }

    private byte[] compressed() throws IOException {
        byte[] known = compressed;
        if (known == null) {
            var bytes = new ByteArrayOutputStream();
            try (var gzip = new GZIPOutputStream(bytes)) {
                gzip.write(plain);
            }
            known = bytes.toByteArray();
            compressed = known;
        }
        return known;
    }
}
