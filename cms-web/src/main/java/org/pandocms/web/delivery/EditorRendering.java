package org.pandocms.web.delivery;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.api.EditorCommand;
import org.pandocms.core.api.Report;
import org.pandocms.core.api.SiteItem;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.preview.DraftRenderer;
import org.pandocms.core.preview.RenderedDraft;
import org.pandocms.core.reading.Item;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.routing.Router;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.Site;
import org.pandocms.web.themes.FirstView;
import org.pandocms.web.themes.Theme;
import org.pandocms.web.themes.View;
import org.pandocms.web.views.PageContext;
import org.pandocms.web.views.ViewFailure;

/** Renders drafts for the editor's own requests, which have no parameters or cookies for a view to read. */
public record EditorRendering(Delivery delivery) implements DraftRenderer {
    @Override
    public RenderedDraft render(Item page, Links links) {
        try {
            return renderOf(page, links).draft();
        } catch (ViewFailure failure) {
            throw new BrokenLayout(String.valueOf(failure.getMessage())).exception();
        }
    }

    private record BrokenLayout(String message) implements Refusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }
    }

    @Override
    public Arrangement arrange(Item page, Links links) {
        return renderOf(page, links).cast().arrangement;
    }

    @Override
    public List<Component> unshown(Item page, Links links) {
        try {
            return renderOf(page, links).unshown();
        } catch (ViewFailure brokenLayout) {
            // Nothing can be said of its placeholders, and the page itself reports the fault.
            return List.of();
        }
    }

    @Override
    public Map<ItemId, Stage> stages(Item page, Links links) {
        return renderOf(page, links).cast().stages();
    }

    @Override
    public Map<String, Report> reports() {
        return delivery.surroundings.extensions().reports();
    }

    @Override
    public Map<String, List<String>> themes() {
        return delivery.edition().themes.problems();
    }

    @Override
    public void reloadThemes(User user) {
        delivery.library.reload(user);
    }

    @Override
    public SiteItem view(Item item, Item page, Links links) {
        return contextOf(page, links).view(item);
    }

    @Override
    public boolean hasView(Site site, String rendering) {
        return themeOf(site).component(rendering, rendering).isPresent();
    }

    @Override
    public Optional<String> thumbnail(Site site, String rendering, String variant) {
        String stem = Names.dashed("components/" + rendering + "/thumbnail" + (variant.isEmpty() ? "" : "-" + variant));
        return Stream.of(".svg", ".png", ".jpg", ".webp")
                .flatMap(extension -> themeOf(site).urlOf(stem + extension).stream())
                .findFirst();
    }

    @Override
    public Map<String, EditorCommand> commands() {
        return delivery.surroundings.extensions().commands();
    }

    @Override
    public Optional<EditorCommand> command(String name) {
        return delivery.surroundings.extensions().command(name);
    }

    @Override
    public List<String> writableThemes() {
        return List.copyOf(delivery.library.writable().keySet());
    }

    @Override
    public String writeView(String theme, Item rendering, String like) throws IOException {
        Optional<View> model = like.isEmpty()
                ? Optional.empty()
                : delivery.edition().themes.named(theme).component(like, like);
        return FirstView.write(
                        requireNonNull(delivery.library.writable().get(theme)),
                        rendering,
                        model.map(View::source).orElse(null))
                .toString();
    }

    private Theme themeOf(Site site) {
        return delivery.edition().themes.named(site.theme());
    }

    private PageRender renderOf(Item page, Links links) {
        return new PageRender(contextOf(page, links), new Occasion(delivery, delivery.edition(), null));
    }

    private PageContext contextOf(Item page, Links links) {
        Answer.Page answer = new Router(page.reader(), links.site(), links.address())
                .pageOf(page)
                .orElseGet(() -> new Answer.Page(page, page, "", List.of()));
        return new PageContext(answer, links, true, input -> null, delivery.surroundings);
    }
}
