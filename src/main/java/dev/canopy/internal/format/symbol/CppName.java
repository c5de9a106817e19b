package dev.canopy.internal.format.symbol;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The common part of the Itanium C++ mangling, which GCC and Clang use. Return types are left out, and where the
 * parameters hold something rare, such as an expression, so are they.
 */
final class CppName {
    private static final Map<String, String> BUILT_IN =
            MangledName.table("v void;w wchar_t;b bool;c char;a signed char;"
                    + "h unsigned char;s short;t unsigned short;i int;j unsigned int;l long;m unsigned long;x long long;"
                    + "y unsigned long long;n __int128;o unsigned __int128;f float;d double;e long double;g __float128;z ...;"
                    + "Dn nullptr_t;Da auto;Dc decltype(auto);Di char32_t;Ds char16_t;Du char8_t");
    private static final Map<String, String> ABBREVIATIONS = MangledName.table(
            "a std::allocator;b std::basic_string;s std::string;i std::istream;o std::ostream;d std::iostream");
    private static final Map<String, String> OPERATORS = MangledName.table("nw  new;na  new[];dl  delete;da  delete[];"
            + "ps +;ng -;ad &;de *;co ~;pl +;mi -;ml *;dv /;rm %;an &;or |;eo ^;aS =;pL +=;mI -=;mL *=;dV /=;rM %=;"
            + "aN &=;oR |=;eO ^=;ls <<;rs >>;lS <<=;rS >>=;eq ==;ne !=;lt <;gt >;le <=;ge >=;ss <=>;nt !;aa &&;oo ||;"
            + "pp ++;mm --;cm ,;pm ->*;pt ->;cl ();ix [];aw  co_await");
    private static final String LONG_STRING = "std::basic_string<char, std::char_traits<char>, std::allocator<char>>";

    /** Stands between the types of a pack, so that a qualifier can be given to each. */
    private static final String PACKED = "\0";

    private final MangledName in;

    /** The parts that later ones may refer to by number. */
    private final List<String> substitutions = new ArrayList<>();

    private List<String> templateArguments = List.of();

    /** What is known about the name that was read last. */
    private String qualifiers = "";

    private boolean hasReturnType;
    private String lastIdentifier = "";

    private CppName(String afterPrefix) {
        in = new MangledName(afterPrefix);
    }

    static String demangle(String symbol) {
        CppName parser = new CppName(symbol.substring("_Z".length()));
        String name = parser.name(true);
        String signature;
        try {
            signature = parser.signature();
        } catch (MangledName.NotUnderstood e) {
            signature = "(...)";
        }
        // The inline namespaces of the two standard libraries are no part of what anyone wrote.
        return (name + signature)
                .replace(PACKED, ", ")
                .replace("::__cxx11", "")
                .replace("::__1::", "::")
                .replace(LONG_STRING, "std::string");
    }

    private String signature() {
        String after = qualifiers;
        if (atEndOfParameters()) {
            return "";
        }
        if (hasReturnType) {
            type();
        }
        return parameters() + after;
    }

    private boolean atEndOfParameters() {
        return in.peek() == 0 || in.peek() == 'E' || in.peek() == '.';
    }

    private String parameters() {
        List<String> types = new ArrayList<>();
        while (!atEndOfParameters()) {
            types.add(type());
        }
        types.removeIf(type -> type.isEmpty() || type.equals("void"));
        return MangledName.bounded("(" + listed(types) + ")");
    }

    private static String listed(List<String> types) {
        return String.join(", ", types).replace(PACKED, ", ");
    }

    /** The template arguments of a function's own name are those that its parameters refer to. */
    private String name(boolean ofFunction) {
        if (in.take("N")) {
            return in.nested(() -> nestedName(ofFunction));
        }
        if (in.take("Z")) {
            return in.nested(() -> localName(ofFunction));
        }
        boolean substituted = in.peek() == 'S' && in.peek(1) != 't';
        String name = substituted ? substitution() : unscopedName();
        boolean generic = in.peek() == 'I';
        if (generic) {
            name = (substituted ? name : remember(name)) + arguments(ofFunction);
        }
        hasReturnType = generic;
        qualifiers = "";
        return name;
    }

    private String unscopedName() {
        return in.take("St") ? "std::" + unqualifiedName() : unqualifiedName();
    }

    private String referenceQualifier() {
        if (in.take("R")) {
            return " &";
        }
        return in.take("O") ? " &&" : "";
    }

    private String nestedName(boolean ofFunction) {
        String after = cvQualifiers() + referenceQualifier();
        String name = "";
        boolean generic = false;
        boolean special = false;
        while (!in.take("E")) {
            generic = in.peek() == 'I';
            special = generic ? special : isSpecialMember();
            if (in.peek() == 'S') {
                name = in.take("St") ? "std" : substitution();
            } else if (!in.take("M")) {
                name = MangledName.bounded(extend(name, ofFunction));
                if (in.peek() != 'E') {
                    remember(name);
                }
            }
        }
        hasReturnType = generic && !special;
        qualifiers = after;
        return name;
    }

    /** A constructor, destructor or conversion, none of which has a return type. */
    private boolean isSpecialMember() {
        return in.peek() == 'C' || in.peek() == 'D' || (in.peek() == 'c' && in.peek(1) == 'v');
    }

    private String extend(String prefix, boolean ofFunction) {
        if (in.peek() == 'I') {
            return prefix + arguments(ofFunction);
        }
        if (in.peek() == 'T') {
            return templateParameter();
        }
        return prefix.isEmpty() ? unqualifiedName() : prefix + "::" + unqualifiedName();
    }

    private String localName(boolean ofFunction) {
        String outer = name(true);
        signature();
        in.expect("E");
        String inner = name(ofFunction);
        if (in.take("__")) {
            in.upTo('_');
        } else if (in.take("_")) {
            in.next();
        }
        return outer + "::" + inner;
    }

    private String unqualifiedName() {
        in.take("L");
        String name = in.peekIsDigit() ? identifier() : specialName();
        while (in.take("B")) {
            in.characters(in.number());
        }
        return name;
    }

    private String identifier() {
        lastIdentifier = in.characters(in.number());
        return lastIdentifier.startsWith("_GLOBAL__N") ? "(anonymous namespace)" : lastIdentifier;
    }

    private String specialName() {
        String code = in.characters(2);
        return switch (code) {
            case "C1", "C2", "C3", "C4", "C5" -> lastIdentifier;
            case "D0", "D1", "D2", "D4", "D5" -> "~" + lastIdentifier;
            case "cv" -> "operator " + type();
            case "li" -> "operator\"\"" + identifier();
            case "Ut" -> "{unnamed type#" + ordinal() + "}";
            case "Ul" -> lambda();
            default -> {
                MangledName.require(OPERATORS.containsKey(code));
                yield "operator" + OPERATORS.get(code);
            }
        };
    }

    private String lambda() {
        // The template parameters among a lambda's own are its auto parameters.
        List<String> outer = templateArguments;
        templateArguments = Collections.nCopies(Byte.MAX_VALUE, "auto");
        String parameters = parameters();
        templateArguments = outer;
        in.expect("E");
        return "{lambda" + parameters + "#" + ordinal() + "}";
    }

    private int ordinal() {
        int ordinal = in.peekIsDigit() ? in.number() + 2 : 1;
        in.expect("_");
        return ordinal;
    }

    private String arguments(boolean ofFunction) {
        in.expect("I");
        String owner = lastIdentifier;
        List<String> arguments = in.list(this::argument);
        lastIdentifier = owner;
        if (ofFunction) {
            templateArguments = List.copyOf(arguments);
        }
        arguments.removeIf(String::isEmpty);
        return "<" + listed(arguments) + ">";
    }

    private String argument() {
        if (in.take("J")) {
            return String.join(PACKED, in.list(this::argument));
        }
        if (!in.take("L")) {
            return type();
        }
        boolean truth = type().equals("bool");
        String value = in.upTo('E').replace('n', '-');
        return truth ? String.valueOf(value.equals("1")) : value;
    }

    private String type() {
        String code = in.peek() == 'D' ? "D" + in.peek(1) : String.valueOf(in.peek());
        if (BUILT_IN.containsKey(code)) {
            in.expect(code);
            return requireNonNull(BUILT_IN.get(code));
        }
        if (in.peek() == 'S' && in.peek(1) != 't') {
            String substituted = substitution();
            return in.peek() == 'I' ? remember(substituted + arguments(false)) : substituted;
        }
        return remember(in.nested(this::compoundType));
    }

    private String compoundType() {
        return switch (in.peek()) {
            case 'r', 'V', 'K' -> {
                String after = cvQualifiers();
                yield each(in.peek() == 'F' ? functionType() : type(), type -> type + after);
            }
            case 'P', 'R', 'O' -> {
                char code = in.next();
                yield each(type(), type -> indirection(code, type));
            }
            case 'F' -> functionType();
            case 'A' -> {
                String size = in.upTo('_').substring(1);
                MangledName.require(size.chars().allMatch(Character::isDigit));
                yield type() + "[" + size + "]";
            }
            case 'M' -> {
                in.next();
                String owner = type();
                yield type() + " " + owner + "::*";
            }
            case 'T' -> {
                String parameter = templateParameter();
                yield in.peek() == 'I' ? remember(parameter) + arguments(false) : parameter;
            }
            case 'D' -> {
                in.expect("Dp");
                yield type();
            }
            default -> name(false);
        };
    }

    private static String each(String pack, UnaryOperator<String> change) {
        return pack.isEmpty()
                ? ""
                : Stream.of(pack.split(PACKED, -1)).map(change).collect(Collectors.joining(PACKED));
    }

    private static String indirection(char code, String target) {
        if (code == 'P') {
            return target + "*";
        }
        if (target.endsWith("&")) {
            return target;
        }
        return target + (code == 'R' ? "&" : "&&");
    }

    private String functionType() {
        in.expect("F");
        String type = type() + parameters();
        in.expect("E");
        return type;
    }

    private String cvQualifiers() {
        in.take("r");
        String volatility = in.take("V") ? " volatile" : "";
        return (in.take("K") ? " const" : "") + volatility;
    }

    private String templateParameter() {
        in.expect("T");
        int index = ordinal() - 1;
        MangledName.require(index < templateArguments.size());
        return templateArguments.get(index);
    }

    private String substitution() {
        in.expect("S");
        String name = ABBREVIATIONS.get(String.valueOf(in.peek()));
        if (name != null) {
            in.next();
        } else {
            String digits = in.upTo('_');
            MangledName.require(digits.length() < 4
                    && digits.chars().allMatch(c -> c < 'a' && Character.digit(c, 36) >= 0));
            int index = digits.isEmpty() ? 0 : Integer.parseInt(digits, 36) + 1;
            MangledName.require(index < substitutions.size());
            name = substitutions.get(index);
        }
        String bare = name.contains("<") ? name.substring(0, name.indexOf('<')) : name;
        lastIdentifier = bare.substring(bare.lastIndexOf(':') + 1);
        return name;
    }

    private String remember(String part) {
        substitutions.add(MangledName.bounded(part));
        return part;
    }
}
