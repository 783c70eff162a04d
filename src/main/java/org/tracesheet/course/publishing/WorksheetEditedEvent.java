package org.tracesheet.course.publishing;

import org.tracesheet.worksheet.Worksheet;

/** Published in the transaction, before an edit is stored. A listener vetoes it by throwing BadInputException. */
public record WorksheetEditedEvent(LiveWorksheet before, Worksheet after) {}
