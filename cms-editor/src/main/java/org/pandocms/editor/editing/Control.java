package org.pandocms.editor.editing;

import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.sources.FieldSource;
import org.pandocms.core.templates.FieldDefinition;

/** What an author changes a field with. */
public enum Control {
    TEXT,
    LINES,
    RICH,
    CHECKBOX,
    NUMBER,
    DATE,
    DATETIME,
    PICTURE,
    FILE,
    LINK,

    /** One of a flat list, stored by its name. */
    NAME,

    /** One of a flat list, stored by its id. */
    CHOICE,

    /** One item of a tree, stored by its id. */
    ITEM,

    /** One item of a tree, stored by its path. */
    PATH,
    LIST,
    PAIRS,
    /** An extension's own script. */
    CUSTOM,
    RAW;

    static Control of(FieldDefinition field) {
        return switch (field.kind()) {
            case TEXT -> TEXT;
            case MULTI_LINE -> LINES;
            case RICH_TEXT -> RICH;
            case CHECKBOX -> CHECKBOX;
            case NUMBER -> NUMBER;
            case DATE -> field.typeName().equalsIgnoreCase("datetime") ? DATETIME : DATE;
            case IMAGE -> PICTURE;
            case FILE -> FILE;
            case LINK -> LINK;
            case LIST -> LIST;
            case REFERENCE -> ofReference(field);
            case LAYOUT, OTHER -> ofOther(field);
        };
    }

    private static Control ofReference(FieldDefinition field) {
        if (field.type().equals(FieldTypes.PATH)) {
            return PATH;
        }
        return FieldSource.showsTree(field.typeName()) || field.source().isEmpty() ? ITEM : CHOICE;
    }

    private static Control ofOther(FieldDefinition field) {
        if (field.type().editor().isPresent()) {
            return CUSTOM;
        } else if (field.type().equals(FieldTypes.DROPLIST)) {
            return NAME;
        }
        return field.type().equals(FieldTypes.NAME_VALUES) ? PAIRS : RAW;
    }
}
