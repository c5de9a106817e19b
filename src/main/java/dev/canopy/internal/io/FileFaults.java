package dev.canopy.internal.io;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts I/O failures into words for the user. */
public final class FileFaults {
    private FileFaults() {}

    public static Refusal cannotRead(Object file, IOException cause) {
        return new Refusal(ErrorCode.CANNOT_READ, "cannot read " + file + ": " + reason(cause)).causedBy(cause);
    }

    public static Refusal cannotWrite(Object file, IOException cause) {
        return new Refusal(ErrorCode.CANNOT_WRITE, "cannot write " + file + ": " + reason(cause)).causedBy(cause);
    }

    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
            return cause.getMessage() + " is in the way: it is not a folder";
        }
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        return requireNonNullElse(reason, "an input or output error");
    }
}
