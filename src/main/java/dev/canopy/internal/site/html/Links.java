package dev.canopy.internal.site.html;

import java.util.Set;
import java.util.function.UnaryOperator;

/** Spells links and ids for one page, which is either a file of its own or a section of the single file. */
public sealed interface Links {
    /** The link to the page or file at an address. */
    String to(String address);

    /** The link to an anchor, such as {@code L42}, on the page at an address. */
    String to(String address, String anchor);

    /** What goes before every id on this page. */
    String idPrefix();

    /** The way up to the site's folder, such as {@code ../../}. */
    String root();

    /** Whether the page at an address shows this run, and not another one. */
    default boolean isOwn(String address) {
        return true;
    }

    /** The link to a page with a view of its table, such as {@code component=web}. */
    default String withQuery(String address, String query) {
        String link = to(address);
        return link.startsWith("#") ? "?" + query + link : link + "?" + query;
    }

    default String toFile(String path) {
        return to(Addresses.ofFile(path));
    }

    /** The link to a line of a file, or to the file if the line is 0. */
    default String toLine(String path, int line) {
        return line > 0 ? to(Addresses.ofFile(path), "L" + line) : toFile(path);
    }

    default String toFolder(String path) {
        return to(Addresses.ofFolder(path));
    }

    /** The links on the page at an address. */
    static Links from(String address, boolean singleFile) {
        return singleFile
                ? new WithinFile(address)
                : new BetweenFiles(address.substring(0, address.lastIndexOf('/') + 1));
    }

    /** Relative links from a folder of the site, given with its last slash. */
    record BetweenFiles(String folder) implements Links {
        @Override
        public String to(String address) {
            int shared = 0;
            for (int i = 0;
                    i < Math.min(folder.length(), address.length()) && folder.charAt(i) == address.charAt(i);
                    i++) {
                shared = folder.charAt(i) == '/' ? i + 1 : shared;
            }
            return upFrom(shared) + address.substring(shared);
        }

        @Override
        public String to(String address, String anchor) {
            return to(address) + "#" + anchor;
        }

        @Override
        public String idPrefix() {
            return "";
        }

        @Override
        public String root() {
            return upFrom(0);
        }

        private String upFrom(int start) {
            int depth = 0;
            for (int i = start; i < folder.length(); i++) {
                depth += folder.charAt(i) == '/' ? 1 : 0;
            }
            return "../".repeat(depth);
        }
    }

    /**
     * Links on a page of a preview, which has few pages of its own. A link that has nowhere to lead is empty.
     *
     * @param elsewhere the way from the preview's folder to the main site's page at an address; empty if it has none
     */
    record InPreview(Links local, Set<String> own, UnaryOperator<String> elsewhere) implements Links {
        @Override
        public String to(String address) {
            if (isOwn(address)) {
                return local.to(address);
            }
            String way = elsewhere.apply(address);
            return way.isEmpty() ? "" : root() + way;
        }

        /** The main site moves on, so its line of the same number may be another, or gone. */
        @Override
        public String to(String address, String anchor) {
            return isOwn(address) ? local.to(address, anchor) : to(address);
        }

        @Override
        public boolean isOwn(String address) {
            return own.contains(address);
        }

        @Override
        public String idPrefix() {
            return "";
        }

        @Override
        public String root() {
            return local.root();
        }
    }

    /** Links between the sections of the single file, whose ids are short because every source line repeats one. */
    record WithinFile(String page) implements Links {
        @Override
        public String to(String address) {
            return "#" + idOf(address);
        }

        @Override
        public String to(String address, String anchor) {
            return to(address) + "-" + anchor;
        }

        @Override
        public String idPrefix() {
            return idOf(page) + "-";
        }

        @Override
        public String root() {
            return "";
        }

        /** The id of a page's section. */
        public static String idOf(String address) {
            boolean oneWord = address.indexOf('/') < 0 && address.indexOf('-') < 0;
            return oneWord ? address.replace(".html", "") : "p" + Addresses.hash(address);
        }
    }
}
