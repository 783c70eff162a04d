package org.tracesheet.worksheet.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.OptionalInt;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.textfile.TextFile;

/** Decodes and parses a YAML file into a {@link YamlMapping}, whose values stay text and keep their line and column. */
public final class YamlFile {

    public static final int MAX_BYTES = 1 << 20;

    private static final int MAX_REPAIRS = 25;

    private YamlFile() {}

    public static String decode(String name, byte[] bytes) {
        ErrorCollector errors = new ErrorCollector(name);
        if (bytes.length > MAX_BYTES) {
            throw errors.fatal(1, 1, Text.of("worksheet.yaml.too-large"));
        }
        TextFile file;
        try {
            file = TextFile.decode(bytes);
        } catch (BadInputException notText) {
            throw errors.fatal(1, 1, notText.text());
        }
        OptionalInt garbled = file.garbledAt();
        if (garbled.isPresent()) {
            throw fatalAt(file.text(), garbled.getAsInt(), Text.of("textfile.garbled"), errors);
        }
        return file.text();
    }

    /** Parses the text. A typo whose meaning is plain is reported and repaired, so that later errors are found too. */
    public static YamlMapping parse(String text, ErrorCollector errors) {
        checkCharacters(text, errors);
        TypoRepairer repairer = new TypoRepairer(text, errors);
        for (int repairs = 0; ; repairs++) {
            try {
                Node root = new BoundedComposer(repairer.text(), errors).document();
                if (root instanceof MappingNode settings) {
                    return new YamlMapping(settings, errors);
                }
                throw errors.fatal(root, Text.of("worksheet.yaml.not-settings"));
            } catch (MarkedYamlEngineException broken) {
                if (repairs == MAX_REPAIRS || !repairer.repair(broken)) {
                    throw explain(broken, errors);
                }
            } catch (YamlEngineException broken) {
                throw errors.fatal(1, 1, Text.of("worksheet.yaml.syntax", String.valueOf(broken.getMessage())));
            }
        }
    }

    private static void checkCharacters(String text, ErrorCollector errors) {
        if (text.length() > MAX_BYTES || text.getBytes(UTF_8).length > MAX_BYTES) {
            throw errors.fatal(1, 1, Text.of("worksheet.yaml.too-large"));
        }
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int symbol = text.codePointAt(i);
            if (!StreamReader.isPrintable(symbol)) {
                throw fatalAt(text, i, Text.of("worksheet.yaml.invisible", "U+%04X".formatted(symbol)), errors);
            }
        }
    }

    private static BadYamlException explain(MarkedYamlEngineException broken, ErrorCollector errors) {
        String context = String.valueOf(broken.getContext());
        String problem = broken.getProblem();
        Optional<Mark> at = broken.getContextMark();
        Text cause;
        if (context.contains("quoted scalar") && problem.contains("found unexpected")) {
            cause = Text.of("worksheet.yaml.open-quote");
        } else if (context.contains("flow")) {
            cause = Text.of("worksheet.yaml.open-bracket");
        } else if (context.contains("simple key")) {
            cause = Text.of("worksheet.yaml.no-colon");
        } else {
            at = broken.getProblemMark();
            boolean layout = context.contains("block") || problem.contains("not allowed here");
            cause = layout
                    ? Text.of("worksheet.yaml.indent")
                    : Text.of("worksheet.yaml.syntax", YamlValues.clip(problem));
        }
        return errors.fatal(
                at.map(Mark::getLine).orElse(0) + 1, at.map(Mark::getColumn).orElse(0) + 1, cause);
    }

    private static BadYamlException fatalAt(String text, int index, Text cause, ErrorCollector errors) {
        int line = 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
        return errors.fatal(line, 1 + text.codePointCount(text.lastIndexOf('\n', index) + 1, index), cause);
    }
}
