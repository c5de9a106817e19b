package dev.canopy.internal.site.page;

import dev.canopy.internal.analysis.AnalysedFunction;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.analysis.UnitGroup;
import dev.canopy.internal.analysis.UnitGroup.Level;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Lines;
import dev.canopy.internal.site.html.Addresses;
import dev.canopy.internal.site.html.Links;
import org.jspecify.annotations.Nullable;

/**
 * A module, a package or a class, as pages see it.
 *
 * @param index its place among all of its level, which is how the scripts' data refers to it
 */
record UnitNode(UnitGroup group, @Nullable UnitNode parent, int index) {

    static String pluralOf(Level level) {
        return switch (level) {
            case MODULE -> "modules";
            case PACKAGE -> "packages";
            case CLASS -> "classes";
        };
    }

    /** A class goes without its package, and a file that stands for one without its folder. */
    String name() {
        if (group.isFile()) {
            return Text.lastName(group.name());
        }
        String prefix = group.unit().packageName() + ".";
        boolean qualified = group.level() == Level.CLASS && group.name().startsWith(prefix);
        return qualified ? group.name().substring(prefix.length()) : group.name();
    }

    /** How many packages, classes or files it has; empty for a class in one file. */
    String size() {
        int children = group.children().size();
        return switch (group.level()) {
            case MODULE -> Text.plural(children, "package");
            case PACKAGE ->
                group.children().stream().allMatch(UnitGroup::isFile)
                        ? Text.plural(children, "file")
                        : Text.grouped(children) + (children == 1 ? " class" : " classes");
            case CLASS -> hasPage() ? Text.plural(group.slices().size(), "file") : "";
        };
    }

    /** A class in one file is shown by that file's page. */
    boolean hasPage() {
        return group.level() != Level.CLASS || group.slices().size() > 1;
    }

    String address() {
        return Addresses.ofUnit(pluralOf(group.level()), group.unit().module(), group.name());
    }

    String href(Links links) {
        Slice first = group.slices().getFirst();
        return hasPage() ? links.to(address()) : links.toLine(first.path(), startOf(first));
    }

    /** The line on which a class's part of a file starts; 0 if nothing of the file comes before it. */
    static int startOf(Slice part) {
        if (part.counters().equals(part.file().counters())) {
            return 0;
        }
        Lines own = part.coverage().lines();
        int start = own.isEmpty() ? Integer.MAX_VALUE : own.number(0);
        for (AnalysedFunction function : part.functions()) {
            start = function.line() > 0 ? Math.min(start, function.line()) : start;
        }
        Lines all = part.file().coverage().lines();
        return start == Integer.MAX_VALUE || all.isEmpty() || start <= all.number(0) ? 0 : start;
    }
}
