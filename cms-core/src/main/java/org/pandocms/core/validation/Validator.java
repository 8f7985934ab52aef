package org.pandocms.core.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.forms.Dependence;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.richtext.RichText;
import org.pandocms.core.templates.Templates;

/** Validates items in one run. It remembers what it has read, so it serves one thread while the tree stays as it is. */
public final class Validator {
    private static final String WRONG_TYPE = "Type";
    private static final String SCRIPT = "Script";

    private final Map<Definitions, Run> runs = new HashMap<>();
    private final PerValue<Optional<String>> objections = new PerValue<>(FieldTypes::objection);
    private final PerValue<Boolean> scripts = new PerValue<>((type, value) -> RichText.hasScript(value));

    /** What is wrong with the item in its language and version, in the order of its fields. */
    public List<Finding> check(Item item) {
        Definitions definitions = item.reader().definitions();
        if (Templates.isPattern(definitions.tree(), item.stored())) {
            return List.of();
        }
        Run run = runs.computeIfAbsent(definitions, key -> Run.over(key, id -> true));
        Map<ItemId, List<Rule>> rules = Rules.of(definitions).all(item.templateId());
        var findings = new ArrayList<Finding>();
        for (FieldValue field : item.fields()) {
            List<Rule> own = rules.getOrDefault(field.id(), List.of());
            if ((!field.value().isEmpty() || !own.isEmpty()) && Values.exists(item, field)) {
                objections.of(field).ifPresent(fault -> findings.add(hint(field, WRONG_TYPE, fault)));
                if (field.definition().kind() == FieldKind.RICH_TEXT && scripts.of(field)) {
                    findings.add(hint(field, SCRIPT, "has script, which visitors don't get"));
                }
                if (BrokenLinks.areAlwaysLookedFor(field)
                        && own.stream().noneMatch(rule -> rule.kind() == Kind.LINKS)) {
                    run.links()
                            .fault(item, field)
                            .ifPresent(fault -> findings.add(hint(field, Kind.LINKS.word(), fault)));
                }
                own.forEach(rule -> rule.judge(item, field, run).ifPresent(findings::add));
            }
        }
        // Nobody can mend a field that the form doesn't show.
        findings.removeIf(finding -> Dependence.hides(item, finding.field()));
        return List.copyOf(findings);
    }

    /** Whether it is one of the hints that come with no rule. */
    public static boolean looksForByItself(Finding finding) {
        return finding.level() == Level.HINT
                && Set.of(WRONG_TYPE, SCRIPT, Kind.LINKS.word()).contains(finding.rule());
    }

    private static Finding hint(FieldValue field, String rule, String fault) {
        return new Finding(
                field.id(), field.name(), rule, Level.HINT, field.definition().title() + " " + fault + ".");
    }
}
