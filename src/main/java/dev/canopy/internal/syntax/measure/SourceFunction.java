package dev.canopy.internal.syntax.measure;

/**
 * A function found in source text. Lines count from 1.
 *
 * @param name qualified by the types and functions around it, such as {@code Cart.total} or
 *     {@code Cart.total (map callback)}
 * @param simpleName the name as declared, or "" for an anonymous function
 * @param line where it is declared
 * @param firstLine where its annotations and modifiers start
 * @param bodyLine where the first code of its body stands
 * @param fieldValue whether it is the value of a class field, which ESLint measures as a function
 * @param owner the types around it, such as {@code Cart.Line}; empty for none
 * @param parameters its receiver and what stands between its parentheses, if the file has another function of its name; else empty
 */
public record SourceFunction(
        String name,
        String simpleName,
        int line,
        int firstLine,
        int bodyLine,
        int lastLine,
        int cyclomatic,
        int cognitive,
        boolean fieldValue,
        String owner,
        String parameters) {

    public boolean anonymous() {
        return simpleName.isEmpty();
    }

    public boolean contains(int someLine) {
        return firstLine <= someLine && someLine <= lastLine;
    }
}
