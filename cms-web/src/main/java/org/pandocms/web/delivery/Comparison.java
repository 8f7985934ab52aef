package org.pandocms.web.delivery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.versions.TextDifference;

/** Marks in one rendering of a page the words and pictures that another rendering lacks. */
final class Comparison {
    private static final String STYLESHEET = "/-/editor/comparison.css";
    private static final String FIRST = "pando-change";

    /** An element in these would be shown as text, or not at all. */
    private static final Set<String> UNMARKABLE =
            Set.of("script", "style", "template", "textarea", "select", "svg", "noscript");

    private final Document page;
    private final List<Node> nodes = new ArrayList<>();
    private final StringBuilder words = new StringBuilder();

    private Comparison(String html) {
        page = Jsoup.parse(html);
        page.outputSettings().prettyPrint(false);
        page.body().filter((node, depth) -> {
            if (node instanceof Element element && UNMARKABLE.contains(element.normalName())) {
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            } else if (node instanceof TextNode text ? !text.isBlank() : node.nameIs("img")) {
                nodes.add(node);
                words.append(wordsOf(node)).append(' ');
            }
            return NodeFilter.FilterResult.CONTINUE;
        });
    }

    /** Gives the earlier rendering with what has gone marked, or the later one with what is new. */
    static String marked(String earlier, String later, boolean showsEarlier) {
        var from = new Comparison(earlier);
        var to = new Comparison(later);
        TextDifference.Fate own = showsEarlier ? TextDifference.Fate.REMOVED : TextDifference.Fate.ADDED;
        var changed = new BitSet();
        int at = 0;
        int first = Integer.MAX_VALUE;
        for (TextDifference.Part part : TextDifference.between(from.words.toString(), to.words.toString())) {
            if (part.fate() != TextDifference.Fate.SAME) {
                first = Math.min(first, at);
            }
            if (part.fate() == own || part.fate() == TextDifference.Fate.SAME) {
                changed.set(at, at + part.text().length(), part.fate() == own);
                at += part.text().length();
            }
        }
        return (showsEarlier ? from : to).mark(changed, first, showsEarlier ? "del" : "ins");
    }

    /** A picture is one word. Its query holds a ticket, which differs between any two renderings. */
    private static String wordsOf(Node node) {
        return node instanceof TextNode text
                ? text.getWholeText()
                : "<" + Sha256.hex(node.attr("src").replaceFirst("(?s)\\?.*", "")) + ">";
    }

    /** Both renderings open where they first differ, also the one that has nothing to mark there. */
    private String mark(BitSet changed, int first, String tag) {
        int at = 0;
        for (Node node : nodes) {
            int length = wordsOf(node).length();
            if (first >= at && first <= at + length) {
                node.before(new Element("span").id(FIRST));
            }
            BitSet own = changed.get(at, at + length);
            if (node instanceof TextNode text) {
                markWords(text, own, tag);
            } else if (!own.isEmpty()) {
                node.attr("data-pando-change", tag);
            }
            at += length + 1;
        }
        page.head().appendElement("link").attr("rel", "stylesheet").attr("href", STYLESHEET);
        return page.outerHtml();
    }

    /** From the end, so that what is split off moves no earlier offset. */
    private static void markWords(TextNode text, BitSet changed, String tag) {
        String all = text.getWholeText();
        int end = changed.length();
        while (end > 0) {
            int start = changed.previousClearBit(end - 1) + 1;
            if (!all.substring(start, end).isBlank()) {
                String rest = text.getWholeText().substring(end);
                text.after(new TextNode(rest));
                text.after(new Element(tag).attr("data-pando-change", tag).text(all.substring(start, end)));
                text.text(all.substring(0, start));
            }
            end = changed.previousSetBit(start - 1) + 1;
        }
    }
}
