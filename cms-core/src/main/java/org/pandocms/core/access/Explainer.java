package org.pandocms.core.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.accounts.Subject;
import org.pandocms.core.approval.Approvals;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;

/** Says why a user or a role has a right or lacks it. Whoever may administer an item may ask about it. */
public final class Explainer {
    private final ContentReader asker;
    private final Tree tree;
    private final Access access;
    private final User user;

    public Explainer(ContentReader draft, Subject subject) {
        this.asker = draft;
        this.tree = draft.definitions().tree();
        this.user = subject.user();
        this.access = new Access(tree, draft.definitions().templates(), user);
    }

    /** All rules that the item has, its own or inherited from its standard values or its source. */
    public static List<Rule> rulesOn(Item item) {
        item.reader().requireInAll(Right.ADMINISTER, item);
        return item.reader().access().rulesOn(item.stored()).rules();
    }

    /** Without a language, only the rules that name none count. */
    public Explanation explain(Item item, Right right, @Nullable Language wanted) {
        asker.requireInAll(Right.ADMINISTER, item);
        if (user.administrator()) {
            return new Explanation(true, "An administrator has every right.", List.of(), List.of());
        }
        Language language = right.takesLanguage() ? wanted : null;
        Explanation own = byRules(item.stored(), right, language);
        List<Explanation.Check> checks = checks(item.stored(), right, language);
        Optional<Explanation.Check> failed =
                checks.stream().filter(check -> !check.holds()).findFirst();
        return new Explanation(
                own.allowed() && failed.isEmpty(),
                own.allowed() && failed.isPresent() ? failed.get().reason() : own.reason(),
                own.levels(),
                checks);
    }

    private Explanation byRules(StoredItem item, Right right, @Nullable Language language) {
        var levels = new ArrayList<Explanation.Level>();
        Explanation.Level deciding = null;
        for (StoredItem step : tree.ancestry(item)) {
            boolean above = !step.id().equals(item.id());
            List<Rule> rules = access.rulesOn(step).relevant(user, right, language, above);
            boolean decides =
                    deciding == null && !rules.isEmpty() && rules.get(0).effect() != Rule.Effect.INHERIT;
            if (!above || !rules.isEmpty()) {
                var level = new Explanation.Level(step.id(), tree.path(step), above, rules, decides);
                levels.add(level);
                deciding = decides ? level : deciding;
            }
        }
        if (deciding == null) {
            return new Explanation(
                    right.isOpen(),
                    right.isOpen()
                            ? "No rule denies it, and everyone has this right unless one does."
                            : "No rule allows it, here or above.",
                    levels,
                    List.of());
        }
        Rule rule = deciding.rules().get(0);
        String by = (rule.role() ? "the role " : "the user ") + rule.account() + " on "
                + (deciding.path().depth() == 0 ? "the root" : deciding.path());
        String reason = switch (rule.effect()) {
            case ALLOW -> "It is allowed by " + by + ".";
            case DENY -> "It is denied by " + by + ".";
            default -> "Inheritance stops for " + by + ", and no rule there allows it.";
        };
        return new Explanation(rule.effect() == Rule.Effect.ALLOW, reason, levels, List.of());
    }

    private List<Explanation.Check> checks(StoredItem item, Right right, @Nullable Language language) {
        var checks = new ArrayList<Explanation.Check>();
        right.prerequisite()
                .map(needed -> byRules(item, needed, null))
                .ifPresent(read ->
                        checks.add(check(Explanation.Kind.READ, read, "May read it.", "It takes the right to read. ")));
        if (language != null && (right == Right.WRITE || right == Right.CREATE)) {
            asker.definitions().languages().item(language).map(tree::require).ifPresent(definition -> {
                Explanation read = byRules(definition, Right.READ_LANGUAGE, null);
                checks.add(check(
                        Explanation.Kind.LANGUAGE,
                        read.allowed() ? byRules(definition, Right.WRITE_LANGUAGE, null) : read,
                        "May write " + language.englishName() + ".",
                        "It takes the right to write " + language.englishName() + ". "));
            });
        }
        if (language != null && (right == Right.RENAME || right == Right.DELETE)) {
            item.languages().stream()
                    .filter(other -> !other.equals(language)
                            && !byRules(item, right, other).allowed())
                    .findFirst()
                    .filter(other -> byRules(item, right, language).allowed())
                    .ifPresent(other -> checks.add(new Explanation.Check(
                            Explanation.Kind.LANGUAGE,
                            false,
                            "It also has a version in " + other.englishName()
                                    + ", and so takes the right there too.")));
        }
        if (right == Right.WRITE || right == Right.DELETE) {
            var approvals = new Approvals(tree);
            approvals.waitingIn(item).stream()
                    .filter(waiting -> right == Right.DELETE || language == null || waiting.equals(language))
                    .flatMap(waiting -> approvals.stateOf(item.values(item.latestSlot(waiting))).stream())
                    .distinct()
                    .forEach(state -> checks.add(check(
                            Explanation.Kind.WORKFLOW,
                            byRules(state, right == Right.WRITE ? Right.WRITE_IN_STATE : Right.DELETE_IN_STATE, null),
                            "The state " + state.name() + " allows it.",
                            "It waits in the state " + state.name() + ". ")));
        }
        return checks;
    }

    private static Explanation.Check check(Explanation.Kind kind, Explanation outcome, String holds, String fails) {
        return new Explanation.Check(kind, outcome.allowed(), outcome.allowed() ? holds : fails + outcome.reason());
    }
}
