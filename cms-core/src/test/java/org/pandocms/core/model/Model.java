package org.pandocms.core.model;

import static java.util.Objects.requireNonNull;
import static org.pandocms.core.model.Verdict.skipIf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.pandocms.core.templates.Scope;

/** The content tree as plain maps, deleted items included. It is copied for each step, and knows nothing of the product. */
final class Model {
    static final long NO_CHANGE_SET = -1;

    final Map<String, Node> nodes = new LinkedHashMap<>();
    final Map<String, Scope> scopes = new TreeMap<>();

    final Set<String> everDeleted = new HashSet<>();

    /** The number that the change set in the making will get. */
    long changeSet = NO_CHANGE_SET;

    private int lastId;

    Model copy() {
        var copy = new Model();
        nodes.forEach((id, node) -> copy.add(node.copyAs(id)));
        copy.scopes.putAll(scopes);
        copy.everDeleted.addAll(everDeleted);
        copy.changeSet = changeSet;
        copy.lastId = lastId;
        return copy;
    }

    String newId() {
        return "#" + ++lastId;
    }

    Node add(Node node) {
        nodes.put(node.id, node);
        return node;
    }

    void delete(Node top) {
        subtree(top).forEach(node -> node.deletedIn = changeSet);
    }

    void setScope(String field, Scope scope) {
        scopes.put(field, scope);
    }

    /** Also if it is deleted. */
    Node get(String id) {
        return requireNonNull(nodes.get(id), id);
    }

    boolean has(String id) {
        return nodes.containsKey(id) && get(id).isThere();
    }

    /** At some time, and other than by an undo. */
    boolean wasDeleted(String id) {
        return everDeleted.contains(id) || (nodes.containsKey(id) && get(id).deletedIn == changeSet);
    }

    List<Node> all() {
        return where(node -> true);
    }

    List<Node> where(Predicate<Node> wanted) {
        return nodes.values().stream().filter(Node::isThere).filter(wanted).toList();
    }

    Node at(String path) {
        List<Node> found = where(node -> path(node).equalsIgnoreCase(path));
        skipIf(found.isEmpty(), "the branch template has one top item");
        skipIf(found.get(0).isFolder(), "nobody names a bucket's folder");
        return found.get(0);
    }

    String path(Node node) {
        return node.parent.isEmpty() ? node.name : path(get(node.parent)) + "/" + node.name;
    }

    /** The item and its ancestors. It ends early at a cycle. */
    Set<String> ancestry(Node node) {
        var line = new LinkedHashSet<String>();
        String next = node.id;
        while (!next.isEmpty() && line.add(next)) {
            next = get(next).parent;
        }
        return line;
    }

    /** In no particular order. */
    List<Node> children(String parent) {
        return where(node -> node.parent.equals(parent));
    }

    /** Parents first. */
    List<Node> subtree(Node top) {
        var found = new ArrayList<>(List.of(top));
        children(top.id).forEach(child -> found.addAll(subtree(child)));
        return found;
    }

    /** The bucket, for an item in one of its folders. */
    Node shownParent(Node node) {
        Node parent = get(node.parent);
        return parent.isFolder() ? shownParent(parent) : parent;
    }

    boolean isTaken(String parent, String name, String except) {
        return children(parent).stream()
                .anyMatch(other -> other.name.equalsIgnoreCase(name) && !other.id.equals(except));
    }

    /** Tokens stay as they are in these. */
    boolean isPattern(Node node) {
        return !ancestry(node).contains(Stage.SITE);
    }

    /** The ids of the items that have come, gone or changed. */
    List<String> changedSince(Model earlier) {
        return nodes.keySet().stream()
                .filter(id -> has(id) != earlier.has(id)
                        || (has(id)
                                && !(get(id).isLike(earlier.get(id))
                                        && get(id).notices.equals(earlier.get(id).notices))))
                .toList();
    }

    /** Whether a clone lies below another that it came with. */
    boolean isPart(Node clone) {
        return clone.cloned != null && get(clone.parent).family().equals(clone.family());
    }

    /** The id that the clone of an item has, or would have, in a family. */
    static String cloneId(String family, String source) {
        return family + "~" + source;
    }

    Optional<Node> cloneOf(String family, String source) {
        return Optional.ofNullable(nodes.get(cloneId(family, source)))
                .filter(node -> node.isThere() && node.cloned != null);
    }
}
