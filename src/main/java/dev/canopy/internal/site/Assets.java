package dev.canopy.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.disk.SiteFile;
import dev.canopy.internal.site.html.Theme;
import dev.canopy.internal.site.page.Appearance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The stylesheet, script and images of a site, read before anything is written. */
final class Assets {
    private static final String STYLESHEET = "canopy.css";
    private static final String SCRIPT = "canopy.js";
    private static final String ICON = "icon.svg";

    private static final List<String> STYLES = List.of(
            "styles/theme.css",
            "styles/layout.css",
            "styles/tables.css",
            "styles/charts.css",
            "styles/source.css",
            "styles/search.css");
    private static final List<String> SCRIPTS = List.of(
            "scripts/dom.js",
            "scripts/data.js",
            "scripts/theme.js",
            "scripts/sort.js",
            "scripts/tree.js",
            "scripts/rows.js",
            "scripts/controls.js",
            "scripts/explorer.js",
            "scripts/lists.js",
            "scripts/functions.js",
            "scripts/units.js",
            "scripts/rank.js",
            "scripts/sieve.js",
            "scripts/search.js",
            "scripts/lines.js",
            "scripts/gaps.js",
            "scripts/badges.js",
            "scripts/ages.js",
            "scripts/run.js",
            "scripts/main.js");
    private static final Map<String, String> IMAGE_TYPES =
            Map.of("svg", "svg+xml", "png", "png", "jpg", "jpeg", "jpeg", "jpeg", "gif", "gif", "webp", "webp");

    /** By name in the site's assets folder. */
    private final NavigableMap<String, byte[]> contents = new TreeMap<>();

    private final String logo;

    Assets(Theme theme, Appearance appearance) {
        theme.ownAssets().forEach((name, file) -> contents.put(name, bytesOf(file)));
        contents.put(STYLESHEET, theme.bundle(STYLESHEET, STYLES));
        if (appearance.stylesheet() != null) {
            contents.put(STYLESHEET, (stylesheet() + "\n" + Text.read(appearance.stylesheet())).getBytes(UTF_8));
        }
        contents.put(SCRIPT, theme.bundle(SCRIPT, SCRIPTS));
        contents.put(ICON, theme.bundle(ICON, List.of(ICON)));
        Path logoFile = appearance.logo();
        logo = logoFile == null ? ICON : "logo." + extensionOf(logoFile.toString());
        if (logoFile != null) {
            if (!IMAGE_TYPES.containsKey(extensionOf(logo))) {
                throw new Refusal(
                        ErrorCode.BAD_SETTING, "the logo " + logoFile + " must be an SVG, PNG, JPEG, GIF or WebP file");
            }
            contents.put(logo, bytesOf(logoFile));
        }
    }

    List<SiteFile> files() {
        return filesIn("assets/");
    }

    /** The folder is given with its last slash. */
    List<SiteFile> filesIn(String folder) {
        List<SiteFile> files = new ArrayList<>();
        contents.forEach((name, bytes) -> files.add(new SiteFile(folder + name, out -> out.write(bytes))));
        return files;
    }

    String logoName() {
        return logo;
    }

    String logoAddress() {
        return "assets/" + logo;
    }

    String logoDataUrl() {
        String base64 = Base64.getEncoder().encodeToString(contents.get(logo));
        return "data:image/" + IMAGE_TYPES.get(extensionOf(logo)) + ";base64," + base64;
    }

    String stylesheet() {
        return new String(contents.get(STYLESHEET), UTF_8);
    }

    String script() {
        return new String(contents.get(SCRIPT), UTF_8);
    }

    private static String extensionOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw FileFaults.cannotRead(file, e);
        }
    }
}
