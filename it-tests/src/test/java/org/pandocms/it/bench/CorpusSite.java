package org.pandocms.it.bench;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;

/** The {@link Corpus} as a published site, in Pando's core on an H2 file. */
final class CorpusSite {

    static final String HOST = "corpus.localhost";
    static final String HOME = "/content/Corpus";

    private static final int PER_FOLDER = 500;
    private static final int PER_RELEASE = 5_000;
    private static final String SYSTEM = "/templates/System/";
    private static final String TEMPLATE = "/templates/Story";

    private CorpusSite() {}

    static String pathOf(int number) {
        return folderOf(number) + "/" + Corpus.page(number).name();
    }

    private static String folderOf(int number) {
        return HOME + "/group-" + number / PER_FOLDER;
    }

    static void create(Pando pando, int count) {
        Function<CreateItem, ItemId> make =
                item -> pando.journal().commit(Articles.ADMIN, item).result();
        ItemId layout = make.apply(Articles.item("/layout/Layouts/Story", SYSTEM + "Layout/Layout", Map.of()));
        Stream.of(
                        Articles.item(TEMPLATE, SYSTEM + "Templates/Template", Map.of()),
                        Articles.item(TEMPLATE + "/Content", SYSTEM + "Templates/Template section", Map.of()),
                        Articles.item(
                                TEMPLATE + "/Content/Title",
                                SYSTEM + "Templates/Template field",
                                Map.of("Type", "Single-Line Text")),
                        Articles.item(
                                TEMPLATE + "/Content/Body",
                                SYSTEM + "Templates/Template field",
                                Map.of("Type", "Rich Text")),
                        Articles.item(
                                TEMPLATE + "/__Standard Values",
                                TEMPLATE,
                                Map.of(
                                        "__Renderings",
                                        "<r><d id=\"%s\" l=\"%s\"/></r>"
                                                .formatted(SystemIds.DEFAULT_DEVICE.braced(), layout.braced()))),
                        Articles.item(HOME, TEMPLATE, Map.of()),
                        Articles.item(
                                "/system/Sites/Corpus",
                                SYSTEM + "Site",
                                Map.of("Host", HOST, "Start Item", HOME, "Languages", "en")),
                        // So that rights have something to close.
                        Articles.item(
                                HOME + "/members",
                                TEMPLATE,
                                Map.of("__Security", "au|extranet\\Anonymous|pe|-item:read|pd|-item:read|")))
                .forEach(item -> pando.journal().commit(Articles.ADMIN, item));
        pando.publisher().publish(Articles.ADMIN, Articles.subtree("/"));
        for (int first = 0; first < count; first += PER_RELEASE) {
            int[] numbers =
                    IntStream.range(first, Math.min(count, first + PER_RELEASE)).toArray();
            pando.journal()
                    .commit(
                            Articles.ADMIN,
                            new Batch(IntStream.of(numbers)
                                    .boxed()
                                    .flatMap(CorpusSite::actionsFor)
                                    .toList()));
            pando.publisher()
                    .publish(
                            Articles.ADMIN,
                            Articles.subtree(IntStream.of(numbers)
                                    .mapToObj(CorpusSite::folderOf)
                                    .distinct()
                                    .toArray(String[]::new)));
        }
    }

    private static Stream<Action<?>> actionsFor(int number) {
        Corpus.Text text = Corpus.page(number);
        CreateItem page = Articles.item(
                pathOf(number),
                TEMPLATE,
                Map.of(
                        "Title",
                        text.title(),
                        "Body",
                        text.paragraphs().stream()
                                .map(each -> "<p>" + each + "</p>")
                                .collect(Collectors.joining())));
        return number % PER_FOLDER == 0
                ? Stream.of(Articles.item(folderOf(number), SYSTEM + "Common/Folder", Map.of()), page)
                : Stream.of(page);
    }
}
