package org.pandocms.web.views;

import java.io.Writer;
import java.util.Locale;
import org.pandocms.web.fragments.FragmentWriter;
import org.thymeleaf.util.IWritableCharSequence;

/** {@code cms:placeholder="main"} fills its element with the components in that placeholder. */
final class PlaceholderAttribute extends CmsAttribute {
    PlaceholderAttribute() {
        super("placeholder");
    }

    @Override
    void apply(Use use) {
        if (use.scope().context().editing()) {
            // For a theme's styles, and for finding the placeholder where script has dropped the comments.
            use.set("data-pando-area", use.text().toLowerCase(Locale.ROOT));
        }
        use.element().setBody(new Opening(use.scope().out(), use.text()), false);
    }

    /** Leaves a gap at the moment at which Thymeleaf writes it. A marker in the text could be forged by content. */
    private record Opening(FragmentWriter out, String name) implements IWritableCharSequence {
        @Override
        public void write(Writer writer) {
            out.placeholder(name);
        }

        @Override
        public int length() {
            return name.length();
        }

        @Override
        public char charAt(int index) {
            return name.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return name.subSequence(start, end);
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
