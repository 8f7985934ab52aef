package org.pandocms.web.themes;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Refusal;

/**
 * The files of one theme, without those that it inherits.
 *
 * @param origin what messages call the folder
 * @param parent the theme that it extends, or an empty string
 * @param views the text of each, by its path
 * @param assets the hash of each, by its path
 * @param items the hash of each item file, by its path
 */
record ThemeFolder(
        String name,
        Path root,
        String origin,
        String parent,
        Map<String, String> views,
        SortedMap<String, String> assets,
        SortedMap<String, String> items) {
    static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

    private static final int MAX_FILES = 20_000;
    private static final int MAX_VIEW_BYTES = 1 << 20;
    private static final Pattern ASSET = Pattern.compile("(assets|components|layouts)/.*");

    static ThemeFolder read(String name, Path root, String origin) throws IOException {
        var views = new HashMap<String, String>();
        var assets = new TreeMap<String, String>();
        var items = new TreeMap<String, String>();
        for (Path file : files(root)) {
            String path = root.relativize(file).toString().replace(File.separatorChar, '/');
            if (path.startsWith("items/")) {
                items.put(path, hash(file));
            } else if (path.endsWith(".html") && !path.startsWith("assets/")) {
                views.put(path.toLowerCase(Locale.ROOT), text(file));
            } else if (ASSET.matcher(path).matches()) {
                assets.put(path, hash(file));
            }
        }
        return new ThemeFolder(name, root, origin, parentIn(root.resolve("theme.properties")), views, assets, items);
    }

    /** All but hidden files and folders, and the packages of a theme's own build. */
    static List<Path> files(Path root) throws IOException {
        var found = new ArrayList<Path>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(root) && isPassedOver(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile() && !isPassedOver(file)) {
                    found.add(file);
                }
                if (found.size() > MAX_FILES) {
                    throw new IOException(root + " has more than " + MAX_FILES + " files");
                }
                return FileVisitResult.CONTINUE;
            }
        });
        Collections.sort(found);
        return found;
    }

    private static boolean isPassedOver(Path path) {
        String name = path.getFileName().toString();
        return name.startsWith(".") || name.endsWith("~") || name.equals("node_modules");
    }

    private static String parentIn(Path file) throws IOException {
        var properties = new Properties();
        if (Files.exists(file)) {
            properties.load(new StringReader(text(file).replace("\\", "\\\\")));
        }
        for (String key : properties.stringPropertyNames()) {
            if (!key.equalsIgnoreCase("extends")) {
                throw new IOException(file + " has the key " + Refusal.quote(key) + ", but takes only 'extends'");
            }
        }
        return properties.stringPropertyNames().stream()
                .map(key -> Names.dashed(
                        properties.getProperty(key).replaceAll("[\"']", "").strip()))
                .findFirst()
                .orElse("");
    }

    private static String text(Path file) throws IOException {
        if (Files.size(file) > MAX_VIEW_BYTES) {
            throw new IOException(file + " is larger than " + MAX_VIEW_BYTES + " bytes");
        }
        try {
            // Windows editors start a file with a byte order mark, which would land in the middle of a page.
            return Files.readString(file).replaceFirst("^\uFEFF", "").replaceAll("\\r\\n?", "\n");
        } catch (CharacterCodingException e) {
            throw new IOException(file + " must be saved as UTF-8", e);
        }
    }

    static String hash(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return Blobs.hash(bytes);
        }
    }
}
