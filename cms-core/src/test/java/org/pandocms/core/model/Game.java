package org.pandocms.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.ADMIN;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.testing.World;

/** One seeded sequence of actions on a Pando of its own. */
final class Game {
    /** Whether the model has a say. Without it, no action is skipped, and only the invariants judge. */
    enum Judge {
        MODEL,
        INVARIANTS
    }

    private final Judge judge;
    private final long seed;
    private final Random random;
    private final Stage stage;
    private final World world;
    private final Map<String, Integer> tally = new TreeMap<>();
    private final Moves.Past past = new Moves.Past(new ArrayList<>(), new ArrayList<>());
    private final Map<Long, Undoing.Done> history = new HashMap<>();
    private final List<String> steps = new ArrayList<>();
    private final Set<ItemId> tangledMirrors = new HashSet<>();
    private Model model;

    Game(World world, Judge judge, long seed) {
        this.judge = judge;
        this.seed = seed;
        // The first numbers of neighbouring seeds are nearly the same.
        this.random = new Random(new Random(seed).nextLong());
        this.stage = new Stage(world);
        this.world = world;

        this.model = stage.model;
    }

    /** Gives the number of change sets by their kind of action, and that of refusals. */
    Map<String, Integer> play(int length) {
        try {
            Stage.opening(random).forEach(this::step);
            tally.clear();
            for (int i = 0; i < length; i++) {
                Action<?> action = random.nextInt(12) == 0 ? batch() : moves().next();
                step(action);
                // By chance alone, an undo would hardly ever meet a later change of the same value.
                if (action instanceof SaveFields save && random.nextInt(4) == 0) {
                    long saved = world.commits();
                    step(moves().again(save));
                    step(new UndoChangeSet(saved));
                }
            }
            return tally;
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "Seed " + seed + ", judged by " + judge + ":\n" + String.join("\n", steps) + "\n" + e, e);
        }
    }

    private Moves moves() {
        return new Moves(random, world.draft(), past);
    }

    /** Each action is chosen on the tree that those before it leave. Undo is not offered in batches. */
    private Batch batch() {
        var actions = new ArrayList<Action<?>>();
        var noUndo = new Moves.Past(past.deleted(), List.of());
        for (int size = 2 + random.nextInt(3); actions.size() < size; ) {
            ChangeSet soFar;
            try {
                soFar = world.pando
                        .journal()
                        .rehearse(ADMIN, new Batch(actions))
                        .changes();
            } catch (RefusedException refused) {
                return new Batch(actions);
            }
            actions.add(new Moves(random, ContentReader.within(soFar), noUndo).next());
        }
        return new Batch(actions);
    }

    private void step(Action<?> action) {
        long last = world.commits();
        Prediction prediction = null;
        String refusal = null;
        steps.add(last + 1 + " " + action);
        try {
            prediction = judge == Judge.MODEL ? new Prediction(model, stage.ids, history, last + 1, action) : null;
        } catch (Verdict verdict) {
            if (!verdict.isRefusal()) {
                steps.remove(steps.size() - 1);
                tally.merge("skipped: " + verdict.getMessage(), 1, Integer::sum);
                return;
            }
            refusal = verdict.getMessage();
        }
        List<Change> changes;
        try {
            changes = world.pando.journal().commit(ADMIN, action).changes();
        } catch (RefusedException refused) {
            steps.set(steps.size() - 1, "   refused " + action + ": " + refused.getMessage());
            assertThat(prediction == null).as("the model refuses too").isTrue();
            assertThat(action).as("the last change set can always be undone").isNotEqualTo(new UndoChangeSet(last));
            assertThat(world.commits()).isEqualTo(last);
            tally.merge("refused", 1, Integer::sum);
            return;
        }
        assertThat(refusal).as("the model's reason to refuse").isNull();
        if (prediction != null) {
            new Comparison(stage, prediction.model()).check(prediction.order());
            history.put(last + 1, new Undoing.Done(model, prediction.model()));
            model = prediction.model();
        }
        if (!changes.isEmpty()) {
            new Invariants(world, tangledMirrors).check(action, changes);
            remember(action, changes);
        }
    }

    private void remember(Action<?> action, List<Change> changes) {
        Snapshot tree = world.pando.store().head(Timeline.DRAFT);
        past.changeSets().add(tree.step());
        List<StoredItem> gone = changes.stream()
                .filter(change -> change.after() == null)
                .map(Change::item)
                .sorted(Comparator.comparing(item -> tree.lastPath(item).toString()))
                .toList();
        gone.stream()
                .filter(item -> tree.item(item.parent()).isPresent() || random.nextInt(4) == 0)
                .forEach(item -> {
                    past.deleted().add(item.id());
                    steps.add("     deleted " + tree.lastPath(item) + " " + item.id());
                });
        tally.merge(kindOf(action, tree.step()), 1, Integer::sum);
        world.clock.advance(Duration.ofSeconds(judge == Judge.MODEL ? 0 : 1));
    }

    private static String kindOf(Action<?> action, long number) {
        String kind = action.getClass().getSimpleName();
        if (action instanceof UndoChangeSet undo && undo.number() < number - 1) {
            return kind + " of an earlier one";
        } else if (action instanceof CreateItem create && create.template().equals(Stage.BRANCH)) {
            return kind + " from a branch";
        }
        return action instanceof CloneItem clone ? kind + " " + clone.policy() : kind;
    }
}
