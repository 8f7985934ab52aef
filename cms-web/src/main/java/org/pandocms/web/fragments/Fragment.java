package org.pandocms.web.fragments;

import java.util.List;

/**
 * The markup of one component or layout, with gaps for its placeholders. So each is cached by itself, and a component
 * that can't be cached spoils none around it.
 *
 * @param texts one more than there are gaps
 */
public record Fragment(List<String> texts, List<Gap> gaps, List<HeadAsset> assets) {
    /** A placeholder, and which of the times that its view opens that name this is, from 0. */
    public record Gap(String name, int repeat) {}

    public int repeatsOf(String name) {
        return (int)
                gaps.stream().filter(gap -> gap.name().equalsIgnoreCase(name)).count();
    }

    /** Roughly what it takes in memory. */
    public int bytes() {
        return 200
                + 300 * assets.size()
                + texts.stream().mapToInt(text -> 80 + 2 * text.length()).sum();
    }
}
