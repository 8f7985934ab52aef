package org.pandocms.web.tasks;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Listing;
import org.pandocms.core.tasks.Task;
import org.pandocms.web.rest.Caller;
import org.pandocms.web.rest.Inputs;
import org.pandocms.web.rest.Paging;

@Path("tasks")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Tasks", description = "Commands that run by schedules")
public class TasksResource {
    @Inject
    Pando pando;

    @Inject
    Caller caller;

    public record ScheduledTask(
            @Schema(description = "The schedule item.") String id,
            String name,

            @Schema(description = "The name of its command item.")
            String command,

            @Schema(description = "Its times in plain words.")
            String schedule,

            String zone,
            boolean enabled,
            @Nullable String nextRun,

            @Schema(description = "When the latest run started.") @Nullable
            String lastRun,

            @Nullable Long durationMillis,

            @Schema(description = "`none`, `succeeded`, `failed`, `interrupted` or `cannot-run`.")
            String outcome,

            @Schema(description = "What the latest run said, or why the task can't run.")
            String message,

            boolean running) {
        static ScheduledTask of(Task task) {
            Duration duration = task.duration();
            return new ScheduledTask(
                    task.id().toString(),
                    task.name(),
                    task.command(),
                    task.schedule(),
                    task.zone(),
                    task.enabled(),
                    text(task.nextRun()),
                    text(task.lastRun()),
                    duration == null ? null : duration.toMillis(),
                    Inputs.word(task.outcome()),
                    task.message(),
                    task.running());
        }

        private static @Nullable String text(@Nullable Instant time) {
            return time == null ? null : time.toString();
        }
    }

    @GET
    @Operation(
            summary = "List the scheduled tasks",
            description = "By name, each with its latest run. For administrators.")
    public Listing<ScheduledTask> list(@BeanParam Paging paging) {
        return paging.of(pando.tasks().list(caller.user())).map(ScheduledTask::of);
    }

    @POST
    @Path("{id}/run")
    @Operation(
            summary = "Run a task now",
            description =
                    "Answers once the run has started. 409 if the task is running, or can't run. For administrators.")
    public ScheduledTask run(@PathParam("id") String id) {
        return ScheduledTask.of(pando.tasks().runNow(caller.user(), Inputs.id(id)));
    }
}
