package org.pandocms.core.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.testing.RealContent;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/** Imports public Sitecore projects. The expected counts come with the data, from a script of their own. */
@Tag("slow")
class RealContentTest {
    @ParameterizedTest
    @CsvSource({
        "habitat, 1213, 51, 1440, 1",
        "basic-company, 191, 23, 131, 1",
        "mvp, 592, 22, 157, 2",
        "lighthouse, 5173, 261, 1073, 4"
    })
    void everyItemIsTakenAndEveryLayoutResolves(String set, int items, int pages, int components, int sites)
            throws IOException {
        Map<String, byte[]> files = RealContent.filesOf(set);
        try (var world = new World(TestDatabase.H2.create())) {
            ImportReport report = world.importNamed(Importer.Mode.PUBLISH, files);
            ContentReader draft = world.draft();
            List<Layout> layouts = draft.definitions().tree().subtree(SystemIds.CONTENT).stream()
                    .map(id -> Layout.of(draft.require(id)))
                    .filter(layout -> !layout.components().isEmpty())
                    .toList();

            assertThat(report.taken()).isEqualTo(items);
            assertThat(report.sites()).hasSize(sites);
            assertThat(layouts).allMatch(layout -> layout.problems().isEmpty()).hasSize(pages);
            assertThat(layouts.stream()
                            .mapToInt(layout -> layout.components().size())
                            .sum())
                    .isEqualTo(components);
            assertThat(world.importNamed(Importer.Mode.DRAFT, files).unchanged())
                    .isEqualTo(items);
        }
    }

    /** In every language and version, by name and as its type, and with its links. */
    @ParameterizedTest
    @ValueSource(strings = {"habitat", "basic-company", "mvp", "lighthouse"})
    void everyItemResolvesEveryField(String set) throws IOException {
        Map<String, byte[]> files = RealContent.filesOf(set);
        try (var world = new World(TestDatabase.H2.create())) {
            ImportReport report = world.importNamed(Importer.Mode.DRAFT, files);
            ContentReader draft = world.draft();
            List<Item> items = draft.page(draft.subtree(SystemIds.ROOT), 0, Integer.MAX_VALUE)
                    .items();
            var faults = new ArrayList<String>();

            for (Item item : items) {
                Stream.concat(Stream.of(World.EN, World.DA), item.languages().stream())
                        .distinct()
                        .map(item::in)
                        .flatMap(latest -> latest.version() == 0
                                ? Stream.of(latest)
                                : latest.versions().stream().map(latest::atVersion))
                        .forEach(version -> faults.addAll(faultsOf(version)));
            }

            assertThat(items).hasSizeGreaterThan(report.taken());
            assertThat(faults).isEmpty();
            assertThat(world.pando.links().broken(draft, 0, 1_000).items())
                    .isNotEmpty()
                    .allMatch(row -> row.target() == null);
        }
    }

    /** Whatever is stored for this version must be what one of its fields gives. */
    private static List<String> faultsOf(Item version) {
        Map<ItemId, FieldValue> fields =
                version.fields().stream().collect(Collectors.toMap(FieldValue::id, field -> field));
        var faults = new ArrayList<String>();
        for (FieldValue field : fields.values()) {
            FieldType<?> type = field.definition().type();
            boolean readable = !field.value().isEmpty()
                    && FieldTypes.objection(type, field.value()).isEmpty();
            if (field.as(type).isPresent() != readable
                    || !type.replaceLinks(field.value(), link -> link).equals(field.value())) {
                faults.add(version + " misreads " + field.name());
            }
        }
        Stream.of(Slot.SHARED, Slot.unversioned(version.language()), new Slot(version.language(), version.version()))
                .flatMap(slot -> version.stored().values(slot).values().keySet().stream())
                .filter(id -> !fields.containsKey(id) || fields.get(id).origin() != Origin.OWN)
                .forEach(id -> faults.add(version + " hides its value of " + id));
        return faults;
    }
}
