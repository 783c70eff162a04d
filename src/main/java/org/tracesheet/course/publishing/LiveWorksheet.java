package org.tracesheet.course.publishing;

import org.tracesheet.worksheet.Worksheet;

/**
 * A course's worksheet, in its newest version.
 *
 * @param id the same for all its versions; students' work refers to it
 * @param versionId identifies this version for {@link WorksheetService#getVersion}, even after later edits
 * @param version counts from 1
 * @param readOnly whether it comes from the exercises folder
 * @param withdrawn whether it has been taken away from students; their work is kept
 */
public record LiveWorksheet(
        long id, String slug, long versionId, int version, Worksheet worksheet, boolean readOnly, boolean withdrawn) {}
