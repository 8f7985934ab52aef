package org.pandocms.it.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up pages whose words are spread as those of real text are: the nth most common comes about 1/n as often as the first. */
final class Corpus {

    static final int VOCABULARY = 100_000;

    private static final String CONSONANTS = "bcdfghklmnprstvw";
    private static final String VOWELS = "aeiou";
    private static final List<String> ENDINGS = List.of("", "s", "ing", "ed", "n", "r", "t");
    private static final List<String> WORDS =
            IntStream.range(0, VOCABULARY).mapToObj(Corpus::spell).toList();

    /** A page: a title of 5 words, and three paragraphs of 40. */
    record Text(String name, String title, List<String> paragraphs) {}

    private Corpus() {}

    static String word(int rank) {
        return WORDS.get(rank);
    }

    private static String spell(int rank) {
        var word = new StringBuilder();
        for (int rest = rank + 1; rest > 0; rest /= 80) {
            word.append(CONSONANTS.charAt(rest % 16)).append(VOWELS.charAt(rest / 16 % 5));
        }
        return word + ENDINGS.get(rank % ENDINGS.size());
    }

    static Text page(int number) {
        var random = new SplittableRandom(number);
        IntFunction<String> words = count -> random.doubles(count)
                .mapToObj(share -> word((int) Math.pow(VOCABULARY, share) - 1))
                .collect(Collectors.joining(" "));
        return new Text(
                "page-" + number,
                words.apply(5),
                Stream.generate(() -> words.apply(40) + ".").limit(3).toList());
    }
}
