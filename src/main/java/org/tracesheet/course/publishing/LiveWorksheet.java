package org.tracesheet.course.publishing;

import org.tracesheet.worksheet.Worksheet;

/**
 * A course's worksheet, in its newest version.
 *
 * @param id the same for all its versions; what work is filed under
 * @param versionId what {@link WorksheetService#getVersion} finds this version by, for ever
 * @param version counts from 1
 * @param readOnly whether it comes from the exercises folder
 * @param withdrawn whether it has been taken away from students; their work is kept
 */
public record LiveWorksheet(
        long id, String slug, long versionId, int version, Worksheet sheet, boolean readOnly, boolean withdrawn) {}
