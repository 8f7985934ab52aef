package org.pandocms.web.fragments;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.pandocms.core.api.ComponentKind;
import org.pandocms.core.fields.Markup;

/** Collects a {@link Fragment}. */
public final class FragmentWriter extends Writer implements ComponentKind.Output {
    private static final int MAX_LENGTH = 10_000_000;

    private final StringBuilder text = new StringBuilder(512);
    private final List<String> texts = new ArrayList<>();
    private final List<Fragment.Gap> gaps = new ArrayList<>();
    private final List<HeadAsset> assets = new ArrayList<>();
    private long length;

    @Override
    public void html(String markup) {
        count(markup.length());
        text.append(markup);
    }

    @Override
    public void text(String plain) {
        html(Markup.escape(plain));
    }

    @Override
    public void placeholder(String name) {
        count(1_000);
        texts.add(text.toString());
        text.setLength(0);
        gaps.add(new Fragment.Gap(name, (int)
                gaps.stream().filter(gap -> gap.name().equalsIgnoreCase(name)).count()));
    }

    public void need(HeadAsset asset) {
        if (!assets.contains(asset)) {
            assets.add(asset);
        }
    }

    private void count(int more) {
        length += more;
        if (length > MAX_LENGTH) {
            throw new IllegalStateException("It writes more than " + MAX_LENGTH + " characters");
        }
    }

    public Fragment fragment() {
        texts.add(text.toString());
        return new Fragment(List.copyOf(texts), List.copyOf(gaps), List.copyOf(assets));
    }

    @Override
    public void write(String markup) {
        html(markup);
    }

    @Override
    public void write(int character) {
        count(1);
        text.append((char) character);
    }

    @Override
    public void write(char[] characters, int from, int count) {
        count(count);
        text.append(characters, from, count);
    }

    @Override
    public void flush() {
        // All is in memory.
    }

    @Override
    public void close() {
        // There is nothing to release.
    }
}
