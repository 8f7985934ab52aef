package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.pandocms.core.api.ComponentContext;
import org.pandocms.core.api.ComponentKind;
import org.pandocms.core.api.SiteItem;

@ApplicationScoped
public class Shouting implements ComponentKind {
    @Override
    public boolean handles(SiteItem rendering) {
        return rendering.getName().equals("Shout");
    }

    @Override
    public Set<String> placeholders(SiteItem rendering) {
        return Set.of("echo");
    }

    @Override
    public void render(SiteItem rendering, ComponentContext context, Output output) {
        output.html("<q>");
        output.text(context.item().text("Title").toUpperCase(context.locale()));
        output.placeholder("echo");
        output.html("</q>");
    }
}
