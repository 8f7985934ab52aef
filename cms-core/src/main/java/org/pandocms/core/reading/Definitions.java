package org.pandocms.core.reading;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.pandocms.core.item.Tree;
import org.pandocms.core.languages.Languages;
import org.pandocms.core.templates.Templates;

/** A tree with what is worked out from it once for all its readers, such as its templates. No rights apply to it. */
public final class Definitions {
    private final Tree tree;
    private final Templates templates;
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    /** The tree must not change while this is in use. */
    public Definitions(Tree tree) {
        this.tree = tree;
        this.templates = new Templates(tree);
    }

    public Tree tree() {
        return tree;
    }

    public Templates templates() {
        return templates;
    }

    public Languages languages() {
        return derive(Languages.class, Languages::new);
    }

    /** Keeps one immutable value of each type for as long as this tree is being read. */
    public <T> T derive(Class<T> type, Function<Tree, T> derivation) {
        return type.cast(derived.computeIfAbsent(type, key -> derivation.apply(tree)));
    }
}
