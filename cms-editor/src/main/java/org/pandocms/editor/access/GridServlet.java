package org.pandocms.editor.access;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.access.Explainer;
import org.pandocms.core.access.Explanation;
import org.pandocms.core.accounts.Subject;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Gives the rows that are open on the access screen, each with an answer for each right. */
@WebServlet("/pando/api/admin/access")
public class GridServlet extends JsonServlet<GridServlet.Question> {
    private static final int MAX_CHILDREN = 200;
    private static final int MAX_ROWS = 1_000;

    /**
     * What the screen shows.
     *
     * @param language empty for all
     * @param reveal the id or path of an item to show, however many siblings it has, or empty
     */
    record Question(String account, Area area, String language, List<String> open, String reveal, boolean onlyRuled) {}

    /** @param open the rows that are open now */
    record Grid(List<String> rights, List<Row> rows, List<String> open, boolean cut) {}

    /** @param hidden how many more children it has than are shown */
    record Row(
            String id,
            String name,
            String path,
            int depth,
            boolean parent,
            int hidden,
            boolean stops,
            List<@Nullable Cell> cells) {}

    /** @param languages those in which it is allowed, if that is not all */
    record Cell(State state, boolean here, List<String> languages) {}

    enum State {
        ALLOWED,
        SOME,
        DENIED,
        NONE
    }

    @Inject
    Pando pando;

    public GridServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Access.requireAdministrator(author.user(), "use Admin");
        RequestRefusal.limit(question.open(), MAX_ROWS);
        return new Sheet(question).grid();
    }

    private final class Sheet {
        private final Question question;
        private final Area area;
        private final ContentReader draft = author.draft(Language.ENGLISH);
        private final Subject subject;
        private final Explainer explainer;
        private final Set<ItemId> open;
        private final List<ItemId> revealed;
        private final List<Row> rows = new ArrayList<>();

        Sheet(Question question) {
            this.question = question;
            this.area = question.area();
            this.subject = pando.accounts().subject(question.account());
            this.explainer = new Explainer(draft, subject);
            this.open = question.open().stream()
                    .map(RequestRefusal::id)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            this.revealed = question.reveal().isEmpty()
                    ? List.of()
                    : draft.require(question.reveal()).ancestry();
            revealed.stream().skip(1).forEach(open::add);
        }

        Grid grid() {
            if (question.onlyRuled()) {
                pando.identities().teams().ruledFor(author.user(), subject).stream()
                        .filter(item -> item.ancestry().contains(area.top()))
                        .limit(MAX_ROWS)
                        .forEach(item -> rows.add(row(item, item.path().toString(), 0, false, 0)));
            } else {
                addChildren(draft.require(area.top()), 0);
            }
            return new Grid(
                    area.rights().stream().map(Right::toString).toList(),
                    rows,
                    open.stream().map(ItemId::toString).toList(),
                    rows.size() >= MAX_ROWS);
        }

        private void addChildren(Item parent, int depth) {
            List<ItemId> all = draft.childIds(parent.id());
            for (ItemId id : Stream.concat(
                            all.stream().limit(MAX_CHILDREN), revealed.stream().filter(all::contains))
                    .distinct()
                    .toList()) {
                Item item = draft.require(id);
                if (rows.size() < MAX_ROWS && area.lists(item)) {
                    int children = area.endsAt(item) ? 0 : draft.childIds(id).size();
                    boolean shown = open.contains(id) && children > 0;
                    rows.add(row(
                            item,
                            titleOf(item, depth),
                            depth,
                            children > 0,
                            shown ? Math.max(0, children - MAX_CHILDREN) : 0));
                    if (shown) {
                        addChildren(item, depth + 1);
                    }
                }
            }
        }

        /** Sitecore's top folders are in lower case. */
        private String titleOf(Item item, int depth) {
            String name = Language.parse(item.name())
                    .filter(code -> area == Area.LANGUAGES)
                    .map(Texts::nameOf)
                    .orElse(item.inAnyLanguage().displayName());
            return area == Area.CONTENT && depth == 0
                    ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)
                    : name;
        }

        private Row row(Item item, String name, int depth, boolean parent, int hidden) {
            boolean stops = Explainer.rulesOn(item).stream()
                    .anyMatch(rule -> rule.effect() == Rule.Effect.STOP && rule.concerns(subject.user()));
            return new Row(
                    item.id().toString(),
                    name,
                    item.path().toString(),
                    depth,
                    parent,
                    hidden,
                    stops,
                    area.rights().stream()
                            .<@Nullable Cell>map(right -> area.asks(right, item) ? cell(item, right) : null)
                            .toList());
        }

        private Cell cell(Item item, Right right) {
            if (!right.takesLanguage() || !question.language().isEmpty()) {
                return cellOf(
                        item,
                        explainer.explain(
                                item, right, Language.parse(question.language()).orElse(null)));
            }
            var answers = new TreeMap<Language, Cell>();
            draft.languages()
                    .forEach(language -> answers.put(language, cellOf(item, explainer.explain(item, right, language))));
            List<String> allowed = answers.entrySet().stream()
                    .filter(entry -> entry.getValue().state() == State.ALLOWED)
                    .map(entry -> entry.getKey().code())
                    .toList();
            return allowed.isEmpty() || allowed.size() == answers.size()
                    ? answers.firstEntry().getValue()
                    : new Cell(State.SOME, answers.values().stream().anyMatch(Cell::here), allowed);
        }

        private Cell cellOf(Item item, Explanation why) {
            Optional<Explanation.Level> deciding = why.deciding();
            Rule.Effect effect =
                    deciding.map(level -> level.rules().get(0).effect()).orElse(Rule.Effect.INHERIT);
            boolean overruled = !why.allowed() && effect == Rule.Effect.ALLOW;
            State refused = overruled || effect == Rule.Effect.DENY ? State.DENIED : State.NONE;
            return new Cell(
                    why.allowed() ? State.ALLOWED : refused,
                    !overruled
                            && deciding.filter(level -> level.item().equals(item.id()))
                                    .isPresent(),
                    List.of());
        }
    }
}
