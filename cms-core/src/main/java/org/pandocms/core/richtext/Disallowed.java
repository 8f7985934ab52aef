package org.pandocms.core.richtext;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;

/**
 * A comment, an element or an attribute that pages leave out, and where it is written.
 *
 * @param what is equal for the same markup in another text, however it is spelled there
 */
record Disallowed(String what, boolean script, List<Stretch> stretches) {
    private static final AllowedMarkup ALLOWED = new AllowedMarkup();

    /** These go with their content, which is no text for readers. Other elements leave theirs behind. */
    private static final Set<String> WHOLE =
            Set.of("noembed", "noframes", "script", "style", "template", "textarea", "title", "xmp");

    Disallowed {
        what = what.replace("\r\n", "\n");
    }

    static List<Disallowed> in(String html) {
        var found = new ArrayList<Disallowed>();
        if (html.indexOf('<') < 0) {
            return found;
        }
        var parsed = new BitSet();
        for (Node top : Parser.htmlParser().setTrackPosition(true).parseFragmentInput(html, new Element("body"), "")) {
            top.forEachNode(node -> {
                Stretch.of(node.sourceRange()).addTo(parsed);
                if (node instanceof Comment comment) {
                    found.add(new Disallowed("<!" + comment.getData(), false, List.of(Stretch.of(node.sourceRange()))));
                } else if (node instanceof Element element) {
                    judge(element, html, found);
                }
            });
        }
        findInIgnoredTags(html, parsed, found);
        return found;
    }

    static String cut(List<Disallowed> unwanted, String html) {
        var gone = new BitSet();
        unwanted.forEach(found -> found.stretches().forEach(stretch -> stretch.addTo(gone)));
        var rest = new StringBuilder();
        for (int index = gone.nextClearBit(0); index < html.length(); index = gone.nextClearBit(index + 1)) {
            rest.append(html.charAt(index));
        }
        return rest.toString();
    }

    private static void judge(Element element, String html, List<Disallowed> found) {
        String tag = element.normalName();
        Stretch start = Stretch.of(element.sourceRange());
        if (!ALLOWED.isSafeTag(tag)) {
            String what = "<" + tag + (element.nameIs("style") ? ">" + element.data() + element.wholeText() : "");
            Stretch end = Stretch.of(element.endSourceRange());
            found.add(new Disallowed(
                    what,
                    Script.isElement(element),
                    WHOLE.contains(tag) && !start.isEmpty() ? List.of(start, whole(element)) : List.of(start, end)));
        }
        if (element.attributesSize() == 0) {
            return;
        }
        List<StartTag.Written> written =
                start.isEmpty() ? List.of() : StartTag.at(html, start.start()).attributes();
        for (StartTag.Written attribute : written) {
            judge(element, attribute.name(), attribute.value(), List.of(attribute.stretch()), found);
        }
        // The parser has the last word. What only it sees can't be cut, and leads to the full cleaner.
        for (Attribute attribute : element.attributes()) {
            judge(element, attribute.getKey(), attribute.getValue(), List.of(), found);
        }
    }

    private static void judge(Element element, String name, String value, List<Stretch> where, List<Disallowed> found) {
        boolean script = Script.isAttribute(element.normalName(), name, value);
        if (script || !ALLOWED.allows(element, name, value)) {
            found.add(new Disallowed(" " + name + "=" + value, script, where));
        }
    }

    private static Stretch whole(Element element) {
        int last = element.nodeStream()
                .mapToInt(node -> Stretch.of(node.sourceRange()).end())
                .max()
                .orElse(0);
        return new Stretch(
                element.sourceRange().startPos(),
                Math.max(last, Stretch.of(element.endSourceRange()).end()));
    }

    /** A body, or a cell outside of a table, is in no node here, but may count where the text is put into a page. */
    private static void findInIgnoredTags(String html, BitSet parsed, List<Disallowed> found) {
        int index = html.indexOf('<');
        while (index >= 0) {
            int next = index + 1;
            if (!parsed.get(index) && next < html.length() && Character.isLetter(html.charAt(next))) {
                StartTag tag = StartTag.at(html, index);
                for (StartTag.Written attribute : tag.attributes()) {
                    if (Script.isAttribute(tag.name(), attribute.name(), attribute.value())) {
                        found.add(new Disallowed(" " + attribute.name(), true, List.of(attribute.stretch())));
                    }
                }
                next = tag.end();
            }
            index = html.indexOf('<', next);
        }
    }
}
