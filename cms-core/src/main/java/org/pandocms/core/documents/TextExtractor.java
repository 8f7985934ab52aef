package org.pandocms.core.documents;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tika.exception.TikaException;
import org.apache.tika.exception.WriteLimitReachedException;
import org.apache.tika.fork.ForkParser;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.parser.AutoDetectParser;
import org.apache.tika.parser.EmptyParser;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.sax.BodyContentHandler;
import org.apache.tika.sax.ToTextContentHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * Has Tika read the text and the metadata of a document. That happens in a second JVM, which ends when it is idle, so
 * that a file which makes a parser loop or eat memory costs the server nothing.
 */
public final class TextExtractor implements AutoCloseable {

    private static final System.Logger LOG = System.getLogger(TextExtractor.class.getName());
    private static final int MAX_CHARACTERS = 100_000;
    static final long MAX_BYTES = 200L << 20;
    static final String TOO_LARGE = "The file is larger than 200 MB.";
    private static final Pattern DOCUMENT =
            Pattern.compile("application/(pdf|rtf|msword|epub\\+zip|vnd\\.(ms-|openxml|oasis).*)");
    private static final String PARTS = "\u0001";

    /** Any of them may be empty. The problem says why the others are. */
    public record Extract(String title, String description, String keywords, String text, String problem) {

        static Extract skipped(String problem) {
            return new Extract("", "", "", "", problem);
        }
    }

    private final Duration patience;

    private @Nullable ForkParser fork;

    public TextExtractor() {
        this(Duration.ofSeconds(40));
    }

    TextExtractor(Duration patience) {
        this.patience = patience;
    }

    /** Whether files of this type are PDF, Office or the like. */
    public static boolean isDocument(String mimeType) {
        return DOCUMENT.matcher(mimeType).matches();
    }

    /** A document that can't be read is still a file that someone wants to offer, so it only goes without text. */
    public Extract of(Path file, MediaType type) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            return Extract.skipped(TOO_LARGE);
        }

        var text = new ToTextContentHandler();
        var facts = new Metadata();
        facts.set("pando:file", file.toAbsolutePath().toString());
        facts.set(Metadata.CONTENT_TYPE, type.toString());
        try {
            fork().parse(InputStream.nullInputStream(), text, facts, new ParseContext());
            String[] parts = text.toString().split(PARTS, 4);
            return new Extract(parts[0].strip(), parts[1], parts[2], parts[3], "");
        } catch (TikaException | SAXException | IOException e) {
            LOG.log(System.Logger.Level.INFO, "A file of the type {0} goes without its text: {1}", type, e);
            return Extract.skipped("The file is damaged or has a password, or reading it takes more than "
                    + patience.toSeconds() + " s or 256 MB.");
        }
    }

    private synchronized ForkParser fork() {
        if (fork == null) {
            fork = new ForkParser(TextExtractor.class.getClassLoader(), new Reading());
            fork.setJavaCommand(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx256m",
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-Djava.awt.headless=true",
                    // What it prints lands in the server's output, and these would complain that they have nowhere to
                    // log.
                    "-Dslf4j.internal.verbosity=ERROR",
                    "-Dlog4j2.loggerContextFactory=org.apache.logging.log4j.simple.SimpleLoggerContextFactory",
                    "-Dlog4j2.simplelogLevel=OFF",
                    "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                    "-Dpdfbox.fontcache=" + System.getProperty("java.io.tmpdir")));
            fork.setPoolSize(1);
            fork.setServerPulseMillis(Math.min(patience.toMillis(), 1_000));
            fork.setServerParseTimeoutMillis(patience.toMillis());
        }
        return fork;
    }

    @Override
    public synchronized void close() {
        if (fork != null) {
            fork.close();
        }
    }

    /** Runs in the second JVM. It reads the file itself and answers once, since each call across is slow. */
    private static final class Reading implements Parser {

        private static final long serialVersionUID = 1;

        @Override
        public Set<MediaType> getSupportedTypes(ParseContext context) {
            return Set.of();
        }

        @Override
        public void parse(InputStream unused, ContentHandler answer, Metadata facts, ParseContext context)
                throws IOException, SAXException, TikaException {
            var text = new BodyContentHandler(MAX_CHARACTERS);
            // What is embedded in a document is left unread.
            context.set(Parser.class, EmptyParser.INSTANCE);
            try (InputStream bytes = TikaInputStream.get(Path.of(facts.get("pando:file")))) {
                new AutoDetectParser().parse(bytes, text, facts, context);
            } catch (SAXException | TikaException e) {
                if (!WriteLimitReachedException.isWriteLimitReached(e)) {
                    throw e;
                }
            }
            char[] all = Stream.of(
                            facts.get(TikaCoreProperties.TITLE),
                            facts.get(TikaCoreProperties.DESCRIPTION),
                            String.join(", ", facts.getValues(TikaCoreProperties.SUBJECT)),
                            text.toString())
                    .map(part -> Objects.toString(part, "")
                            .replaceAll("[\\s\\p{Cntrl}]+", " ")
                            .strip())
                    .collect(Collectors.joining(PARTS))
                    .toCharArray();
            answer.characters(all, 0, all.length);
            answer.endDocument();
        }
    }
}
