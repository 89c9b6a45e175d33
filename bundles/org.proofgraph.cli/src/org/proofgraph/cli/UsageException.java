package org.proofgraph.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.proofgraph.dsl.source.SavedText;

/** A command cannot do what it was asked, through no fault of any proof. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Status status;

    UsageException(String message) {
        this(message, Status.UNUSABLE);
    }

    UsageException(String message, Status status) {
        super(message);
        this.status = status;
    }

    Status status() {
        return status;
    }

    /** @param action such as "read" */
    static UsageException of(Path file, String action, IOException failure) {
        String reason = "an input or output error";
        if (Files.isDirectory(file)) {
            reason = "it is a folder";
        } else if (failure instanceof SavedText.EncodingException) {
            reason = failure.getMessage();
        } else if (failure instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            reason = system.getReason();
        }
        return new UsageException("cannot " + action + " " + file + ": " + reason);
    }
}
