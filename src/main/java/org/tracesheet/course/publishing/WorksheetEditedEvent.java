package org.tracesheet.course.publishing;

import org.tracesheet.worksheet.Worksheet;

/** Published inside the transaction, before an edit is stored. A listener refuses it by throwing {@code BadInput}. */
public record WorksheetEditedEvent(LiveWorksheet before, Worksheet after) {}
