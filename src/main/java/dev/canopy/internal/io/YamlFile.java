package dev.canopy.internal.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads YAML or JSON into values that remember their lines. */
public final class YamlFile {

    private static final int MAX_DEPTH = 20;
    private static final int MAX_VALUES = 100_000;
    private static final Set<String> NOTHING = Set.of("", "~", "null");

    private final String name;
    private final Path base;
    private final String text;
    private int values;

    private YamlFile(String name, Path base, String text) {
        this.text = text;
        this.name = name;
        this.base = base;
    }

    /** Empty if the file holds no value. The name is the file's, for messages. */
    public static Optional<ConfigValue> read(Path file, String name) {
        return new YamlFile(name, requireNonNull(file.getParent()), Text.read(file)).parse();
    }

    private Optional<ConfigValue> parse() {
        try {
            return new Compose(LoadSettings.builder().build())
                    .composeString(text)
                    .map(node -> convert(node, node, 0));
        } catch (MarkedYamlEngineException e) {
            String hint = String.valueOf(e.getContext()).contains("alias")
                            || e.getProblem().contains("alias")
                    ? "a value that starts with * needs quotes"
                    : "";
            throw new Refusal(ErrorCode.BAD_SETTING, "not valid YAML: " + e.getProblem(), hint)
                    .at(place(e.getProblemMark()))
                    .causedBy(e);
        } catch (YamlEngineException | StackOverflowError e) {
            throw new Refusal(
                            ErrorCode.BAD_SETTING,
                            "not valid YAML: " + requireNonNullElse(e.getMessage(), "nested too deeply"))
                    .at(name)
                    .causedBy(e);
        }
    }

    /** A value's place is that of its key, which is the line that a reader looks for. */
    private ConfigValue convert(Node node, Node start, int depth) {
        String place = place(start.getStartMark());
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw new Refusal(ErrorCode.BAD_SETTING, "nested too deeply, or too large, for a configuration").at(place);
        }
        if (node instanceof SequenceNode sequence) {
            return ConfigValue.list(
                    place,
                    base,
                    sequence.getValue().stream()
                            .map(item -> convert(item, item, depth + 1))
                            .toList());
        }
        if (!(node instanceof MappingNode mapping)) {
            return ConfigValue.scalar(place, base, ((ScalarNode) node).getValue());
        }
        Map<String, ConfigValue> fields = new LinkedHashMap<>();
        for (NodeTuple field : mapping.getValue()) {
            ConfigValue key = convert(field.getKeyNode(), field.getKeyNode(), depth + 1);
            boolean blank = field.getValueNode() instanceof ScalarNode scalar
                    && scalar.isPlain()
                    && NOTHING.contains(scalar.getValue());
            if (blank && mapping.getFlowStyle() == FlowStyle.FLOW && isBare(field)) {
                throw key.fault(
                        "\"" + key + "\" stands alone between commas",
                        "write a decimal point, as in 66.9, and put a list in [brackets]");
            }
            if (!blank
                    && fields.put(key.text(), convert(field.getValueNode(), field.getKeyNode(), depth + 1)) != null) {
                throw key.fault("\"" + key + "\" is given twice", "keep one");
            }
        }
        return ConfigValue.mapping(place, base, fields);
    }

    /** In braces, {@code min: 66,9} is the value 66 and a key 9 that has no colon. */
    private boolean isBare(NodeTuple field) {
        int end = field.getKeyNode().getEndMark().map(Mark::getIndex).orElse(0);
        return !text.substring(text.offsetByCodePoints(0, end)).stripLeading().startsWith(":");
    }

    private String place(Optional<Mark> mark) {
        return name + mark.map(at -> ":" + (at.getLine() + 1)).orElse("");
    }
}
