package org.pandocms.core.snippets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.testing.World;

class SnippetsTest {
    @RegisterExtension
    final World world = new World();

    @Test
    void onlyOneBelowLayoutIsASnippetAndItWorksInEveryLanguage() {
        String template = SystemIds.SNIPPET_TEMPLATE.toString();
        ItemId proper = world.create("/layout/Renderings/Rule", template, "HTML", "<hr>");
        ItemId byAnAuthor = world.create("/content/Rule", template, "HTML", "<script></script>");

        assertThat(Snippets.htmlOf(world.draft().in(World.DA), proper)).contains("<hr>");
        assertThat(Snippets.htmlOf(world.draft(), byAnAuthor)).isEmpty();
    }
}
