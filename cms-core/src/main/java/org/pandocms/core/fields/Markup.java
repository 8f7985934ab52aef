package org.pandocms.core.fields;

/** Keeps text as text inside HTML and XML. */
public final class Markup {
    private Markup() {}

    /** Safe between tags and within either kind of quotes. */
    public static String escape(String text) {
        return escapeBut(text).replace("'", "&#39;");
    }

    /** As in {@code  name="value"}, with the space before it. A parser would turn bare line ends into spaces. */
    public static String attribute(String name, String value) {
        return " " + name + "=\""
                + escapeBut(value).replace("\n", "&#10;").replace("\r", "&#13;").replace("\t", "&#9;") + "\"";
    }

    /** All but the apostrophe, which the anchors of layout deltas are full of. */
    private static String escapeBut(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
