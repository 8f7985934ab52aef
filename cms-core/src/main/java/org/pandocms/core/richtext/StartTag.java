package org.pandocms.core.richtext;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** A start tag as it is written, with the repeated attributes that a parser drops. Names are in lower case. */
record StartTag(String name, List<Written> attributes, int end) {
    /** An attribute, and what to cut to be rid of it. */
    record Written(String name, String value, Stretch stretch) {}

    private static final String SPACE = " \t\n\f\r";
    private static final Pattern NAME = Pattern.compile("<([^_/>]*+)".replace("_", SPACE));
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "[_/]*+([^_/>][^_/>=]*+)(?:[_]*+=[_]*+(?:\"([^\"]*+)\"?|'([^']*+)'?|([^_>]*+)))?".replace("_", SPACE));

    /** Reads the tag whose opening bracket is at the index. */
    static StartTag at(String html, int index) {
        Matcher name = NAME.matcher(html).region(index, html.length());
        if (!name.lookingAt()) {
            return new StartTag("", List.of(), index + 1);
        }
        var attributes = new ArrayList<Written>();
        Matcher attribute = ATTRIBUTE.matcher(html);
        int end = name.end();
        while (attribute.region(end, html.length()).lookingAt()) {
            end = attribute.end();
            // The space before it goes too, unless it is all that would part its neighbours.
            boolean parted = end == html.length() || (SPACE + ">").indexOf(html.charAt(end)) >= 0;
            attributes.add(new Written(
                    attribute.group(1).toLowerCase(Locale.ROOT),
                    valueOf(attribute),
                    new Stretch(parted ? attribute.start() : attribute.start(1), end)));
        }
        return new StartTag(name.group(1).toLowerCase(Locale.ROOT), attributes, end);
    }

    private static String valueOf(Matcher attribute) {
        for (int group = 2; group <= attribute.groupCount(); group++) {
            String value = attribute.group(group);
            if (value != null) {
                return value.contains("&") ? Parser.unescapeEntities(value, true) : value;
            }
        }
        return "";
    }
}
