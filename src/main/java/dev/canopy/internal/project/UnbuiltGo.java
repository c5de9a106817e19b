package dev.canopy.internal.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows the Go files that no build includes. Most are generators, which {@code go run} starts by name. */
final class UnbuiltGo {
    /** A constraint stands before the package clause, where only comments such as a licence can precede it. */
    private static final int HEAD = 8192;

    private static final Pattern OLD_CONSTRAINT = Pattern.compile("//\\s*\\+build\\s+ignore");
    private static final String CONSTRAINT = "//go:build ";

    private UnbuiltGo() {}

    static boolean is(Path file) {
        return FileWalk.name(file).startsWith("_")
                || head(file)
                        .lines()
                        .map(String::strip)
                        .takeWhile(line -> !line.startsWith("package "))
                        .anyMatch(UnbuiltGo::needsTheTagIgnore);
    }

    private static boolean needsTheTagIgnore(String line) {
        if (!line.startsWith(CONSTRAINT)) {
            return OLD_CONSTRAINT.matcher(line).matches();
        }
        return !line.contains("||")
                && Stream.of(line.substring(CONSTRAINT.length()).split("&&", -1))
                        .anyMatch(term -> term.strip().equals("ignore"));
    }

    private static String head(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), StandardCharsets.UTF_8);
        } catch (IOException _) {
            return "";
        }
    }
}
