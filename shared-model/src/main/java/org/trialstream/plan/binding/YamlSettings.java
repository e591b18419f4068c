package org.trialstream.plan.binding;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.trialstream.sdtm.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.StreamReader;

/** Parses YAML into settings. Scalars stay text, so that NO, 1.10 and 010 mean what was written. */
public final class YamlSettings {
    private YamlSettings() {}

    public static Setting parse(String file, String yaml) {
        var options = new LoaderOptions();
        options.setMaxAliasesForCollections(0);
        try {
            Node root = new Yaml(options).compose(new StringReader(yaml));
            return root == null ? new Setting.Unset(new Setting.Place(file, 1)) : convert(file, root);
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw new InputException(file, line, "not valid YAML: " + e.getProblem() + context);
        } catch (YAMLException e) {
            String cause = String.valueOf(e.getMessage());
            throw cause.contains("aliases")
                    ? new InputException(
                            file, firstAliasLine(yaml), "YAML aliases (*name) are not supported; write the value out")
                    : new InputException(file, firstUnprintableLine(yaml), "not valid YAML: " + cause);
        }
    }

    private static int firstAliasLine(String yaml) {
        for (Event event : new Yaml().parse(new StringReader(yaml))) {
            if (event.is(Event.ID.Alias)) {
                return event.getStartMark().getLine() + 1;
            }
        }
        return 0;
    }

    private static int firstUnprintableLine(String yaml) {
        List<String> lines = yaml.lines().toList();
        return IntStream.range(0, lines.size())
                        .filter(i -> !StreamReader.isPrintable(lines.get(i)))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static Setting convert(String file, Node node) {
        var place = new Setting.Place(file, node.getStartMark().getLine() + 1);
        if (node.getTag().getValue().equals("!file")) {
            throw place.error("!file is read by the command line; over HTTP, put the file's text in its place");
        }
        if (node instanceof ScalarNode scalar) {
            return scalar.getTag().equals(Tag.NULL)
                    ? new Setting.Unset(place)
                    : new Setting.Scalar(place, scalar.getValue().strip());
        }
        if (node instanceof SequenceNode sequence) {
            return new Setting.Sequence(
                    place,
                    sequence.getValue().stream()
                            .map(item -> convert(file, item))
                            .toList());
        }
        var entries = new LinkedHashMap<String, Setting.Entry>();
        for (NodeTuple tuple : ((MappingNode) node).getValue()) {
            if (!(convert(file, tuple.getKeyNode()) instanceof Setting.Scalar key)) {
                throw place.error("a key must be plain text");
            }
            Setting.Entry earlier =
                    entries.put(key.text(), new Setting.Entry(key.place(), convert(file, tuple.getValueNode())));
            if (earlier != null) {
                throw key.place()
                        .error("'" + key.text() + "' is already set on line "
                                + earlier.place().line());
            }
        }
        return new Setting.Mapping(place, entries);
    }
}
