package org.pandocms.core;

import org.pandocms.core.blobs.Upkeep;
import org.pandocms.core.documents.TextExtractor;
import org.pandocms.core.identity.Secrets;
import org.pandocms.core.media.MediaFiles;
import org.pandocms.core.media.Signatures;
import org.pandocms.core.uploads.Admission;
import org.pandocms.core.uploads.Uploads;

/** The ways in which media come in, go out and are cleared away. */
public record MediaLibrary(Uploads uploads, MediaFiles files, Signatures signatures, Upkeep upkeep) {
    static MediaLibrary of(Pando pando, TextExtractor extractor) {
        var files = new MediaFiles(pando.blobs(), pando.settings());
        return new MediaLibrary(
                new Uploads(
                        pando.journal(),
                        pando.blobs(),
                        files,
                        new Admission(pando.settings(), files.darkroom(), extractor)),
                files,
                new Signatures(pando.facts().establish("picture key", Secrets::token)),
                new Upkeep(pando.blobs(), pando.store(), pando.clock()));
    }
}
