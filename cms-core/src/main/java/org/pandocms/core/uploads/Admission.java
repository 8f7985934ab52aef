package org.pandocms.core.uploads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.tika.mime.MediaType;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.documents.TextExtractor;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.media.Media;
import org.pandocms.core.pictures.Darkroom;
import org.pandocms.core.pictures.Format;
import org.pandocms.core.pictures.Locations;
import org.pandocms.core.pictures.Picture;
import org.pandocms.core.pictures.Recipe;
import org.pandocms.core.settings.Settings;

/** Checks a received file, cleans it if it is a picture, and learns from it what its item is to hold. */
public final class Admission {

    private static final int MAX_SUGGESTION = 1000;

    private final Limits limits;
    private final Optional<VirusScanner> scanner;
    private final Darkroom darkroom;
    private final TextExtractor extractor;

    public Admission(Settings settings, Darkroom darkroom, TextExtractor extractor) {
        this.extractor = extractor;
        this.limits = Limits.of(settings);
        this.scanner = settings.get("PANDO_CLAMD").map(VirusScanner::new);
        this.darkroom = darkroom;
    }

    Limits limits() {
        return limits;
    }

    Admitted admit(ReceivedFile file) throws IOException {
        MediaType found = FileTypes.ofBytes(file.path());
        Optional<Format> picture = Format.of(file.path());
        String extension = file.extension().isEmpty()
                ? picture.map(Format::extension).orElseGet(() -> FileTypes.extensionOf(found))
                : file.extension();
        if (found.getSubtype().matches("hei[cf].*") && !limits.extensions().contains("heic")) {
            throw new UploadRefusal.Heic(file.name()).exception();
        }
        limits.requireExtension(file.name(), extension);
        Optional<Format> named = Format.named(extension);
        Optional<MediaType> type = named.isPresent()
                ? named.filter(format -> picture.equals(named)).map(format -> MediaType.parse(format.mimeType()))
                : FileTypes.agreed(file.path(), found, extension);
        if (type.isEmpty()) {
            throw new UploadRefusal.BytesContradictName(
                            file.name(), picture.map(Format::extension).orElseGet(() -> FileTypes.extensionOf(found)))
                    .exception();
        }
        scanner.ifPresent(clamd -> clamd.requireClean(file.path(), file.name()));
        var facts = new HashMap<>(
                Map.of("Extension", extension, "Mime Type", type.get().toString()));
        var suggestions = new HashMap<String, String>();
        ItemId template;
        if (named.isPresent()) {
            Picture original = Picture.of(file.path(), file.name());
            describe(cleaned(file, original), facts);
            suggestions.putAll(original.format() == Format.JPEG ? original.camera() : Map.of());
            template = named.get() == Format.JPEG ? MediaTemplates.JPEG : MediaTemplates.IMAGE;
        } else {
            if (TextExtractor.isDocument(type.get().toString()) || FileTypes.isTextual(type.get())) {
                describe(extractor.of(file.path(), type.get()), facts, suggestions);
            }
            template = extension.equals("pdf") ? MediaTemplates.PDF : MediaTemplates.FILE;
        }
        suggestions.values().removeIf(value -> value.isEmpty() || value.length() > MAX_SUGGESTION);
        String hash = Blobs.hash(file.path());
        facts.put(Media.BLOB, hash);
        facts.put("Size", Long.toString(Files.size(file.path())));
        return new Admitted(hash, template, facts, suggestions);
    }

    /** Takes the location out, and scales down what is wider than the settings allow. */
    private Picture cleaned(ReceivedFile file, Picture picture) throws IOException {
        if (picture.format() == Format.SVG) {
            return picture;
        } else if (limits.maxWidth() == 0 || picture.dimensions().orElseThrow().width() <= limits.maxWidth()) {
            Locations.remove(file.path(), picture.format());
            return picture;
        }
        Path smaller = Files.createTempFile(file.path().getParent(), "smaller", ".part");
        try {
            darkroom.develop(file.path(), file.name(), Recipe.NONE.sized(limits.maxWidth(), 0), smaller);
            Files.move(smaller, file.path(), StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(smaller);
        }
        return Picture.of(file.path(), file.name());
    }

    private static void describe(Picture picture, Map<String, String> facts) {
        picture.dimensions().ifPresent(size -> {
            facts.put("Width", Integer.toString(size.width()));
            facts.put("Height", Integer.toString(size.height()));
            facts.put("Dimensions", size.width() + " x " + size.height());
        });
    }

    private static void describe(
            TextExtractor.Extract extract, Map<String, String> facts, Map<String, String> suggestions) {
        if (!extract.text().isEmpty()) {
            facts.put("Extracted Text", extract.text());
        }
        suggestions.putAll(
                Map.of("Title", extract.title(), "Description", extract.description(), "Keywords", extract.keywords()));
    }
}
