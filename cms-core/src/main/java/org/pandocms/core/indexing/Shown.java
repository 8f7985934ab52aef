package org.pandocms.core.indexing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.analysis.Analysers;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.documents.DocumentTexts;
import org.pandocms.core.documents.TextExtractor;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.indexing.Passage.Role;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reads.Recording;
import org.pandocms.core.richtext.InternalLink;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.templates.FieldDefinition;

/** Gathers what one item shows in one language: its own text, its components' content, and the documents that those link to. */
final class Shown {

    static final int MAX_PASSAGES = 2_000;
    static final int MAX_PASSAGE = 100_000;
    static final int MAX_CHARACTERS = 500_000;

    /** A list with more children than this is taken for a folder that the component picks from. */
    private static final int MAX_CHILDREN = 100;

    private static final int MAX_DEPTH = 2;
    private static final int MAX_TAGS = 100;

    /** What a file's item says about its bytes is nothing that anyone searches for. */
    private static final Set<String> TECHNICAL =
            Set.of("blob", "mime type", "size", "width", "height", "dimensions", "focal point", "file path");

    /** The placeholders around a page's own content. */
    private static final Pattern FRAME = Pattern.compile("(?i)/?(header|footer|nav)");

    private static final Set<String> UNPUNCTUATED =
            Set.of("h1", "h2", "h3", "h4", "h5", "h6", "li", "dt", "td", "th", "caption");

    private static final String EXTRACTED = "extracted text";

    /** The way from the entry's item to another. */
    private record Way(List<Item> items, List<ItemId> fields, int depth) {

        Way to(Item item) {
            return new Way(Stream.concat(items.stream(), Stream.of(item)).toList(), fields, depth + 1);
        }

        Way through(FieldDefinition field) {
            return field.isStandard()
                    ? this
                    : new Way(
                            items,
                            Stream.concat(fields.stream(), Stream.of(field.id()))
                                    .toList(),
                            depth);
        }
    }

    final List<Passage> passages = new ArrayList<>();
    final Set<String> tags = new LinkedHashSet<>();
    final Map<String, Double> values = new HashMap<>();
    final Set<DocumentTexts.Source> awaited = new HashSet<>();
    final Set<String> problems = new LinkedHashSet<>();

    private final Item item;
    private final ContentReader reader;
    private final IndexDefinition index;
    private final Function<Item, Shape> shapes;
    private final DocumentTexts texts;
    private final Set<ItemId> seen = new HashSet<>();
    private int characters;

    Shown(Item item, IndexDefinition index, Function<Item, Shape> shapes, DocumentTexts texts) {
        this.item = item;
        this.reader = item.reader();
        this.index = index;
        this.shapes = shapes;
        this.texts = texts;
    }

    void gatherNames() {
        var here = new Way(List.of(), List.of(), 0);
        add(item.name(), Role.TITLE, "", here);
        if (!item.displayName().equals(item.name())) {
            add(item.displayName(), Role.TITLE, "", here);
        }
    }

    void gather(@Nullable Media file, boolean page) {
        var here = new Way(List.of(), List.of(), 0);
        seen.add(item.id());
        // A package holds a copy of all that it has installed.
        if (!item.is(SystemIds.PACKAGE_TEMPLATE)) {
            addFields(item, here);
        }
        if (file != null && item.text(EXTRACTED).isBlank()) {
            addUnreadText(file, here);
        }
        if (page) {
            addComponents(here);
        }
    }

    /** Designs are left out, as is the frame: a footer's words would find every page. */
    private void addComponents(Way here) {
        Layout layout = Layout.of(item);
        List<Component> shown = layout.components();
        if (shown.stream().anyMatch(Component::hidden)) {
            Arrangement arrangement =
                    Composition.of(item, SystemIds.DEFAULT_DEVICE).arrangement(reader);
            Set<ItemId> hidden = shown.stream()
                    .filter(Component::hidden)
                    .flatMap(component -> Stream.concat(Stream.of(component), arrangement.inside(component).stream()))
                    .map(Component::uid)
                    .collect(Collectors.toSet());
            shown = shown.stream()
                    .filter(component -> !hidden.contains(component.uid()))
                    .toList();
        }
        shown = shown.stream()
                .filter(component -> !FRAME.matcher(component.placeholder()).lookingAt())
                .toList();
        List<ItemId> named = shown.stream()
                .flatMap(component -> ItemId.parse(component.datasource()).stream())
                .toList();
        if (named.size() > 1) {
            reader.definitions().tree().preload(Tree.Part.ITEMS_WITH_VALUES, named);
            reader.definitions().tree().preload(Tree.Part.CHILDREN, named);
        }
        for (Component component : shown) {
            // Whatever asks for the sites is indexed again when one of them changes.
            Site site = component.datasource().contains("$")
                    ? Sites.of(reader).owning(item).orElse(null)
                    : null;
            if (Datasource.of(component, item, item, site) instanceof Datasource.Found found) {
                addPart(found.item(), here);
            }
        }
    }

    /** Another page is found by its own words, and not here. */
    private void addPart(Item part, Way from) {
        if (isFull() || seen.contains(part.id()) || Layout.isPage(part) || !part.isContent()) {
            return;
        } else if (Media.of(part).isPresent()) {
            addDocument(part, from);
            return;
        }
        seen.add(part.id());
        Recording.whole(part.id());
        Way way = from.to(part);
        if (part.exists()) {
            addFields(part, way);
        }
        if (way.depth() <= MAX_DEPTH
                && reader.definitions().tree().children(part.id()).size() <= MAX_CHILDREN) {
            part.children().forEach(child -> addPart(child, way));
        }
    }

    private void addFields(Item holder, Way way) {
        for (Shape.Slot slot : shapes.apply(holder).slots()) {
            addField(holder, slot, way);
        }
        holder.undefinedFields().stream()
                .filter(field -> !field.isStandard())
                .forEach(field -> addField(holder, new Shape.Slot(field), way));
    }

    private void addField(Item holder, Shape.Slot slot, Way to) {
        FieldDefinition field = slot.field();
        String key = slot.key();
        String value = holder.text(field.id());
        boolean own = to.depth() == 0;
        if (value.isBlank()) {
            return;
        }
        if (own && field.kind() == FieldKind.NUMBER) {
            number(value).ifPresent(number -> values.putIfAbsent(key, number));
        } else if (own && field.kind() == FieldKind.DATE) {
            RawDates.parseReal(value).ifPresent(time -> values.putIfAbsent(key, (double) time.toEpochMilli()));
        } else if (own && index.tagFields().contains(key)) {
            addTags(slot, value, to.through(field));
        } else if (index.takesText(key) && !TECHNICAL.contains(key)) {
            addValue(slot, value, to.through(field));
        }
    }

    private void addValue(Shape.Slot slot, String value, Way way) {
        Role role = way.depth() == 0 && slot.key().equals("title") ? Role.TITLE : Role.TEXT;
        switch (slot.field().kind()) {
            case TEXT, MULTI_LINE -> add(value, role, slot.key(), way);
            case RICH_TEXT -> {
                Element body = Jsoup.parseBodyFragment(value).body();
                add(textOf(body), role, slot.key(), way);
                for (Element link : value.contains("href") ? body.select("a[href]") : List.<Element>of()) {
                    InternalLink.parse(link.attr("href"))
                            .filter(InternalLink::media)
                            .flatMap(found -> Media.itemAt(reader, found.target()))
                            .ifPresent(file -> addDocument(file, way));
                }
            }
            case FILE, LINK -> {
                ElementValue link = ElementValue.parse(value);
                add(link.get("text"), Role.TEXT, slot.key(), way);
                if (!link.get("linktype").equalsIgnoreCase("internal")) {
                    link.target().flatMap(reader::item).ifPresent(file -> addDocument(file, way));
                }
            }
            case REFERENCE, LIST -> {
                // What a page's own lists name is often shown by no component, but its files are attached.
                Consumer<Item> add = way.depth() == 0 || way.depth() > MAX_DEPTH
                        ? file -> addDocument(file, way)
                        : part -> addPart(part, way);
                ItemId.parseList(value).stream()
                        .limit(MAX_CHILDREN)
                        .forEach(id -> reader.item(id).ifPresent(add));
            }
            default -> {
                // Nothing else is words.
            }
        }
    }

    /** Headings, list items and cells end without a full stop, and would run together in a snippet. */
    private static String textOf(Element body) {
        for (Element element : body.getAllElements()) {
            if (UNPUNCTUATED.contains(element.normalName()) && element.nextElementSibling() != null) {
                String text = element.ownText();
                if (!text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1))) {
                    element.appendText(" ·");
                }
            }
        }
        return body.text();
    }

    private void addTags(Shape.Slot slot, String value, Way way) {
        if (FieldKind.isIdList(value)) {
            ItemId.parseList(value).stream()
                    .limit(MAX_TAGS)
                    .flatMap(id -> reader.item(id).stream())
                    .forEach(tag -> {
                        tags.add(tag.id().toString());
                        add(tag.inAnyLanguage().displayName(), Role.KEYWORDS, slot.key(), way.to(tag));
                    });
        } else {
            Stream.of(value.split("[,;|\\n]", -1))
                    .map(String::strip)
                    .filter(tag -> !tag.isEmpty() && tag.length() <= 100)
                    .limit(MAX_TAGS)
                    .forEach(tags::add);
            add(value, Role.KEYWORDS, slot.key(), way);
        }
    }

    private void addDocument(Item target, Way from) {
        Media file = isFull()
                ? null
                : Media.of(target).filter(found -> found.format().isEmpty()).orElse(null);
        if (file == null || !seen.add(target.id())) {
            return;
        }
        Way way = from.to(target);
        FieldValue text = file.item()
                .field(EXTRACTED)
                .filter(found -> !found.value().isBlank())
                .orElse(null);
        if (text == null) {
            addUnreadText(file, way);
        } else {
            add(text.value(), Role.TEXT, "", way.through(text.definition()));
        }
    }

    private void addUnreadText(Media file, Way way) {
        if (!TextExtractor.isDocument(file.mimeType())) {
            return;
        }
        var source = new DocumentTexts.Source(file.hash(), file.mimeType());
        DocumentTexts.Outcome outcome = texts.of(source).orElse(null);
        if (outcome == null) {
            awaited.add(source);
        } else if (outcome.problem().isEmpty()) {
            add(
                    outcome.text(),
                    Role.TEXT,
                    "",
                    file.item()
                            .field(Media.BLOB)
                            .map(blob -> way.through(blob.definition()))
                            .orElse(way));
        } else if (way.depth() == 0) {
            problems.add(outcome.problem());
        }
    }

    private static Optional<Double> number(String value) {
        try {
            return Optional.of(Double.valueOf(value.strip())).filter(Double::isFinite);
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    private void add(String value, Role role, String field, Way way) {
        if (value.isBlank()) {
            return;
        }
        String text = Analysers.normalised(value);
        int room = isFull() ? 0 : Math.min(MAX_PASSAGE, MAX_CHARACTERS - characters);
        if (text.length() > room) {
            problems.add("Some of its text is left out. An entry holds " + MAX_CHARACTERS + " characters, and "
                    + MAX_PASSAGE + " of one field.");
            text = text.substring(0, room);
        }
        if (!text.isEmpty()) {
            characters += text.length();
            passages.add(new Passage(text, role, field, way.items(), way.fields()));
        }
    }

    private boolean isFull() {
        return passages.size() >= MAX_PASSAGES || characters >= MAX_CHARACTERS;
    }
}
