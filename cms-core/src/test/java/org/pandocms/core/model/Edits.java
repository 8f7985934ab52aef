package org.pandocms.core.model;

import static org.pandocms.core.model.Verdict.refuseIf;
import static org.pandocms.core.model.Verdict.skipIf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.model.Node.Cell;
import org.pandocms.core.templates.Scope;

/** The model's side of the actions on values, versions, templates and tokens. */
final class Edits {
    private static final Pattern TOKEN = Pattern.compile("\\$(name|parentname)");

    private final Model model;
    private final Reading reading;

    Edits(Model model) {
        this.model = model;
        this.reading = new Reading(model);
    }

    void save(Node node, Language language, int number, Map<String, @Nullable String> fields) {
        Slot version = number == 0 ? node.latest(language) : new Slot(language, number);
        refuseIf(number > 0 && !node.versions.containsKey(version), "no such version");
        Node seen = node.copyAs(node.id);
        fields.forEach((name, typed) -> {
            String field = name.equals(Stage.EXTRA) ? Stage.extraOf(node.template) : name;
            skipIf(!Stage.fieldsOf(node.template).contains(field), "item fallback is not modelled");
            String value = typed != null && field.equals(Stage.LINKS)
                    ? Reading.mapLinks(typed, path -> model.at(path).id)
                    : typed;
            if (value == null) {
                node.set(reading.key(field, version), null);
            } else if (!value.equals(reading.shown(seen, field, version).value())) {
                boolean isFirst = !version.isVersion() && model.scopes.get(field) == Scope.VERSIONED;
                if (isFirst) {
                    node.versions.put(new Slot(language, 1), 0);
                }
                node.set(reading.key(field, isFirst ? new Slot(language, 1) : version), value);
            }
        });
        if (!version.isVersion() && node.latest(language).isVersion()) {
            startLanguage(node, language);
        }
    }

    void addVersion(Node node, Language language, @Nullable Language from) {
        Slot latest = node.latest(language);
        if (from == null || from.equals(language)) {
            Slot added = node.addVersion(language, node.versions.getOrDefault(latest, 0));
            node.fill(added, latest.isVersion() ? node.valuesIn(latest) : Map.of());
        } else {
            refuseIf(!node.latest(from).isVersion(), "nothing to translate");
            node.fill(node.addVersion(language, 0), reading.heldIn(node, node.latest(from)));
            node.fill(new Slot(language, 0), reading.heldIn(node, new Slot(from, 0)));
        }
        if (!latest.isVersion()) {
            startLanguage(node, language);
        }
    }

    void removeVersion(Node node, Language language, int number) {
        Slot version = number == 0 ? node.latest(language) : new Slot(language, number);
        refuseIf(!node.versions.containsKey(version), "no such version");
        node.removeVersion(version);
    }

    private void startLanguage(Node node, Language language) {
        new Branches(model).startLanguage(node, language);
        expandNew(node, language, false);
    }

    /** What the author has typed stays, unless the item's original has a token in that field. */
    void expandNew(Node node, Language language, boolean withShared) {
        Predicate<String> fromBranch = field -> model.has(node.original)
                && model.get(node.original).values.entrySet().stream()
                        .anyMatch(value -> value.getKey().field().equals(field)
                                && value.getValue().contains("$"));
        expand(node, language, withShared, fromBranch, true);
    }

    void expandAll(Node node) {
        List<Language> languages = node.languages();
        languages.forEach(language ->
                expand(node, language, language.equals(languages.get(0)), field -> true, node.cloned == null));
    }

    private void expand(Node node, Language language, boolean withShared, Predicate<String> own, boolean standard) {
        Slot version = node.latest(language);
        for (String field : Stage.fieldsOf(node.template)) {
            Cell key = reading.key(field, version);
            Reading.Shown shown = reading.shown(node, field, version);
            String pattern = switch (shown.origin()) {
                case OWN -> own.test(field) ? shown.value() : null;
                case STANDARD -> standard ? shown.value() : null;
                case NONE -> standard ? reading.standard(node, field, EN) : null;
                case CLONE, FALLBACK -> null;
            };
            if (pattern != null
                    && TOKEN.matcher(pattern).find()
                    && !model.isPattern(node)
                    && (withShared || key.slot().language() != null)) {
                node.set(
                        key,
                        TOKEN.matcher(pattern)
                                .replaceAll(token -> Matcher.quoteReplacement(
                                        nameIn(token.group(1).equals("name") ? node.name : parentName(node)))));
            }
        }
    }

    private String parentName(Node node) {
        return node.parent.isEmpty() ? "content" : model.shownParent(node).name;
    }

    private static String nameIn(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Values go to the new template's field of the same name, unless that has some from earlier. */
    static void changeTemplate(Node node, String template) {
        String field = Stage.extraOf(template);
        if (node.values.keySet().stream().noneMatch(key -> key.field().equals(field))) {
            for (Cell key : List.copyOf(node.values.keySet())) {
                if (key.field().endsWith(Stage.EXTRA)) {
                    node.set(new Cell(key.slot(), field), node.values.remove(key));
                }
            }
        }
        node.template = template;
    }

    /** Of several values that become one, that of the latest version stays, and English unless it is empty. */
    void changeScope(String field, Scope scope, boolean acceptLoss) {
        Model before = model.copy();
        if (model.scopes.put(field, scope) == scope) {
            return;
        }
        for (Node node : model.where(each -> !each.isFolder())) {
            Node old = before.get(node.id);
            node.values.keySet().removeIf(key -> key.field().equals(field));
            for (Language language : languagesInUse(old)) {
                boolean toEach =
                        scope == Scope.VERSIONED && old.latest(language).isVersion();
                for (Slot version : toEach ? old.versionsIn(language) : List.of(old.latest(language))) {
                    String value = old.values.get(new Reading(before).key(field, version));
                    if (value != null) {
                        node.values.merge(
                                reading.key(field, version), value, (first, later) -> first.isEmpty() ? later : first);
                    }
                }
            }
            old.values.forEach((key, value) -> refuseIf(
                    !acceptLoss && key.field().equals(field) && !value.isEmpty() && !stillShows(node, key, value),
                    "values would be lost"));
        }
    }

    private static List<Language> languagesInUse(Node node) {
        boolean danish =
                node.latest(DA).isVersion() || !node.valuesIn(new Slot(DA, 0)).isEmpty();
        boolean english =
                node.latest(EN).isVersion() || !node.valuesIn(new Slot(EN, 0)).isEmpty();
        return !danish ? List.of(EN) : english ? List.of(EN, DA) : List.of(DA);
    }

    private boolean stillShows(Node node, Cell key, String value) {
        Language language = key.slot().language();
        return (language == null ? Stage.LANGUAGES : List.of(language))
                .stream().anyMatch(each -> value.equals(node.values.get(reading.key(key.field(), node.latest(each)))));
    }
}
