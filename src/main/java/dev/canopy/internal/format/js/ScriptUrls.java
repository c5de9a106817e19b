package dev.canopy.internal.format.js;

import java.util.regex.Pattern;

/** The addresses of scripts, source maps and original sources. They are only ever matched to the project's files. */
final class ScriptUrls {
    private static final Pattern QUERY = Pattern.compile("(?s)^([\\w-]{2,}://[^?#]*)[?#].*");
    private static final Pattern ABSOLUTE = Pattern.compile("[\\w-]+:[\\\\/]|/");
    private static final Pattern ORIGIN = Pattern.compile("^([\\w-]{2,}://[^/]*|[A-Za-z]:)?");
    private static final Pattern FILE = Pattern.compile("file:|https?:|webpack(-internal)?:|/|[A-Za-z]:[\\\\/]");
    private static final Pattern NOT_OURS =
            Pattern.compile("[\\\\/](node_modules[\\\\/]|\\[eval\\d*]$|@vite/|@react-refresh$)");
    private static final Pattern PAGE =
            Pattern.compile("(?i)https?://[^/]*(.*/([^./]*|[^/]*\\.(html?|php|aspx|jsp)))?");

    /** Bundlers list code of their own under names such as webpack/bootstrap, or mark it with a NUL or a bracket. */
    private static final Pattern SOURCE_FILE = Pattern.compile("[^\\x00<]*\\.\\w+");

    private ScriptUrls() {}

    static String withoutQuery(String url) {
        return QUERY.matcher(url).replaceFirst("$1");
    }

    /** False for Node's own scripts, dependencies, evaluated text, and what stands inside a page. */
    static boolean isProjectScript(String url) {
        String path = withoutQuery(url);
        return FILE.matcher(path).lookingAt()
                && !NOT_OURS.matcher(path).find()
                && !PAGE.matcher(path).matches();
    }

    static boolean isProjectSource(String path) {
        return SOURCE_FILE.matcher(path).matches()
                && !NOT_OURS.matcher("/" + path).find();
    }

    /** Follows a reference from the file that holds it. As in a browser, it never climbs above the server's top. */
    static String resolve(String base, String reference) {
        String target = reference.replaceFirst("(?s)\\?.*", "");
        if (ABSOLUTE.matcher(target).lookingAt()) {
            return target;
        }
        String path = base.replace('\\', '/');
        String rest = ORIGIN.matcher(path).replaceFirst("");
        String origin = path.substring(0, path.length() - rest.length());
        String folder = rest.substring(0, rest.lastIndexOf('/') + 1);
        while (target.startsWith("../") && folder.length() > 1) {
            folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
            target = target.substring("../".length());
        }
        return origin + folder + (folder.equals("/") ? target.replaceFirst("^(\\.\\./)++", "") : target);
    }
}
