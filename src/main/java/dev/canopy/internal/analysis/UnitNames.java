package dev.canopy.internal.analysis;

import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.format.jvm.JvmCoverage;
import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Unit;
import java.util.Collections;
import java.util.List;

/** Gives the units of one file the names that we show. Producers differ in what they call a package or a class. */
final class UnitNames {
    private final String path;
    private final BuildPlace build;
    private final List<Unit> units;
    private final boolean jvm;
    private final boolean dotNet;

    UnitNames(AnalysedFile file) {
        this.path = file.path();
        this.build = file.facts().build();
        this.units = file.coverage().origin().units();
        this.jvm = JvmNames.isSource(path);
        this.dotNet = DotNetNames.isSource(path);
    }

    /** Its module stays empty if the report names none, since another report of the file may. */
    Unit shown(Unit unit) {
        Unit reported = dotNet ? outermost(unit) : unit;
        String className = className(reported);
        String packageName = reported.packageName();
        if (packageName.isEmpty()) {
            packageName = className.isEmpty()
                    ? Folder.parentOf(path)
                    : className.substring(0, Math.max(0, className.lastIndexOf('.')));
        }
        return new Unit(build.overrules() ? build.module() : reported.module(), packageName, className);
    }

    /** Microsoft's tools join a nested type's name with a dot, as they do a namespace. No namespace has a class's name. */
    private Unit outermost(Unit unit) {
        String name = unit.className();
        for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
            Unit outer = DotNetNames.unit(unit.module(), name.substring(0, dot));
            if (Collections.binarySearch(units, outer) >= 0) {
                return outer;
            }
        }
        return unit;
    }

    /** A JVM class is built once, however many reports measure it. A .NET file is built anew in each assembly. */
    boolean isSameCodeInEachModule() {
        return jvm;
    }

    String buildModule() {
        return build.module();
    }

    /** The full name of the outermost class, with dots; empty where the report's class only stands for the file. */
    private String className(Unit reported) {
        String name = reported.className().replace('\\', '.').replace('/', '.');
        if (dotNet || name.isEmpty()) {
            return reported.className();
        }
        if (standsForFile(name)) {
            return "";
        }
        String outermost = jvm ? JvmCoverage.unit("", name).className() : name;
        String packageName = reported.packageName().replace('\\', '.');
        return outermost.contains(".") || packageName.isEmpty() ? outermost : packageName + "." + outermost;
    }

    /** Tools for languages without classes write the file's name, with or without its extension. */
    private boolean standsForFile(String className) {
        String file = Text.lastName(path);
        if (letters(className).isEmpty() || letters(className).endsWith(letters(file))) {
            return true;
        }
        int dot = file.lastIndexOf('.');
        boolean namedAfterFile = ("." + className).endsWith("." + (dot > 0 ? file.substring(0, dot) : file));
        return namedAfterFile && !jvm && !path.endsWith(".php");
    }

    private static String letters(String text) {
        StringBuilder letters = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
                letters.append(c);
            }
        }
        return letters.toString();
    }
}
