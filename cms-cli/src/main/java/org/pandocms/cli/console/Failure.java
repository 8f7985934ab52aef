package org.pandocms.cli.console;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends a command with exit code 1. The message is all that the user sees, so it names the cause in a sentence. */
public final class Failure extends RuntimeException {
    public Failure(String sentence) {
        super(sentence);
    }

    /** Completes a sentence such as "x.yml can't be read" with the reason that the system gave. */
    public Failure(String what, IOException cause) {
        super(what + ": " + reason(cause) + ".", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        var reason = cause instanceof FileSystemException onFile ? onFile.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
