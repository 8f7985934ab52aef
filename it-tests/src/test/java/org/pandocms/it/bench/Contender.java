package org.pandocms.it.bench;

import java.util.List;
import java.util.function.Function;

/** A content store on disk, with a folder at {@code /content}. Each write has been synced when it returns. */
interface Contender {
    void createFolder(String parent, String name);

    /** Creates a folder with the leaves and their folders, all in one transaction. */
    void createTree(String parent, String name, List<Leaf> leaves);

    void move(String from, String name, String to);

    String idOf(String path);

    /** Reads one field of the item at any path, through one session or reader. */
    Function<String, String> byPath(String field);

    Function<String, String> byId(String field);
}
