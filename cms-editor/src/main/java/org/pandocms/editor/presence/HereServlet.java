package org.pandocms.editor.presence;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.editor.requests.JsonServlet;

/** Hears which component an author has selected, or that the tab has left its page. */
@WebServlet("/pando/api/here")
public class HereServlet extends JsonServlet<HereServlet.Whereabouts> {
    record Whereabouts(String tab, String component, boolean leaving) {}

    @Inject
    Listeners listeners;

    public HereServlet() {
        super(Whereabouts.class);
    }

    /** Gives whether the tab was listening. */
    @Override
    protected Object answer(Whereabouts where) {
        Optional<Listener> found = listeners.find(author.user(), where.tab());
        found.ifPresent(listener -> {
            listener.component =
                    ItemId.parse(where.component()).map(ItemId::toString).orElse("");
            if (where.leaving()) {
                listener.open = false;
            }
        });
        return found.isPresent();
    }
}
