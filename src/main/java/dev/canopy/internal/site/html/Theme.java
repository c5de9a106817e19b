package dev.canopy.internal.site.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.PrivateFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The templates and assets of a site: those in the jar, unless the user's folder has one of the same name. */
public final class Theme {
    public static final Theme BUILT_IN = new Theme(null, UnaryOperator.identity());

    private final @Nullable Path overrides;
    private final UnaryOperator<Path> guard;

    /** Templates lie directly in the folder, and assets in its {@code assets} folder. */
    public Theme(@Nullable Path overrides, PrivateFiles privateFiles) {
        this(overrides, privateFiles::require);
    }

    private Theme(@Nullable Path overrides, UnaryOperator<Path> guard) {
        this.guard = guard;
        if (overrides != null && !Files.isDirectory(overrides)) {
            throw new Refusal(ErrorCode.BAD_SETTING, "the templates folder " + overrides + " does not exist");
        }
        this.overrides = overrides;
    }

    /** The text of a template, or null if there is none of that name. */
    @Nullable
    String template(String name) {
        Path own = override(name);
        if (own != null) {
            return Text.read(own);
        }
        byte[] packed = builtIn("templates/" + name);
        return packed == null ? null : new String(packed, UTF_8);
    }

    /** Joins assets into one, as UTF-8, unless the user has a file with the name of the whole. */
    public byte[] bundle(String name, List<String> parts) {
        Path whole = override("assets/" + name);
        if (whole != null) {
            return Text.read(whole).getBytes(UTF_8);
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (String part : parts) {
            Path own = override("assets/" + part);
            if (joined.size() > 0) {
                joined.write('\n');
            }
            joined.writeBytes(
                    own != null ? Text.read(own).getBytes(UTF_8) : requireNonNull(builtIn("assets/" + part), part));
        }
        return joined.toByteArray();
    }

    /** Every file in the user's {@code assets} folder but the hidden ones, by its name there. */
    public NavigableMap<String, Path> ownAssets() {
        NavigableMap<String, Path> assets = new TreeMap<>();
        Path folder = overrides == null ? null : overrides.resolve("assets");
        if (folder != null && Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                        .forEach(file ->
                                assets.put(folder.relativize(file).toString().replace('\\', '/'), file));
            } catch (IOException e) {
                throw FileFaults.cannotRead(folder, e);
            }
        }
        assets.keySet().removeIf(name -> ("/" + name).contains("/."));
        assets.replaceAll((name, file) -> guard.apply(file));
        return assets;
    }

    private @Nullable Path override(String name) {
        return overrides != null && Files.isRegularFile(overrides.resolve(name))
                ? guard.apply(overrides.resolve(name))
                : null;
    }

    private static byte @Nullable [] builtIn(String name) {
        // Asking the class instead would first search every module of the JDK, for each of some thirty files.
        try (InputStream in = Theme.class.getModule().getResourceAsStream("dev/canopy/" + name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw FileFaults.cannotRead(name, e);
        }
    }
}
