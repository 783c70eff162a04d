package org.tracesheet.authoring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tracesheet.view.Html;
import org.tracesheet.worksheet.Fault;
import org.tracesheet.worksheet.Worksheet;

/** What a manuscript comes to: its errors, or else the worksheet as someone would meet it. */
record Preview(List<Fault> faults, @Nullable Worksheet sheet, List<ShownQuestion> questions) {

    public String descriptionHtml() {
        return sheet == null ? "" : Html.markdown(sheet.description());
    }

    public boolean hasFaultAt(int line) {
        return faults.stream().anyMatch(fault -> fault.line() == line);
    }
}
