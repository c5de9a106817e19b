package dev.canopy.internal.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.canopy.Canopy;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The signatures of the public API, a line for each thing that a compiled program can depend on. */
final class PublicApi {
    private static final Set<String> PACKAGES = Set.of("dev.canopy", "dev.canopy.api");
    private static final Set<String> INHERITED_ANYWAY = Set.of("equals", "hashCode", "toString");

    private PublicApi() {}

    static List<String> signatures() {
        URL mainClasses = Canopy.class.getProtectionDomain().getCodeSource().getLocation();
        return new ClassFileImporter()
                        .withImportOption(location ->
                                location.contains("/dev/canopy/") && !location.contains("/dev/canopy/internal/"))
                        .importUrl(mainClasses)
                        .stream()
                        .filter(type -> PACKAGES.contains(type.getPackageName()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> isVisible(type.getModifiers()))
                        .flatMap(type -> signaturesOf(type).map(line -> type.getName() + ": " + line))
                        .map(line -> line.replaceAll("java\\.(lang|util|io|nio\\.file)\\.", ""))
                        .sorted()
                        .toList();
    }

    private static Stream<String> signaturesOf(Class<?> type) {
        // Dropping "final" breaks nobody and adding it does, so it is its absence that is listed.
        List<String> lines = new ArrayList<>(List.of(type.toGenericString().replace("final ", "")));
        if (!type.isInterface() && !Modifier.isFinal(type.getModifiers())) {
            lines.add("can be extended");
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(name -> lines.add("is a " + name));
        visible(type.getDeclaredFields()).map(Field::toGenericString).forEach(lines::add);
        visible(type.getDeclaredConstructors())
                .map(Constructor::toGenericString)
                .forEach(lines::add);
        visible(type.getDeclaredMethods())
                .filter(method -> !INHERITED_ANYWAY.contains(method.getName()))
                .map(Method::toGenericString)
                .forEach(lines::add);
        if (type.isInterface()) {
            // One more abstract method would break every plug-in, so together they are one signature.
            lines.add("must implement "
                    + visible(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        return lines.stream().map(line -> line.replace(type.getName() + ".", ""));
    }

    private static <T extends Member> Stream<T> visible(T[] members) {
        return Stream.of(members).filter(member -> !member.isSynthetic() && isVisible(member.getModifiers()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
