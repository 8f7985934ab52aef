package org.pandocms.core.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.EN;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.importing.ImportReport;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;

class TasksTest {
    private static final String SCHEDULES = "/system/Tasks/Schedules";
    private static final String HOURLY = "0 * * * *";

    @RegisterExtension
    final World world = new World();

    private final Tasks tasks = world.pando.tasks();
    private final AtomicInteger runs = new AtomicInteger();
    private final ProbeCommand.Work counting = run -> "Run " + runs.incrementAndGet();

    @Test
    void aTaskRunsOnceWhenItIsDueAndShowsHowItWent() {
        ItemId id = schedule(world, "Count", run -> {
            world.clock.advance(Duration.ofSeconds(3));
            return counting.run(run);
        });
        assertThat(tasks.runDue()).contains(Instant.parse("2025-03-01T13:00:00Z"));
        assertThat(task(world, id).lastRun()).isNull();
        world.clock.advance(Duration.ofHours(1));
        long commits = world.commits();

        runDue(world);
        runDue(world);

        assertThat(task(world, id))
                .isEqualTo(new Task(
                        id,
                        "Count",
                        "Count",
                        "Every hour",
                        "UTC",
                        true,
                        Instant.parse("2025-03-01T14:00:00Z"),
                        Instant.parse("2025-03-01T13:00:00Z"),
                        Duration.ofSeconds(3),
                        Task.Outcome.SUCCEEDED,
                        "Run 1",
                        false));
        assertThat(world.commits()).isEqualTo(commits);
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void runsMissedWhileTheServerWasDownGiveOneAndAnotherStartGivesNone(TestDatabase kind) {
        DatabaseAddress database = kind.create();
        try (var first = new World(database)) {
            ItemId id = schedule(first, "Count", counting);
            for (int start = 0; start < 2; start++) {
                try (var later = new World(database)) {
                    later.clock.advance(Duration.ofDays(3));
                    runDue(later);
                    runDue(later);
                    assertThat(task(later, id).message()).isEqualTo("Run 1");
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void twoProcessesNeverTakeTheSameRun(TestDatabase kind) {
        DatabaseAddress database = kind.create();
        try (var first = new World(database)) {
            ItemId id = schedule(first, "Count", counting);
            try (var second = new World(database)) {
                for (int hour = 1; hour <= 10; hour++) {
                    first.clock.advance(Duration.ofHours(1));
                    second.clock.advance(Duration.ofHours(1));
                    var other = CompletableFuture.runAsync(() -> runDue(second));
                    runDue(first);
                    other.join();
                    assertThat(runs).hasValue(hour);
                }
                RunRow seen = new RunTable(first.pando.store()).of(id);
                assertThat(new RunTable(second.pando.store()).claim(seen, second.clock.instant(), true))
                        .isTrue();
                assertThat(new RunTable(first.pando.store()).claim(seen, first.clock.instant(), true))
                        .isFalse();
            }
        }
    }

    @Test
    void aRunThatWasClaimedAndNeverEndedIsInterruptedAndNotRepeated() {
        ItemId id = schedule(world, "Count", counting);
        world.clock.advance(Duration.ofHours(1));
        var crashed = new RunTable(world.pando.store());
        crashed.claim(crashed.of(id), world.clock.instant(), true);
        assertThat(task(world, id).running()).isTrue();

        world.clock.advance(RunRow.LEASE);
        runDue(world);

        assertThat(task(world, id).outcome()).isEqualTo(Task.Outcome.INTERRUPTED);
        assertThat(runs).hasValue(0);
        world.clock.advance(Duration.ofHours(1));
        runDue(world);
        assertThat(task(world, id).message()).isEqualTo("Run 1");
    }

    @Test
    void aLongTaskAndAFailingOneStopNoOtherAndTheLongOneIsNotStartedAgain() {
        var gate = new CompletableFuture<String>();
        ItemId slow = schedule(world, "A slow", run -> gate.get());
        ItemId failing = schedule(world, "B failing", run -> {
            throw new NoClassDefFoundError("x".repeat(5_000));
        });
        ItemId fine = schedule(world, "C fine", counting);

        for (String expected : List.of("Run 1", "Run 2")) {
            world.clock.advance(Duration.ofHours(1));
            tasks.runDue();
            await().until(() -> task(world, fine).message().equals(expected)
                    && task(world, failing).outcome() == Task.Outcome.FAILED);
        }

        assertThat(task(world, failing).message()).hasSize(1_001);
        assertThat(task(world, slow).lastRun()).isEqualTo("2025-03-01T13:00:00Z");
        assertThat(new RunTable(world.pando.store()).of(slow).isLeasedAt(world.clock.instant()))
                .isTrue();
        assertThat(refusalOf(() -> tasks.runNow(ADMIN, slow))).isInstanceOf(TaskRefusal.AlreadyRunning.class);
        gate.complete("Done");
        await().until(() -> task(world, slow).message().equals("Done"));
    }

    @Test
    void aDisabledTaskRunsOnlyOnRequestAndHasMissedNothingWhenEnabled() {
        ItemId id = schedule(world, "Count", counting);
        world.set(id, "Disabled", "1");
        world.clock.advance(Duration.ofHours(5));
        runDue(world);
        assertThat(task(world, id).nextRun()).isNull();

        tasks.runNow(ADMIN, id);
        await().until(() -> !task(world, id).running());
        world.set(id, "Disabled", "", "Time Zone", "Asia/Kolkata");
        runDue(world);

        assertThat(runs).hasValue(1);
        assertThat(task(world, id).nextRun()).isEqualTo("2025-03-01T17:30:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "Schedule, 61 * * * *",
        "Time Zone, Mars/Olympus",
        "Parameters, hours=0",
        "Parameters, days=1",
        "Items, /content/None",
        "Items, /content/*[",
        "Command, {0DE95AE4-41AB-4D01-9EB0-67441B7C2450}"
    })
    void aBadValueIsRefusedWhenItIsSaved(String field, String value) {
        Refusal refusal = world.refusal(
                new SaveFields(world.id(SCHEDULES + "/Release idle locks"), EN, 0, Map.of(field, value), null));

        assertThat(refusal)
                .isInstanceOfSatisfying(
                        TaskRefusal.BadValue.class,
                        bad -> assertThat(bad.field()).isEqualTo(field));
    }

    @Test
    void onlyAdministratorsChangeListOrRunTasksWhateverTheRights() {
        world.openToAuthors("/system");
        world.openToAuthors("/content");
        ItemId id = world.id(SCHEDULES + "/Release idle locks");
        ItemId folder = world.folder(SCHEDULES + "/Nightly");
        User ann = World.author();

        assertThat(List.of(
                        world.refusal(ann, new SaveFields(id, EN, 0, Map.of("Disabled", "1"), null)),
                        world.refusal(
                                ann,
                                new CreateItem("/content", "Mine", TaskIds.COMMAND_TEMPLATE.toString(), EN, Map.of())),
                        world.refusal(ann, new MoveItem(folder.toString(), Destination.under("/content"), null)),
                        refusalOf(() -> tasks.list(ann)),
                        refusalOf(() -> tasks.runNow(ann, id))))
                .hasOnlyElementsOfType(RightsRefusal.AdministratorsOnly.class);
    }

    @Test
    void importedSchedulesThatCannotRunAreKeptAndNamed() {
        String command = "/system/Tasks/Commands/Sync";
        ImportReport report = world.importing(
                Yaml.item(command).template(TaskIds.COMMAND_TEMPLATE).shared(TaskIds.TYPE, "Acme.Sync, Acme"),
                Yaml.item(SCHEDULES + "/Net")
                        .template(TaskIds.SCHEDULE_TEMPLATE)
                        .shared(TaskIds.COMMAND, Yaml.idOf(command).braced())
                        .shared(TaskIds.SCHEDULE, "20140101|99990101|127|1.00:00"),
                Yaml.item(SCHEDULES + "/Typo")
                        .template(TaskIds.SCHEDULE_TEMPLATE)
                        .shared(TaskIds.SCHEDULE, "1900101|21000101|127|00:10:00"));
        ItemId net = world.id(SCHEDULES + "/Net");

        assertThat(report.warnings())
                .filteredOn(note -> note.reason().startsWith("Schedules"))
                .flatExtracting(ImportReport.Note::examples)
                .satisfiesExactly(
                        first -> assertThat(first).contains("/Net", ".NET type"),
                        second -> assertThat(second).contains("/Typo", "The start is no date"));
        assertThat(task(world, net).outcome()).isEqualTo(Task.Outcome.CANNOT_RUN);
        assertThat(task(world, net).message()).contains("Acme.Sync");
        assertThat(refusalOf(() -> tasks.runNow(ADMIN, net))).isInstanceOf(TaskRefusal.CannotRun.class);
        world.set(world.id(SCHEDULES + "/Typo"), "Disabled", "1");
        assertThat(world.refusal(new SaveFields(Yaml.idOf(command), EN, 0, Map.of("Type", "nothing"), null)))
                .isInstanceOf(TaskRefusal.BadValue.class);
        world.set(Yaml.idOf(command), "Type", "publish");
        assertThat(task(world, net).nextRun()).isEqualTo("2025-03-02T00:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sitecore/content/News | /content/News", "fast:/sitecore/content/*[@@name = 'News']"})
    void publishTakesTheItemsWithTheirSubtrees(String items) {
        world.pages("/content/News", "/content/News/Today", "/content/Other");
        ItemId id = world.create(
                SCHEDULES + "/Nightly",
                TaskIds.SCHEDULE_TEMPLATE.toString(),
                "Command",
                world.id("/system/Tasks/Commands/Publish").braced(),
                "Items",
                items);

        tasks.runNow(ADMIN, id);

        await().until(() -> task(world, id).outcome() == Task.Outcome.SUCCEEDED);
        assertThat(world.visitor().find("/content/News/Today")).isPresent();
        assertThat(world.visitor().find("/content/Other")).isEmpty();
    }

    @Test
    void theShippedScheduleReleasesOnlyIdleUsersLocks() {
        world.openToAuthors("/content");
        world.pando.locks().checkOut(World.author(), world.page("/content/Idle"));
        world.clock.advance(Duration.ofHours(7));
        world.pando.locks().checkOut(ADMIN, world.page("/content/Busy"));
        world.clock.advance(Duration.ofHours(1));

        runDue(world);

        assertThat(world.pando.locks().heldBy(World.author())).isEmpty();
        assertThat(world.pando.locks().heldBy(ADMIN)).hasSize(1);
    }

    private static ItemId schedule(World in, String name, ProbeCommand.Work work) {
        ItemId command = in.create(
                "/system/Tasks/Commands/" + name, TaskIds.COMMAND_TEMPLATE.toString(), "Type", "Acme.Probe, Acme");
        return in.create(
                SCHEDULES + "/" + name,
                TaskIds.SCHEDULE_TEMPLATE.toString(),
                "Command",
                command.braced(),
                "Schedule",
                HOURLY,
                "Parameters",
                ProbeCommand.doing(work));
    }

    private static void runDue(World in) {
        in.pando.tasks().runDue();
        await().until(() -> in.pando.tasks().list(ADMIN).stream().noneMatch(Task::running));
    }

    private static Task task(World in, ItemId id) {
        return in.pando.tasks().list(ADMIN).stream()
                .filter(task -> task.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
