package dev.canopy.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Random;

/** Writes a file so that a reader, or a crash, finds either the old content or all of the new. */
public final class AtomicFile {
    /** How the name of a file that is still being written starts. */
    public static final String TEMPORARY_PREFIX = ".canopy-tmp-";

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Creates the folders on the way. A device or pipe, such as /dev/stdout or NUL, is written to as it is. */
    public static void write(Path file, Content content) {
        Optional<String> device = Shell.IS_WINDOWS ? WindowsDevices.named(file.toString()) : Optional.empty();
        try {
            if (device.isPresent()) {
                try (OutputStream out = new FileOutputStream(device.get())) {
                    content.writeTo(out);
                }
            } else if (isStream(file)) {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                replace(file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw FileFaults.cannotWrite(file, e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path temporary = folder.resolve(TEMPORARY_PREFIX + Long.toHexString(new Random().nextLong()));
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** A redirected standard output looks like a regular file, but its name is the system's link, not ours to replace. */
    private static boolean isStream(Path file) {
        return Files.exists(file)
                && (!Files.isRegularFile(file) || file.toString().matches("/dev/(stdout|stderr|fd/\\d+)"));
    }
}
