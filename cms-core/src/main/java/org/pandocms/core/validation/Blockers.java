package org.pandocms.core.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.pandocms.core.forms.Dependence;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Templates;

/** For one publish: like {@link Validator}, but it evaluates only the rules that block. */
public final class Blockers {
    private final Predicate<ItemId> readable;
    private final Map<Definitions, Run> runs = new HashMap<>();

    /** {@code readable}: what the publisher may read, since the items are read with all rights. */
    public Blockers(Predicate<ItemId> readable) {
        this.readable = readable;
    }

    /** Whether any rule could block an item of this template. */
    public static boolean existFor(Definitions definitions, ItemId template) {
        return !Rules.of(definitions).blocking(template).isEmpty();
    }

    public List<Finding> check(Item item) {
        Definitions definitions = item.reader().definitions();
        if (Templates.isPattern(definitions.tree(), item.stored())) {
            return List.of();
        }
        Run run = runs.computeIfAbsent(definitions, key -> Run.over(key, readable));
        return Rules.of(definitions).blocking(item.templateId()).entrySet().stream()
                .flatMap(rules -> item.field(rules.getKey()).filter(field -> Values.exists(item, field)).stream()
                        .flatMap(field ->
                                rules.getValue().stream().flatMap(rule -> rule.judge(item, field, run).stream())))
                .filter(finding -> finding.level() == Level.BLOCKING && !Dependence.hides(item, finding.field()))
                .toList();
    }
}
