package org.tracesheet.lti;

/** The link between an LMS course and one of ours. A URL is empty if the LMS does not offer that service. */
public record CourseLink(long id, long platformId, long courseId, String title, String membersUrl, String columnsUrl) {}
