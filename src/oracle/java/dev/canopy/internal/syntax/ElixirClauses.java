package dev.canopy.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.treesitter.TSNode;

/** In Elixir's tree a definition is a call like any other, and a function is a run of them with one name and arity. */
final class ElixirClauses {
    private static final Set<String> DEFINERS = Set.of("def", "defp", "defmacro", "defmacrop");

    private final byte[] source;

    ElixirClauses(String text) {
        source = text.getBytes(UTF_8);
    }

    List<String> extentsAmong(List<TSNode> siblings) {
        List<String> extents = new ArrayList<>();
        String previous = "";
        int first = 0;
        for (TSNode clause : siblings.stream().filter(this::isClause).toList()) {
            String signature = signature(clause.getNamedChild(1).getNamedChild(0));
            if (signature.equals(previous)) {
                extents.removeLast();
            } else {
                first = clause.getStartPoint().getRow() + 1;
            }
            extents.add(first + "-" + (clause.getEndPoint().getRow() + 1));
            previous = signature;
        }
        return extents;
    }

    private boolean isClause(TSNode node) {
        return node.getType().equals("call")
                && DEFINERS.contains(text(node.getNamedChild(0)))
                && (node.getNamedChildCount() > 2 || node.getNamedChild(1).getNamedChildCount() > 1);
    }

    private String signature(TSNode head) {
        if (head.getType().equals("binary_operator")) {
            String operator = text(head.getChildByFieldName("operator"));
            return operator.equals("when") ? signature(head.getNamedChild(0)) : operator;
        }
        if (!head.getType().equals("call")) {
            return text(head) + "/0";
        }
        long arity = Oracle.children(head.getNamedChild(1)).stream()
                .filter(node -> !node.getType().equals("comment"))
                .count();
        return text(head.getNamedChild(0)) + "/" + arity;
    }

    private String text(TSNode node) {
        return new String(source, node.getStartByte(), node.getEndByte() - node.getStartByte(), UTF_8);
    }
}
