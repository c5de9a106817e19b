package dev.canopy.internal.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Files that were moved out of a command's way. Unless the command is known to have done well, closing puts them back as they were. */
public final class SetAside implements Closeable {
    private final TemporaryFolder shelf = new TemporaryFolder();
    private final List<Path> files;
    private boolean replaced;

    /** A file that is not there now is removed again, since a failed command may leave half of one. */
    public SetAside(List<Path> files) throws IOException {
        this.files = files.stream().distinct().toList();
        for (int i = 0; i < this.files.size(); i++) {
            if (Files.exists(this.files.get(i))) {
                Files.move(this.files.get(i), placeOf(i));
            }
        }
    }

    /** Says that the command did well, so that the old files may go. */
    public void discard() {
        replaced = true;
    }

    @Override
    public void close() throws IOException {
        for (int i = 0; i < files.size() && !replaced; i++) {
            Path file = files.get(i);
            Files.deleteIfExists(file);
            if (Files.exists(placeOf(i))) {
                Files.createDirectories(requireNonNull(file.getParent()));
                Files.move(placeOf(i), file);
            }
        }
        shelf.close();
    }

    private Path placeOf(int index) {
        return shelf.path().resolve(Integer.toString(index));
    }
}
