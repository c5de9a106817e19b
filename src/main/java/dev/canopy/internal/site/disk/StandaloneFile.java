package dev.canopy.internal.site.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.AtomicFile;
import dev.canopy.internal.io.FileFaults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Writes a site that is one file. With no manifest beside it, the file is known as Canopy's by a mark in its head. */
public final class StandaloneFile {
    /** What single-file.ftlh has near its top. */
    private static final String MARK = "<meta name=\"generator\" content=\"Canopy\">";

    private static final int HEAD_BYTES = 1024;

    private StandaloneFile() {}

    public static void write(Path file, AtomicFile.Content content, boolean force) {
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isReplaceable(file)) {
            throw SiteFolder.inTheWay(file.toString());
        }
        AtomicFile.write(file, content);
    }

    private static boolean isReplaceable(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), UTF_8).contains(MARK);
        } catch (IOException e) {
            throw FileFaults.cannotRead(file, e);
        }
    }
}
