package org.proofgraph.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A command cannot do what it was asked, through no fault of any proof. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }

    /** @param action such as "read" */
    static UsageException of(Path file, String action, IOException failure) {
        String reason = "an input or output error";
        if (Files.isDirectory(file)) {
            reason = "it is a folder";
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
