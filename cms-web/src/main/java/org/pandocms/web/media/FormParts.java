package org.pandocms.web.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.fileupload.FileItemIterator;
import org.apache.commons.fileupload.FileItemStream;
import org.apache.commons.fileupload.FileUpload;
import org.apache.commons.fileupload.FileUploadBase;
import org.apache.commons.fileupload.FileUploadException;
import org.apache.commons.fileupload.InvalidFileNameException;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.RequestContext;
import org.pandocms.core.item.Refusal;
import org.pandocms.web.http.RequestRefusal;

/** Reads a multipart body as it arrives. The server's own readers would store all of it before anything is checked. */
final class FormParts {
    private static final int MAX_HEADER_BYTES = 4096;
    private static final int MAX_TEXT_BYTES = 4096;

    /** Takes each part in its turn. A part can't be read after the call. */
    interface Taker {
        void take(Part part) throws IOException;
    }

    record Part(String name, String fileName, InputStream bytes) {
        String text() throws IOException {
            byte[] text = bytes.readNBytes(MAX_TEXT_BYTES + 1);
            if (text.length > MAX_TEXT_BYTES) {
                throw new RequestRefusal.Malformed(
                                "The part " + Refusal.quote(name) + " is longer than " + MAX_TEXT_BYTES + " bytes.")
                        .exception();
            }
            return new String(text, UTF_8);
        }
    }

    private FormParts() {}

    static void read(HttpServletRequest request, long maxBytes, Taker taker) throws IOException {
        var parser = new FileUpload();
        parser.setSizeMax(maxBytes);
        parser.setPartHeaderSizeMax(MAX_HEADER_BYTES);
        try {
            for (FileItemIterator parts = parser.getItemIterator(new Body(request)); parts.hasNext(); ) {
                FileItemStream part = parts.next();
                taker.take(new Part(part.getFieldName(), requireNonNullElse(part.getName(), ""), part.openStream()));
            }
        } catch (FileUploadException
                | FileUploadBase.FileUploadIOException
                | MultipartStream.MalformedStreamException
                | InvalidFileNameException e) {
            Refusal refusal = e.getCause() instanceof FileUploadBase.SizeLimitExceededException
                    ? new RequestRefusal.BodyTooLarge(maxBytes)
                    : new RequestRefusal.Malformed("The body is not whole and well-formed multipart/form-data.");
            throw refusal.exception();
        }
    }

    private record Body(HttpServletRequest request) implements RequestContext {
        @Override
        public String getCharacterEncoding() {
            return UTF_8.name();
        }

        @Override
        public String getContentType() {
            return request.getContentType();
        }

        /** Unknown, so that the parser counts what really comes. */
        @Override
        @SuppressWarnings("deprecation")
        public int getContentLength() {
            return -1;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return request.getInputStream();
        }
    }
}
