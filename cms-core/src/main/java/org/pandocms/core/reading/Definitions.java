package org.pandocms.core.reading;

import java.util.function.Function;
import org.pandocms.core.item.Memo;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.languages.Languages;
import org.pandocms.core.templates.Templates;

/** A tree with what is worked out from it once for all its readers, such as its templates. No rights apply to it. */
public final class Definitions {
    private final Tree tree;
    private final Tree watched;
    private final Templates templates;
    private final Memo<Class<?>, Object> derived;

    /** The tree must not change while this is in use. */
    public Definitions(Tree tree) {
        this(tree, tree);
    }

    private Definitions(Tree tree, Tree watched) {
        this.tree = tree;
        this.watched = watched;
        this.derived = tree.memo();
        this.templates = new Templates(watched);
    }

    /** For an action or a rule: those of the draft with the changes so far. They are kept until one of them changes. */
    public static Definitions of(ChangeSet changes) {
        return changes.tree().derive(Definitions.class, watched -> new Definitions(changes.tree(), watched));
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
        return type.cast(derived.get(type, key -> derivation.apply(watched)));
    }
}
