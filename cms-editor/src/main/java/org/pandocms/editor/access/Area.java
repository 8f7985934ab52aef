package org.pandocms.editor.access;

import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.workflow.WorkflowIds;

/** One tab of the access screen: a part of the tree, and the rights that mean something there. */
enum Area {
    CONTENT,
    LANGUAGES,
    FIELDS,
    WORKFLOW,
    SITES;

    ItemId top() {
        return switch (this) {
            case CONTENT -> SystemIds.ROOT;
            case LANGUAGES -> SystemIds.LANGUAGES;
            case FIELDS -> SystemIds.TEMPLATES;
            case WORKFLOW -> WorkflowIds.FOLDER;
            case SITES -> SystemIds.SITES;
        };
    }

    List<Right> rights() {
        return switch (this) {
            case CONTENT ->
                List.of(
                        Right.READ,
                        Right.WRITE,
                        Right.CREATE,
                        Right.RENAME,
                        Right.DELETE,
                        Right.PUBLISH,
                        Right.ADMINISTER);
            case LANGUAGES -> List.of(Right.READ_LANGUAGE, Right.WRITE_LANGUAGE);
            case FIELDS -> List.of(Right.READ_FIELD, Right.WRITE_FIELD);
            case WORKFLOW -> List.of(Right.WRITE_IN_STATE, Right.DELETE_IN_STATE, Right.RUN_COMMAND);
            case SITES -> List.of(Right.ENTER_SITE);
        };
    }

    boolean lists(Item item) {
        return switch (this) {
            case FIELDS -> !item.name().startsWith("__");
            case WORKFLOW ->
                item.is(WorkflowIds.COMMAND)
                        || item.is(WorkflowIds.STATE)
                        || !item.children().isEmpty();
            default -> true;
        };
    }

    /** Whether what is below the item is of no concern here. */
    boolean endsAt(Item item) {
        return this != CONTENT
                && Stream.of(
                                SystemIds.FIELD_TEMPLATE,
                                SystemIds.SITE_TEMPLATE,
                                SystemIds.LANGUAGE_TEMPLATE,
                                WorkflowIds.COMMAND)
                        .anyMatch(item::is);
    }

    /** A command has no versions in it, and so none to edit or delete. */
    boolean asks(Right right, Item item) {
        return this != WORKFLOW || right == Right.RUN_COMMAND || !item.is(WorkflowIds.COMMAND);
    }
}
