package org.pandocms.editor.access;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pandocms.core.Pando;
import org.pandocms.core.access.Explainer;
import org.pandocms.core.access.Explanation;
import org.pandocms.core.accounts.Subject;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Explains one answer of the access screen. */
@WebServlet("/pando/api/admin/why")
public class WhyServlet extends JsonServlet<WhyServlet.Question> {
    /** The language is empty for all. */
    record Question(String account, String item, String right, String language) {}

    /**
     * The answer.
     *
     * @param own what the account's own rule for just this right says, for the item and for what is below it
     * @param languages for a right that differs by language, those in which it is allowed
     */
    record Why(
            boolean allowed,
            String reason,
            List<Level> levels,
            List<Explanation.Check> checks,
            Rule.Effect own,
            Rule.Effect ownBelow,
            List<String> languages) {}

    record Level(String name, boolean above, boolean decides, List<Rule> rules) {}

    @Inject
    Pando pando;

    public WhyServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Access.requireAdministrator(author.user(), "use Admin");
        ContentReader draft = author.draft(Language.ENGLISH);
        Item item = draft.require(question.item());
        Subject subject = pando.accounts().subject(question.account());
        Right right = Right.parse(question.right()).orElseThrow(RequestRefusal::unreadable);
        Language language = Language.parse(question.language()).orElse(null);
        var explainer = new Explainer(draft, subject);
        Set<Language> all = new TreeSet<>(draft.languages());
        List<Language> allowed = language != null || !right.takesLanguage()
                ? List.of()
                : all.stream()
                        .filter(each -> explainer.explain(item, right, each).allowed())
                        .toList();
        boolean differs = !allowed.isEmpty() && allowed.size() < all.size();
        // Where all languages agree, any of them tells the whole story, with the rights to languages in it.
        Language asked = language != null
                ? language
                : differs ? allowed.get(0) : all.contains(Language.ENGLISH) ? Language.ENGLISH : null;
        Explanation why = explainer.explain(item, right, asked);
        List<Rule> own = Explainer.rulesOn(item).stream()
                .filter(rule -> rule.account().equalsIgnoreCase(subject.name())
                        && rule.right().equalsIgnoreCase(right.codeIn(language)))
                .toList();
        return new Why(
                why.allowed(),
                why.reason(),
                why.levels().stream()
                        .map(level -> new Level(
                                level.path().depth() == 0
                                        ? Texts.of("access.root")
                                        : draft.require(level.item())
                                                .inAnyLanguage()
                                                .displayName(),
                                level.forDescendants(),
                                level.decides(),
                                level.rules()))
                        .toList(),
                why.checks().stream()
                        .filter(check -> check.kind() != Explanation.Kind.LANGUAGE
                                || !check.holds()
                                || language != null
                                || differs)
                        .toList(),
                effectOf(own, false),
                effectOf(own, true),
                differs ? allowed.stream().map(Texts::nameOf).toList() : List.of());
    }

    private static Rule.Effect effectOf(List<Rule> own, boolean below) {
        return own.stream()
                .filter(rule -> rule.forDescendants() == below)
                .map(Rule::effect)
                .min(Comparator.naturalOrder())
                .orElse(Rule.Effect.INHERIT);
    }
}
