package org.pandocms.core.itemfiles;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Base64;

/** The bytes of a base64 value, decoded piece by piece, so that a large file never lies in memory. */
final class Base64Value extends InputStream {
    private final Lines lines;
    private final int line;
    private String carried = "";
    private ByteBuffer decoded;

    Base64Value(String start, Lines lines, int line) {
        this.lines = lines;
        this.line = line;
        this.decoded = decode(start);
    }

    private ByteBuffer decode(String piece) {
        var text = new StringBuilder(carried);
        piece.chars().filter(each -> each > ' ' && each != '"').forEach(each -> text.append((char) each));
        int whole = text.length() - text.length() % 4;
        carried = text.substring(whole);
        if (!carried.isEmpty() && !lines.isUnfinished()) {
            throw new BrokenFileException(line, "The media data is cut short.");
        }
        try {
            return ByteBuffer.wrap(Base64.getDecoder().decode(text.substring(0, whole)));
        } catch (IllegalArgumentException e) {
            throw new BrokenFileException(line, "The media data is not base64: " + e.getMessage() + ".");
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (!decoded.hasRemaining() && lines.isUnfinished()) {
            decoded = decode(lines.piece());
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(into, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
