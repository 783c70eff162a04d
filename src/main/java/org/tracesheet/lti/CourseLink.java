package org.tracesheet.lti;

/** Links an LMS course to one of ours (a "tie" in tables and routes). A URL is empty if the LMS lacks that service. */
public record CourseLink(long id, long platformId, long courseId, String title, String membersUrl, String columnsUrl) {}
