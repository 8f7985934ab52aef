package org.pandocms.core.porting;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.links.LinkReports;
import org.pandocms.core.preview.DraftRenderer;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reporting.Row;
import org.pandocms.core.reporting.Scope;
import org.pandocms.core.reporting.Source;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.validation.Validators;
import org.pandocms.core.workflow.Governance;
import org.pandocms.core.workflow.Workflow;

/** All that an imported site has and Pando can't yet show or do, by kind, and within a kind with the most used first. */
public final class MigrationReport implements Source {

    /** The kinds, in the order in which they are worth working on. */
    private enum Kind {
        NO_VIEW("No view", "pages"),
        SCAFFOLD("Only a scaffold", "pages"),
        NO_RENDERING("Missing rendering or layout", "pages"),
        NO_TEMPLATE("Missing template", "items"),
        FIELD_TYPE("Unknown field type", "fields"),
        VALIDATOR("Unknown validation rule", "fields"),
        ACTION("Unknown workflow action", "actions"),
        PERSONALISED("Personalisation rules", "pages"),
        BROKEN_LINK("Broken links", "links");

        private final String label;
        private final String counted;

        Kind(String label, String counted) {
            this.label = label;
            this.counted = counted;
        }
    }

    /** The item is the one to open, or an example. */
    private record Finding(
            Kind kind, String name, int count, @Nullable Item item) {
        Finding plus(Finding other) {
            return new Finding(kind, name, count + other.count, item);
        }

        Row row() {
            Row row = Row.plain(
                    name,
                    kind.label,
                    count,
                    count == 1 ? kind.counted.substring(0, kind.counted.length() - 1) : kind.counted);
            return item == null ? row : row.opening(item);
        }
    }

    @Override
    public List<String> columns() {
        return List.of("Name", "Finding", "Count", "Of");
    }

    @Override
    public void run(Scope scope, Consumer<Row> rows) {
        var found = new HashMap<List<Object>, Finding>();
        Consumer<Finding> note =
                finding -> found.merge(List.of(finding.kind(), finding.name()), finding, Finding::plus);
        views(scope, note);
        scope.scan(
                SystemIds.ROOT,
                item -> item.template().equals(SystemIds.FIELD_TEMPLATE)
                        || scope.draft.item(item.template()).isEmpty(),
                items -> items.forEach(item -> definitions(scope, item, note)));
        actions(scope, note);
        new LinkReports(scope.records.store()).forEachBroken(scope.reader, scope::advance, link -> {
            if (scope.contains(link.holder())) {
                note.accept(about(Kind.BROKEN_LINK, link.holder(), 1));
            }
        });
        found.values().stream()
                .sorted(Comparator.comparing(Finding::kind)
                        .thenComparing(Finding::count, Comparator.reverseOrder())
                        .thenComparing(Finding::name))
                .forEach(finding -> rows.accept(finding.row()));
    }

    private static Finding about(Kind kind, Item item, int count) {
        return new Finding(kind, item.path().toString(), count, item.inAnyLanguage());
    }

    private static void views(Scope scope, Consumer<Finding> note) {
        var uses = new Uses(scope);
        uses.personalised.forEach(page -> note.accept(about(Kind.PERSONALISED, page, 1)));
        uses.byDefinition.forEach((id, use) -> use.pages.forEach((stage, pages) -> {
            if (scope.draft.item(id).isEmpty()) {
                note.accept(new Finding(Kind.NO_RENDERING, id.braced(), pages, null));
            } else if (stage != DraftRenderer.Stage.PORTED) {
                scope.reader
                        .item(id)
                        .ifPresent(item -> note.accept(about(
                                stage == DraftRenderer.Stage.NO_VIEW ? Kind.NO_VIEW : Kind.SCAFFOLD, item, pages)));
            }
        }));
    }

    private static void definitions(Scope scope, Item item, Consumer<Finding> note) {
        if (scope.draft.item(item.templateId()).isEmpty()) {
            note.accept(new Finding(Kind.NO_TEMPLATE, item.templateId().braced(), 1, item.inAnyLanguage()));
        } else if (item.templateId().equals(SystemIds.FIELD_TEMPLATE)
                && !item.stored().isPackaged()) {
            FieldDefinition field = FieldDefinition.of(item.stored());
            if (field.type().equals(FieldTypes.UNKNOWN)) {
                note.accept(new Finding(Kind.FIELD_TYPE, field.typeName(), 1, item.inAnyLanguage()));
            }
            Validators.withoutEffect(scope.reader.definitions(), item.stored())
                    .forEach(rule -> note.accept(new Finding(
                            Kind.VALIDATOR,
                            scope.reader.item(rule).map(Item::name).orElse(rule.braced()),
                            1,
                            item.inAnyLanguage())));
        }
    }

    private static void actions(Scope scope, Consumer<Finding> note) {
        new Governance(scope.reader.definitions())
                .workflows().stream()
                        .flatMap(Workflow::unknownActions)
                        .flatMap(action -> scope.reader.item(action.id()).stream())
                        .filter(scope::contains)
                        .forEach(action -> note.accept(about(Kind.ACTION, action, 1)));
    }
}
