package org.pandocms.editor.commands;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.EditorCommand;
import org.pandocms.core.api.SiteItem;
import org.pandocms.core.buttons.Button;
import org.pandocms.core.editing.TypedValue;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Scope;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.editing.MarkedField;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** One use of a button or a command, on an item of a page. */
final class Invocation implements EditorCommand.Selection {
    private static final System.Logger LOG = System.getLogger(Invocation.class.getName());
    private static final String ON_THE_PAGE = "page:";
    private static final int LONGEST_LABEL = 80;

    final Draft draft;
    final Item item;
    private final @Nullable Button button;
    private final @Nullable EditorCommand command;

    /** The name is a button's id or a command's name. */
    Invocation(Draft draft, String name, String item) {
        this.draft = draft;
        this.item = draft.reader().require(item);
        this.button = ItemId.parse(name)
                .flatMap(id -> Button.find(draft.reader(), id))
                .orElse(null);
        String wanted = button == null ? name : button.command();
        this.command = draft.renderer().command(wanted).orElse(null);
        if (command == null && (button == null || !wanted.isEmpty())) {
            throw new RequestRefusal(Refusal.Kind.NOT_FOUND, Texts.of("command.unknown", Refusal.quote(wanted)))
                    .exception();
        }
    }

    @Override
    public SiteItem page() {
        return draft.renderer().view(draft.page(), draft.page(), draft.links());
    }

    @Override
    public SiteItem item() {
        return draft.renderer().view(item, draft.page(), draft.links());
    }

    String title() {
        return button != null ? button.title() : guarded(requireNonNull(command)::title);
    }

    /** The item's fields that a button opens. */
    List<MarkedField> fields() {
        return Stream.ofNullable(button)
                .flatMap(it -> it.fields().stream())
                .flatMap(name -> item.field(name).stream())
                .map(field -> new MarkedField(item, field))
                .toList();
    }

    List<FieldValue> questions() {
        var questions = new ArrayList<FieldValue>(button == null ? List.of() : button.questions(draft.reader()));
        EditorCommand asking = command;
        if (asking != null) {
            guarded(() -> List.copyOf(asking.questions(this))).stream()
                    .map(Invocation::asField)
                    .forEach(questions::add);
        }
        return questions;
    }

    /** The elements of the page that a question's source selects, by their ids. Null for any other source. */
    @Nullable
    List<FieldJson.Option> optionsFor(FieldValue question) {
        String source = question.definition().source();
        if (!source.startsWith(ON_THE_PAGE)) {
            return null;
        }
        Document page = Jsoup.parse(draft.render().html());
        return guarded(() -> page.select(source.substring(ON_THE_PAGE.length()))).stream()
                .filter(element -> !element.id().isEmpty())
                .map(element -> new FieldJson.Option(element.id(), labelOf(element)))
                .toList();
    }

    EditorCommand.Outcome run(Map<String, String> given) {
        var answers = new LinkedHashMap<String, String>();
        var asText = new HashMap<String, String>();
        for (FieldValue question : questions()) {
            String answer = TypedValue.accept(item, question, given.getOrDefault(question.name(), question.value()));
            answers.put(question.name(), answer);
            asText.put(question.name(), forMarkup(question.kind(), answer));
        }
        EditorCommand running = command;
        return running == null
                ? new EditorCommand.Outcome("", Map.of(), requireNonNull(button).markupWith(asText))
                : guarded(() -> requireNonNull(running.run(this, answers)));
    }

    /** A picture or a link becomes its address, as rich text stores one. */
    private static String forMarkup(FieldKind kind, String answer) {
        if (kind != FieldKind.IMAGE && kind != FieldKind.FILE && kind != FieldKind.LINK) {
            return answer;
        }
        ElementValue value = ElementValue.parse(answer);
        boolean media = kind != FieldKind.LINK || value.get("linktype").equals("media");
        return value.target()
                .map(id -> id.toString().replace("-", "").toUpperCase(Locale.ROOT))
                .map(id -> media ? "-/media/" + id + ".ashx" : "~/link.aspx?_id=" + id + "&_z=z")
                .orElseGet(() -> value.get("url"));
    }

    private static String labelOf(Element element) {
        String heading = element.select("h1, h2, h3, h4, h5, h6").eachText().stream()
                .findFirst()
                .orElseGet(element::text);
        return heading.isBlank() ? element.id() : heading.substring(0, Math.min(heading.length(), LONGEST_LABEL));
    }

    private static FieldValue asField(EditorCommand.Question question) {
        return new FieldValue(
                new FieldDefinition(
                        ItemId.NONE,
                        question.name(),
                        question.name(),
                        question.type(),
                        FieldTypes.named(question.type()),
                        FieldKind.ofType(question.type()),
                        question.source(),
                        Scope.SHARED,
                        "",
                        false),
                question.value(),
                Origin.OWN);
    }

    /** What a site's own code gets wrong is told as that, and not as a fault of the editor. */
    static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            LOG.log(System.Logger.Level.ERROR, "A command of the page editor failed", failure);
            throw new RequestRefusal(Refusal.Kind.INVALID, Texts.of("command.failed")).exception();
        }
    }
}
