package dev.canopy.internal.syntax;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TreeSitterC;
import org.treesitter.TreeSitterCSharp;
import org.treesitter.TreeSitterCpp;
import org.treesitter.TreeSitterDart;
import org.treesitter.TreeSitterElixir;
import org.treesitter.TreeSitterGo;
import org.treesitter.TreeSitterJava;
import org.treesitter.TreeSitterJavascript;
import org.treesitter.TreeSitterKotlin;
import org.treesitter.TreeSitterPhp;
import org.treesitter.TreeSitterPython;
import org.treesitter.TreeSitterRuby;
import org.treesitter.TreeSitterRust;
import org.treesitter.TreeSitterScala;
import org.treesitter.TreeSitterSwift;
import org.treesitter.TreeSitterTsx;
import org.treesitter.TreeSitterTypescript;

/**
 * Compares the named functions that Canopy finds with those that tree-sitter does. Files that tree-sitter cannot parse
 * are passed over, since it is no oracle for them.
 */
final class Oracle {
    /** One of tree-sitter's grammars, and the kinds of node that are named functions in it. */
    record Reference(String name, Supplier<TSLanguage> grammar, List<String> extensions, Set<String> functions) {
        Reference(String name, Supplier<TSLanguage> grammar, String extensions, String functions) {
            this(name, grammar, List.of(extensions.split(" ", -1)), Set.of(functions.split(" ", -1)));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final String SCRIPT = "function_declaration generator_function_declaration method_definition";
    static final List<Reference> REFERENCES = List.of(
            new Reference(
                    "Java",
                    TreeSitterJava::new,
                    ".java",
                    "method_declaration constructor_declaration compact_constructor_declaration"),
            new Reference("Kotlin", TreeSitterKotlin::new, ".kt", "function_declaration"),
            new Reference(
                    "C#",
                    TreeSitterCSharp::new,
                    ".cs",
                    "method_declaration constructor_declaration destructor_declaration operator_declaration"
                            + " conversion_operator_declaration local_function_statement accessor_declaration"),
            new Reference("JavaScript", TreeSitterJavascript::new, ".js .mjs .cjs .jsx", SCRIPT),
            new Reference("TypeScript", TreeSitterTypescript::new, ".ts", SCRIPT),
            new Reference("TSX", TreeSitterTsx::new, ".tsx", SCRIPT),
            new Reference("Python", TreeSitterPython::new, ".py", "function_definition"),
            new Reference("Go", TreeSitterGo::new, ".go", "function_declaration method_declaration"),
            new Reference("Rust", TreeSitterRust::new, ".rs", "function_item"),
            new Reference("C", TreeSitterC::new, ".c", "function_definition"),
            new Reference("C++", TreeSitterCpp::new, ".cc .cpp .hpp .tcc", "function_definition"),
            new Reference("PHP", TreeSitterPhp::new, ".php", "function_definition method_declaration"),
            new Reference("Ruby", TreeSitterRuby::new, ".rb", "method singleton_method"),
            new Reference(
                    "Swift",
                    TreeSitterSwift::new,
                    ".swift",
                    "function_declaration init_declaration deinit_declaration"),
            new Reference("Dart", TreeSitterDart::new, ".dart", "function_body"),
            new Reference("Elixir", TreeSitterElixir::new, ".ex .exs", "call"),
            new Reference("Scala", TreeSitterScala::new, ".scala", "function_definition"));

    private static final Set<String> BODIES = Set.of("function_body", "try_statement");
    private static final Set<String> WRAPPERS =
            Set.of("template_declaration", "decorated_definition", "lambda_expression");
    private static final Set<String> FUNCTION_VALUES = Set.of("arrow_function", "function_expression");
    private static final Set<String> DECORATIONS =
            Set.of("attribute_item", "decorator", "annotation", "marker_annotation");

    private final Reference reference;
    private final TSParser parser = new TSParser();
    final List<String> disagreements = new ArrayList<>();
    int functions;
    int files;

    Oracle(Reference reference) {
        this.reference = reference;
        parser.setLanguage(reference.grammar().get());
    }

    void compare(Path file) {
        String text = Text.read(file);
        TSTree tree = parser.parseString(null, text);
        if (tree.getRootNode().hasError()) {
            return;
        }
        files++;
        Set<String> found = SourceAnalysis.ofFile(file.toString(), SourceText.of(text)).functions().stream()
                .filter(function -> !function.anonymous())
                .map(function -> function.firstLine() + "-" + function.lastLine())
                .collect(Collectors.toSet());
        for (String extent : extents(tree.getRootNode(), text)) {
            functions++;
            if (!found.contains(extent)) {
                disagreements.add(file + ":" + extent);
            }
        }
    }

    private List<String> extents(TSNode root, String text) {
        ElixirClauses clauses = new ElixirClauses(text);
        List<String> extents = new ArrayList<>();
        Deque<TSNode> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            TSNode node = pending.pop();
            List<TSNode> children = children(node);
            if (reference.name().equals("Elixir")) {
                extents.addAll(clauses.extentsAmong(children));
            } else if (reference.name().equals("Dart")) {
                dartExtent(node).ifPresent(extents::add);
            } else if (isNamedFunction(node)) {
                TSNode last = reference.name().equals("Scala") ? endMarkerOr(node) : node;
                extents.add(firstLine(node) + "-" + lastLine(last));
            }
            pending.addAll(children);
        }
        return extents;
    }

    /** Dart's grammar puts a body beside its signature. */
    private Optional<String> dartExtent(TSNode node) {
        if (!reference.functions().contains(node.getType())) {
            return Optional.empty();
        }
        TSNode signature = node.getPrevNamedSibling();
        while (signature.getType().endsWith("comment")) {
            signature = signature.getPrevNamedSibling();
        }
        return Optional.of(firstLine(signature) + "-" + lastLine(node));
    }

    /** Scala's grammar puts the marker {@code end name} beside its function; Canopy counts it in, as it does a brace. */
    private static TSNode endMarkerOr(TSNode function) {
        TSNode next = function.getNextSibling();
        while (!next.isNull() && next.getType().endsWith("comment")) {
            next = next.getNextSibling();
        }
        boolean marksEnd = !next.isNull()
                && next.getType().equals("end")
                && next.getStartPoint().getColumn() == function.getStartPoint().getColumn();
        return marksEnd ? next : function;
    }

    static List<TSNode> children(TSNode node) {
        return IntStream.range(0, node.getNamedChildCount())
                .mapToObj(node::getNamedChild)
                .toList();
    }

    private boolean isNamedFunction(TSNode node) {
        if (FUNCTION_VALUES.contains(node.getType())) {
            return node.getParent().getType().equals("variable_declarator");
        }
        return reference.functions().contains(node.getType())
                && (!node.getChildByFieldName("body").isNull()
                        || reference.name().equals("Ruby")
                        || children(node).stream().anyMatch(child -> BODIES.contains(child.getType())));
    }

    /** Some grammars put annotations and template heads beside the function or around it; Canopy counts them in. */
    private static int firstLine(TSNode function) {
        TSNode first = function;
        while (WRAPPERS.contains(first.getParent().getType())) {
            first = first.getParent();
        }
        for (TSNode before = first.getPrevNamedSibling();
                !before.isNull()
                        && (DECORATIONS.contains(before.getType())
                                || before.getType().endsWith("comment"));
                before = before.getPrevNamedSibling()) {
            first = DECORATIONS.contains(before.getType()) ? before : first;
        }
        return first.getStartPoint().getRow() + 1;
    }

    /** Comments after the last statement of a block made by indentation are not code. */
    private static int lastLine(TSNode function) {
        TSNode last = function;
        while (last.getChildCount() > 0) {
            int index = last.getChildCount() - 1;
            while (index > 0 && last.getChild(index).getType().endsWith("comment")) {
                index--;
            }
            last = last.getChild(index);
        }
        return last.getEndPoint().getRow() + 1;
    }
}
