package org.pandocms.core.settings;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.store.DiskSpace;

/** Settings come from system properties, then the environment, then {@code pando.properties} in the data folder. */
public record Settings(Path dataFolder, Map<String, String> values, Map<String, Source> sources) {

    /** Where a value comes from. */
    public enum Source {
        SYSTEM_PROPERTY,
        ENVIRONMENT,
        FILE,
        DEFAULT
    }

    private static final System.Logger LOG = System.getLogger(Settings.class.getName());
    static final Set<String> NAMES = Set.of(
            "PANDO_ADMIN_PASSWORD",
            "PANDO_PREVIEW_HOST",
            "PANDO_DB_URL",
            "PANDO_DB_USER",
            "PANDO_DB_PASSWORD",
            "PANDO_WEBHOOK_HOSTS",
            "PANDO_SMTP_HOST",
            "PANDO_SMTP_PORT",
            "PANDO_SMTP_TLS",
            "PANDO_SMTP_USER",
            "PANDO_SMTP_PASSWORD",
            "PANDO_MAIL_FROM",
            "PANDO_EDITOR_URL",
            "PANDO_OIDC_ISSUER",
            "PANDO_OIDC_CLIENT_ID",
            "PANDO_OIDC_CLIENT_SECRET",
            "PANDO_OIDC_SCOPES",
            "PANDO_OIDC_ROLES_CLAIM",
            "PANDO_OIDC_ROLES",
            "PANDO_MEDIA_STORE",
            "PANDO_MEDIA_FORMER_STORE",
            "PANDO_MEDIA_REDIRECT",
            "PANDO_MEDIA_CDN",
            "PANDO_MEDIA_CACHE_MB",
            "PANDO_MEDIA_EXTENSIONS",
            "PANDO_MEDIA_MAX_MB",
            "PANDO_MEDIA_MAX_WIDTH",
            "PANDO_S3_ENDPOINT",
            "PANDO_S3_REGION",
            "PANDO_S3_ACCESS_KEY",
            "PANDO_S3_SECRET_KEY",
            "PANDO_AZURE_CONNECTION",
            "PANDO_CLAMD",
            "PANDO_SAMPLE_SITE",
            "PANDO_ROLE",
            "PANDO_TRUSTED_PROXIES",
            "PANDO_PURGE_URLS",
            "PANDO_PURGE_KEY",
            "PANDO_MAX_REQUESTS",
            "PANDO_DISK_RESERVE_MB",
            "PANDO_BACKUP_FOLDER");
    private static final Pattern HOST = Pattern.compile("[A-Za-z0-9.-]+(:[0-9]{1,5})?");

    private static final Map<String, String> DEFAULTS = Map.ofEntries(
            Map.entry("PANDO_MEDIA_CACHE_MB", "2048"),
            Map.entry("PANDO_MEDIA_MAX_MB", "4096"),
            Map.entry("PANDO_MEDIA_MAX_WIDTH", "0"),
            Map.entry("PANDO_MEDIA_REDIRECT", "false"),
            Map.entry("PANDO_MEDIA_EXTENSIONS", """
            jpg jpeg jfif png gif webp avif svg ico tif tiff bmp pdf doc docx xls xlsx ppt pptx odt ods odp rtf txt csv md \
            json xml html htm vtt ics epub zip bin mp3 m4a ogg oga wav flac mp4 m4v mov webm ogv woff woff2 ttf otf"""),
            Map.entry("PANDO_S3_REGION", "us-east-1"),
            Map.entry("PANDO_OIDC_SCOPES", "profile email"),
            Map.entry("PANDO_SMTP_TLS", "starttls"),
            Map.entry("PANDO_SAMPLE_SITE", "true"),
            Map.entry("PANDO_ROLE", "all"),
            Map.entry("PANDO_MAX_REQUESTS", "256"),
            Map.entry("PANDO_DISK_RESERVE_MB", "128"),
            Map.entry("PANDO_BACKUP_FOLDER", "backups"));

    public Settings(Path dataFolder, Map<String, String> values) {
        this(dataFolder, values, Map.of());
    }

    public static Settings load(Path dataFolder) throws IOException {
        var values = new HashMap<String, String>();
        Path file = dataFolder.resolve("pando.properties");
        if (Files.exists(file)) {
            var properties = new Properties();
            try {
                // Windows editors start a file with a byte order mark, which would become part of the first key.
                properties.load(new StringReader(Files.readString(file).replaceFirst("^\uFEFF", "")));
            } catch (CharacterCodingException | IllegalArgumentException e) {
                throw new IOException(file + " must be saved as UTF-8, with each backslash doubled", e);
            }
            properties
                    .stringPropertyNames()
                    .forEach(name -> values.put(
                            name.toUpperCase(Locale.ROOT),
                            properties.getProperty(name).strip()));
            values.keySet().stream()
                    .filter(name -> !NAMES.contains(name))
                    .forEach(name ->
                            LOG.log(System.Logger.Level.WARNING, "{0} names {1}, which is no setting", file, name));
        }
        var sources = new HashMap<String, Source>();
        for (String name : NAMES) {
            String property = System.getProperty(name);
            String variable = requireNonNullElse(System.getenv(name), "");
            if (property != null || !variable.isEmpty()) {
                values.put(name, requireNonNullElse(property, variable));
            }
            sources.put(
                    name,
                    property != null ? Source.SYSTEM_PROPERTY : variable.isEmpty() ? Source.FILE : Source.ENVIRONMENT);
        }
        values.keySet().retainAll(NAMES);
        var settings = new Settings(dataFolder, Map.copyOf(values), Map.copyOf(sources));
        settings.previewHost().filter(HOST.asMatchPredicate().negate()).ifPresent(host -> {
            throw new IllegalArgumentException(
                    "PANDO_PREVIEW_HOST must be a host such as preview.example.org or preview.localhost:8080, but is "
                            + host);
        });
        settings.editorUrl().filter(url -> !url.matches("https?://" + HOST)).ifPresent(url -> {
            throw new IllegalArgumentException(
                    "PANDO_EDITOR_URL must be like https://cms.example.org, without a path, but is " + url);
        });
        settings.mediaCdn().filter(url -> !url.matches("https?://" + HOST)).ifPresent(url -> {
            throw new IllegalArgumentException(
                    "PANDO_MEDIA_CDN must be like https://cdn.example.org, without a path, but is " + url);
        });
        // A misspelling stops the start, and not each request for a file.
        settings.redirectsMedia();
        return settings;
    }

    public Optional<String> adminPassword() {
        return get("PANDO_ADMIN_PASSWORD");
    }

    /** The host, with or without a port, from which the editor's frame loads. */
    public Optional<String> previewHost() {
        return get("PANDO_PREVIEW_HOST");
    }

    /** The scheme and host at which authors reach the editor. */
    public Optional<String> editorUrl() {
        return get("PANDO_EDITOR_URL").map(url -> url.replaceFirst("/(pando/?)?$", ""));
    }

    /** The scheme and host from which visitors get media. */
    public Optional<String> mediaCdn() {
        return get("PANDO_MEDIA_CDN").map(url -> url.replaceFirst("/$", ""));
    }

    /** Whether visitors are sent to the media store for its files. */
    public boolean redirectsMedia() {
        return isOn("PANDO_MEDIA_REDIRECT");
    }

    /** Files on their way in. It is emptied at each start. */
    public Path uploadFolder() {
        return dataFolder.resolve("uploads");
    }

    public DiskSpace diskSpace() {
        return new DiskSpace(dataFolder, number("PANDO_DISK_RESERVE_MB") << 20);
    }

    public Path blobFolder() {
        return dataFolder.resolve("blobs");
    }

    public DatabaseAddress database() {
        return get("PANDO_DB_URL")
                .map(url -> new DatabaseAddress(
                        url,
                        get("PANDO_DB_USER").orElse(null),
                        get("PANDO_DB_PASSWORD").orElse(null)))
                .orElseGet(() ->
                        DatabaseAddress.h2File(dataFolder.resolve("database").resolve("pando")));
    }

    /** Refuses a setting that is no whole number. */
    public long number(String name) {
        String text = require(name);
        if (!text.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException(name + " must be a whole number, but is " + text);
        }
        return Long.parseLong(text);
    }

    /** The entries of a setting that has them between commas or spaces. */
    public List<String> list(String name) {
        return get(name).stream()
                .flatMap(Pattern.compile("[,\\s]+")::splitAsStream)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    /** For a setting that another one calls for. */
    public String require(String name) {
        return get(name).orElseThrow(() -> new IllegalArgumentException(name + " must be set"));
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name))
                .filter(value -> !value.isEmpty())
                .or(() -> Optional.ofNullable(DEFAULTS.get(name)));
    }

    Source sourceOf(String name) {
        return values.getOrDefault(name, "").isEmpty()
                ? Source.DEFAULT
                : sources.getOrDefault(name, Source.SYSTEM_PROPERTY);
    }

    /** Leaves out the values, which may be secret. */
    @Override
    public String toString() {
        return "Settings in " + dataFolder;
    }

    /** Refuses all but true and false, so that a misspelling doesn't count as one of them. */
    public boolean isOn(String name) {
        String value = require(name);
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException(name + " must be true or false, but is '" + value + "'.");
        }
        return value.equalsIgnoreCase("true");
    }
}
