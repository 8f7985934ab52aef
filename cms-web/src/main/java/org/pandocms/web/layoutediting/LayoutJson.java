package org.pandocms.web.layoutediting;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.composition.Parameters;
import org.pandocms.core.composition.Variant;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.web.rest.Inputs;

/** A page's layout on one device, with what its designs add. */
public record LayoutJson(
        @Schema(description = "The device whose layout this is, which may be one that the given device falls back to.")
        String deviceId,

        @Nullable String layoutId,

        @Schema(description = "The page design, and then its partial designs.")
        List<String> designs,

        List<ComponentJson> components,

        @Schema(description = "What is left out or shown elsewhere, and why.")
        List<String> problems) {

    public record ComponentJson(
            String uid,
            String renderingId,

            @Schema(description = "The rendering's name. Empty if it is missing.")
            String rendering,

            String placeholder,
            @Schema(description = "As it is written.") String datasource,

            @Schema(description = "The item that it leads to.") @Nullable
            String datasourceId,

            @Schema(description = "With the standard values of the parameters template.")
            Map<String, String> parameters,

            @Nullable String variant,

            @Schema(
                    description = "What brings it.",
                    allowableValues = {"standard", "shared", "final", "design"})
            String origin,

            @Nullable String designId,

            @Schema(description = "What is wrong with its datasource.") @Nullable
            String problem) {}

    static LayoutJson of(Item item, ItemId device) {
        Composition page = Composition.of(item, device);
        Map<ItemId, Layer> layers = Layer.bringing(item, page.device());
        Site site = Sites.of(item.reader()).owning(item).orElse(null);
        return new LayoutJson(
                page.device().toString(),
                text(page.definition()),
                page.designs().stream().map(ItemId::toString).toList(),
                page.components().stream()
                        .map(each -> json(each, layers.get(each.uid()), item, site))
                        .toList(),
                Stream.concat(page.problems().stream(), page.arrangement(item.reader()).problems().stream())
                        .toList());
    }

    private static ComponentJson json(Component component, @Nullable Layer layer, Item page, @Nullable Site site) {
        ContentReader reader = page.reader();
        Datasource datasource = Datasource.of(component, page, page, site);
        Optional<Item> found = datasource instanceof Datasource.Found it ? Optional.of(it.item()) : Optional.empty();
        var parameters = new LinkedHashMap<String, String>();
        Parameters.of(reader, component).forEach((name, field) -> parameters.put(name, field.value()));
        String own = layer == null ? "standard" : Inputs.word(layer);
        return new ComponentJson(
                component.uid().toString(),
                component.rendering().toString(),
                reader.item(component.rendering()).map(Item::name).orElse(""),
                component.placeholder(),
                component.datasource(),
                found.map(item -> item.id().toString()).orElse(null),
                parameters,
                Variant.of(reader, component).map(Variant::name).orElse(null),
                component.design() == null ? own : "design",
                text(component.design()),
                datasource instanceof Datasource.Missing missing
                        ? missing.reason()
                        : found.flatMap(item -> Datasource.mismatch(component, item))
                                .orElse(null));
    }

    private static @Nullable String text(@Nullable ItemId id) {
        return id == null ? null : id.toString();
    }
}
