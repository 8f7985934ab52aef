package org.pandocms.cli.start;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jboss.jandex.Index;
import org.jboss.jandex.IndexWriter;
import org.jboss.jandex.Indexer;
import org.pandocms.cli.data.Folders;

/**
 * A server's own copy of the WAR, unpacked once for each build. WildFly reads every class of every library for
 * annotations, at each start, unless the library brings an index. So each gets one, which is empty if there is nothing to find.
 */
final class Deployment {
    /** How the names of the libraries begin that have beans, servlets or components for it to find. */
    private static final List<String> SCANNED = List.of("cms-", "primefaces-", "themes-");

    /** Fixed, so that a newer Jandex here never writes what WildFly's can't read. */
    private static final int INDEX_FORMAT = 11;

    private Deployment() {}

    static void unpack(Path war, Path folder) throws IOException {
        var record = folder.resolveSibling(folder.getFileName() + ".source");
        var source = war + " " + Files.size(war) + " " + Files.getLastModifiedTime(war) + " " + SCANNED;
        if (Files.isDirectory(folder)
                && Files.exists(record)
                && Files.readString(record).equals(source)) {
            return;
        }
        Files.deleteIfExists(record);
        Folders.empty(folder);
        try (var archive = FileSystems.newFileSystem(war);
                var entries = Files.walk(archive.getPath("/"))) {
            for (var entry : entries.filter(Files::isRegularFile).toList()) {
                var name = entry.toString().substring(1);
                var copy = folder.resolve(name);
                Files.createDirectories(copy.getParent());
                Files.copy(entry, copy);
                if (name.startsWith("WEB-INF/lib/") && name.endsWith(".jar")) {
                    addIndex(copy, SCANNED.stream().anyMatch(library -> name.startsWith("WEB-INF/lib/" + library)));
                }
            }
        }
        Files.writeString(record, source);
    }

    private static void addIndex(Path library, boolean scanned) throws IOException {
        try (var jar = FileSystems.newFileSystem(library)) {
            Index index = scanned ? indexOf(jar.getPath("/")) : new Indexer().complete();
            try (var out = Files.newOutputStream(
                    Files.createDirectories(jar.getPath("META-INF")).resolve("jandex.idx"))) {
                new IndexWriter(out).write(index, INDEX_FORMAT);
            }
        }
    }

    private static Index indexOf(Path root) throws IOException {
        var indexer = new Indexer();
        try (var files = Files.walk(root)) {
            for (var file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                try (var in = Files.newInputStream(file)) {
                    indexer.index(in);
                }
            }
        }
        return indexer.complete();
    }
}
