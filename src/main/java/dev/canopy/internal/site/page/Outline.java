package dev.canopy.internal.site.page;

import dev.canopy.internal.site.html.HtmlBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a file's functions as table rows. A large site has tens of thousands, so they leave out what HTML lets them. */
record Outline(List<FunctionRow> functions, String idPrefix, boolean withComplexity) {
    private static final int SHORT_NAME = 18;

    /** Only rows, without classes or branches. The headings of a user's template may count on these columns. */
    void writeRows(HtmlBuffer out) {
        functions.forEach(row -> writeRow(out, row, row.name(), false));
    }

    /** A {@code tbody} for each class, in the order of their first functions. A lone class needs no heading. */
    void writeGroups(HtmlBuffer out, boolean withBranches) {
        Map<String, List<FunctionRow>> byOwner = new LinkedHashMap<>();
        for (FunctionRow row : functions) {
            byOwner.computeIfAbsent(row.owner(), _ -> new ArrayList<>()).add(row);
        }
        byOwner.forEach((owner, rows) -> {
            out.raw("<tbody>");
            if (byOwner.size() > 1) {
                out.raw("<tr><th scope=rowgroup>")
                        .text(owner.isEmpty() ? "Outside classes" : owner)
                        .raw('\n');
            }
            rows.forEach(row -> writeRow(out, row, row.member(), withBranches));
        });
    }

    private void writeRow(HtmlBuffer out, FunctionRow row, String name, boolean withBranches) {
        out.raw("<tr><td>");
        if (row.line() > 0) {
            out.raw("<a href=#").raw(idPrefix).raw('L').number(row.line()).raw('>');
            writeName(out, name).raw("</a>");
        } else {
            writeName(out, name);
        }
        out.raw("<td class=").raw(row.level()).raw('>').raw(row.percent());
        if (withBranches && row.branches().isEmpty()) {
            out.raw("<td>");
        } else if (withBranches) {
            out.raw("<td class=").raw(row.branchLevel()).raw('>').raw(row.branches());
        }
        if (withComplexity) {
            out.raw("<td>")
                    .raw(row.complexity())
                    .raw(row.risky() ? "<td class=\"crap high\">" : "<td>")
                    .raw(row.crap());
        }
        out.raw('\n');
    }

    /** A name too long for its column wraps at its parameters, and not in the middle of a word. */
    private static HtmlBuffer writeName(HtmlBuffer out, String name) {
        int parameters = name.length() > SHORT_NAME ? name.indexOf('(') + 1 : 0;
        if (parameters == 0 || name.startsWith(")", parameters)) {
            return out.text(name);
        }
        return out.text(name.substring(0, parameters)).raw("<wbr>").text(name.substring(parameters));
    }
}
