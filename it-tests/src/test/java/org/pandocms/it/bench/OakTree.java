package org.pandocms.it.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.jcr.Node;
import javax.jcr.RepositoryException;
import javax.jcr.Session;
import javax.jcr.SimpleCredentials;
import javax.jcr.nodetype.NodeType;
import org.apache.jackrabbit.api.JackrabbitRepository;
import org.apache.jackrabbit.oak.Oak;
import org.apache.jackrabbit.oak.jcr.Jcr;
import org.apache.jackrabbit.oak.segment.SegmentNodeStoreBuilders;
import org.apache.jackrabbit.oak.segment.file.FileStore;
import org.apache.jackrabbit.oak.segment.file.FileStoreBuilder;
import org.apache.jackrabbit.oak.segment.file.InvalidFileStoreVersionException;

/** Jackrabbit Oak on memory-mapped segment files. It is signed in as its administrator, whose rights cost it nothing. */
final class OakTree implements Contender, AutoCloseable {
    /** Unlike {@code nt:unstructured}, it keeps no order of children, which would slow Oak. */
    private static final String TYPE = "oak:Unstructured";

    private final FileStore files;
    private final JackrabbitRepository repository;
    private final Session session;

    OakTree(Path folder) throws IOException, InvalidFileStoreVersionException, RepositoryException {
        files = FileStoreBuilder.fileStoreBuilder(folder.toFile())
                .withMemoryMapping(true)
                .build();
        repository = (JackrabbitRepository)
                new Jcr(new Oak(SegmentNodeStoreBuilders.builder(files).build())).createRepository();
        session = repository.login(new SimpleCredentials("admin", "admin".toCharArray()));
        write(() -> session.getRootNode().addNode("content", TYPE));
    }

    @Override
    public void createFolder(String parent, String name) {
        write(() -> add(session.getNode(parent), name));
    }

    @Override
    public void createTree(String parent, String name, List<Leaf> leaves) {
        write(() -> {
            Node top = add(session.getNode(parent), name);
            Node folder = top;
            for (Leaf leaf : leaves) {
                folder = leaf.opensFolder() ? add(top, leaf.folder()) : folder;
                Node node = add(folder, leaf.name());
                for (var value : leaf.values().entrySet()) {
                    node.setProperty(value.getKey(), value.getValue());
                }
            }
        });
    }

    private static Node add(Node parent, String name) throws RepositoryException {
        Node node = parent.addNode(name, TYPE);
        // Without it a node has no id that outlasts a move.
        node.addMixin(NodeType.MIX_REFERENCEABLE);
        return node;
    }

    @Override
    public void move(String from, String name, String to) {
        write(() -> session.move(from + "/" + name, to + "/" + name));
    }

    @Override
    public String idOf(String path) {
        return reading(key -> session.getNode(key).getIdentifier()).apply(path);
    }

    @Override
    public Function<String, String> byPath(String field) {
        return reading(path -> session.getNode(path).getProperty(field).getString());
    }

    @Override
    public Function<String, String> byId(String field) {
        return reading(id -> session.getNodeByIdentifier(id).getProperty(field).getString());
    }

    private interface Read {
        String of(String key) throws RepositoryException;
    }

    private interface Write {
        void run() throws RepositoryException;
    }

    private static Function<String, String> reading(Read read) {
        return key -> {
            try {
                return read.of(key);
            } catch (RepositoryException e) {
                throw new IllegalStateException(e);
            }
        };
    }

    private void write(Write write) {
        try {
            write.run();
            session.save();
            // A save alone is lost if the process dies.
            files.flush();
        } catch (RepositoryException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        session.logout();
        repository.shutdown();
        files.close();
    }
}
