package org.pandocms.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A process that a test started, with its output and errors together. Closing it kills it and its children. */
public final class Running implements AutoCloseable {
    private static final int PATIENCE_MINUTES = 5;

    private final Process process;
    private final Path output;

    /** How a process ended. */
    public record Outcome(int exitCode, String output) {}

    public Running(ProcessBuilder command) {
        try {
            output = Files.createTempFile(Checkout.ROOT.resolve("it-tests/target"), "output", ".txt");
            process = command.redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** The process and all below it. */
    public List<ProcessHandle> family() {
        return Stream.concat(Stream.of(handle()), process.descendants()).toList();
    }

    public String output() {
        try {
            return new String(Files.readAllBytes(output), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until the process has printed the text, and fails if it ends first. */
    public Running awaitOutput(String text) {
        long start = System.nanoTime();
        boolean over = false;
        while (!output().contains(text)) {
            if (over) {
                throw new AssertionError("Expected \"" + text + "\", but the output is:\n" + output());
            }
            over = endsWithin(20) || System.nanoTime() - start > MINUTES.toNanos(PATIENCE_MINUTES);
        }
        return this;
    }

    public Outcome awaitEnd() {
        if (!endsWithin(MINUTES.toMillis(PATIENCE_MINUTES))) {
            throw new AssertionError("The process did not end. Its output is:\n" + output());
        }
        return new Outcome(process.exitValue(), output());
    }

    /** Sends SIGTERM and waits for the end. */
    public Outcome stop() {
        process.destroy();
        return awaitEnd();
    }

    @Override
    public void close() {
        family().forEach(ProcessHandle::destroyForcibly);
        awaitEnd();
        try {
            Files.delete(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean endsWithin(long millis) {
        try {
            return process.waitFor(millis, MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
