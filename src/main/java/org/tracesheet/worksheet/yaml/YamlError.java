package org.tracesheet.worksheet.yaml;

import org.tracesheet.language.Text;

/** One error in a YAML file. Lines and columns count from 1. */
public record YamlError(String file, int line, int column, Text cause) {

    /** As {@code file:line:column: cause}, which editors can jump to. */
    public Text text() {
        return Text.of("worksheet.fault", file, line, column, cause);
    }
}
