package org.pandocms.editor.changes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.layoutediting.AddComponent;
import org.pandocms.core.layoutediting.ChangeComponent;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.MoveComponent;
import org.pandocms.core.layoutediting.Position;
import org.pandocms.core.layoutediting.RemoveComponent;
import org.pandocms.core.layoutediting.ResetLayout;
import org.pandocms.core.layoutediting.SetLayout;
import org.pandocms.editor.requests.RequestRefusal;

/** Changes to one layer of an item's layout, as the dialog of layout details makes them. */
final class LayerEdits {

    private LayerEdits() {}

    record Where(Layer layer, String device) {
        LayoutTarget on(Edit.Occasion occasion) {
            return new LayoutTarget(occasion.page(), occasion.language(), 0, layer, device);
        }
    }

    record LayerUse(Where where, String layout) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new SetLayout(where.on(on), layout);
        }
    }

    record LayerAdd(Where where, String rendering, String placeholder) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new AddComponent(where.on(on), ItemId.random(), rendering, Position.in(placeholder), "", Map.of());
        }
    }

    /** An empty placeholder leaves it where it is. */
    record LayerChange(Where where, String uid, String placeholder, String datasource, Map<String, String> parameters)
            implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            ItemId id = RequestRefusal.id(uid);
            var change = new ChangeComponent(where.on(on), id, null, datasource, new HashMap<>(parameters));
            return placeholder.isEmpty()
                    ? change
                    : new Batch(List.of(change, new MoveComponent(where.on(on), id, Position.in(placeholder))));
        }
    }

    record LayerMove(Where where, String uid, String other, boolean before) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            ItemId neighbour = RequestRefusal.id(other);
            return new MoveComponent(
                    where.on(on),
                    RequestRefusal.id(uid),
                    new Position(null, null, 0, before ? neighbour : null, before ? null : neighbour));
        }
    }

    record LayerRemove(Where where, String uid) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new RemoveComponent(where.on(on), RequestRefusal.id(uid));
        }
    }

    record LayerReset(Where where) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new ResetLayout(where.on(on));
        }
    }
}
