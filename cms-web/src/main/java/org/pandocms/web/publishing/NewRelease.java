package org.pandocms.web.publishing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.sites.Sites;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.rest.Inputs;

/** What to publish, as the API takes it. */
public record NewRelease(
        @Schema(description = "Ids or paths to publish. The id of a deleted item publishes its removal.") @Nullable
        List<@Nullable String> items,

        @Schema(description = "Ids or paths to take off the live site, with their descendants.") @Nullable
        List<@Nullable String> unpublish,

        @Schema(description = "Adds descendants.", defaultValue = "false")
        boolean subtree,

        @Schema(description = "Adds datasources and media, but no other page.", defaultValue = "false")
        boolean related,

        @Schema(description = "The name of a site to publish whole, in place of items.") @Nullable
        String site,

        @Schema(description = "Adds all that differs from the live site.", defaultValue = "false")
        boolean everything,

        @Schema(description = "Only these languages. Shared values go live in any case.") @Nullable
        List<@Nullable String> languages,

        @Schema(description = "Adds the live clones of what is published.", defaultValue = "false")
        boolean clones,

        @Schema(description = "Ids of items that stay as they are.") @Nullable
        List<@Nullable String> leaveOut,

        @Schema(description = "For the history of releases.") @Nullable
        String note) {
    private static final int MAX_NAMED = 10_000;

    PublishItems request(ContentReader draft) {
        var request =
                new PublishItems(references("items", items), references("unpublish", unpublish), subtree, related);
        if (site != null && !(request.items().isEmpty() && request.unpublish().isEmpty())) {
            throw new RequestRefusal.Malformed("Name either a site, or items.").exception();
        } else if (site != null) {
            request = PublishItems.site(
                    draft,
                    Sites.of(draft).all().stream()
                            .filter(found -> found.name().equalsIgnoreCase(site))
                            .findFirst()
                            .orElseThrow(() -> new ItemRefusal.NotFound("/system/Sites/" + site).exception()));
        }
        return request.with(new PublishItems.Choices(
                everything,
                references("languages", languages).stream().map(Language::of).collect(Collectors.toSet()),
                clones,
                Set.of(),
                Inputs.ids("leaveOut", leaveOut)));
    }

    /** Refuses a request that names nothing. */
    PublishItems something(ContentReader draft) {
        PublishItems request = request(draft);
        if (request.items().isEmpty() && request.unpublish().isEmpty() && !everything) {
            throw new RequestRefusal.Malformed(
                            "Name at least one item in items or unpublish, or a site, or everything.")
                    .exception();
        }
        return request;
    }

    Terms terms() {
        return Terms.NONE.noted(requireNonNullElse(note, ""));
    }

    static List<String> references(String name, @Nullable List<@Nullable String> given) {
        if (given != null && given.size() > MAX_NAMED) {
            throw new RequestRefusal.TooMany(name, MAX_NAMED).exception();
        }
        return Inputs.strings(name, given);
    }
}
