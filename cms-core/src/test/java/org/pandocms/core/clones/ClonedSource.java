package org.pandocms.core.clones;

import static org.pandocms.core.placing.Destination.under;
import static org.pandocms.core.testing.World.DA;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.testing.World;

/** The source {@code /content/s}, which a test clones to {@code /content/t}. */
abstract class ClonedSource {
    @RegisterExtension
    final World world = new World();

    @BeforeEach
    void plant() {
        world.pages("/content/s", "/content/s/a", "/content/s/b", "/content/s/c");
    }

    ItemId cloneWith(ClonePolicy policy) {
        return world.commit(new CloneItem("/content/s", under("/content"), "t", policy));
    }

    void changeTheSource() {
        world.pages("/content/s/new", "/content/s/new/deep");
        world.commit(new MoveItem("/content/s/a", under("/content/s/b"), null));
        world.commit(new RenameItem("/content/s/c", "d"));
        world.set(world.id("/content/s/b"), DA, "Title", "Dansk");
        world.set(world.id("/content/s"), "Title", "Theirs");
    }
}
