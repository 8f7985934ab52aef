package org.pandocms.core.uploads;

import org.pandocms.core.item.ItemId;

/** The system's templates for media. */
public final class MediaTemplates {

    public static final ItemId FOLDER = ItemId.of("fe5dd826-48c6-436d-b87a-7c4210c7413b");
    static final ItemId FILE = ItemId.of("962b53c4-f93b-4df9-9821-415c867b8903");
    static final ItemId IMAGE = ItemId.of("f1828a2c-7e5d-4bbd-98ca-320474871548");
    static final ItemId JPEG = ItemId.of("daf085e8-602e-43a6-8299-038ff171349f");
    static final ItemId PDF = ItemId.of("0603f166-35b8-469f-8123-e8d87bedc171");
    static final ItemId VERSIONED_FILE = ItemId.of("7a4d0000-0000-4000-8000-000000000810");
    static final ItemId VERSIONED_IMAGE = ItemId.of("7a4d0000-0000-4000-8000-000000000830");

    private MediaTemplates() {}
}
