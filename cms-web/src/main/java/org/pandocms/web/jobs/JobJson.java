package org.pandocms.web.jobs;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.jobs.Job;
import org.pandocms.web.rest.Problem;

/** A job as the API gives it. */
public record JobJson(
        String id,

        @Schema(allowableValues = {"running", "done", "failed"})
        String state,

        String phase,
        int done,
        int total,

        @Schema(description = "Once it is done: what the request that started it describes.") @Nullable
        Object result,

        @Schema(description = "Once it has failed: why.") @Nullable
        Problem problem) {
    /** The answer to a request that started the job. */
    public static Response accepted(Job job) {
        return Response.accepted(of(job))
                .location(URI.create("jobs/" + job.id()))
                .build();
    }

    static JobJson of(Job job) {
        Job.Status status = job.status();
        RuntimeException failure = status.failure();
        String state = status.result() == null ? "running" : "done";
        return new JobJson(
                job.id().toString(),
                failure == null ? state : "failed",
                status.phase(),
                status.done(),
                status.total(),
                status.result(),
                failure == null ? null : Problem.of(failure));
    }
}
