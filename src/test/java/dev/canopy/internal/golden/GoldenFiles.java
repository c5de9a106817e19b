package dev.canopy.internal.golden;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** A folder of expected outputs. With {@code -Dgolden.renew} the outputs are written to it instead of compared. */
public record GoldenFiles(Path folder) {
    private static final boolean RENEWING = System.getProperty("golden.renew") != null;
    private static final String REMEDY = "if that is intended, run mvn test -Dtest='Golden*' -Dgolden.renew";

    public static GoldenFiles of(String topic) {
        return new GoldenFiles(Path.of("src/test/resources/golden/expected", topic));
    }

    /** Reads a list in which each line has a golden file's name, and after it what produces that file. */
    static Map<String, String> listedIn(String list) throws IOException {
        Map<String, String> listed = new LinkedHashMap<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/golden", list))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] columns = line.split(" +", 2);
                listed.put(columns[0] + ".txt", columns[1]);
            }
        }
        return listed;
    }

    public void check(String name, String actual) throws IOException {
        Path file = folder.resolve(name);
        if (RENEWING) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, actual);
        }
        assertThat(file).as("%s is new; %s", file, REMEDY).exists();
        assertThat(actual).as("%s differs; %s", file, REMEDY).isEqualTo(Files.readString(file));
    }

    /** Fails on a golden file that no test compares any more. */
    public void checkOnly(Collection<String> names) throws IOException {
        for (String name : Folders.filesIn(folder)) {
            if (RENEWING && !names.contains(name)) {
                Files.delete(folder.resolve(name));
            } else {
                assertThat(names.contains(name))
                        .as("%s is left over; %s", folder.resolve(name), REMEDY)
                        .isTrue();
            }
        }
    }
}
