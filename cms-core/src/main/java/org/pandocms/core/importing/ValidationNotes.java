package org.pandocms.core.importing;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.validation.Finding;
import org.pandocms.core.validation.Validator;

/** Says what fails validation in the latest versions of imported items. It only reads, so it needs no lock. */
final class ValidationNotes {
    private record Failure(ItemId field, String rule) {}

    private final Validator validator = new Validator();
    private final Notes notes = new Notes();

    private ValidationNotes() {}

    static List<ImportReport.Note> about(Collection<ItemId> items, Tree tree, Progress progress) {
        var found = new ValidationNotes();
        ContentReader reader = ContentReader.system(new Definitions(tree));
        progress.report("Validating", 0, 0);
        // Rules are children of fields, which would otherwise be asked for template by template.
        tree.preload(Tree.Part.CHILDREN, tree.instancesOf(SystemIds.FIELD_TEMPLATE));
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, items, id -> reader.item(id).ifPresent(found::add));
        return found.notes.list();
    }

    /** A field counts once for each kind of failure, in however many languages it fails. */
    private void add(Item item) {
        var seen = new HashSet<Failure>();
        for (Language language : item.languages().isEmpty() ? List.of(item.language()) : item.languages()) {
            for (Finding finding : validator.check(item.in(language))) {
                if (seen.add(new Failure(finding.field(), finding.rule()))) {
                    notes.add(
                            reason(finding.rule()),
                            item.path() + " (" + language + "), " + finding.fieldName() + ": " + finding.message());
                }
            }
        }
    }

    private static String reason(String rule) {
        return switch (rule) {
            case "Type" -> "Values that their field's type can't hold; they were kept";
            case "Links" -> "Values with broken links; they were kept";
            case "Script" -> "Rich text with script, which visitors don't get; it was kept";
            case "Rule" -> "Values that a faulty validation rule could not judge; they were kept";
            default -> "Values that fail a " + rule + " rule; they were kept";
        };
    }
}
