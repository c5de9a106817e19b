package dev.canopy.internal.git;

import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A remote repository, by its name in the clone or by its address. */
public final class Remote {
    static final String TAGS = "refs/tags/";

    private static final String HEADS = "refs/heads/";
    private static final String DEFAULT_MARK = "ref: " + HEADS;

    /**
     * Some of a remote's branches at one moment.
     *
     * @param tips the commit of each branch that exists
     * @param defaultBranch empty if the remote names none that exists
     */
    public record Heads(Map<String, String> tips, Optional<String> defaultBranch) {
        public static final Heads NONE = new Heads(Map.of(), Optional.empty());

        public Optional<String> tipOf(String branch) {
            return Optional.ofNullable(tips.get(branch));
        }
    }

    private final Plumbing plumbing;
    private final String name;

    public Remote(Plumbing plumbing, String name) {
        this.plumbing = plumbing;
        this.name = name;
    }

    /** What git is to be given for the user's word: a remote's name or an address as it is, and a folder in full. */
    public static String resolve(Git git, String remote, Path workingDirectory) {
        if (!remote.startsWith("-") && (git.hasRemote(remote) || remote.contains(":"))) {
            return remote;
        }
        Path folder = workingDirectory.resolve(remote).normalize();
        if (!remote.isBlank() && Files.isDirectory(folder)) {
            return folder.toString();
        }
        throw new Refusal(
                ErrorCode.REMOTE_FAILED,
                "there is no remote called " + remote.replaceAll("(?<=://)[^/\\s]*@", ""),
                git.isRepository()
                        ? "Pass a name that `git remote` lists, or an address, as --remote."
                        : "Run in a clone that git trusts (see safe.directory), or pass an address as --remote.");
    }

    /** Equal for two remotes that lead to one repository, however each is spelt. */
    public String identity() {
        String url = url().replaceFirst("^file://", "");
        return Repository.of(url, "", Repository.Forge.GITHUB)
                .map(repository -> repository.url().toLowerCase(Locale.ROOT))
                .orElseGet(() -> withoutLinks(url).replaceFirst("(/?\\.git)?/*$", ""));
    }

    private String withoutLinks(String folder) {
        try {
            return plumbing.git().folder().resolve(folder).toRealPath().toString();
        } catch (IOException | InvalidPathException noFolder) {
            return folder;
        }
    }

    /** Its name or address, without a password. */
    public String shown() {
        return plumbing.withoutSecrets(name);
    }

    public String url() {
        return plumbing.git().ask("ls-remote", "--get-url", "--", name).orElse(name);
    }

    /** These branches, and the default one. */
    public Heads heads(Collection<String> branches) {
        List<String> command = new ArrayList<>(List.of("ls-remote", "--symref", "--", name, "HEAD"));
        branches.forEach(branch -> command.add(HEADS + branch));
        Map<String, String> tips = new HashMap<>();
        String defaultBranch = null;
        for (String line :
                plumbing.run("", command.toArray(String[]::new)).lines().toList()) {
            String value = line.substring(0, Math.max(0, line.indexOf('\t')));
            String ref = line.substring(line.indexOf('\t') + 1);
            if (value.startsWith(DEFAULT_MARK)) {
                defaultBranch = ref.equals("HEAD") ? value.substring(DEFAULT_MARK.length()) : defaultBranch;
            } else if (ref.startsWith(HEADS)) {
                tips.put(ref.substring(HEADS.length()), value);
            } else if (ref.equals("HEAD") && defaultBranch != null) {
                tips.put(defaultBranch, value);
            }
        }
        return new Heads(tips, Optional.ofNullable(defaultBranch).filter(tips::containsKey));
    }

    /** The commit that a tag leads to. That of an annotated tag is listed after the tag's own object. */
    Optional<String> commitOfTag(String tag) {
        String ref = TAGS + tag;
        return plumbing.run("", "ls-remote", "--", name, ref, ref + "^{}")
                .lines()
                .filter(line -> line.endsWith("\t" + ref) || line.endsWith("\t" + ref + "^{}"))
                .map(line -> line.substring(0, line.indexOf('\t')))
                .reduce((_, peeled) -> peeled);
    }

    /** Gets one commit with its files, under no name. A whole clone gets its ancestors too, so that it stays whole. */
    public void fetchCommit(String commit) {
        fetch(
                plumbing.git().isShallow() ? List.of("--depth=1", "--no-filter") : List.of("--no-filter"),
                List.of(commit));
    }

    void fetch(List<String> options, List<String> wanted) {
        List<String> command = new ArrayList<>(List.of(
                "fetch", "--quiet", "--no-tags", "--no-prune", "--no-recurse-submodules", "--no-write-fetch-head"));
        command.addAll(options);
        command.addAll(List.of("--", name));
        command.addAll(wanted);
        plumbing.run("", command.toArray(String[]::new));
    }

    /** The remote takes it only if the branch has not moved since the commit's parent. */
    public void push(String commit, String branch) {
        push("--no-force-with-lease", commit, branch);
    }

    /** Replaces the branch and its past, but only if it is still at the commit that was read. */
    public void replace(String commit, String branch, String expected) {
        push("--force-with-lease=" + HEADS + branch + ":" + expected, commit, branch);
    }

    private void push(String lease, String commit, String branch) {
        plumbing.run(
                "",
                "push",
                "--quiet",
                "--no-verify",
                "--no-follow-tags",
                "--no-recurse-submodules",
                lease,
                "--",
                name,
                commit + ":" + HEADS + branch);
    }
}
