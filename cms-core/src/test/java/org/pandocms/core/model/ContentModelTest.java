package org.pandocms.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/**
 * Plays seeded games of all actions on the content tree. In one kind, a plain {@link Model} predicts each refusal and each
 * tree; where it could only copy the product, it skips the action (see the callers of {@link Verdict#skipIf}). In the other,
 * nothing is skipped. The {@link Invariants} hold in both. A failure names its seed and lists its steps.
 */
class ContentModelTest {
    private static final int LENGTH = 100;
    private static final List<String> KINDS = List.of(
            "AddVersion",
            "AnswerNotice",
            "Batch",
            "ChangeField",
            "ChangeTemplate",
            "CloneItem ASK",
            "CloneItem FOLLOW",
            "CloneItem MIRROR",
            "CloneItem OVERWRITE",
            "CopyItem",
            "CreateItem",
            "CreateItem from a branch",
            "DeleteItem",
            "DeleteSiblings",
            "DuplicateItem",
            "ExpandTokens",
            "LinkInstance",
            "MoveItem",
            "OrganiseBucket",
            "RemoveVersion",
            "RenameItem",
            "RestoreItem",
            "SaveFields",
            "SetClonePolicy",
            "SortChildren",
            "SyncBranch",
            "UncloneItem",
            "UndoChangeSet",
            "UndoChangeSet of an earlier one",
            "UnparentItem",
            "refused");

    @Test
    void theProductDoesWhatTheModelDoes() {
        assertEachKindWasPlayed(play(TestDatabase.H2, Game.Judge.MODEL, 1, 14), 5);
    }

    @Test
    void theInvariantsHoldWhereTheModelHasNoOpinion() {
        assertEachKindWasPlayed(play(TestDatabase.H2, Game.Judge.INVARIANTS, 101, 8), 2);
    }

    @Test
    void theProductDoesTheSameOnMariaDb() {
        assertThat(play(TestDatabase.MARIADB, Game.Judge.MODEL, 201, 1)).containsKey("UndoChangeSet");
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(Game.Judge.class)
    void manyMoreGamesFindNoDifference(Game.Judge judge) {
        assertEachKindWasPlayed(play(TestDatabase.H2, judge, 1_000, 40), 10);
    }

    private static Map<String, Integer> play(TestDatabase database, Game.Judge judge, int firstSeed, int games) {
        var tally = new TreeMap<String, Integer>();
        for (int seed = firstSeed; seed < firstSeed + games; seed++) {
            try (var world = new World(database.create())) {
                new Game(world, judge, seed)
                        .play(LENGTH)
                        .forEach((kind, count) -> tally.merge(kind, count, Integer::sum));
            }
        }
        return tally;
    }

    private static void assertEachKindWasPlayed(Map<String, Integer> tally, int times) {
        assertThat(KINDS)
                .allSatisfy(
                        kind -> assertThat(tally.getOrDefault(kind, 0)).as(kind).isGreaterThanOrEqualTo(times));
    }
}
