package dev.canopy.internal.site.page;

import dev.canopy.api.Metric;
import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.analysis.Folder;
import dev.canopy.internal.model.Counters;
import dev.canopy.internal.site.html.Addresses;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file or a folder, as tables and maps see it. Exactly one of {@code folder} and {@code file} is there. */
record TreeNode(
        String name,
        String path,
        Counters counters,
        @Nullable Folder folder,
        @Nullable AnalysedFile file) {
    static TreeNode of(Folder folder) {
        return new TreeNode(folder.name(), folder.path(), folder.counters(), folder, null);
    }

    static TreeNode of(AnalysedFile file) {
        return new TreeNode(file.name(), file.path(), file.counters(), null, file);
    }

    boolean isFolder() {
        return folder != null;
    }

    String address() {
        return isFolder() ? Addresses.ofFolder(path) : Addresses.ofFile(path);
    }

    /** What a folder holds. A chain of folders that hold only each other is one child, such as {@code main/java}. */
    List<TreeNode> children() {
        List<TreeNode> children = new ArrayList<>();
        if (folder != null) {
            for (Folder child : folder.folders()) {
                Folder end = child;
                while (end.files().isEmpty() && end.folders().size() == 1) {
                    end = end.folders().getFirst();
                }
                String chain = end.path().substring(path.isEmpty() ? 0 : path.length() + 1);
                children.add(new TreeNode(chain, end.path(), end.counters(), end, null));
            }
            folder.files().forEach(child -> children.add(of(child)));
        }
        return children;
    }

    /** What sets a file's figures apart: {@code carried} or {@code estimated}; else empty. */
    String tag() {
        if (file == null) {
            return "";
        }
        if (file.facts().unreported()) {
            return "estimated";
        }
        return file.coverage().origin().carried() ? "carried" : "";
    }

    boolean isLowerBound(Metric metric) {
        return file != null
                ? file.coverage().isLowerBound(metric)
                : children().stream().anyMatch(child -> child.isLowerBound(metric));
    }
}
