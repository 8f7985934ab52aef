package org.pandocms.web.media;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.uploads.ReceivedFile;
import org.pandocms.core.uploads.Uploads;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.rest.Inputs;

/** Gathers the parts of one upload, which may come in any order. Closing it removes the file that it holds. */
final class UploadForm implements FormParts.Taker, Closeable {

    /** Leaves room for the other parts. */
    private static final long SLACK = 1 << 16;

    private final Uploads uploads;
    private final List<String> names;
    private final Consumer<UploadForm> beforeFile;
    private final Map<String, String> texts = new HashMap<>();
    private @Nullable ReceivedFile file;

    /** {@code beforeFile}: may refuse, by the parts so far, before the file is read. */
    UploadForm(Uploads uploads, List<String> names, Consumer<UploadForm> beforeFile) {
        this.uploads = uploads;
        this.names = names;
        this.beforeFile = beforeFile;
    }

    void read(HttpServletRequest request) throws IOException {
        uploads.limits().requireSize(request.getContentLengthLong() - SLACK);
        FormParts.read(request, uploads.limits().maxBytes() + 4 * SLACK, this);
    }

    @Override
    public void take(FormParts.Part part) throws IOException {
        if (part.name().equals("file") && file == null) {
            beforeFile.accept(this);
            file = uploads.receive(part.fileName(), part.bytes());
        } else if (names.contains(part.name()) && !texts.containsKey(part.name())) {
            texts.put(part.name(), part.text());
        } else {
            throw new RequestRefusal.Malformed("The part " + Refusal.quote(part.name())
                            + " is unknown or repeated. Send each of these at most once: "
                            + String.join(
                                    ", ",
                                    Stream.concat(names.stream(), Stream.of("file"))
                                            .toList()) + ".")
                    .exception();
        }
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(texts.get(name)).filter(text -> !text.isEmpty());
    }

    ReceivedFile file() {
        return Inputs.required("file", file);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
