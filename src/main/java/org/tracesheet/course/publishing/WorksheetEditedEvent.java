package org.tracesheet.course.publishing;

import org.tracesheet.worksheet.Worksheet;

/** Published, inside the transaction, before an edit is stored. A listener vetoes it with a {@code BadInputException}. */
public record WorksheetEditedEvent(LiveWorksheet before, Worksheet after) {}
