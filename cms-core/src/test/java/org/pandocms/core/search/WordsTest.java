package org.pandocms.core.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.analysis.Word;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.indexing.IndexDefinition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;

class WordsTest {

    @RegisterExtension
    final World world = new World();

    private final Harbour site = new Harbour(world);

    @Test
    void eachLanguageFindsItsWordsInOtherForms() {
        var texts = new String[][] {
            {"en", "The children were running", "runs", "runner"},
            {"da", "Hytterne ved søen", "hytte", "hytteost"},
            {"de", "Die Häuser am Meer", "Haus", "Maus"},
            {"fr", "L'hôtel des chevaux", "hotel cheval", "motel"},
            {"ar", "المَكتبات الكبيرة", "مكتبة", "مدرسة"},
            {"ru", "Красивые книги", "книга", "кот"},
            {"ja", "東京都の美術館に行きます", "美術館", "東館"},
            {"zh-CN", "我们在北京大学学习", "北京 学习", "南京"},
            {"ko", "서울에서 만나요", "서울", "부산"},
            {"th", "ภาษาไทยง่ายมาก", "ไทย", "แมว"},
            {"tr", "İSTANBUL'da kitaplar", "istanbul kitap", "ankara"},
            {"sv", "Bla\u030Aba\u0308r", "BLÅBÄR", "hallon"}
        };
        ItemId page = site.page("Page");
        for (String[] text : texts) {
            if (world.draft().find("/system/Languages/" + text[0]).isEmpty()) {
                world.create("/system/Languages/" + text[0], SystemIds.LANGUAGE_TEMPLATE.toString());
            }
            world.set(page, Language.of(text[0]), "Body", text[1]);
        }
        site.publish();

        for (String[] text : texts) {
            ContentReader reader = world.visitor().in(Language.of(text[0]));
            Results found = site.find(reader, text[2]);
            assertThat(found.hits()).as(text[2]).singleElement().satisfies(hit -> {
                assertThat(hit.item().language()).isEqualTo(reader.language());
                assertThat(hit.snippet().html()).contains("<mark>");
            });
            assertThat(found.corrected()).as(text[2]).isEmpty();
            assertThat(site.find(reader, text[3]).total()).as(text[3]).isZero();
        }
        assertThat(site.names("Hytterne")).isEmpty();
    }

    @Test
    void everyLanguageThatJavaKnowsHasAnAnalyser() {
        assertThat(Stream.of(Locale.getISOLanguages()).map(code -> Word.in("Harbours", Language.of(code))))
                .allMatch(words -> words.size() == 1);
    }

    @Test
    void anItemIsOneHitInTheReadersLanguageIfThatMatchesAndInItsLatestVersion() {
        ItemId both = site.page("Both", "Title", "fjord old");
        world.set(both, World.DA, "Title", "fjord fjord hav");
        site.publish();
        world.commit(new AddVersion(both.toString(), World.EN, null));
        world.set(both, "Title", "fjord new");
        world.pando.search().catchUp();
        Function<String, Results> find = text -> world.pando
                .search()
                .find(
                        world.draft(),
                        Criteria.ALL.inAnyLanguage().text(text).counting(List.of(Facet.LANGUAGE, Facet.TEMPLATE)));

        Results fjord = find.apply("fjord");
        assertThat(fjord.hits()).extracting(Results.Hit::title).containsExactly("fjord new");
        assertThat(Harbour.counts(fjord, Facet.LANGUAGE)).containsExactly("Danish 1", "English 1");
        assertThat(Harbour.counts(fjord, Facet.TEMPLATE)).containsExactly("Page 1");
        assertThat(find.apply("hav").hits()).extracting(Results.Hit::title).containsExactly("fjord fjord hav");
        assertThat(find.apply("fjord old").total()).isZero();
        assertThat(site.find("fjord").hits()).extracting(Results.Hit::title).containsExactly("fjord old");
    }

    @Test
    void phrasesBeginningsPartsAndTypingErrors() {
        site.page("One", "Title", "Lighthouse", "Body", "red boats in the Café Marítimo, model X200");
        site.page("Two", "Body", "boats that are red, near a lighthouse");
        site.publish();

        assertThat(site.names("lighthouse")).containsExactly("One", "Two");
        assertThat(site.names("the red boat")).hasSize(2);
        assertThat(site.names("\"red boats\"")).containsExactly("One");
        assertThat(site.names("“lighthouse red”")).isEmpty();
        assertThat(site.names("house")).containsExactly("One");
        assertThat(site.names("mari*")).containsExactly("One");
        assertThat(Harbour.names(site.find(all -> all.asTyped().text("red ne"))))
                .containsExactly("Two");
        assertThat(site.names("x201")).isEmpty();
        assertThat(site.find("mode").corrected()).isEmpty();
        assertThat(site.names("thet")).isEmpty();
        assertThat(site.find("boas").corrected()).isEqualTo("boats");
        assertThat(site.find("red marítmio").corrected()).isEqualTo("red marítimo");
        assertThat(site.find("ligthouse").corrected()).isEqualTo("lighthouse");
        assertThat(site.names("ligthouse")).hasSize(2);
    }

    @Test
    void synonymsGoOneWayOrBothHaveSeveralWordsAndDoNotChain() {
        Stream.of("sofa", "couch", "divan", "laptop", "notebook", "New York", "York is new")
                .forEach(text -> site.page(text.replace(" ", "-"), "Body", text));
        site.publish();
        world.create(
                "/system/Search/Words",
                "/templates/System/Search/Synonyms",
                "Words",
                "Sofas, couch\r\n\r\ncouch; divan\nlaptop => notebook\nbig apple, new york, nyc");
        world.folder("/content/Other");
        world.create("/content/Other/Words", "/templates/System/Search/Synonyms", "Words", "sofa, laptop");
        assertThat(site.names("sofa")).containsExactly("sofa");
        site.publish();

        for (int round = 0; round < 2; round++) {
            assertThat(site.names("sofa")).containsExactly("sofa", "couch");
            assertThat(site.names("couch")).containsExactlyInAnyOrder("couch", "sofa", "divan");
            assertThat(site.names("laptop")).containsExactly("laptop", "notebook");
            assertThat(site.names("notebook")).containsExactly("notebook");
            assertThat(site.names("the Big Apple")).containsExactly("New-York");
            assertThat(site.find("nyc").hits().get(0).snippet().html()).isEqualTo("<mark>New York</mark>");
            world.pando.search().inspection(World.ADMIN).rebuild("", true);
            world.pando.search().catchUp();
        }
    }

    @Test
    void boostsAndPinsDecideTheOrder() {
        site.page("Plain", "Title", "ferry");
        ItemId boosted = site.page("Boosted", "Body", "the ferry leaves at noon");
        ItemId first = site.page("First");
        ItemId closed = site.page("Closed", "__Security", "au|extranet\\Anonymous|pe|-item:read|");
        site.publish();
        assertThat(site.names("ferry")).containsExactly("Plain", "Boosted");

        world.set(boosted, "__Boost", "50");
        world.create(
                "/content/Site/Shared/Pins",
                "/templates/System/Search/Pinned Results",
                "Searches",
                "Ferries\ntimetable",
                "Pages",
                closed.braced() + "|" + first.braced());
        site.publish();

        assertThat(site.find("ferry").hits())
                .extracting(hit -> hit.item().name() + " " + hit.pinned())
                .containsExactly("First true", "Boosted false", "Plain false");
        assertThat(site.names("timetable")).containsExactly("First");
    }

    @Test
    void whatVisitorsDoNotFindIsReportedToThoseWhoEditTheSite() {
        site.page("Quay");
        site.publish();
        Stream.of("Kayak  hire", "kayak hire", "quay", "sauna", "*")
                .forEach(text -> site.find(all -> all.byVisitor().text(text)));
        site.find(all -> all.text("by a component"));
        Misses misses = world.pando.search().misses();

        assertThat(misses.report(World.ADMIN))
                .extracting(miss -> miss.words() + " " + miss.times())
                .containsExactly("kayak hire 2", "sauna 1");
        assertThat(misses.report(World.author())).isEmpty();
        misses.dismiss(World.author(), misses.report(World.ADMIN).get(1).id());
        misses.dismiss(World.ADMIN, misses.report(World.ADMIN).get(0).id());
        site.find(all -> all.byVisitor().text("sauna"));
        assertThat(misses.report(World.ADMIN))
                .extracting(miss -> miss.words() + " " + miss.times())
                .containsExactly("sauna 2");
    }

    @Test
    void anyTextIsASearchAndLimitsAreRefusedByName() {
        List<String> pieces = List.of(
                "\"",
                "*",
                "\\",
                "(",
                ")",
                "~",
                ":",
                "AND",
                "-",
                "/",
                "\0",
                "\uD800",
                "😀",
                "東京",
                "ا",
                " ",
                " ",
                "harbour ",
                "harbuor ",
                "lant",
                "a",
                "é",
                "ß",
                "x".repeat(300),
                "“");
        site.page(
                "Quay", "Title", "harbour 東京 😀", "Body", "lantern 😀😀😀 ".repeat(60) + "harbour" + "😀".repeat(200));
        String many = IntStream.range(0, 49).mapToObj(n -> "other word " + n).collect(Collectors.joining(", "));
        world.create("/system/Search/Words", "/templates/System/Search/Synonyms", "Words", "harbour, " + many);
        world.set(IndexDefinition.DEFAULT, "Boosts", "a=2&b=2&c=2&d=2&Body=3&e=2");
        site.publish();
        var random = new Random(9);

        int found = 0;
        for (int round = 0; round < 300; round++) {
            String text = Stream.generate(() -> pieces.get(random.nextInt(pieces.size())))
                    .limit(1 + random.nextInt(random.nextBoolean() ? 4 : 120))
                    .collect(Collectors.joining());
            Results results = site.find(text.substring(0, Math.min(text.length(), Criteria.MAX_TEXT)));
            found += results.total();
            results.hits()
                    .forEach(hit -> assertThat(
                                    UTF_8.newEncoder().canEncode(hit.snippet().text()))
                            .isTrue());
        }
        assertThat(found).isGreaterThan(20);
        assertThat(site.names("harbuor lantren ".repeat(31))).isEmpty();
        assertThat(site.names("harbour ".repeat(62))).containsExactly("Quay");
        assertThat(refusalOf(() -> site.find("a".repeat(501)))).isEqualTo(new SearchRefusal.TooLong());
        assertThat(refusalOf(() -> Criteria.ALL.range(9_991, 10))).isEqualTo(new SearchRefusal.TooDeep());
    }

    @ParameterizedTest
    @CsvSource({"Hauptstraße, straße", "Kraftværk, værk", "Lighthouse, house"})
    void aPartOfAWordIsFoundWithLettersThatFoldToTwo(String title, String part) {
        site.page("Page", "Title", title);
        site.publish();

        assertThat(site.names(part)).containsExactly("Page");
    }

    @Test
    void aTatweelThatStandsAloneIsNoWord() {
        Language arabic = Language.of("ar");
        world.create("/system/Languages/ar", SystemIds.LANGUAGE_TEMPLATE.toString());
        world.set(site.page("Page"), arabic, "Body", "مكتبة ـ الجامعة");
        site.publish();

        assertThat(site.find(world.visitor().in(arabic), "الجامغة").total()).isOne();
    }

    @Test
    void aSmallWordNeedNotBeThereUnlessItIsAllThatWasTyped() {
        site.page("With", "Body", "the ferry");
        site.page("Without", "Body", "one ferry");
        site.publish();

        assertThat(site.names("the ferry")).containsExactlyInAnyOrder("With", "Without");
        assertThat(site.names("the \"one ferry\"")).containsExactly("Without");
        assertThat(site.names("the of")).isEmpty();
    }
}
