package org.tracesheet.authoring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.view.html.Html;
import org.tracesheet.worksheet.Worksheet;
import org.tracesheet.worksheet.yaml.YamlError;

/** What a manuscript comes to: its errors, or else the worksheet as someone would meet it. */
record EditorPreview(List<YamlError> faults, @Nullable Worksheet sheet, List<ReadOnlyQuestion> questions) {

    public String descriptionHtml() {
        return sheet == null ? "" : Html.markdown(sheet.description());
    }

    public boolean hasFaultAt(int line) {
        return faults.stream().anyMatch(error -> error.line() == line);
    }
}
